/**
 * The search for up to three items. It forecasts what stocks would achieve, measures the most
 * promising, and stops when none has a fair chance of beating the best.
 */
import { nextTrial, type StockFilter } from "./next-trial.ts";
import type { Benchmark, Search } from "./search.ts";

/** A search ends after this many trials for each item, which is over thrice what most take. */
const TRIALS_PER_ITEM = 20;
/** A forecast from fewer trials than this is too loose to give a search up on. */
const TRIALS_BEFORE_GIVING_UP = 2;

/** With `toBeat`, the search is given up once it has no fair chance of beating that. */
export function searchByForecast(
  search: Search,
  start: number[],
  allowed: StockFilter,
  toBeat?: Benchmark,
): void {
  const { tried, space } = search;
  while (tried.length < TRIALS_PER_ITEM * start.length) {
    const { best } = search;
    const centre = (best ?? tried.at(-1))?.stocks ?? start;
    const behind = toBeat && !(best && search.beats(best, toBeat));
    if (behind && tried.length >= TRIALS_BEFORE_GIVING_UP) {
      search.givenUp = !nextTrial(search, toBeat, centre, allowed);
      if (search.givenUp) return;
    }
    const stocks = nextTrial(search, best, centre, allowed);
    if (stocks) search.try(stocks);
    else if (best || !allowed(space.caps) || search.hasTried(space.caps)) return;
    // The forecast sees no way to the target. If the most stock reaches it, it will know better.
    else search.try(space.caps);
  }
  if (!search.best && allowed(space.caps)) search.try(space.caps);
}

/** Whether stocks that are not allowed have a fair chance of beating the best. */
export function wantsDeeperStocks(search: Search, allowed: StockFilter): boolean {
  const { best, space } = search;
  if (allowed(space.caps)) return false;
  if (!best) return true;
  const barred: StockFilter = (stocks) => !allowed(stocks);
  return !!nextTrial(search, best, best.stocks, () => true, barred);
}
