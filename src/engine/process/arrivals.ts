/** How many units a customer takes, and how many customers come in a time. */
import { normalize, sum } from "../common/index.ts";
import type { Item } from "./system.ts";

/** Geometric on 1, 2, … unless there is a list. */
export interface OrderSizes {
  mean: number;
  /** The smallest first. The chances sum to 1. */
  list?: readonly (readonly [units: number, chance: number])[];
}

/** From an item's `orderSize`. */
export function orderSizesOf(
  given: number | readonly (readonly number[])[] = 1,
): OrderSizes | undefined {
  if (typeof given === "number") return given === 1 ? undefined : { mean: given };
  const seen = given.filter(([, frequency]) => frequency > 0).sort((a, b) => a[0] - b[0]);
  const chances = normalize(seen.map(([, frequency]) => frequency));
  const list = seen.map(([units], k) => [units, chances[k]] as const);
  return { mean: sum(list.map(([units, chance]) => units * chance)), list };
}

export function customerRateOf({ demandRate, sizes }: Item): number {
  return demandRate / (sizes?.mean ?? 1);
}

/** The share of the units ordered that this net stock cannot supply: E[(size − x⁺)⁺] / E[size]. */
export function shortfallAt({ sizes }: Item, netStock: number): number {
  if (netStock <= 0) return 1;
  if (!sizes?.list) return (1 - 1 / (sizes?.mean ?? 1)) ** netStock;
  return (
    sum(sizes.list.map(([units, chance]) => chance * Math.max(0, units - netStock))) / sizes.mean
  );
}

/** The share of the orders that it cannot fill whole: P(size > x). */
export function unfilledAt(item: Item, netStock: number): number {
  if (!item.sizes?.list) return shortfallAt(item, netStock);
  return Math.min(
    1,
    sum(item.sizes.list.map(([units, chance]) => (units > netStock ? chance : 0))),
  );
}

/** How many times as long the queues are as with single units: E[size (size + 1)] / (2 E[size]). */
export function lumpinessOf({ sizes }: Item): number {
  if (!sizes?.list) return sizes?.mean ?? 1;
  return sum(sizes.list.map(([units, chance]) => chance * units * (units + 1))) / (2 * sizes.mean);
}

/** The size that a draw from [0, 1) gives. */
export function sizeAt({ mean, list }: OrderSizes, draw: number): number {
  if (!list) return 1 + Math.floor(Math.log1p(-draw) / Math.log1p(-1 / mean));
  let k = 0;
  for (let rest = draw - list[0][1]; rest >= 0 && k < list.length - 1; rest -= list[k][1]) k++;
  return list[k][0];
}

/** No solve could afford more terms. */
const MOST_COUNTS = 3000;

/**
 * The chances of 0, 1, … customers in a time in which `mean` are expected: Poisson if the time is
 * fixed, and else negative binomial. The list ends once about `tail` is left, and its last two
 * chances take that up so as to keep the sum and the mean.
 */
export function customerCounts(mean: number, cv: number, tail: number): number[] {
  const spread = cv < 1e-6 ? 0 : cv ** 2;
  let logChance = spread ? -Math.log1p(mean * spread) / spread : -mean;
  const chances: number[] = [];
  let [left, meanLeft] = [1, mean];
  for (let k = 0; k < MOST_COUNTS && (k < 2 || left > tail); k++) {
    chances.push(Math.exp(logChance));
    left -= chances[k];
    meanLeft -= k * chances[k];
    logChance += Math.log((mean * (1 + k * spread)) / ((1 + mean * spread) * (k + 1)));
  }
  const last = chances.length - 1;
  const beyond = meanLeft - left * last;
  chances[last] += left + beyond;
  chances[last - 1] -= beyond;
  return chances;
}
