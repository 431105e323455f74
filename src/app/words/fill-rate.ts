/** Says what a fill rate means where it could be taken for the share of demand that is met. */
import {
  fillRateNotes,
  itemName,
  WEIGHTING_NAMES,
  weightingOf,
  type Measures,
  type Scenario,
  type Trust,
} from "../../engine/model/index.ts";
import { formatPercent } from "../../engine/text/index.ts";

export type FillRateAnswer = Measures & { trust: Trust; classErrorEstimate?: number };

/** Such as “equal weights”. */
export function weightingName({ classes }: Scenario): string {
  return WEIGHTING_NAMES[weightingOf(classes)];
}

/** Writes the demand met, or one item's fill rate, to the digits that its answer supports. */
export function formatShare(share: number, { trust, classErrorEstimate }: FillRateAnswer): string {
  // An item with no shelf meets no demand at once, whatever the error.
  if (share === 0) return "0\u00a0%";
  // A simulation gives an interval for the weighted fill rate alone.
  if (trust.basis === "simulated")
    return `about ${formatPercent(share, trust.error / 2, 1)}`.replace("about >", "over");
  // The estimate is relative to 1 + the value, and a share is at most 1.
  return formatPercent(share, 2 * (classErrorEstimate ?? trust.error));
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
  const met =
    demandMet === undefined ? "" : `${formatShare(demandMet, answer)} of demand is met, and `;
  const worst = `the worst item, ${itemName(scenario.classes, worstItem.index)}, gets ${formatShare(worstItem.fillRate, answer)}`;
  return `The fill rate is a mean with ${weightingName(scenario)}: ${met}${worst}.`;
}

/** Names the weighting under a figure of many fill rates, if it matters to any of them. */
export function explainWeighting(scenario: Scenario, answers: readonly FillRateAnswer[]): string {
  const notes = answers.map((answer) => fillRateNotes(scenario.classes, answer));
  if (!notes.some(({ worstItem }) => worstItem)) return "";
  const differs = notes.some(({ demandMet }) => demandMet !== undefined);
  return `The fill rate is a mean with ${weightingName(scenario)}${differs ? ", and not the share of demand that is met" : ""}.`;
}
