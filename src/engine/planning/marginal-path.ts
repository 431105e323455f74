import { dot, sum } from "../model/index.ts";
import { geometricCurves, type StockoutCurve } from "./item-curves.ts";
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

/** Marginal analysis: each unit goes where the curves say that it buys most fill rate for its cost. */
export function marginalPath(
  space: StockSpace,
  objective: Objective,
  curves: readonly StockoutCurve[] = geometricCurves(space.ratios),
  start = space.caps.map(() => 0),
): Path {
  const { system, unitCosts, holdingCosts, caps } = space;
  const stocks = [...start];
  const stockoutsOf = (i: number): number => system.items[i].weight * curves[i](stocks[i]);
  const stockouts = stocks.map((_, i) => stockoutsOf(i));
  const yieldOf = (i: number): number => {
    if (stocks[i] >= caps[i]) return -Infinity;
    const after = curves[i](stocks[i] + 1);
    // One more unit is on the shelf, and is charged for, whenever the item is not out.
    const cost = objective === "holding" ? holdingCosts[i] * (1 - after) : unitCosts[i];
    return (stockouts[i] - system.items[i].weight * after) / cost || 0;
  };
  const yields = stocks.map((_, i) => yieldOf(i));
  const added: number[] = [];
  const [predicted, investment] = [[1 - sum(stockouts)], [dot(unitCosts, start)]];

  // The path goes on to the caps, as a policy may need far more stock than the curves say.
  for (let left = sum(caps) - sum(start); left > 0; left--) {
    let best = 0;
    for (let i = 1; i < yields.length; i++) if (yields[i] > yields[best]) best = i;
    stocks[best]++;
    stockouts[best] = stockoutsOf(best);
    yields[best] = yieldOf(best);
    added.push(best);
    predicted.push(1 - sum(stockouts));
    investment.push(investment.at(-1)! + unitCosts[best]);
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
