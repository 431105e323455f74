/** The efficient frontier, as a list of stocks to measure next, so that a pool can share the work. */
import { integers } from "../model/arithmetic.ts";
import { fcfsRatios } from "../model/measures.ts";
import { marginalPath, stepReaching } from "./marginal-path.ts";
import { spendOf, type Objective, type StockPoint, type StockSpace } from "./stock-space.ts";

/** Longer frontiers, and those of more than two classes, are sampled. */
const LONGEST_SEARCHED = 70;
const SAMPLES = 14;

/** The points that no other matches in fill rate for less, cheapest first. */
export function efficient(points: readonly StockPoint[], objective: Objective): StockPoint[] {
  const spend = (point: StockPoint): number => Number(spendOf(point, objective).toPrecision(7));
  const frontier: StockPoint[] = [];
  for (const point of points.toSorted((a, b) => spend(a) - spend(b) || b.fillRate - a.fillRate)) {
    if (point.fillRate > (frontier.at(-1)?.fillRate ?? -1) + 1e-7) frontier.push(point);
  }
  return frontier;
}

/**
 * Stocks worth measuring, given those `known`, for the frontier up to `topFillRate`: first the
 * marginal path, then the neighbours of whatever is efficient. Empty when the frontier is done.
 */
export function frontierCandidates(
  space: StockSpace,
  objective: Objective,
  topFillRate: number,
  known: readonly StockPoint[],
): number[][] {
  const path = marginalPath(space, fcfsRatios(space.system), objective);
  const length = stepReaching(path, topFillRate);
  const searched = space.caps.length <= 2 && length <= LONGEST_SEARCHED;
  if (known.length === 0) {
    const count = searched ? length : Math.min(length, SAMPLES);
    return integers(0, count).map((k) =>
      path.stocksAt(Math.round((k * length) / Math.max(1, count))),
    );
  }
  if (!searched || space.caps.length === 1) return [];

  const seen = new Set(known.map((point) => point.stocks.join()));
  return efficient(known, objective)
    .filter((point) => point.fillRate < topFillRate)
    .flatMap(({ stocks: [a, b] }) => [
      [a + 1, b],
      [a, b + 1],
      [a + 1, b - 1],
      [a - 1, b + 1],
    ])
    .filter((stocks) => stocks.every((stock, i) => stock >= 0 && stock <= space.caps[i]))
    .filter((stocks) => !seen.has(stocks.join()) && seen.add(stocks.join()));
}
