/** The gap of each policy on one system: from the optimum if that is known, or else from the best. */
import { orRefusal, ScenarioError, toFailure, type ProgressListener } from "../common/index.ts";
import { isExact } from "../methods/choose.ts";
import { evaluate, type EvaluateOptions } from "../methods/index.ts";
import { gapOf, referenceOf, whyUnranked, type Evaluation, type Gap } from "../objectives/index.ts";
import { isOptimumOf, optimumOf, type Policy } from "../policies/index.ts";
import { parseScenario, systemOf, type Scenario } from "../scenario/index.ts";
import type { GapRequest, RefusedPolicy, SystemGaps } from "./testbed/index.ts";

export interface ComparedPolicy extends Evaluation, Gap {
  milliseconds: number;
}

interface CompareOptions
  extends Pick<EvaluateOptions, "accuracy" | "onProgress">, Pick<GapRequest, "withoutOptimum"> {}

/** One entry for each policy, in order. A policy that is refused does not stop the others. */
export function comparePolicies(
  scenario: Scenario,
  policies: readonly Policy[],
  { withoutOptimum, accuracy, onProgress }: CompareOptions,
): { reference?: Evaluation; entries: (ComparedPolicy | RefusedPolicy)[] } {
  const system = systemOf(scenario);
  const addsOptimum =
    !withoutOptimum && isExact(scenario) && !policies.some((policy) => isOptimumOf(system, policy));
  const all = [...policies, ...(addsOptimum ? [optimumOf(system)] : [])].map(
    (policy, k, { length }) => {
      const start = performance.now();
      const answer = orRefusal(() =>
        evaluate(system, parseScenario({ ...scenario, policy }).policy, {
          accuracy,
          run: scenario,
          onProgress: ({ fraction, note }) =>
            onProgress?.({ fraction: (k + fraction) / length, note }),
        }),
      );
      if (answer instanceof ScenarioError) return { policy, error: toFailure(answer) };
      return { ...answer, milliseconds: performance.now() - start };
    },
  );
  const reference = referenceOf(all.filter((entry) => "trust" in entry));
  const entries = all
    .slice(0, policies.length)
    .map((entry) => ("trust" in entry ? { ...entry, ...gapOf(entry, reference!) } : entry));
  return { reference, entries };
}

/**
 * One job of the test bed, as plain data. It solves roughly, to within about a hundredth of a
 * point, which is finer than a chart of gaps can show.
 */
export function measureGaps(
  { scenario, policies, withoutOptimum }: GapRequest,
  onProgress?: ProgressListener,
): SystemGaps {
  const options = { accuracy: "rough", withoutOptimum, onProgress } as const;
  const { reference, entries } = comparePolicies(scenario, policies, options);
  return {
    reference: reference && {
      policy: reference.policy,
      fillRate: reference.fillRate,
      isOptimum: reference.isOptimum,
    },
    gaps: entries.map((entry) => {
      if ("error" in entry) return entry;
      const { policy, fillRate, gap, gapError, level, trust } = entry;
      const error = whyUnranked(entry);
      return error ? { policy, error } : { policy, fillRate, gap, gapError, level, trust };
    }),
  };
}
