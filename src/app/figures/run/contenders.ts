import { isExact } from "../../../engine/methods/choose.ts";
import {
  needsSolving,
  POLICIES,
  type OptimumTable,
  type Policy,
} from "../../../engine/policies/index.ts";
import type { Scenario } from "../../../engine/scenario/index.ts";
import { hasMap, idealOf } from "../../state/scenarios.ts";
import type { Task } from "../../workers/channel.ts";
import type { MappedEvaluation } from "../../workers/map-jobs.ts";
import type { Frame } from "../../workers/player.ts";
import { answeredPolicy, forEvaluation, slotOf } from "../../workers/tasks.ts";

export interface RunRequest {
  scenario: Scenario;
  policies: Policy[];
  /** Left out, there are no maps. */
  window?: number;
}

/** A policy that is ready to be simulated, with its exact performance where that can be had. */
export interface Contender {
  policy: Policy;
  table?: OptimumTable;
  exact?: MappedEvaluation;
  map?: MappedEvaluation["map"];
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
    const solvable = isExact(scenario, policy);
    // A rule that reads only the orders has the same map, and best offset, on every machine.
    const ideal = idealOf(scenario);
    const mapped =
      hasMap(ideal) &&
      policy.name !== "fcfs" &&
      policy.name !== "best" &&
      !POLICIES[policy.name].needsWholeUnits;
    const request = solvable
      ? { scenario: forEvaluation(scenario, policy), window: hasMap(scenario) ? window : undefined }
      : mapped && isExact(ideal, policy) && { scenario: forEvaluation(ideal, policy), window };
    const [solved, table] = await Promise.all([
      // A rule that cannot be solved after all, as its backlog grows, can still be watched.
      request ? slotOf(ask("evaluate", request)).then(({ value }) => value) : undefined,
      needsSolving(policy)
        ? ask("policyTable", forEvaluation(scenario, { name: policy.name }))
        : undefined,
    ]);
    const exact = solvable ? solved : undefined;
    return { policy: answeredPolicy(policy, solved?.policy), table, exact, map: solved?.map };
  };
  // A run that is watched has no set length.
  const system = forEvaluation({ ...scenario, demands: 1 });
  const [firstFrame, ...contenders] = await Promise.all([
    ask("firstFrame", { scenario: system, shops: policies.length }),
    ...policies.map(prepare),
  ]);
  return { key: JSON.stringify([system, scenario.seed, policies]), contenders, firstFrame };
};
