/** Chooses, by forecast, the stocks that are most worth measuring next. */
import { dot, lastWhere, leastBy } from "../../common/index.ts";
import { forecastFrom, type Forecast } from "./forecast.ts";
import { logOf } from "./item-curves.ts";
import { SATURATED } from "./marginal-path.ts";
import type { Guess } from "./regression.ts";
import { SAME_FILL_RATE, SAME_SPEND, type Benchmark, type Search } from "./search.ts";

export type StockFilter = (stocks: number[]) => boolean;

interface Candidate {
  stocks: number[];
  /** By how many standard deviations the forecast must be wrong for these stocks to win. */
  surprise: number;
  /** The forecast of what is minimised. */
  loss: number;
}

/** Stocks are tried if they could win by a surprise of this size, a chance of about 1 in 700. */
const LARGEST_SURPRISE = 3;

/** How far from the centre each stock is varied: every step nearby, and ever fewer further off. */
const STEPS = [1, 2, 3, 4, 5, 7, 10, 14, 20, 28, 40, 56, 80, 115, 160, 230];
const OFFSETS = [0, ...STEPS.flatMap((step) => [step, -step])];

/**
 * The stocks most worth measuring in order to beat `benchmark`, or undefined if none has a chance.
 * They are looked for around `centre`, among the stocks that are `allowed` and `wanted`. Any
 * stocks below allowed ones must be allowed too.
 */
export function nextTrial(
  search: Search,
  benchmark: Benchmark | undefined,
  centre: readonly number[],
  allowed: StockFilter,
  wanted = allowed,
): number[] | undefined {
  const { target, objective, space } = search;
  const forecast = forecastFrom(space, search.tried);
  const columns = columnsAround(search, centre, allowed);
  const pick = (candidates: Candidate[], toPass?: number): number[] | undefined => {
    const hopeful = candidates.filter(({ surprise }) => surprise <= LARGEST_SURPRISE);
    // Expected winners come first, the best of them first. The rest follow, the likeliest first.
    hopeful.sort((a, b) => Math.max(0, a.surprise) - Math.max(0, b.surprise) || a.loss - b.loss);
    return hopeful.find(
      ({ stocks }) =>
        wanted(stocks) &&
        search.isSearched(stocks) &&
        !search.hasTried(stocks) &&
        !search.mustMiss(stocks, toPass),
    )?.stocks;
  };
  const fullest = (budget: number): Candidate[] =>
    columns.flatMap((column) => fullestIn(column, search, forecast, budget, benchmark));

  if (target === undefined) {
    const saturated = benchmark && benchmark.fillRate >= 1 - SAME_FILL_RATE;
    return saturated ? undefined : pick(fullest(search.budget), benchmark?.fillRate);
  }
  const leanest = objective === "holding" ? leastHoldingIn : leastInvestmentIn;
  const cheaper = pick(columns.flatMap((column) => leanest(column, search, forecast, benchmark)));
  if (cheaper || !benchmark || objective === "holding") return cheaper;
  // Of the stocks that cost the same, only those expected to have a higher fill rate are tried.
  const ties = fullest(benchmark.investment).filter(
    ({ stocks, surprise }) =>
      surprise <= 0 && dot(space.unitCosts, stocks) >= benchmark.investment * (1 - SAME_SPEND),
  );
  return pick(ties, benchmark.fillRate);
}

/** Stocks that differ only in the cheapest item. Its stock is the height, and the others' are the base. */
interface Column {
  top: number;
  at(height: number): number[];
}

function columnsAround(
  { space, objective }: Search,
  centre: readonly number[],
  allowed: StockFilter,
): Column[] {
  const { caps } = space;
  const prices = objective === "holding" ? space.holdingCosts : space.unitCosts;
  const cheapest = leastBy([...caps.keys()].reverse(), (i) => (caps[i] > 0 ? prices[i] : Infinity));
  let columnBases: number[][] = [[]];
  caps.forEach((cap, i) => {
    const near = OFFSETS.map((offset) => centre[i] + offset).filter((s) => s > 0 && s <= cap);
    const choices = i === cheapest ? [0] : [...near, 0];
    columnBases = columnBases.flatMap((base) => choices.map((stock) => [...base, stock]));
  });
  return columnBases.filter(allowed).map((base) => {
    const at = (height: number): number[] => base.with(cheapest, height);
    return { at, top: lastWhere(caps[cheapest], (height) => allowed(at(height))) };
  });
}

function surpriseBelow({ mean, deviation }: Guess, amount: number): number {
  return (mean - logOf(amount)) / deviation;
}

/** The greatest height that costs no more than this, or −1. */
function heightWithin({ at, top }: Column, { space }: Search, investment: number): number {
  const [base, firstStep] = [0, 1].map((height) => dot(space.unitCosts, at(height)));
  if (base > investment) return -1;
  return Math.min(top, Math.floor((investment - base) / (firstStep - base)));
}

/** The greatest height up to `top` that is forecast to have more stockouts than this, or −1. */
function lastShort({ at }: Column, top: number, forecast: Forecast, stockouts: number): number {
  return lastWhere(top, (height) => forecast.stockouts(at(height)).mean > logOf(stockouts));
}

function fullestIn(
  column: Column,
  search: Search,
  forecast: Forecast,
  budget: number,
  benchmark: Benchmark | undefined,
): Candidate[] {
  const height = heightWithin(column, search, budget * (1 + SAME_SPEND));
  if (height < 0) return [];
  const stocks = column.at(height);
  const guess = forecast.stockouts(stocks);
  const surprise = benchmark ? surpriseBelow(guess, 1 - benchmark.fillRate - SAME_FILL_RATE) : 0;
  if (guess.mean > logOf(SATURATED)) return [{ stocks, surprise, loss: guess.mean }];
  // Money that can buy nothing more is not spent: such stocks come before all others, cheapest first.
  const enough = column.at(lastShort(column, height, forecast, SATURATED) + 1);
  const loss = logOf(SATURATED) - 1 + dot(search.space.unitCosts, enough) / (budget || 1);
  return [{ stocks: enough, surprise, loss }];
}

function leastInvestmentIn(
  column: Column,
  search: Search,
  forecast: Forecast,
  benchmark: Benchmark | undefined,
): Candidate[] {
  const allowance = 1 - search.target!;
  const top = heightWithin(
    column,
    search,
    (benchmark?.investment ?? Infinity) * (1 - SAME_SPEND) - Number.MIN_VALUE,
  );
  if (top < 0) return [];
  const surprise = surpriseBelow(forecast.stockouts(column.at(top)), allowance);
  const lowest = surprise > 0 ? top : lastShort(column, top, forecast, allowance) + 1;
  return [lowest, Math.min(top, lowest + 1)].map((height) => {
    const stocks = column.at(height);
    const { mean } = forecast.stockouts(stocks);
    // Between equal investments, the fewer stockouts decide.
    return {
      stocks,
      surprise,
      loss: logOf(dot(search.space.unitCosts, stocks)) + SAME_SPEND * mean,
    };
  });
}

function leastHoldingIn(
  column: Column,
  search: Search,
  forecast: Forecast,
  benchmark: Benchmark | undefined,
): Candidate[] {
  const allowance = 1 - search.target!;
  const toBeat = (benchmark?.holdingCost ?? Infinity) * (1 - SAME_SPEND);
  if (search.floor(column.at(0)) >= toBeat) return [];
  const short = lastShort(column, column.top, forecast, allowance);
  const cheap = lastWhere(
    Math.max(0, short),
    (height) => forecast.holdingCost(column.at(height)).mean < logOf(toBeat),
  );
  const heights = new Set([cheap, cheap + 1, (cheap + short) >> 1, short, short + 1, short + 2]);
  return [...heights]
    .filter((height) => height >= 0 && height <= column.top)
    .flatMap((height) => {
      const stocks = column.at(height);
      const holding = forecast.holdingCost(stocks);
      const surprises = [
        surpriseBelow(forecast.stockouts(stocks), allowance),
        surpriseBelow(holding, toBeat),
      ];
      const surprise = Math.hypot(...surprises.map((each) => Math.max(0, each)));
      const hopeless = surprise > LARGEST_SURPRISE || search.floor(stocks) >= toBeat;
      return hopeless ? [] : { stocks, surprise, loss: holding.mean };
    });
}
