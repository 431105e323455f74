import { fcfsMeasures, integers, withStocks, type Scenario } from "../model/index.ts";
import { Effort } from "../solver/index.ts";
import { ALLOWANCES } from "./find-stocks.ts";
import { reachTarget } from "./marginal-analysis.ts";
import { stockMeasure } from "./measure.ts";
import { Search } from "./search.ts";
import { stockSpaceOf, type StockPoint } from "./stock-space.ts";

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
