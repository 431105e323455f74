/** The command that sets policies side by side. Its arguments and results are public. */
import { comparePolicies } from "./comparison/index.ts";
import {
  parseScenario,
  policiesFor,
  policyFromText,
  type Failure,
  type Policy,
  type PolicyName,
  type Scenario,
  type ScenarioInput,
} from "./model/index.ts";
import { finished, simulatedOutcome, solvedOutcome } from "./outcomes.ts";
import type { Options, SimulateResult, SolveResult } from "./results.ts";
import type { Gap } from "./testbed/index.ts";

export interface CompareOptions extends Options {
  /** Policies, names in any letter case, or `formula:TEXT`. By default, all that apply. */
  policies?: readonly (Policy | string)[];
}

/** A policy's result and its gap or, if it could not be run on this scenario, why not. */
export type CompareResult =
  | ((SolveResult | SimulateResult) &
      Gap & {
        /** The optimum if it could be solved, or else the best of the policies compared. */
        gapFrom: PolicyName;
        /** The rule does not recover from a deep backlog, so its gap is no ground to rank it on. */
        collapses?: true;
      })
  | { policy: Policy; error: Failure };

/** One result for each policy, in order: that of `solve` where it can be had, or else of `simulate`. */
export function compare(
  input: ScenarioInput,
  { policies, onProgress }: CompareOptions = {},
): CompareResult[] {
  const scenario = parseScenario(input);
  const chosen =
    policies?.map((policy) => (typeof policy === "string" ? policyFromText(policy) : policy)) ??
    allThatApply(scenario);
  const { reference, entries } = comparePolicies(scenario, chosen, { onProgress });
  return entries.map((entry) => {
    if ("error" in entry) return entry;
    const { policy, trust, gap, gapError, level } = entry;
    const outcome =
      "simulation" in entry
        ? simulatedOutcome(scenario, policy, { ...entry.run, trust }, entry.simulation.demands)
        : solvedOutcome(scenario, policy, { ...entry.run, trust });
    return {
      ...finished(outcome, entry.milliseconds),
      gap,
      gapFrom: reference!.policy.name,
      gapError,
      level,
      ...("collapses" in entry.run && { collapses: true as const }),
    };
  });
}

/** The scenario's own policy keeps its options. A formula or a painted policy comes last. */
function allThatApply(scenario: Scenario): Policy[] {
  const own = scenario.policy;
  const isExtra = own.name === "formula" || Boolean(own.painted?.length);
  const named = policiesFor(scenario).map((name) =>
    name === own.name && !isExtra ? own : { name },
  );
  return isExtra ? [...named, own] : named;
}
