/** Models of how often each item is out, as a function of its own stock and perhaps the others'. */
import { clamp, sum } from "../../common/index.ts";
import { fcfsMeasures } from "../../methods/closed-form/index.ts";
import { geometricMeasures, type ItemMeasures } from "../../objectives/index.ts";
import { withStocks } from "../../process/index.ts";
import { isStockBlind, type StockPoint, type StockSpace } from "./stock-space.ts";

/** The share of the time for which an item with this stock is out. */
export type StockoutCurve = (stock: number) => number;

export interface StockModel {
  curves: readonly StockoutCurve[];
  /** For a policy that looks at the stocks. Each curve then holds while the other stocks stay put. */
  pooling?: readonly Pooling[];
}

interface Pooling {
  /** The stockouts that the item would have with the machine to itself. No other stock lowers them. */
  alone: StockoutCurve;
  /** The factor by which this stock of the item changes the rest of the other items' stockouts. */
  relief(stock: number): number;
}

/** Smaller amounts are lost in rounding, and zero has no logarithm. */
export const NEGLIGIBLE = 1e-12;

/** A ratio stays below 1, or an item that was always out would seem to gain nothing from stock. */
const LARGEST_RATIO = 0.9995;

/** A run that saw no stockout of an item is taken to show about this share of them, or fewer. */
const UNSEEN_STOCKOUTS = 1e-4;

/** Far below the measured stocks the model is of no use, and a product of its factors could overflow. */
const MOST_RELIEF = 10;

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
  const points = isStockBlind(space) ? [...known, point] : [point];
  return space.ratios.map((ratio, i) => interpolate(measuredOf(points, i), ratio));
}

/**
 * A policy that looks at the stocks lets a deep shelf wait, and makes the others. Each unit then cuts
 * their stockouts by about the load, until they have the machine to themselves.
 */
export function poolingAround({ system }: StockSpace, { stocks }: StockPoint): Pooling[] {
  const total = sum(stocks);
  return system.items.map(({ demandRate, serviceRate }, i) => {
    const ownLoad = demandRate / serviceRate;
    const without = Math.max(NEGLIGIBLE, (1 - ownLoad / system.load) ** (total - stocks[i]) || 0);
    return {
      alone: (stock) => ownLoad ** stock,
      relief: (stock) =>
        Math.min(MOST_RELIEF, without + (1 - without) * system.load ** (stock - stocks[i])),
    };
  });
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
