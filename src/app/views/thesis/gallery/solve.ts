/** Solves the cases of a figure. */
import type { Trust } from "../../../../engine/objectives/index.ts";
import { isPlain } from "../../../../engine/policies/index.ts";
import type { TracedMap } from "../../../charts/plane.ts";
import { trustOfMap } from "../../../figures/optimum.ts";
import type { Task } from "../../../workers/channel.ts";
import type { Ask } from "../../../workers/jobs.ts";
import type { MappedEvaluation } from "../../../workers/map-jobs.ts";
import { forEvaluation } from "../../../workers/tasks.ts";
import type { Case } from "./kinds.ts";

export interface Solved extends Case {
  /** Left out with a finite horizon. */
  run?: MappedEvaluation;
  /** For a rule's map: the optimum of the same system. */
  optimum?: MappedEvaluation;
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
    const request = { scenario: forEvaluation(scenario), window: window!, periods: horizon };
    const { map } = await ask("horizon", request);
    const error = map.errorEstimate;
    const trust = trustOfMap({ basis: "exact", error, reliable: true, warnings: [] }, map);
    return { label, scenario, map, error, trust };
  }
  const [run, optimum] = await Promise.all([
    ask("evaluate", { scenario: forEvaluation(scenario, policy), window }),
    window === undefined || isPlain(policy, "optimal")
      ? undefined
      : ask("evaluate", { scenario: forEvaluation(scenario), window }),
  ]);
  const {
    map,
    trust: { error },
  } = run;
  const trust = map ? trustOfMap(run.trust, map) : run.trust;
  return { label, scenario, run, optimum, map, error, trust };
}
