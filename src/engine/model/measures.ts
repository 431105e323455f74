import { sum } from "./arithmetic.ts";
import type { System } from "./system.ts";

/** Backorders of a smaller share of demand than this are lost in the error of a solve. */
const RARE_BACKORDERS = 1e-7;

/** Long-run averages for one item. */
export interface ItemMeasures {
  baseStock: number;
  /** The share of demands met from the shelf. */
  fillRate: number;
  inventory: number;
  backorders: number;
}

export interface Measures {
  /** The weighted mean of the item fill rates. */
  fillRate: number;
  /** The share of all demand that is met from the shelf: the same mean, weighted by demand. */
  demandMet: number;
  classes: ItemMeasures[];
}

export function aggregate({ items }: System, classes: ItemMeasures[]): Measures {
  const fillRate = sum(classes.map((measures, i) => items[i].weight * measures.fillRate));
  const demand = sum(items.map((item) => item.demandRate));
  const met = sum(classes.map((measures, i) => items[i].demandRate * measures.fillRate));
  return {
    fillRate: Math.min(1, fillRate),
    demandMet: demand > 0 ? Math.min(1, met / demand) : 1,
    classes,
  };
}

/** Measures of an item whose outstanding orders are geometric: P(n ≥ k) = ratio^k. */
export function geometricMeasures(ratio: number, baseStock: number): ItemMeasures {
  const stockout = ratio ** baseStock;
  const meanOrders = ratio / (1 - ratio);
  return {
    baseStock,
    fillRate: 1 - stockout,
    inventory: baseStock - meanOrders * (1 - stockout),
    backorders: meanOrders * stockout,
  };
}

/**
 * Mean wait of a backordered demand, by Little's law, in the time unit of `demandRates`. It is
 * null where backorders are too rare for the quotient to mean anything.
 */
export function meanWait(
  classes: readonly ItemMeasures[],
  demandRates: readonly number[],
): number | null {
  const backorderRate = sum(classes.map(({ fillRate }, i) => demandRates[i] * (1 - fillRate)));
  if (backorderRate <= RARE_BACKORDERS * sum(demandRates)) return null;
  return sum(classes.map(({ backorders }) => backorders)) / backorderRate;
}
