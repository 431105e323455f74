/** Several policies on one scenario. */
import { isExact, isPlain, type Policy, type Scenario } from "../../engine/model/index.ts";
import { policyLabel } from "../words/describe.ts";
import type { Answer } from "../words/warnings.ts";
import type { Task } from "../workers/channel.ts";
import type { Ask, Performance } from "../workers/jobs.ts";
import { answeredPolicy, forPerformance, gather, OPTIMAL, type Slot } from "../workers/tasks.ts";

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
  /** What gaps are measured from: the optimum, or the first rule if that is out of reach. */
  reference: Entry;
  entries: Entry[];
}

/** A simulated reference runs in every job, so it is not the optimum, which each would have to solve. */
function referenceFor(scenario: Scenario, policies: readonly Policy[]): Policy {
  if (isExact(scenario)) return OPTIMAL;
  return policies.find(({ name }) => name !== "optimal") ?? policies[0];
}

/** The reference first, and then each policy. Simulated ones run beside it on the same demands. */
export function askAll(
  ask: Ask,
  { scenario, policies, window }: ComparisonRequest,
): Promise<Performance>[] {
  const reference = referenceFor(scenario, policies);
  const askOne = (policy: Policy): Promise<Performance> =>
    isExact(scenario)
      ? ask("performance", { scenario: forPerformance(scenario, policy), window })
      : ask("simulatedPerformance", { scenario: forPerformance(scenario, policy), reference });
  const first = askOne(reference);
  return [
    first,
    ...policies.map((policy) =>
      policy === reference || (reference === OPTIMAL && isPlain(policy, "optimal"))
        ? first
        : askOne(policy),
    ),
  ];
}

export function assemble(
  { scenario, policies }: ComparisonRequest,
  [first, ...slots]: Slot<Performance>[],
): Comparison {
  return {
    reference: { ...first, policy: referenceFor(scenario, policies) },
    entries: slots.map((slot, k) => ({
      ...slot,
      policy: answeredPolicy(policies[k], slot.value?.policy),
    })),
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
