/**
 * Guesses at what stocks would achieve, from those that were measured. A forecast only chooses
 * what to measure next: no figure of a plan, and no proof, rests on one.
 */
import { dot, integers, leastBy, sum } from "../model/arithmetic.ts";
import { fcfsRatios, geometricMeasures } from "../model/measures.ts";
import { isPlain } from "../model/policies.ts";
import { regress, type Guess } from "./regression.ts";
import { isStockBlind, type StockPoint, type StockSpace } from "./stock-space.ts";

/** Both guesses are of logarithms, as stockouts fall about geometrically with stock. */
export interface Forecast {
  /** Of 1 − the fill rate. */
  stockouts(stocks: readonly number[]): Guess;
  holdingCost(stocks: readonly number[]): Guess;
}

/** Smaller amounts are lost in rounding, and zero has no logarithm. */
const NEGLIGIBLE = 1e-12;

export function logOf(amount: number): number {
  return Math.log(Math.max(NEGLIGIBLE, amount));
}

export function forecastFrom(space: StockSpace, known: readonly StockPoint[]): Forecast {
  return isStockBlind(space.policy) ? itemByItem(space, known) : pooled(space, known);
}

/**
 * How far the truth strays from the model of `pooled`, as standard deviations of a logarithm. They
 * are round figures, chosen on random plans for the fewest trials that lost no plan.
 */
const STRAY = {
  /** By one factor everywhere, by a factor for each group of items, and by a power. */
  overall: 0.5,
  byGroup: 0.3,
  byPower: 0.05,
  /** Smoothly with the stocks. A rule strays further than the optimum, whose model this is. */
  smoothly: { optimum: 0.1, rule: 0.25 },
  /** The change in the logarithm of the stocks over which that part is forgotten. */
  reach: 1.5,
};

/** An error estimate errs high, and simulations on one seed err alike: this part of it is noise. */
const NOISE_SHARE = 0.1;
/** The noise in the logarithm of a holding cost from a rough solve. */
const HOLDING_NOISE = 1e-3;

/** Stocks as the model of `pooled` sees them. */
interface Place {
  logStocks: number[];
  logStockouts: number;
  /** Each group's part of the stockouts. */
  shares: number[];
}

/**
 * A policy that watches the stocks pools them. Each group of items then runs out about as often as
 * a queue with the group's load outgrows the group's stock, at the cost of its lightest item.
 * Regression corrects that model by what was measured.
 */
function pooled(space: StockSpace, known: readonly StockPoint[]): Forecast {
  const { system, holdingCosts, policy } = space;
  const { items, serviceRate } = system;
  const groups = integers(1, 2 ** items.length - 1).map((bits) => {
    const members = items.filter((_, i) => (bits >> i) & 1);
    return {
      membership: items.map((_, i) => (bits >> i) & 1),
      load: sum(members.map((item) => item.demandRate)) / serviceRate,
      weight: Math.min(...members.map((item) => item.weight)),
    };
  });
  const placeOf = (stocks: readonly number[]): Place => {
    const terms = groups.map(
      ({ membership, load, weight }) => weight * load ** dot(membership, stocks),
    );
    const total = sum(terms) + NEGLIGIBLE;
    return {
      logStocks: stocks.map((stock) => Math.log(1 + stock)),
      logStockouts: Math.log(total),
      shares: terms.map((term) => term / total),
    };
  };
  const smoothly = STRAY.smoothly[isPlain(policy, "optimal") ? "optimum" : "rule"];
  const covariance = (a: Place, b: Place): number => {
    let squares = 0;
    for (let i = 0; i < items.length; i++) squares += (a.logStocks[i] - b.logStocks[i]) ** 2;
    // The Matérn covariance of order 5/2.
    const distance = Math.sqrt(5 * squares) / STRAY.reach;
    return (
      STRAY.overall ** 2 +
      STRAY.byGroup ** 2 * dot(a.shares, b.shares) +
      STRAY.byPower ** 2 * a.logStockouts * b.logStockouts +
      smoothly ** 2 * (1 + distance + distance ** 2 / 3) * Math.exp(-distance)
    );
  };
  const corrected = (
    points: readonly StockPoint[],
    model: (stocks: readonly number[], place: Place) => number,
    observe: (point: StockPoint) => { amount: number; noise: number },
  ): ((stocks: readonly number[]) => Guess) => {
    const observations = points.map((point) => {
      const [place, { amount, noise }] = [placeOf(point.stocks), observe(point)];
      return { place, value: logOf(amount) - model(point.stocks, place), noise };
    });
    const correction = regress(observations, covariance);
    return (stocks) => {
      const place = placeOf(stocks);
      const { mean, deviation } = correction(place);
      return { mean: model(stocks, place) + mean, deviation };
    };
  };

  const ratios = fcfsRatios(system);
  const fcfsHoldingCost = (stocks: readonly number[]): number =>
    sum(stocks.map((stock, i) => holdingCosts[i] * geometricMeasures(ratios[i], stock).inventory));
  return {
    stockouts: corrected(
      known,
      (_, place) => place.logStockouts,
      ({ fillRate, error }) => ({
        amount: Math.max(1 - fillRate, NOISE_SHARE * error),
        noise: (NOISE_SHARE * error) / Math.max(1 - fillRate, NOISE_SHARE * error, NEGLIGIBLE),
      }),
    ),
    holdingCost: corrected(
      known.filter((point) => point.holdingCost > 0),
      (stocks) => logOf(fcfsHoldingCost(stocks)),
      ({ holdingCost }) => ({ amount: holdingCost, noise: HOLDING_NOISE }),
    ),
  };
}

/** The part of the change from an item's nearest measured stock by which a guess may be off. */
const DOUBT_PER_CHANGE = 0.1;

/**
 * Under a stock-blind policy each item has a curve of its own. Its stockouts are taken to fall
 * geometrically between the stocks that were measured, and as under FCFS until there are any.
 */
function itemByItem(space: StockSpace, known: readonly StockPoint[]): Forecast {
  const { system, holdingCosts, caps } = space;
  const curves = fcfsRatios(system).map((ratio, i) => {
    const byStock = new Map(known.map(({ classes }) => [classes[i].baseStock, classes[i]]));
    byStock.set(0, geometricMeasures(ratio, 0));
    const measured = [...byStock.values()].sort((a, b) => a.baseStock - b.baseStock);
    const logs = measured.map((item) => logOf(1 - item.fillRate));
    const slopes = measured
      .slice(1)
      .map((item, k) => (logs[k + 1] - logs[k]) / (item.baseStock - measured[k].baseStock));
    const stockouts: number[] = [];
    const inventories: number[] = [];
    for (let stock = 0, k = 0; stock <= caps[i]; stock++) {
      if (measured[k + 1]?.baseStock === stock) k++;
      const slope = Math.min(0, slopes[k] ?? slopes.at(-1) ?? logOf(ratio));
      stockouts.push(Math.exp(logs[k] + slope * (stock - measured[k].baseStock)));
      inventories.push((inventories.at(-1) ?? 0) + 1 - stockouts[stock]);
    }
    return (stock: number) => {
      const nearest = leastBy(measured, (item) => Math.abs(item.baseStock - stock));
      const added = inventories[stock] - inventories[nearest.baseStock];
      const stockoutChange = Math.abs(stockouts[stock] - stockouts[nearest.baseStock]);
      return {
        stockouts: stockouts[stock],
        stockoutsChange: Math.min(stockoutChange, stockouts[stock] / DOUBT_PER_CHANGE),
        inventory: Math.max(0, nearest.inventory + added),
        inventoryChange: Math.abs(added) * Math.min(1, stockoutChange),
      };
    };
  });
  const weights = system.items.map((item) => item.weight);
  const total =
    (amount: "stockouts" | "inventory", factors: readonly number[]) =>
    (stocks: readonly number[]): Guess => {
      let [value, change] = [NEGLIGIBLE, NEGLIGIBLE];
      stocks.forEach((stock, i) => {
        const guess = curves[i](stock);
        value += factors[i] * guess[amount];
        change += factors[i] * guess[`${amount}Change`];
      });
      return { mean: Math.log(value), deviation: (DOUBT_PER_CHANGE * change) / value };
    };
  return { stockouts: total("stockouts", weights), holdingCost: total("inventory", holdingCosts) };
}
