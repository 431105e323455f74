/** Marginal analysis: it finds good stocks for any number of items, and proves nothing. */
import { clamp, dot, Effort, integers, lastWhere, leastBy, sum } from "../../common/index.ts";
import { fcfsMeasures } from "../../methods/closed-form/index.ts";
import { withStocks } from "../../process/index.ts";
import type { Scenario } from "../../scenario/index.ts";
import { bestPath } from "./branching.ts";
import { ALLOWANCES } from "./find-stocks.ts";
import { curvesThrough, fcfsCurves, poolingAround, type StockModel } from "./item-curves.ts";
import { marginalPath, SATURATED, stepReaching, type Path } from "./marginal-path.ts";
import { Search, stockMeasure } from "./search.ts";
import {
  isStockBlind,
  methodAt,
  spendOf,
  stockSpaceOf,
  type Objective,
  type StockPoint,
  type StockSpace,
} from "./stock-space.ts";

/** Guesses along a path before bisection takes over. Most paths need three or four. */
const GUESSES = 10;
/** Paths fitted afresh to the best stocks so far. A later one seldom finds much. */
const REFITS = 5;
/** A share of the spend that is not worth another simulation, as its noise is worth more. */
const LEAST_SAVING = 0.003;
/** Before giving up, a dear unit is left out if the curves miss the target by this share of its stockouts. */
const MODEL_ERROR = 0.15;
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
  const { space, objective, target, budget, tried } = search;
  const exact = methodAt(space) === "closedForm";
  const first = exact ? { curves: fcfsCurves(space) } : undefined;
  // A path that branches may stop short of the goal, so the first does not.
  if (!gainsAlong(search, marginalPath(space, objective, first))) return;
  gainsAlong(search, bestPath(search, first));
  if (exact) return;
  const hopeful = {
    space,
    objective,
    budget,
    target: target && target - MODEL_ERROR * (1 - target),
  };
  for (let round = 0; round < REFITS; round++) {
    const { curves, pooling } = modelAround(space, search.best!, tried);
    const gained =
      gainsAlong(search, bestPath(search, { curves, pooling })) ||
      gainsFromNearMiss(search) ||
      gainsAlong(search, marginalPath(space, objective, { curves })) ||
      gainsAlong(search, bestPath(hopeful, { curves }));
    if (!gained) return;
  }
}

function modelAround(
  space: StockSpace,
  point: StockPoint,
  known?: readonly StockPoint[],
): StockModel {
  const pooling = isStockBlind(space) ? undefined : poolingAround(space, point);
  return { curves: curvesThrough(space, point, known), pooling };
}

/** Adds to the cheaper stocks that came nearest to the target. A model is at its best so close by. */
function gainsFromNearMiss(search: Search): boolean {
  const { space, objective, target, tried, best } = search;
  const cheaper = tried.filter((point) => spendOf(point, objective) < spendOf(best!, objective));
  if (target === undefined || cheaper.length === 0) return false;
  const nearest = leastBy(cheaper, (point) => -point.fillRate);
  const curves = curvesThrough(space, nearest, tried);
  return gainsAlong(search, bestPath(search, { curves }, nearest.stocks));
}

/** Measures the path where it meets the goal, and says whether that was better than the best. */
function gainsAlong(search: Search, path: Path): boolean {
  const { target, best: before } = search;
  if (target !== undefined) reachTarget(search, path, target);
  else {
    const stocks = withinBudget(search, path);
    if (!search.hasTried(stocks)) search.try(stocks);
  }
  return search.best !== before;
}

/**
 * Finds the first step of the path that reaches the target. Each measurement shows by what factor
 * the predicted stockouts are off, and so where to look next. Bisection takes over if that is slow.
 */
function reachTarget(
  search: Search,
  path: Pick<Path, "predicted" | "stocksAt">,
  target: number,
): void {
  const investmentAt = (step: number): number => dot(search.space.unitCosts, path.stocksAt(step));
  const toBeat = search.objective === "investment" ? search.best?.investment : undefined;
  // A path may start with stock, which can be enough.
  let short = sum(path.stocksAt(0)) > 0 ? -1 : 0;
  let enough =
    1 + lastWhere(path.predicted.length - 1, (step) => investmentAt(step) < (toBeat ?? Infinity));
  let guess = stepReaching(path, target);
  for (let trial = 0; enough - short > 1; trial++) {
    const step = trial < GUESSES ? clamp(guess, short + 1, enough - 1) : (short + enough) >> 1;
    const point = search.try(path.stocksAt(step));
    if (search.meetsGoal(point)) enough = step;
    else short = step;
    if (
      point.run &&
      search.best &&
      investmentAt(short + 1) > (1 - LEAST_SAVING) * investmentAt(enough)
    )
      return;
    const factor = (1 - path.predicted[step]) / Math.max(1 - point.fillRate, Number.EPSILON);
    guess = stepReaching(path, 1 - (1 - target) * factor);
  }
}

function withinBudget(search: Search, path: Path): number[] {
  const saturated = stepReaching(path, 1 - SATURATED);
  let step = Math.min(
    saturated,
    path.spend.findLastIndex((spent) => spent <= search.budget),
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
  const aim = { space, objective, target: fillRate, budget: Infinity };
  const path = bestPath(aim, modelAround(space, point), point.stocks);
  const isRaised = sum(path.stocksAt(0)) > sum(point.stocks);
  return path.stocksAt(Math.max(isRaised ? 0 : 1, stepReaching(path, fillRate)));
}

/**
 * The thesis's own search in a symmetric system: the least stocks (s, s) that reach the target,
 * or with `uneven` the least of (s, s) and (s, s − 1).
 */
export function leastEvenStocks(scenario: Scenario, target: number, uneven: boolean): StockPoint {
  const space = stockSpaceOf(scenario);
  const stocksAt = (step: number): number[] =>
    uneven ? [Math.ceil(step / 2), Math.floor(step / 2)] : [step, step];
  const ladder = integers(0, space.caps[0] * (uneven ? 2 : 1)).map(stocksAt);
  const predicted = ladder.map((stocks) => fcfsMeasures(withStocks(space.system, stocks)).fillRate);
  const search = new Search(
    space,
    { targetFillRate: target },
    stockMeasure(scenario, new Effort(ALLOWANCES)),
  );
  reachTarget(search, { predicted, stocksAt }, target);
  search.settle();
  return search.best!;
}
