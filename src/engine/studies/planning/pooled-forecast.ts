/**
 * The forecast for a policy that watches the stocks, and so pools them. Each group of items then
 * runs out about as often as a queue with the group's load outgrows the group's stock, at the cost
 * of its lightest item. Regression corrects that model by what was measured.
 */
import { dot, integers, sum } from "../../common/index.ts";
import { geometricMeasures } from "../../objectives/index.ts";
import { isPlain } from "../../policies/index.ts";
import { hasOneRate } from "../../process/index.ts";
import type { Forecast } from "./forecast.ts";
import { logOf, NEGLIGIBLE } from "./item-curves.ts";
import { regress, type Guess } from "./regression.ts";
import type { StockPoint, StockSpace } from "./stock-space.ts";

/**
 * How far the truth strays from the model, as standard deviations of a logarithm. They are round
 * figures, chosen on random plans for the fewest trials that lost no plan.
 */
const STRAY = {
  /** By one factor everywhere, by a factor for each group of items, and by a power. */
  overall: 0.5,
  byGroup: 0.3,
  byPower: 0.05,
  /** Smoothly with the stocks. The model fits best the optimum with one rate for all items. */
  smoothly: { closeFit: 0.1, looseFit: 0.25 },
  /** The change in the logarithm of the stocks over which that part is forgotten. */
  reach: 1.5,
  /** All of these are for stockouts. A holding cost strays by this part of them. */
  holding: 0.4,
};

/** An error estimate errs high, and simulations on one seed err alike: this part of it is noise. */
const NOISE_SHARE = 0.1;
/** The noise in the logarithm of a holding cost from a rough solve. */
const HOLDING_NOISE = 1e-3;

/** A group's stockouts are its weight times e to the power of −Σ decays · stocks. */
interface Group {
  weight: number;
  decays: number[];
}

/** Stocks as the model sees them. */
interface Place {
  stocks: readonly number[];
  logStocks: number[];
  logStockouts: number;
  /** Each group's part of the stockouts. */
  shares: number[];
}

export function pooledForecast(space: StockSpace, known: readonly StockPoint[]): Forecast {
  const { system, holdingCosts, policy, ratios } = space;
  const groups = groupsOf(space);
  const placeOf = (stocks: readonly number[]): Place => {
    const shares = groups.map(({ weight, decays }) => weight * Math.exp(-dot(decays, stocks)));
    const total = sum(shares) + NEGLIGIBLE;
    for (let g = 0; g < shares.length; g++) shares[g] /= total;
    return { stocks, logStocks: stocks.map(Math.log1p), logStockouts: Math.log(total), shares };
  };
  const fitsClosely = isPlain(policy, "optimal") && hasOneRate(system) && !system.machine;
  const smoothly = STRAY.smoothly[fitsClosely ? "closeFit" : "looseFit"];
  const covariance = (a: Place, b: Place): number => {
    let squares = 0;
    for (let i = 0; i < ratios.length; i++) squares += (a.logStocks[i] - b.logStocks[i]) ** 2;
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
    stray: number,
    model: (place: Place) => number,
    observe: (point: StockPoint) => { amount: number; noise: number },
  ): ((stocks: readonly number[]) => Guess) => {
    const observations = points.map((point) => {
      const [place, { amount, noise }] = [placeOf(point.stocks), observe(point)];
      return { place, value: logOf(amount) - model(place), noise };
    });
    const correction = regress(observations, (a, b) => stray ** 2 * covariance(a, b));
    return (stocks) => {
      const place = placeOf(stocks);
      const { mean, deviation } = correction(place);
      return { mean: model(place) + mean, deviation };
    };
  };

  const geometricHoldingCost = (stocks: readonly number[]): number =>
    sum(stocks.map((stock, i) => holdingCosts[i] * geometricMeasures(ratios[i], stock).inventory));
  return {
    stockouts: corrected(
      known,
      1,
      (place) => place.logStockouts,
      ({ fillRate, error }) => {
        const amount = Math.max(1 - fillRate, NOISE_SHARE * error, NEGLIGIBLE);
        return { amount, noise: (NOISE_SHARE * error) / amount };
      },
    ),
    holdingCost: corrected(
      known.filter((point) => point.holdingCost > 0),
      STRAY.holding,
      (place) => logOf(geometricHoldingCost(place.stocks)),
      ({ holdingCost }) => ({ amount: holdingCost, noise: HOLDING_NOISE }),
    ),
  };
}

function groupsOf({ system: { items, machine }, ratios }: StockSpace): Group[] {
  // A machine that cannot change item at will pools little, so there each item is a group.
  if (machine) {
    return items.map(({ weight }, i) => ({
      weight,
      decays: ratios.map((ratio, j) => (j === i ? -logOf(ratio) : 0)),
    }));
  }
  return integers(1, 2 ** items.length - 1).map((bits) => {
    const members = items.filter((_, i) => (bits >> i) & 1);
    const load = sum(members.map((item) => item.demandRate / item.serviceRate));
    // Stock is pooled as work, so a unit counts by its time against that of the unit in hand.
    const timeInHand = sum(members.map((item) => item.demandRate / item.serviceRate ** 2)) / load;
    return {
      weight: Math.min(...members.map((item) => item.weight)),
      decays: items.map((item, i) =>
        (bits >> i) & 1 ? -logOf(load) / (item.serviceRate * timeInHand || 1) : 0,
      ),
    };
  });
}
