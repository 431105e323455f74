/** Says what a fill rate means where it could be taken for the share of demand that is met. */
import {
  estimateOf,
  fillRateNotes,
  itemEstimateOf,
  MEASURES,
  WEIGHTING_NAMES,
  weightingOf,
  type MeasuresWithErrors,
} from "../../engine/objectives/index.ts";
import { itemName, type Scenario } from "../../engine/scenario/index.ts";
import { formatInterval, formatPercent, formatShare } from "../../engine/text/index.ts";

/** An evaluation, or a plan, which has no batches but has the interval that they gave. */
export type FillRateAnswer = MeasuresWithErrors & { demandMetHalfWidth?: number };

/** Such as “equal weights”. */
export function weightingName({ classes }: Scenario): string {
  return WEIGHTING_NAMES[weightingOf(classes)];
}

export function itemFillRateText(answer: FillRateAnswer, i: number): string {
  return formatShare(itemEstimateOf(answer, i), answer.trust);
}

export function demandMetText(answer: FillRateAnswer): string {
  const estimate = estimateOf(answer, MEASURES.demandMet.of);
  return formatShare(
    { ...estimate, error: answer.demandMetHalfWidth ?? estimate.error },
    answer.trust,
  );
}

export function fillRateText({
  fillRate,
  trust,
}: Pick<FillRateAnswer, "fillRate" | "trust">): string {
  return (trust.basis === "simulated" ? formatInterval : formatPercent)(fillRate, trust.error);
}

/** A weighted mean of shares that are all 1 can fall short of it by rounding. */
const ROUNDING = 1e-12;

/** A share that was counted over so many demands, with no more digits than they give. */
export function formatCounted(share: number, demands: number): string {
  return share > 1 - ROUNDING ? "100\u00a0%" : formatPercent(share, 0.5 / demands, 1);
}

/** A sentence to follow a fill rate. It is empty if every item gets that fill rate. */
export function explainFillRate(scenario: Scenario, answer: FillRateAnswer): string {
  const { demandMet, worstItem } = fillRateNotes(scenario.classes, answer);
  if (!worstItem) return "";
  const met = demandMet === undefined ? "" : `${demandMetText(answer)} of demand is met, and `;
  const worst = `the worst item, ${itemName(scenario.classes, worstItem.index)}, gets ${itemFillRateText(answer, worstItem.index)}`;
  return `The fill rate is a mean with ${weightingName(scenario)}: ${met}${worst}.`;
}

/** Names the weighting under a figure of many fill rates, if it matters to any of them. */
export function explainWeighting(scenario: Scenario, answers: readonly FillRateAnswer[]): string {
  const notes = answers.map((answer) => fillRateNotes(scenario.classes, answer));
  if (!notes.some(({ worstItem }) => worstItem)) return "";
  const differs = notes.some(({ demandMet }) => demandMet !== undefined);
  return `The fill rate is a mean with ${weightingName(scenario)}${differs ? ", and not the share of demand that is met" : ""}.`;
}
