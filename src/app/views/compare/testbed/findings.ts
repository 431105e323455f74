/** What a trial found, in the form that its charts and tables share. */
import { max, sum } from "d3";
import { combinedTrust } from "../../../../engine/objectives/index.ts";
import type { Policy } from "../../../../engine/policies/index.ts";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import {
  rankRules,
  type MeasuredGap,
  type RankedRule,
} from "../../../../engine/studies/testbed/index.ts";
import type { AxisSpec } from "../../../charts/plot-scales.ts";
import { formatGap } from "../../../figures/measures.ts";
import { describeScenario, policyLabel } from "../../../words/describe.ts";
import { counted, listed } from "../../../words/format.ts";
import { describeFormulas } from "../../../words/rule-words.ts";
import { missingAnswer, type Answer } from "../../../words/warnings.ts";
import { describeFamily } from "./families.ts";
import type { Trial, TrialRequest } from "./trial.ts";

export interface Case extends MeasuredGap {
  /** The system's place in the family. */
  system: number;
  /** The gap as it is drawn: one within its error is none. */
  points: number;
  note: string;
}

export interface Standing extends RankedRule {
  policy: Policy;
  label: string;
  cases: Case[];
  /** The mean and the worst gap in points, as they read. */
  mean: string;
  worst: string;
  answers: Answer[];
}

export interface Findings {
  systems: Scenario[];
  /** Best first. */
  standings: Standing[];
  /** On how many systems the results are in. */
  finished: number;
  /** What the gaps are measured from, such as “the optimum”. */
  source: string;
  caption: string;
}

export function findingsOf({ family, policies }: TrialRequest, trial: Trial): Findings {
  const { systems, results } = trial;
  const described = results.map((result, k) => result && describeScenario(systems[k]));
  const ranking = rankRules(policies.length, results);
  const worstErrors = ranking.map(({ rule, worstSystem }) => {
    const worst = worstSystem === undefined ? undefined : results[worstSystem]!.gaps[rule];
    return worst && "gap" in worst ? worst.gapError : 0;
  });
  const meanErrors = ranking.map(({ meanError }) => meanError);
  const trust = combinedTrust(ranking.map((ranked) => ranked.trust));
  // Solved gaps show no error, so a column of them gets the digits that all support.
  const inColumn = (gap: number, errors: number[], k: number): string =>
    formatGap(gap, trust.basis === "simulated" ? errors[k] : (max(errors) ?? 0), trust, 2);
  const standings = ranking.map((ranked, k): Standing => {
    const policy = policies[ranked.rule];
    const label = policyLabel(policy);
    const outcomes = results.map((result) => result?.gaps[ranked.rule]);
    const cases = outcomes.flatMap((outcome, system) => {
      if (!outcome || "error" in outcome) return [];
      const { gap, gapError, level } = outcome;
      const note = `${label} loses ${formatGap(gap, gapError, trust, 2)} points on system ${system + 1}: ${described[system]}`;
      return { ...outcome, system, points: level ? 0 : 100 * gap, note };
    });
    const refusal = outcomes.find((outcome) => outcome && "error" in outcome);
    const reason =
      refusal && "error" in refusal
        ? [
            missingAnswer(
              `On system ${outcomes.indexOf(refusal) + 1}: ${refusal.error.message}`,
              label,
            ),
          ]
        : [];
    return {
      ...ranked,
      policy,
      label,
      cases,
      mean: inColumn(ranked.meanGap, meanErrors, k),
      worst: inColumn(ranked.worstGap, worstErrors, k),
      answers: [{ trust: ranked.trust, label }, ...reason],
    };
  });
  const source = sourceOf(trial);
  const caption = [
    `${describeFamily(family, systems.length)}.`,
    `A gap is the fill rate lost against ${source}, in percentage points.`,
    describeAccuracy(standings.flatMap(({ cases }) => cases)),
    describeFormulas(policies),
  ];
  return {
    systems,
    standings,
    source,
    finished: results.filter(Boolean).length,
    caption: caption.filter(Boolean).join(" "),
  };
}

function sourceOf({ results }: Trial): string {
  const references = results.flatMap((result) => result?.reference ?? []);
  const unknown = sum(references, ({ isOptimum }) => Number(!isOptimum));
  if (unknown === 0) return "the optimum";
  return unknown === references.length
    ? "the best of these rules on each system"
    : `the optimum, or the best of these rules on the ${counted(unknown, "system")} where it is not known`;
}

function describeAccuracy(cases: readonly Case[]): string {
  const largest = (100 * (max(cases, ({ gapError }) => gapError) ?? 0)).toPrecision(1);
  return cases.some(({ trust }) => trust.basis === "simulated")
    ? `The widest 95 % interval of a simulated gap is ± ${Number(largest)}.`
    : `The largest error estimate of a gap is ${Number(largest)}.`;
}

/** A twentieth of a point, which is five times the error that a gap is solved to. */
const LEAST_SPAN = 0.05;

/** Good rules lose tenths of a point and poor ones tens, and a square root shows both. */
export function gapAxis({ standings }: Findings): AxisSpec {
  const largest = max(standings, ({ cases }) => max(cases, ({ points }) => points)) ?? 0;
  return {
    title: "Gap (points, square-root scale)",
    sqrt: true,
    domain: [0, Math.max(LEAST_SPAN, largest)],
  };
}

/** Which rule wins, what it loses, and how the best of the user's own rules stands. */
export function verdict({ standings, systems, finished, source }: Findings): string[] {
  const [best, ...others] = standings;
  if (finished < systems.length)
    return [`${finished} of ${counted(systems.length, "system")} so far.`];
  if (best.measured === 0) return ["No rule could be run on these systems."];
  const leaders = [best, ...others.filter(({ level }) => level)];
  const names = listed(leaders.map(({ label }) => `“${label}”`));
  const isShared = leaders.length > 1;
  const place = isShared ? "are level at the top" : others.length > 0 ? "does best" : "was run";
  const sentences = [
    `${names} ${place} on ${counted(best.measured, "system")}.`,
    best.worstGap === 0
      ? `On no system does ${isShared ? "the first" : "it"} lose any fill rate against ${source}.`
      : `${isShared ? "The first" : "It"} loses ${best.mean} points of fill rate on average against ${source}, and ${best.worst} at worst.`,
  ];
  const own = standings.find(({ policy, measured }) => policy.name === "formula" && measured > 0);
  if (!own || own === best) return sentences;
  const part = own.refused > 0 ? ` on the ${counted(own.measured, "system")} where it runs` : "";
  return [
    ...sentences,
    `“${own.label}” loses ${own.mean} on average${part}, and ${own.worst} at worst.`,
  ];
}
