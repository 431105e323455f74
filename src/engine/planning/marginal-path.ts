import { dot, leastBy, sum } from "../model/arithmetic.ts";
import type { Objective, StockSpace } from "./stock-space.ts";

/** Base stocks grown one unit at a time. */
export interface Path {
  /** For each step from 0, the fill rate that the model predicts, and the investment. */
  predicted: number[];
  investment: number[];
  stocksAt(step: number): number[];
}

/** The stockout rate at which more stock is of no use. */
export const SATURATED = 1e-9;

/**
 * Marginal analysis: each unit goes where it buys the most fill rate for its cost, supposing that
 * each class's orders are geometric with the given ratio, as they are under first come, first served.
 */
export function marginalPath(
  space: StockSpace,
  ratios: readonly number[],
  objective: Objective,
  start = space.caps.map(() => 0),
): Path {
  const { system, unitCosts, holdingCosts, caps } = space;
  const classes = caps.map((_, i) => i);
  const stocks = [...start];
  const stockout = (i: number): number => system.items[i].weight * ratios[i] ** stocks[i];
  const yieldOf = (i: number): number => {
    const cost =
      objective === "holding" ? holdingCosts[i] * (1 - ratios[i] ** (stocks[i] + 1)) : unitCosts[i];
    return stocks[i] < caps[i] ? (stockout(i) * (1 - ratios[i])) / cost : -1;
  };
  const [stockouts, yields] = [classes.map(stockout), classes.map(yieldOf)];
  const added: number[] = [];
  const [predicted, investment] = [[1 - sum(stockouts)], [dot(unitCosts, start)]];

  // The path goes on to the caps, as a policy may need far more stock than the model says.
  for (let left = sum(caps) - sum(start); left > 0; left--) {
    const i = leastBy(classes, (j) => -yields[j]);
    stocks[i]++;
    stockouts[i] = stockout(i);
    yields[i] = yieldOf(i);
    added.push(i);
    predicted.push(1 - sum(stockouts));
    investment.push(investment.at(-1)! + unitCosts[i]);
  }
  const stocksAt = (step: number): number[] => {
    const counts = [...start];
    for (const i of added.slice(0, step)) counts[i]++;
    return counts;
  };
  return { predicted, investment, stocksAt };
}

/** The first step predicted to reach the fill rate, or else the last. */
export function stepReaching({ predicted }: Path, fillRate: number): number {
  const step = predicted.findIndex((value) => value >= fillRate);
  return step < 0 ? predicted.length - 1 : step;
}
