/** Runs some rules on every system of a family, one job for each system. */
import type { Policy } from "../../../../engine/policies/index.ts";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import {
  tune,
  type GapRequest,
  type SystemGaps,
  type Tuned,
} from "../../../../engine/studies/testbed/index.ts";
import type { Task } from "../../../workers/channel.ts";
import type { Ask } from "../../../workers/jobs.ts";
import { forPolicies, gather, unlabelled, type Slot } from "../../../workers/tasks.ts";
import { systemsOf, type Family } from "./families.ts";

export interface TrialRequest {
  family: Family;
  policies: Policy[];
}

export interface Trial {
  systems: Scenario[];
  /** One for each system, undefined until it is in. */
  results: (SystemGaps | undefined)[];
}

function askGaps(ask: Ask, { scenario, policies, ...options }: GapRequest): Promise<SystemGaps> {
  return ask("gaps", {
    scenario: forPolicies(scenario, policies),
    policies: policies.map(unlabelled),
    ...options,
  });
}

export const trialTask: Task<TrialRequest, Trial> = async (
  { family, policies },
  { ask, publish },
) => {
  const systems = await systemsOf(family, ask);
  const trialOf = (slots: Slot<SystemGaps>[]): Trial => ({
    systems,
    results: slots.map(({ value, failure: error }) =>
      error ? { gaps: policies.map((policy) => ({ policy, error })) } : value,
    ),
  });
  const requests = systems.map((scenario) => askGaps(ask, { scenario, policies }));
  return trialOf(await gather(requests, (slots, progress) => publish(trialOf(slots), progress)));
};

export interface TuningRequest {
  family: Family;
  rule: Policy;
}

/** Until the search ends there is only the best `policy` so far. */
export type Tuning = Tuned | Pick<Tuned, "policy">;

export const tuningTask: Task<TuningRequest, Tuning> = async ({ family, rule }, { ask, publish }) =>
  tune({
    policy: rule,
    systems: await systemsOf(family, ask),
    measure: (request) => askGaps(ask, request),
    onProgress: ({ policy, ...progress }) => publish({ policy }, progress),
  });
