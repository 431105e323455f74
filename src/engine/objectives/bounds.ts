/**
 * What holds under every policy that works whenever an order waits. The bounds are sharpest when
 * the total of orders is an M/M/1 queue. On other machines they rest on the work that waits, and
 * set-ups, which can add any amount to it, leave only the ceiling. Lost sales and order sizes leave
 * only what full shelves would give.
 */
import { sum } from "../common/index.ts";
import {
  conservesWork,
  hasOneExponentialRate,
  hasPlainDemand,
  meanWork,
  orderProbabilities,
  serviceTimeCvOf,
  shortfallAt,
  workDecayRate,
  type Item,
  type System,
} from "../process/index.ts";
import { geometricMeasures } from "./measures.ts";

/** Any number gives a true bound in `workOverflow`. This gives a close one for deep stocks. */
const DEVIATIONS = 5;

/**
 * No policy has a higher fill rate. Some item of a group is out whenever the group's orders
 * outnumber what its shelves can spare, and at best that is its lightest item. So the weights are
 * cut into layers, and each layer counts the stockouts of the items that are at least that heavy.
 * With exponential times a group has no fewer orders than an M/M/1 queue at its fastest rate.
 */
export function fillRateCeiling(system: System): number {
  const { items } = system;
  if (!hasPlainDemand(system))
    return sum(items.map((item) => item.weight * (1 - shortfallAt(item, item.baseStock))));
  const cv = serviceTimeCvOf(system);
  const heaviestFirst = items.toSorted((a, b) => b.weight - a.weight);
  // Of the items so far that have a shelf: their demand, load and fastest rate, and the units that
  // they can spare with none out.
  let [demand, load, fastest, spare] = [0, 0, 0, 0];
  // The time that it would take to make those units.
  const room = { mean: 0, variance: 0 };
  // The least mean number of items that are out, among those with a shelf and those without.
  let [stockedOut, bare] = [0, 0];
  let lost = 0;
  heaviestFirst.forEach((item, k) => {
    if (item.baseStock === 0) bare++;
    else {
      demand += item.demandRate;
      load += item.demandRate / item.serviceRate;
      fastest = Math.max(fastest, item.serviceRate);
      spare += item.baseStock - 1;
      // The group has an order for at least the share of time that the machine spends on it.
      const overflow = spare === 0 ? load : cv === 1 ? load * (demand / fastest) ** spare : 0;
      room.mean += (item.baseStock - 1) / item.serviceRate;
      room.variance += (item.baseStock - 1) / item.serviceRate ** 2;
      const byWork = cv === 1 ? workOverflow(demand, load, room) : 0;
      stockedOut = Math.max(stockedOut + stockoutAlone(item, cv), overflow, byWork);
    }
    lost += (item.weight - (heaviestFirst[k + 1]?.weight ?? 0)) * (stockedOut + bare);
  });
  return Math.max(0, sum(items.map((item) => item.weight)) - lost);
}

/**
 * A bound for unlike rates in heavy traffic. With none out, the work is under x whenever the time to
 * make the spare units is, and Cantelli's inequality bounds that. The work's tail is log-convex, so
 * it falls no faster than it does at the start.
 */
function workOverflow(
  demand: number,
  load: number,
  room: { mean: number; variance: number },
): number {
  if (load === 0) return 0;
  const x = room.mean + DEVIATIONS * Math.sqrt(room.variance);
  const tail = load * Math.exp((-x * demand * (1 - load)) / load);
  return 1 - (1 - tail) * (1 + DEVIATIONS ** -2);
}

/** The share of time that an item would be out if it had the machine to itself. */
function stockoutAlone(item: Item, cv: number): number {
  if (cv === 1) return (item.demandRate / item.serviceRate) ** item.baseStock;
  return Math.max(0, 1 - sum(orderProbabilities([item], cv, 0, item.baseStock)));
}

/** No policy has a lower fill rate. */
export function fillRateFloor(system: System): number {
  if (!conservesWork(system) || !hasPlainDemand(system)) return 0;
  const mostOut = stockoutCeiling(system);
  return sum(system.items.map((item) => item.weight * (item.baseStock ? 1 - mostOut(item) : 0)));
}

/** Gives the largest share of time for which an item with a shelf can be out, without set-ups. */
function stockoutCeiling(system: System): (item: Item) => number {
  const { load } = system;
  // An item's orders are never more than the total, and there are none while the machine is idle.
  if (hasOneExponentialRate(system)) return ({ baseStock }) => load ** baseStock;
  if (serviceTimeCvOf(system) !== 1) return () => load;
  // Chernoff's bound. For t < θ, θ / (θ − t) ≥ E[exp(t · work)] ≥ P(n ≥ S) / (1 − t / μ)^S.
  const decay = workDecayRate(system);
  return ({ baseStock, serviceRate }) => {
    const t = Math.min(serviceRate, (decay * baseStock) / (baseStock + 1));
    return Math.min(load, (baseStock + 1) * (1 - t / serviceRate) ** baseStock);
  };
}

/**
 * No policy has a lower holding cost. It is least if the orders always empty the dearest shelves
 * first, and the k dearest then hold what the orders leave of their joint stock.
 */
export function holdingCostFloor(system: System, holdingCosts: readonly number[]): number {
  if (!conservesWork(system) || !hasPlainDemand(system)) return 0;
  const { items, load } = system;
  const geometric = hasOneExponentialRate(system);
  const work = meanWork(system);
  // An order is a whole unit of work on average, except one that is begun and not exponential.
  const begunPerItem = serviceTimeCvOf(system) === 1 ? 0 : load;
  const dearestFirst = items
    .map((item, i) => ({ item, cost: holdingCosts[i] }))
    .sort((a, b) => b.cost - a.cost);
  let [joint, fastest] = [0, 0];
  return sum(
    dearestFirst.map(({ cost, item }, k) => {
      joint += item.baseStock;
      fastest = Math.max(fastest, item.serviceRate);
      const mostOrders = fastest * work + (k + 1) * begunPerItem;
      const inventory = geometric
        ? geometricMeasures(load, joint).inventory
        : Math.max(joint - mostOrders, joint * (1 - load));
      return (cost - (dearestFirst[k + 1]?.cost ?? 0)) * inventory;
    }),
  );
}

/**
 * With two items, the most that the optimum's fill rate can gain when any number of units move to
 * item `i`, which has this base stock, from the other item. The system before the move can shadow
 * the one after it: both have the same total net stock, and it makes item `i` first whenever it
 * has less of it. So it is worse off only when item `i` runs out with the machine to itself. That
 * takes one rate and the ideal machine. Otherwise nothing is known, and the bound is 1.
 */
export function transferGain(system: System, i: number, baseStock: number): number {
  if (system.machine || !hasOneExponentialRate(system) || !hasPlainDemand(system)) return 1;
  const { weight, demandRate, serviceRate } = system.items[i];
  return weight * (demandRate / serviceRate) ** baseStock;
}
