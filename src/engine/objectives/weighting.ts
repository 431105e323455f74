/**
 * What a fill rate means. It is a weighted mean over the items, and is easily taken for the share
 * of demand that is met, or for what each item gets.
 */
import { normalize } from "../common/index.ts";
import { worstItem, type Measures, type WeightedItem } from "./measures.ts";
import type { Trust } from "./trust.ts";

/** Each finishes the phrase "fill rate with". */
export const WEIGHTING_NAMES = {
  equal: "equal weights",
  demand: "weights by demand",
  given: "the given weights",
} as const;

export type Weighting = keyof typeof WEIGHTING_NAMES;

/** What to say beside a fill rate. A figure that does not differ from it is left out. */
export interface FillRateNotes {
  weighting: Weighting;
  demandMet?: number;
  worstItem?: { index: number; fillRate: number };
}

/** One in the last digit of a fill rate as it is usually shown, such as 95.18 %. */
const VISIBLE_DIFFERENCE = 1e-4;

/** Shares that differ by less than this part of their size differ only by rounding. */
const SAME_SHARE = 1e-9;

/** An item with neither demand nor weight does not count. Where both names fit, "equal" wins. */
export function weightingOf(items: readonly WeightedItem[]): Weighting {
  const counted = items.filter((item) => item.demandRate > 0 || item.weight > 0);
  const weights = normalize(counted.map((item) => item.weight));
  const follow = (values: number[]): boolean =>
    normalize(values).every((share, i) => Math.abs(share - weights[i]) <= SAME_SHARE * share);
  if (follow(counted.map(() => 1))) return "equal";
  return follow(counted.map((item) => item.demandRate)) ? "demand" : "given";
}

/** A difference counts if it would show, and is more than the noise of a simulation. */
export function fillRateNotes(
  items: readonly WeightedItem[],
  answer: Measures & { trust: Trust },
): FillRateNotes {
  const { fillRate, demandMet, classes, trust } = answer;
  const least = Math.max(VISIBLE_DIFFERENCE, trust.basis === "simulated" ? trust.error : 0);
  const differs = (other: number): boolean => Math.abs(other - fillRate) >= least;
  const index = worstItem(items, answer);
  const worst = { index, fillRate: classes[index].fillRate };
  return {
    weighting: weightingOf(items),
    ...(differs(demandMet) && { demandMet }),
    ...((differs(demandMet) || differs(worst.fillRate)) && { worstItem: worst }),
  };
}
