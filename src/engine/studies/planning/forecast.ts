/**
 * Guesses at what stocks would achieve, from those that were measured. A forecast only chooses
 * what to measure next: no figure of a plan, and no proof, rests on one.
 */
import { integers, leastBy } from "../../common/index.ts";
import { hasOneRate } from "../../process/index.ts";
import { interpolate, measuredOf, NEGLIGIBLE } from "./item-curves.ts";
import { pooledForecast } from "./pooled-forecast.ts";
import type { Guess } from "./regression.ts";
import { isStockBlind, type StockPoint, type StockSpace } from "./stock-space.ts";

/** Both guesses are of logarithms, as stockouts fall about geometrically with stock. */
export interface Forecast {
  /** Of 1 − the fill rate. */
  stockouts(stocks: readonly number[]): Guess;
  holdingCost(stocks: readonly number[]): Guess;
}

/**
 * The part of the change from an item's nearest measured stock by which a guess may be off. The
 * curves on the thesis's machine are geometric under first come, first served and close to it
 * under other rules. On other machines they can be far from it.
 */
const DOUBT_PER_CHANGE = { geometric: 1e-6, nearGeometric: 0.1, otherwise: 0.3 };

type ItemGuess = Record<"stockouts" | "inventory", { value: number; doubt: number }>;

export function forecastFrom(space: StockSpace, known: readonly StockPoint[]): Forecast {
  return isStockBlind(space) ? itemByItem(space, known) : pooledForecast(space, known);
}

/** Under a stock-blind policy each item has a curve of its own, and the forecast is their sum. */
function itemByItem(space: StockSpace, known: readonly StockPoint[]): Forecast {
  const { system, policy, holdingCosts, caps, ratios } = space;
  const shape = policy.name === "fcfs" ? "geometric" : "nearGeometric";
  const doubtPerChange =
    DOUBT_PER_CHANGE[!system.machine && hasOneRate(system) ? shape : "otherwise"];
  const guessers = ratios.map((ratio, i) => {
    const measured = measuredOf(known, i);
    const stockouts = integers(0, caps[i]).map(interpolate(measured, ratio));
    // Each unit adds to the mean stock the fill rate that it brings.
    let total = 0;
    const inventories = stockouts.map((share) => (total += 1 - share));
    const guessAt = (stock: number): ItemGuess => {
      const share = stockouts[stock];
      const nearest = leastBy(measured, (item) => Math.abs(item.baseStock - stock));
      const added = inventories[stock] - inventories[nearest.baseStock];
      const change = Math.abs(share - (1 - nearest.fillRate));
      return {
        stockouts: { value: share, doubt: Math.min(doubtPerChange * change, share) },
        inventory: {
          value: Math.max(0, nearest.inventory + added),
          doubt: doubtPerChange * change * Math.abs(added),
        },
      };
    };
    const guesses: ItemGuess[] = [];
    return (stock: number) => (guesses[stock] ??= guessAt(stock));
  });
  const weights = system.items.map((item) => item.weight);
  const summed =
    (amount: keyof ItemGuess, factors: readonly number[]) =>
    (stocks: readonly number[]): Guess => {
      let [value, doubt] = [NEGLIGIBLE, doubtPerChange * NEGLIGIBLE];
      stocks.forEach((stock, i) => {
        const own = guessers[i](stock)[amount];
        value += factors[i] * own.value;
        doubt += factors[i] * own.doubt;
      });
      return { mean: Math.log(value), deviation: doubt / value };
    };
  return {
    stockouts: summed("stockouts", weights),
    holdingCost: summed("inventory", holdingCosts),
  };
}
