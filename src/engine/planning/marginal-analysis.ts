/** Marginal analysis: it finds good stocks for any number of items, and proves nothing. */
import { clamp, isPlain, keepsArrivalOrder } from "../model/index.ts";
import { curvesThrough, fcfsCurves } from "./item-curves.ts";
import { marginalPath, SATURATED, stepReaching, type Path } from "./marginal-path.ts";
import type { Search } from "./search.ts";
import type { Objective, StockPoint, StockSpace } from "./stock-space.ts";

/** Guesses along a path before bisection takes over. Most paths need three or four. */
const GUESSES = 10;
/** Paths fitted afresh to the best stocks so far. A later one seldom finds anything. */
const REFITS = 3;
/** How far past the budget a path is followed for units that still fit, in steps for each item. */
const LEFTOVER_STEPS = 4;

/** A first guess at stocks for the goal, with nothing measured. It is the most stock if none seems enough. */
export function firstStocks(search: Search): number[] {
  const path = marginalPath(search.space, search.objective);
  const { target } = search;
  return target === undefined
    ? withinBudget(search, path)
    : path.stocksAt(stepReaching(path, target));
}

/** Follows the marginal path and then, unless its curves are exact, more paths fitted to the trials. */
export function followPaths(search: Search): void {
  const { space, objective, tried } = search;
  const { machine } = space.system;
  const exact = isPlain(space.policy, "fcfs") && (!machine || keepsArrivalOrder(machine));
  for (let round = 0; round <= (exact ? 0 : REFITS); round++) {
    const before = search.best;
    const curves = exact ? fcfsCurves(space) : before && curvesThrough(space, before, tried);
    const path = marginalPath(space, objective, curves);
    if (search.target === undefined) search.try(withinBudget(search, path));
    else reachTarget(search, path, search.target);
    if (search.best === before) return;
  }
}

/**
 * Finds the first step of the path that reaches the target. Each measurement shows by what factor
 * the predicted stockouts are off, and so where to look next. Bisection takes over if that is slow.
 */
export function reachTarget(search: Search, path: Path, target: number): void {
  let [short, enough] = [0, path.predicted.length];
  let guess = stepReaching(path, target);
  for (let trial = 0; enough - short > 1; trial++) {
    const step = trial < GUESSES ? clamp(guess, short + 1, enough - 1) : (short + enough) >> 1;
    const point = search.try(path.stocksAt(step));
    if (search.meetsGoal(point)) enough = step;
    else short = step;
    const factor = (1 - path.predicted[step]) / Math.max(1 - point.fillRate, Number.EPSILON);
    guess = stepReaching(path, 1 - (1 - target) * factor);
  }
}

function withinBudget(search: Search, path: Path): number[] {
  const saturated = stepReaching(path, 1 - SATURATED);
  let step = Math.min(
    saturated,
    path.investment.findLastIndex((spent) => spent <= search.budget),
  );
  const stocks = path.stocksAt(step);
  // What is left over may still buy cheaper units from further along the path.
  const { caps } = search.space;
  for (const end = Math.min(saturated, step + LEFTOVER_STEPS * caps.length); step < end; step++) {
    const [here, next] = [path.stocksAt(step), path.stocksAt(step + 1)];
    const i = next.findIndex((stock, j) => stock > here[j]);
    if (search.affords(stocks.with(i, stocks[i] + 1))) stocks[i]++;
  }
  return stocks;
}

/** The stocks with just enough added, by the fitted curves, to reach a higher fill rate. */
export function topUp(
  space: StockSpace,
  objective: Objective,
  point: StockPoint,
  fillRate: number,
): number[] {
  const path = marginalPath(space, objective, curvesThrough(space, point), point.stocks);
  return path.stocksAt(Math.max(1, stepReaching(path, fillRate)));
}
