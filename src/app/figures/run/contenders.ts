import { isPlain, type Policy } from "../../../engine/model/policies.ts";
import { isExact, type Scenario } from "../../../engine/model/scenario.ts";
import type { PolicyTable } from "../../../engine/solver/decisions.ts";
import type { Task } from "../../workers/channel.ts";
import type { Performance } from "../../workers/jobs.ts";
import { essentials } from "../../workers/tasks.ts";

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

export const contendersTask: Task<RunRequest, Contender[]> = (
  { scenario, policies, window },
  { ask },
) =>
  Promise.all(
    policies.map(async (policy) => {
      const solvable = isExact(scenario) || isPlain(policy, "fcfs");
      const [exact, table] = await Promise.all([
        solvable
          ? ask("performance", { scenario: essentials(scenario, policy), window })
          : undefined,
        policy.name === "optimal" ? ask("policyTable", essentials(scenario)) : undefined,
      ]);
      return { policy: exact?.policy ?? policy, table, exact };
    }),
  );
