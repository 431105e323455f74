/** Searches that find good stocks for any number of classes, and prove nothing. */
import { clamp, leastBy } from "../model/arithmetic.ts";
import { fcfsRatios } from "../model/measures.ts";
import { marginalPath, SATURATED, stepReaching, type Path } from "./marginal-path.ts";
import type { Search } from "./search.ts";
import type { Objective, StockPoint, StockSpace } from "./stock-space.ts";

const GUESSES = 10;

/** Follows the marginal path, and then `refits` more, each fitted to the best stocks so far. */
export function followPaths(search: Search, refits: number): void {
  let ratios = fcfsRatios(search.space.system);
  for (let round = 0; round <= refits; round++) {
    const before = search.best;
    const path = marginalPath(search.space, ratios, search.objective);
    if (search.target === undefined) spendBudget(search, path);
    else reachTarget(search, path, search.target);
    if (search.best === before) return;
    ratios = fittedRatios(search.best!, ratios);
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
    const { fillRate } = search.try(path.stocksAt(step));
    if (fillRate >= target) enough = step;
    else short = step;
    const factor = (1 - path.predicted[step]) / Math.max(1 - fillRate, 1e-15);
    guess = stepReaching(path, 1 - (1 - target) * factor);
  }
}

function spendBudget(search: Search, path: Path): void {
  const saturated = stepReaching(path, 1 - SATURATED);
  let step = Math.min(
    saturated,
    path.investment.findLastIndex((spent) => spent <= search.budget),
  );
  const stocks = path.stocksAt(step);
  // What is left over may still buy cheaper units from further along the path.
  const { caps } = search.space;
  for (const end = Math.min(saturated, step + 4 * caps.length); step < end; step++) {
    const [here, next] = [path.stocksAt(step), path.stocksAt(step + 1)];
    const i = next.findIndex((stock, j) => stock > here[j]);
    if (search.affords(stocks.with(i, stocks[i] + 1))) stocks[i]++;
  }
  search.try(stocks);
}

/** The geometric ratios that would give the class fill rates that were measured. */
function fittedRatios({ classes }: StockPoint, ratios: readonly number[]): number[] {
  return classes.map(({ fillRate, baseStock }, i) =>
    baseStock > 0 && fillRate < 1 ? clamp((1 - fillRate) ** (1 / baseStock), 0, 0.9995) : ratios[i],
  );
}

/** The stocks with just enough added, by the fitted model, to reach a higher fill rate. */
export function topUp(
  space: StockSpace,
  objective: Objective,
  point: StockPoint,
  fillRate: number,
): number[] {
  const ratios = fittedRatios(point, fcfsRatios(space.system));
  const path = marginalPath(space, ratios, objective, point.stocks);
  return path.stocksAt(Math.max(1, stepReaching(path, fillRate)));
}

/** Adds, drops or moves one unit at a time for as long as that helps. */
export function polish(search: Search): void {
  const { caps } = search.space;
  for (let from = search.best; from; from = search.best === from ? undefined : search.best) {
    const { stocks } = from;
    const changes = [-1, ...caps.keys()];
    const nearby = changes.flatMap((less) =>
      changes.map((more) =>
        stocks.map((stock, i) => stock + Number(i === more) - Number(i === less)),
      ),
    );
    const allowed = nearby.filter(
      (next) => search.affords(next) && next.every((stock, i) => stock >= 0 && stock <= caps[i]),
    );
    while (allowed.length > 0 && search.best === from) {
      const next = leastBy(allowed, (option) => search.floor(option));
      allowed.splice(allowed.indexOf(next), 1);
      if (search.floor(next) < search.spend(from) || search.target === undefined)
        search.reaches(next);
    }
  }
}
