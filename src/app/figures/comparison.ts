/** Several policies on one scenario. */
import { refuse } from "../../engine/common/index.ts";
import { isExact } from "../../engine/methods/choose.ts";
import { combinedTrust, referenceOf, whyUnranked } from "../../engine/objectives/index.ts";
import { isPlain, type Policy } from "../../engine/policies/index.ts";
import type { Switching } from "../../engine/process/index.ts";
import { optimumFor, type Scenario } from "../../engine/scenario/index.ts";
import { withMachine } from "../state/edits.ts";
import { describeError, policyLabel } from "../words/describe.ts";
import { counted } from "../words/format.ts";
import type { Answer } from "../words/warnings.ts";
import type { Task } from "../workers/channel.ts";
import type { Ask } from "../workers/jobs.ts";
import type { MappedEvaluation } from "../workers/map-jobs.ts";
import { answeredPolicy, forEvaluation, gather, type Slot } from "../workers/tasks.ts";

/** A policy, on a machine that changes item at these times if any are given. */
export interface Entrant extends Policy {
  switching?: Switching;
}

export interface ComparisonRequest {
  scenario: Scenario;
  policies: Entrant[];
  /** Left out, there are no maps. */
  window?: number;
}

export interface Entry extends Slot<MappedEvaluation> {
  policy: Entrant;
}

export interface Comparison {
  /** What gaps are measured from: the optimum, or the best of the policies if that is out of reach. */
  reference: Entry;
  fromOptimum: boolean;
  entries: Entry[];
}

/** The optimum first if it can be solved, and then each policy. */
export function askAll(
  ask: Ask,
  { scenario, policies, window }: ComparisonRequest,
): Promise<MappedEvaluation>[] {
  const best = optimumFor(scenario);
  const isBest = (entrant: Entrant): boolean => !entrant.switching && isPlain(entrant, best.name);
  // Being async, this turns a formula that the scenario refuses into that one policy's failure.
  const askOne = async ({ switching, ...policy }: Entrant): Promise<MappedEvaluation> => {
    const own = forEvaluation(switching ? withMachine(scenario, { switching }) : scenario, policy);
    const mapOptional = isPlain(policy, best.name) ? undefined : true;
    const answer = await ask("evaluate", { scenario: own, window, mapOptional });
    const unranked = whyUnranked(answer);
    return unranked ? refuse(unranked) : answer;
  };
  if (!isExact(scenario)) return policies.map(askOne);
  const optimum = askOne(best);
  return [optimum, ...policies.map((policy) => (isBest(policy) ? optimum : askOne(policy)))];
}

export function assemble(
  { scenario, policies }: ComparisonRequest,
  slots: Slot<MappedEvaluation>[],
): Comparison {
  const askedOptimum = slots.length > policies.length;
  const entries = slots.slice(askedOptimum ? 1 : 0).map((slot, k) => ({
    ...slot,
    policy: {
      ...answeredPolicy(policies[k], slot.value?.policy),
      switching: policies[k].switching,
    },
  }));
  const best = referenceOf(entries.flatMap(({ value }) => value ?? []));
  // An optimum can prove too large only once it is being solved.
  const fromOptimum = askedOptimum && !(slots[0].failure && best);
  if (fromOptimum)
    return { reference: { ...slots[0], policy: optimumFor(scenario) }, fromOptimum, entries };
  return { reference: entries.find(({ value }) => value === best)!, fromOptimum, entries };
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
export function answersOf({ reference, entries }: Omit<Comparison, "fromOptimum">): Answer[] {
  return [reference, ...entries].flatMap(({ policy, value }) =>
    value ? { trust: value.trust, label: policyLabel(policy) } : [],
  );
}

export function describeAccuracy(
  scenario: Scenario,
  { entries }: Pick<Comparison, "entries">,
): string {
  const { basis, error } = combinedTrust(entries.flatMap(({ value }) => value?.trust ?? []));
  return basis === "simulated"
    ? `Estimates with 95 % intervals, from ${counted(scenario.demands, "demand")} with seed ${scenario.seed}.`
    : `Largest ${describeError(error)}.`;
}
