import {
  canSolve,
  type Policy,
  type PolicyTable,
  type Scenario,
} from "../../../engine/model/index.ts";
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
  table?: PolicyTable;
  exact?: Performance;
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
    const [exact, table] = await Promise.all([
      canSolve(scenario, policy)
        ? ask("performance", { scenario: forPerformance(scenario, policy), window })
        : undefined,
      policy.name === "optimal" ? ask("policyTable", forPerformance(scenario)) : undefined,
    ]);
    return { policy: answeredPolicy(policy, exact?.policy), table, exact };
  };
  // A run that is watched has no set length.
  const system = forPerformance({ ...scenario, demands: 1 });
  const [firstFrame, ...contenders] = await Promise.all([
    ask("firstFrame", { scenario: system, shops: policies.length }),
    ...policies.map(prepare),
  ]);
  return { key: JSON.stringify([system, scenario.seed, policies]), contenders, firstFrame };
};
