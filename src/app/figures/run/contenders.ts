import {
  canSolve,
  hasExactOptimum,
  POLICIES,
  type Policy,
  type ChoiceTable,
  type Scenario,
} from "../../../engine/model/index.ts";
import { idealOf } from "../../state/scenarios.ts";
import type { Task } from "../../workers/channel.ts";
import type { Performance } from "../../workers/jobs.ts";
import type { Frame } from "../../workers/player.ts";
import { answeredPolicy, forPerformance } from "../../workers/tasks.ts";

export interface RunRequest {
  scenario: Scenario;
  policies: Policy[];
  /** Left out, there are no maps. */
  window?: number;
}

/** A policy that is ready to be simulated, with its exact performance where that can be had. */
export interface Contender {
  policy: Policy;
  table?: ChoiceTable;
  exact?: Performance;
  map?: Performance["map"];
}

export interface PreparedRun {
  /** Differs between two runs only if their events or decisions would. */
  key: string;
  contenders: Contender[];
  firstFrame: Frame;
}

export const prepareRunTask: Task<RunRequest, PreparedRun> = async (
  { scenario, policies, window },
  { ask },
) => {
  const prepare = async (policy: Policy): Promise<Contender> => {
    const solvable = canSolve(scenario, policy);
    // A rule that reads only the orders has the same map, and best offset, on every machine.
    const ideal = idealOf(scenario);
    const mapped =
      hasExactOptimum(ideal) && policy.name !== "fcfs" && !POLICIES[policy.name].needsWholeUnits;
    const request = solvable
      ? {
          scenario: forPerformance(scenario, policy),
          window: hasExactOptimum(scenario) ? window : undefined,
        }
      : mapped && { scenario: forPerformance(ideal, policy), window };
    const [solved, table] = await Promise.all([
      request ? ask("performance", request) : undefined,
      policy.name === "optimal" ? ask("policyTable", forPerformance(ideal)) : undefined,
    ]);
    const exact = solvable ? solved : undefined;
    return { policy: answeredPolicy(policy, solved?.policy), table, exact, map: solved?.map };
  };
  // A run that is watched has no set length.
  const system = forPerformance({ ...scenario, demands: 1 });
  const [firstFrame, ...contenders] = await Promise.all([
    ask("firstFrame", { scenario: system, shops: policies.length }),
    ...policies.map(prepare),
  ]);
  return { key: JSON.stringify([system, scenario.seed, policies]), contenders, firstFrame };
};
