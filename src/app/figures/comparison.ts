/** Several policies on one scenario. */
import {
  hasExactOptimum,
  isPlain,
  ScenarioError,
  type Policy,
  type Scenario,
} from "../../engine/model/index.ts";
import { policyLabel } from "../words/describe.ts";
import type { Answer } from "../words/warnings.ts";
import type { Task } from "../workers/channel.ts";
import type { Ask, Performance } from "../workers/jobs.ts";
import {
  answeredPolicy,
  forPerformance,
  forPolicies,
  gather,
  OPTIMAL,
  unlabelled,
  type Slot,
} from "../workers/tasks.ts";

export interface ComparisonRequest {
  scenario: Scenario;
  policies: Policy[];
  /** Left out, there are no maps. */
  window?: number;
}

export interface Entry extends Slot<Performance> {
  policy: Policy;
}

export interface Comparison {
  /** What gaps are measured from: the optimum, or the best of the policies if that is out of reach. */
  reference: Entry;
  entries: Entry[];
}

/** The reference first, and then each policy. */
export function askAll(ask: Ask, request: ComparisonRequest): Promise<Performance>[] {
  const { scenario, policies, window } = request;
  if (!hasExactOptimum(scenario)) return askTogether(ask, request);
  // Being async, this turns a formula that the scenario refuses into that one policy's failure.
  const askOne = async (policy: Policy): Promise<Performance> =>
    ask("performance", { scenario: forPerformance(scenario, policy), window });
  const optimum = askOne(OPTIMAL);
  return [
    optimum,
    ...policies.map((policy) => (isPlain(policy, "optimal") ? optimum : askOne(policy))),
  ];
}

/** One job runs them all, since each needs its paired interval with whichever turns out best. */
function askTogether(ask: Ask, { scenario, policies }: ComparisonRequest): Promise<Performance>[] {
  const contest = ask("contest", {
    scenario: forPolicies(scenario, policies),
    policies: policies.map(unlabelled),
  });
  const resultOf = async (place?: number): Promise<Performance> => {
    const { slots, best = 0 } = await contest;
    const { value, failure } = slots[place ?? best];
    if (failure) throw new ScenarioError(failure.field, failure.message);
    return value!;
  };
  return [resultOf(), ...policies.map((_, k) => resultOf(k))];
}

export function assemble(
  { scenario, policies }: ComparisonRequest,
  [first, ...slots]: Slot<Performance>[],
): Comparison {
  const entries = slots.map((slot, k) => ({
    ...slot,
    policy: answeredPolicy(policies[k], slot.value?.policy),
  }));
  const best = entries.find(({ value }) => value === first.value) ?? entries[0];
  return {
    reference: { ...first, policy: hasExactOptimum(scenario) ? OPTIMAL : best.policy },
    entries,
  };
}

export const comparisonTask: Task<ComparisonRequest, Comparison> = async (
  request,
  { ask, publish },
) =>
  assemble(
    request,
    await gather(askAll(ask, request), (slots, progress) =>
      publish(assemble(request, slots), progress),
    ),
  );

/** The answers of one policy or of several, with the reference that their gaps rest on. */
export function answersOf({ reference, entries }: Comparison): Answer[] {
  return [reference, ...entries].flatMap(({ policy, value }) =>
    value ? { trust: value.trust, label: policyLabel(policy) } : [],
  );
}
