/** The jobs that set rules against each other. */
import { comparePolicies, forRanking, measureGaps, whatToMake } from "../../engine/for-app.ts";
import type { Policy, Scenario } from "../../engine/model/index.ts";
import { randomFamily } from "../../engine/testbed/index.ts";
import type { JobProgressListener, Performance } from "./jobs.ts";
import type { Slot } from "./tasks.ts";

/** One slot for each policy, and the place of the one with the highest fill rate. */
export interface Contest {
  slots: Slot<Performance>[];
  best?: number;
}

/** For a scenario with no known optimum. The policies that must be simulated meet the same demands. */
function contest(
  { scenario, policies }: { scenario: Scenario; policies: Policy[] },
  onProgress: JobProgressListener,
): Contest {
  const { reference, entries } = comparePolicies(scenario, policies, { onProgress });
  const slots = entries.map(forRanking).map((entry): Slot<Performance> => {
    if ("error" in entry) return { failure: entry.error };
    const { policy, trust, gapError } = entry;
    if (!("simulation" in entry)) return { value: { ...entry.run, map: undefined, policy, trust } };
    const { halfWidth } = entry.run;
    return {
      value: {
        ...entry.run,
        policy,
        trust,
        simulation: { differenceHalfWidth: gapError },
        errorEstimate: halfWidth,
        classErrorEstimate: halfWidth,
      },
    };
  });
  const best = entries.findIndex((entry) => "run" in entry && entry.run === reference?.run);
  return { slots, best: best < 0 ? undefined : best };
}

export const RULE_JOBS = {
  contest,
  gaps: measureGaps,
  randomFamily,
  whatToMake: ({ scenario, netStocks }: { scenario: Scenario; netStocks: number[] }) =>
    whatToMake(scenario, netStocks),
};
