/** What a trial found, in the form that its charts and tables share. */
import { max, sum } from "d3";
import {
  combinedTrust,
  type Policy,
  type Scenario,
  type Trust,
} from "../../../../engine/model/index.ts";
import { rankRules, type MeasuredGap, type RankedRule } from "../../../../engine/testbed/index.ts";
import { formatNumber } from "../../../../engine/text/index.ts";
import type { AxisSpec } from "../../../charts/plot-scales.ts";
import { withMargin } from "../../../figures/measures.ts";
import { describeScenario, policyLabel } from "../../../words/describe.ts";
import { counted } from "../../../words/format.ts";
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

/** A gap in points: with its interval if simulated, or else to the digits that its error supports. */
export function writeGap(gap: number, error: number, { basis }: Trust): string {
  return basis === "simulated" && error > 0
    ? withMargin(100 * gap, 100 * error)
    : formatNumber(100 * gap, 2, 100 * error);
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
    writeGap(gap, trust.basis === "simulated" ? errors[k] : (max(errors) ?? 0), trust);
  const standings = ranking.map((ranked, k): Standing => {
    const policy = policies[ranked.rule];
    const label = policyLabel(policy);
    const outcomes = results.map((result) => result?.gaps[ranked.rule]);
    const cases = outcomes.flatMap((outcome, system) => {
      if (!outcome || "error" in outcome) return [];
      const { gap, gapError, level } = outcome;
      const note = `${label} loses ${writeGap(gap, gapError, trust)} points on system ${system + 1}: ${described[system]}`;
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
