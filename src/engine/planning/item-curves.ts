/** Models of how often each item is out, as a function of its own stock alone. */
import {
  clamp,
  fcfsMeasures,
  geometricMeasures,
  withStocks,
  type ItemMeasures,
} from "../model/index.ts";
import { isStockBlind, type StockPoint, type StockSpace } from "./stock-space.ts";

/** The share of the time for which an item with this stock is out. */
export type StockoutCurve = (stock: number) => number;

/** Smaller amounts are lost in rounding, and zero has no logarithm. */
export const NEGLIGIBLE = 1e-12;

/** A ratio stays below 1, or an item that was always out would seem to gain nothing from stock. */
const LARGEST_RATIO = 0.9995;

/** A run that saw no stockout of an item is taken to show about this share of them, or fewer. */
const UNSEEN_STOCKOUTS = 1e-4;

export function logOf(amount: number): number {
  return Math.log(Math.max(NEGLIGIBLE, amount));
}

export function geometricCurves(ratios: readonly number[]): StockoutCurve[] {
  return ratios.map((ratio) => (stock) => ratio ** stock);
}

/** The exact curves of first come, first served, on a machine that keeps the order of arrival. */
export function fcfsCurves({ system, caps }: StockSpace): StockoutCurve[] {
  const byStock: ItemMeasures[][] = [];
  const everyItemAt = (stock: number): ItemMeasures[] =>
    (byStock[stock] ??= fcfsMeasures(withStocks(system, Array(caps.length).fill(stock))).classes);
  return caps.map((_, i) => (stock) => 1 - everyItemAt(stock)[i].fillRate);
}

/**
 * Curves through a measured point. Under a stock-blind policy the other `known` points lie on the
 * same curves. Under any other they do not, and each curve is geometric.
 */
export function curvesThrough(
  space: StockSpace,
  point: StockPoint,
  known: readonly StockPoint[] = [],
): StockoutCurve[] {
  const points = isStockBlind(space.policy) ? [...known, point] : [point];
  return space.ratios.map((ratio, i) => interpolate(measuredOf(points, i), ratio));
}

/** An item's measures at each stock that it has had, from zero up. The later point wins. */
export function measuredOf(points: readonly StockPoint[], i: number): ItemMeasures[] {
  const byStock = new Map(points.map(({ classes }) => [classes[i].baseStock, classes[i]]));
  byStock.set(0, geometricMeasures(0, 0));
  return [...byStock.values()].sort((a, b) => a.baseStock - b.baseStock);
}

/**
 * Stockouts fall geometrically between the stocks that were measured, and on past the
 * last of them. They fall by `ratio` if there is none but zero.
 */
export function interpolate(measured: readonly ItemMeasures[], ratio: number): StockoutCurve {
  const knots = measured.map(({ baseStock, fillRate }) => ({
    stock: baseStock,
    share: 1 - fillRate || Math.min(UNSEEN_STOCKOUTS, ratio ** baseStock),
  }));
  const ratios = knots.slice(1).map((next, k) => {
    const fall = next.share / knots[k].share || 0;
    return clamp(fall ** (1 / (next.stock - knots[k].stock)), 0, LARGEST_RATIO);
  });
  return (stock) => {
    let k = 0;
    while (k + 1 < knots.length && knots[k + 1].stock <= stock) k++;
    return knots[k].share * (ratios[k] ?? ratios.at(-1) ?? ratio) ** (stock - knots[k].stock);
  };
}
