import { integers, sum } from "../../common/index.ts";
import { geometricCurves, type StockModel } from "./item-curves.ts";
import type { Objective, StockSpace } from "./stock-space.ts";

/** Base stocks grown one unit at a time. */
export interface Path {
  /** For each step from 0, the fill rate that the model predicts, and what it spends of the objective. */
  predicted: number[];
  spend: number[];
  stocksAt(step: number): number[];
  /** The item that a step adds a unit of, and its stock after that. */
  unitAt(step: number): [number, number];
}

/** One item's part in the weighted stockouts, which are Σ own + Π relief · Σ shared. */
interface Part {
  own: number;
  shared: number;
  relief: number;
}

/** The stockout rate at which more stock is of no use. */
export const SATURATED = 1e-9;

/** Marginal analysis: each unit goes where the model says that it buys most fill rate for its cost. */
export function marginalPath(
  space: StockSpace,
  objective: Objective,
  { curves, pooling }: StockModel = { curves: geometricCurves(space.ratios) },
  start = space.caps.map(() => 0),
  isFarEnough: (fillRate: number, spend: number) => boolean = () => false,
): Path {
  const { system, unitCosts, holdingCosts, caps } = space;
  // A unit is on the shelf, and is charged for, whenever the item with that stock is not out.
  const priceOf = (i: number, stock: number): number =>
    objective === "holding" ? holdingCosts[i] * (1 - curves[i](stock)) : unitCosts[i];
  const partOf = (i: number, stock: number): Part => {
    const [{ weight }, out] = [system.items[i], curves[i](stock)];
    if (!pooling) return { own: weight * out, shared: 0, relief: 1 };
    const [own, relief] = [Math.min(out, pooling[i].alone(stock)), pooling[i].relief(stock)];
    return { own: weight * own, shared: (weight * (out - own)) / relief, relief };
  };
  const stocks = [...start];
  const parts = stocks.map((stock, i) => partOf(i, stock));
  const nextParts = stocks.map((stock, i) => partOf(i, stock + 1));
  const prices = stocks.map((stock, i) => priceOf(i, stock + 1));
  const added: number[] = [];
  const predicted: number[] = [];
  const spend = [sum(start.flatMap((top, i) => integers(1, top).map((unit) => priceOf(i, unit))))];

  // The path goes on to the caps, as a policy may need far more stock than the curves say.
  for (;;) {
    const { own, shared, relief } = whole(parts);
    predicted.push(1 - own - relief * shared);
    if (isFarEnough(predicted.at(-1)!, spend.at(-1)!)) break;
    let best = -1;
    let bestYield = -Infinity;
    for (let i = 0; i < parts.length; i++) {
      if (stocks[i] >= caps[i]) continue;
      const now = parts[i];
      const next = nextParts[i];
      const sharedAfter = ((shared - now.shared + next.shared) * next.relief) / now.relief;
      const unitYield = (now.own - next.own + relief * (shared - sharedAfter)) / prices[i] || 0;
      if (best < 0 || unitYield > bestYield) [best, bestYield] = [i, unitYield];
    }
    if (best < 0) break;
    added.push(best);
    spend.push(spend.at(-1)! + prices[best]);
    parts[best] = nextParts[best];
    nextParts[best] = partOf(best, ++stocks[best] + 1);
    prices[best] = priceOf(best, stocks[best] + 1);
  }
  const stocksAt = (step: number): number[] => {
    const counts = [...start];
    for (const i of added.slice(0, step)) counts[i]++;
    return counts;
  };
  const unitAt: Path["unitAt"] = (step) => [added[step - 1], stocksAt(step)[added[step - 1]]];
  return { predicted, spend, stocksAt, unitAt };
}

function whole(parts: readonly Part[]): Part {
  const total = { own: 0, shared: 0, relief: 1 };
  for (const { own, shared, relief } of parts) {
    total.own += own;
    total.shared += shared;
    total.relief *= relief;
  }
  return total;
}

/** The first step predicted to reach the fill rate, or else the last. */
export function stepReaching({ predicted }: Pick<Path, "predicted">, fillRate: number): number {
  const step = predicted.findIndex((value) => value >= fillRate);
  return step < 0 ? predicted.length - 1 : step;
}
