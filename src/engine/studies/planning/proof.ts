/**
 * The proof that a plan for one or two items is the best, under a policy whose fill rate never
 * falls with more stock. Every rival is measured, or ruled out by a bound.
 */
import { integers, lastWhere, leastBy } from "../../common/index.ts";
import { largestGain } from "./deductions.ts";
import { forecastFrom } from "./forecast.ts";
import { SAME_FILL_RATE, SAME_SPEND, type Search } from "./search.ts";
import { isStockBlind, spendOf } from "./stock-space.ts";

/** Probes are looked for at this many rivals, evenly spread, and this many units above each. */
const PROBE_SITES = 12;
const PROBE_RISES = [0, 1, 2, 4, 8, 16];

/**
 * Measures stocks until no rival to the best is left, and returns whether it got that far. Rivals
 * in holding cost must mostly be solved one by one, so it gives up if they are over `mostTrials`.
 */
export function prove(search: Search, mostTrials: number): boolean {
  for (;;) {
    search.settle();
    const { best } = search;
    let rivals = rivalsOf(search);
    if (rivals.length === 0) return true;
    if (search.objective === "holding" && !isStockBlind(search.space) && rivals.length > mostTrials)
      return false;
    while (rivals.length > 0 && search.best === best) {
      search.try(nextProbe(search, rivals));
      rivals = rivals.filter((stocks) => mayCostLess(search, stocks) && isOpen(search, stocks));
    }
  }
}

/** The stocks that could still beat the best, but for those below a rival that costs no more. */
function rivalsOf(search: Search): number[][] {
  const { caps } = search.space;
  const columnBases = caps.length === 1 ? [[]] : integers(0, caps[0]).map((first) => [first]);
  const rivals: number[][] = [];
  for (const base of columnBases) {
    if (!mayCostLess(search, [...base, 0])) break;
    const top = lastWhere(caps.at(-1)!, (last) => mayCostLess(search, [...base, last]));
    // The highest stocks stand for their whole column, unless each has a holding cost to be found.
    const bottom = search.objective === "holding" ? 0 : top;
    for (let last = top; last >= bottom && !isRuledOut(search, [...base, last]); last--)
      if (isOpen(search, [...base, last])) rivals.push([...base, last]);
  }
  return rivals;
}

function mayCostLess(search: Search, stocks: number[]): boolean {
  if (search.target === undefined) return search.affords(stocks);
  return search.floor(stocks) < spendOf(search.best!, search.objective) * (1 - SAME_SPEND);
}

function isRuledOut(search: Search, stocks: number[]): boolean {
  return search.mustMiss(stocks, search.target === undefined ? search.bar : undefined);
}

function isOpen(search: Search, stocks: number[]): boolean {
  return search.isSearched(stocks) && !search.hasTried(stocks) && !isRuledOut(search, stocks);
}

/** The stocks forecast to rule out the most rivals. They may cost more than any rival does. */
function nextProbe(search: Search, rivals: number[][]): number[] {
  const { space, bar } = search;
  const forecast = forecastFrom(space, search.tried);
  const stride = Math.ceil(rivals.length / PROBE_SITES);
  const sites = rivals.filter((_, k) => k % stride === stride >> 1);
  const raised = PROBE_RISES.flatMap((rise) =>
    sites.flatMap((site) => site.map((stock, i) => site.with(i, stock + rise))),
  );
  const probes = raised.filter(
    (stocks) => stocks.every((stock, i) => stock <= space.caps[i]) && !search.hasTried(stocks),
  );
  return leastBy(probes, (probe) => {
    const { mean, deviation } = forecast.stockouts(probe);
    const margin = bar + SAME_FILL_RATE - (1 - Math.exp(mean - deviation));
    const cleared = rivals.filter((stocks) => largestGain(space, probe, stocks) < margin);
    // A rival that is measured is settled either way, and those come first among the probes.
    return -Math.max(1, cleared.length);
  });
}
