/** Ranks policies by their gaps over many systems. */
import { leastBy, sum, type Failure } from "../../common/index.ts";
import { combinedTrust, warned, type Gap, type Trust } from "../../objectives/index.ts";
import type { Policy } from "../../policies/index.ts";
import type { Scenario } from "../../scenario/index.ts";

/** One system's outcome for one policy: a gap, a refusal, or nothing if it was not run there. */
type Outcome = (Gap & { trust: Trust }) | { error: unknown } | undefined;

export interface RankedRule {
  /** The policy's place in the list that was run. */
  rule: number;
  /** As fractions, over the systems on which it was measured. NaN if there is none. */
  meanGap: number;
  worstGap: number;
  /** The place in the family of the system with the worst gap. */
  worstSystem?: number;
  /** How far off the mean may be: the mean of the gaps' errors. */
  meanError: number;
  /** On how many systems it was measured, and on how many it was refused. */
  measured: number;
  refused: number;
  /** Whether it cannot be told from the first of the ranking, which is not marked itself. */
  level: boolean;
  trust: Trust;
}

/**
 * The least mean gap comes first. A mean over fewer systems cannot be set against the others, so a
 * policy that lacks some comes after them. `systems` may have holes while results are arriving.
 */
export function rankRules(
  ruleCount: number,
  systems: readonly ({ gaps: readonly Outcome[] } | undefined)[],
): RankedRule[] {
  const ranking = Array.from({ length: ruleCount }, (_, rule) =>
    summarize(
      rule,
      Array.from(systems, (system) => system?.gaps[rule]),
    ),
  ).sort((a, b) => b.measured - a.measured || a.meanGap - b.meanGap || a.rule - b.rule);
  const [first] = ranking;
  return ranking.map((entry) => ({
    ...entry,
    level:
      entry !== first &&
      entry.measured === first.measured &&
      entry.meanGap - first.meanGap <= entry.meanError + first.meanError,
  }));
}

function summarize(rule: number, outcomes: readonly Outcome[]): Omit<RankedRule, "level"> {
  const gaps = outcomes.flatMap((outcome, system) =>
    outcome && "gap" in outcome ? { ...outcome, system } : [],
  );
  const refused = outcomes.filter((outcome) => outcome && "error" in outcome).length;
  const worst = gaps.length > 0 ? leastBy(gaps, ({ gap }) => -gap) : undefined;
  const leftOut = `It has no fill rate on ${refused} of ${refused + gaps.length} systems, which its figures leave out.`;
  return {
    rule,
    meanGap: sum(gaps.map(({ gap }) => gap)) / gaps.length,
    worstGap: worst?.gap ?? NaN,
    worstSystem: worst?.system,
    meanError: sum(gaps.map(({ gapError }) => gapError)) / gaps.length,
    measured: gaps.length,
    refused,
    trust: warned(combinedTrust(gaps.map(({ trust }) => trust)), refused > 0 ? leftOut : undefined),
  };
}

export interface MeasuredGap extends Gap {
  /** With the best Δ, if that was left open. */
  policy: Policy;
  fillRate: number;
  /** It carries the doubts about the reference too. */
  trust: Trust;
}

export interface RefusedPolicy {
  policy: Policy;
  error: Failure;
}

export interface SystemGaps {
  /** The optimum if it could be solved, or else the best of the policies. Absent if all were refused. */
  reference?: { policy: Policy; fillRate: number; isOptimum: boolean };
  /** One for each policy, in order. */
  gaps: (MeasuredGap | RefusedPolicy)[];
}

/** One job of the test bed. */
export interface GapRequest {
  scenario: Scenario;
  policies: readonly Policy[];
  /** Saves solving the optimum, where only the fill rates are wanted. */
  withoutOptimum?: boolean;
}
