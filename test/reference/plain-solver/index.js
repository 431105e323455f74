/**
 * A slow, plain solver that shares no code with the engine. It takes a scenario, and answers in the
 * shape of the library's `solve` and `cost`. It does not check its input.
 */
import { addPeriod, drift, longRunOptimum, stationaryDistribution } from "./iteration.js";
import { evenShares, preferring, ruleShares, waitingItems } from "./rules.js";
import { createLattice, depthsFor, sum } from "./states.js";

/** Choices whose values differ by less than this are tied. It is ten times the iteration's tolerance. */
const TIE = 1e-10;
/** The first limit on each item's stock in the cost model. It is doubled until the optimum stays under it. */
const FIRST_CEILING = 8;
/** A ceiling is too low if it is reached this often, which is far more than near ties can explain. */
const CEILING_PROBABILITY = 1e-6;

/** The items, with rates for one period and weights that sum to 1. `eventRate` is periods per unit of time. */
export function itemsOf({ classes, serviceRate }) {
  const items = classes.map((item) => ({ serviceRate, weight: 1, baseStock: 0, ...item }));
  const fastest = Math.max(...items.map((item) => item.serviceRate));
  const eventRate = fastest + sum(items.map((item) => item.demandRate));
  const totalWeight = sum(items.map((item) => item.weight));
  return items.map((item) => ({
    baseStock: item.baseStock,
    holdingCost: item.holdingCost,
    backorderCost: item.backorderCost,
    eventRate,
    demandRate: item.demandRate / eventRate,
    serviceRate: item.serviceRate / eventRate,
    weight: item.weight / totalWeight,
  }));
}

export function policyOf({ policy = "optimal" }) {
  return typeof policy === "string" ? { name: policy } : policy;
}

/** `costOf` is an item's cost at a net stock. `mayIdle` is asked of the net stocks of all items. */
function problemOf(items, depths, costOf, mayIdle) {
  const lattice = createLattice(depths);
  const stocks = lattice.states.map((orders) => items.map((item, i) => item.baseStock - orders[i]));
  return {
    items,
    lattice,
    costs: Float64Array.from(stocks, (net) => sum(items.map((item, i) => costOf(item, net[i])))),
    mayIdle: Uint8Array.from(stocks, (net, s) => s === 0 || mayIdle(net)),
  };
}

function fillRateProblem(items, depths) {
  const weightIfOut = (item, stock) => (stock <= 0 ? item.weight : 0);
  return problemOf(items, depths, weightIfOut, () => false);
}

function bestShares(problem, values, s, candidates) {
  const drifts = problem.items.map((_, i) => drift(problem, values, s, i));
  const best = Math.min(...candidates.map((i) => drifts[i]));
  const idle = problem.mayIdle[s] && best > -TIE;
  const chosen = idle ? [] : candidates.filter((i) => drifts[i] <= best + TIE);
  return evenShares(problem.lattice.states[s], chosen);
}

function measuresOf({ items, lattice }, probabilities) {
  const classes = items.map(({ baseStock }, i) => {
    const mean = (of) => sum(lattice.states.map((n, s) => probabilities[s] * of(baseStock - n[i])));
    return {
      fillRate: mean((stock) => (stock > 0 ? 1 : 0)),
      inventory: mean((stock) => Math.max(stock, 0)),
      backorders: mean((stock) => Math.max(-stock, 0)),
    };
  });
  return { fillRate: sum(items.map((item, i) => item.weight * classes[i].fillRate)), classes };
}

/** The advantage at 1 to `window` orders of each of two items, in the long run or at a horizon. */
function advantageMap(items, { window, horizon }) {
  // At a finite horizon the edge is out of reach, so the values are exact.
  const depths = horizon
    ? items.map(() => 2 * window + horizon)
    : depthsFor(items, [window, window]);
  const problem = fillRateProblem(items, depths);
  let values = horizon ? new Float64Array(problem.costs.length) : longRunOptimum(problem).values;
  for (let period = 1; period < horizon; period++) values = addPeriod(problem, values);
  const fastest = Math.max(...items.map((item) => item.serviceRate));
  const counts = Array.from({ length: window }, (_, k) => k + 1);
  const advantageAt = (s) =>
    (drift(problem, values, s, 0) - drift(problem, values, s, 1)) / fastest;
  return counts.map((first) =>
    counts.map((second) => advantageAt(problem.lattice.placeOf([first, second]))),
  );
}

/** The optimum's map if the scenario has a window, and otherwise the measures of its policy. */
export function solve(scenario) {
  const items = itemsOf(scenario);
  if (scenario.window) return { map: { advantage: advantageMap(items, scenario) } };
  const policy = policyOf(scenario);
  const baseStocks = items.map((item) => item.baseStock);
  const problem = fillRateProblem(items, depthsFor(items, baseStocks));
  const values = policy.name === "optimal" && longRunOptimum(problem).values;
  const canGain = (i) => items[i].baseStock > 0 && items[i].weight > 0;
  const shares = problem.lattice.states.map((orders, s) =>
    values
      ? bestShares(problem, values, s, preferring(waitingItems(orders), canGain))
      : ruleShares(items, orders, policy),
  );
  return measuresOf(problem, stationaryDistribution(problem, shares));
}

/** What `backorderCost` is multiplied by, per unit of the scenario's time, at a net stock of 0 or less. */
const CHARGES = {
  "per-unit-time": (_, stock) => -stock,
  "per-unit": (item) => item.demandRate * item.eventRate,
  "per-time-out-of-stock": () => 1,
};

/** The cheapest policy. Orders are counted down from a ceiling on the stock, under which it may idle. */
export function cost(scenario, ceiling = FIRST_CEILING) {
  const items = itemsOf(scenario).map((item) => ({ ...item, baseStock: ceiling }));
  const charge = CHARGES[scenario.backorderCharge];
  const ceilings = items.map(() => ceiling);
  const problem = problemOf(
    items,
    depthsFor(items, ceilings),
    (item, stock) =>
      stock > 0 ? item.holdingCost * stock : item.backorderCost * charge(item, stock),
    (stocks) => stocks.every((stock) => stock >= 0),
  );
  const { cost: least, values } = longRunOptimum(problem);
  const { states } = problem.lattice;
  const shares = states.map((orders, s) => bestShares(problem, values, s, waitingItems(orders)));
  const probabilities = stationaryDistribution(problem, shares);
  const atCeiling = sum(states.map((orders, s) => (orders.includes(0) ? probabilities[s] : 0)));
  if (atCeiling > CEILING_PROBABILITY) return cost(scenario, 2 * ceiling);
  return { cost: least, ...measuresOf(problem, probabilities) };
}
