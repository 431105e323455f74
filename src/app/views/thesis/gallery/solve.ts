/** Solves the cases of a figure. */
import { isPlain, type Trust } from "../../../../engine/model/index.ts";
import type { TracedMap } from "../../../charts/plane.ts";
import { trustOfMap } from "../../../figures/optimum.ts";
import type { Task } from "../../../workers/channel.ts";
import type { Ask, Performance } from "../../../workers/jobs.ts";
import { forPerformance } from "../../../workers/tasks.ts";
import type { Case } from "./kinds.ts";

export interface Solved extends Case {
  /** Left out with a finite horizon. */
  run?: Performance;
  /** For a rule's map: the optimum of the same system. */
  optimum?: Performance;
  /** If the scenario has a window. */
  map?: TracedMap;
  error: number;
  trust: Trust;
}

export const casesTask: Task<Case[], Solved[]> = (cases, { ask }) =>
  Promise.all(cases.map((one) => solveCase(one, ask)));

async function solveCase({ label, scenario }: Case, ask: Ask): Promise<Solved> {
  const { window, horizon, policy } = scenario;
  if (horizon !== undefined) {
    const request = { scenario: forPerformance(scenario), window: window!, periods: horizon };
    const { map } = await ask("horizon", request);
    const error = map.errorEstimate;
    const trust = trustOfMap({ basis: "exact", error, reliable: true, warnings: [] }, map);
    return { label, scenario, map, error, trust };
  }
  const [run, optimum] = await Promise.all([
    ask("performance", { scenario: forPerformance(scenario, policy), window }),
    window === undefined || isPlain(policy, "optimal")
      ? undefined
      : ask("performance", { scenario: forPerformance(scenario), window }),
  ]);
  const { map, errorEstimate: error } = run;
  const trust = map ? trustOfMap(run.trust, map) : run.trust;
  return { label, scenario, run, optimum, map, error, trust };
}
