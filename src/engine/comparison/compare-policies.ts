/** The gap of each policy on one system: from the optimum if that is known, or else from the best. */
import {
  distrusted,
  hasExactOptimum,
  isPlain,
  leastBy,
  warningOf,
  type Policy,
  type Scenario,
  type Trust,
} from "../model/index.ts";
import type { ProgressListener } from "../solver/index.ts";
import type { Gap, GapRequest, RefusedPolicy, SystemGaps } from "../testbed/index.ts";
import { measurePolicies, type Measured, type MeasureOptions } from "./measure-policies.ts";

interface Comparison {
  /** Absent if every policy was refused. */
  reference?: Measured & { isOptimum: boolean };
  entries: ((Measured & Gap & { trust: Trust }) | RefusedPolicy)[];
}

export function comparePolicies(
  scenario: Scenario,
  policies: readonly Policy[],
  { withoutOptimum = false, ...options }: MeasureOptions & Pick<GapRequest, "withoutOptimum">,
): Comparison {
  const isOptimum = (policy: Policy): boolean =>
    hasExactOptimum(scenario) && isPlain(policy, "optimal");
  const optimal: Policy = { name: "optimal" };
  const unasked =
    isOptimum(optimal) && !withoutOptimum && !policies.some(isOptimum) ? [optimal] : [];
  const all = measurePolicies(scenario, [...policies, ...unasked], options);
  const measured = all.filter((entry) => "run" in entry);
  const sound = measured.filter((entry) => !collapses(entry));
  const best =
    measured.find(({ policy }) => isOptimum(policy)) ??
    leastBy(sound.length > 0 ? sound : measured, ({ run }) => -run.fillRate);
  return {
    reference: best && { ...best, isOptimum: isOptimum(best.policy) },
    entries: all
      .slice(0, policies.length)
      .map((entry) => ("run" in entry ? { ...entry, ...gapOf(entry, best) } : entry)),
  };
}

function collapses({ run }: Measured): boolean {
  return "collapses" in run;
}

/** A rule that can collapse has no long-run figure to be ranked by, so a ranking takes it as refused. */
export function forRanking(entry: Comparison["entries"][number]): Comparison["entries"][number] {
  if ("error" in entry || !collapses(entry)) return entry;
  return {
    policy: entry.policy,
    error: { field: "machine", message: warningOf(entry.run.trust)! },
  };
}

function gapOf(entry: Measured, reference: Measured): Gap & { trust: Trust } {
  const [own, other] = [entry.run.trust, reference.run.trust];
  if (entry === reference) return { gap: 0, gapError: 0, level: false, trust: own };
  const gap = Math.max(0, reference.run.fillRate - entry.run.fillRate);
  const gapError =
    "shop" in entry && "shop" in reference && entry.simulation === reference.simulation
      ? entry.simulation.differenceHalfWidth(entry.shop, reference.shop)
      : own.error + other.error;
  const doubt =
    own.reliable && !other.reliable
      ? `The gap is from a figure in doubt. ${warningOf(other)}`
      : undefined;
  return {
    gap,
    gapError,
    level: gap <= gapError && !collapses(entry),
    trust: distrusted(own, doubt),
  };
}

/**
 * One job of the test bed, as plain data. It solves roughly, to within about a hundredth of a
 * point, which is finer than a chart of gaps can show.
 */
export function measureGaps(
  { scenario, policies, withoutOptimum }: GapRequest,
  onProgress?: ProgressListener,
): SystemGaps {
  const { reference, entries } = comparePolicies(scenario, policies, {
    accuracy: "rough",
    withoutOptimum,
    onProgress,
  });
  return {
    reference: reference && {
      policy: reference.policy,
      fillRate: reference.run.fillRate,
      isOptimum: reference.isOptimum,
    },
    gaps: entries.map(forRanking).map((entry) => {
      if ("error" in entry) return entry;
      const { policy, run, gap, gapError, level, trust } = entry;
      return { policy, fillRate: run.fillRate, gap, gapError, level, trust };
    }),
  };
}
