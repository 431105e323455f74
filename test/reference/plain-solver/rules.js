/** The rules of docs/model.md. Each gives every item an index, and the lowest index is made. */
import { sum } from "./states.js";

/** Indices this close, relatively, are tied. It is part of the rules' definition. */
const TIE = 1e-9;

const netStocks = (items, orders) => items.map((item, i) => item.baseStock - orders[i]);

const timeIndex =
  ({ ignoresNewDemand, modified }) =>
  (items, orders) => {
    const stocks = netStocks(items, orders);
    const allOut = stocks.every((stock) => stock <= 0);
    const load = sum(items.map((item) => item.demandRate / item.serviceRate));
    const lightest = Math.min(...items.map((item) => item.weight));
    return items.map(({ demandRate, serviceRate, weight }, i) => {
      if (stocks[i] > 0) return stocks[i] / (demandRate * weight);
      const recovery = ignoresNewDemand && !allOut ? serviceRate : serviceRate - demandRate;
      const factor = modified && allOut && weight > lightest * (1 + TIE) ? 1 - load : 1;
      return (factor * (1 - stocks[i])) / (recovery * weight);
    });
  };

const stockIndex = (highestFirst) => (items, orders) => {
  const stocks = netStocks(items, orders);
  return highestFirst(stocks) ? stocks.map((stock) => -stock) : stocks;
};

const TIME_RULES = {
  h1: timeIndex({ ignoresNewDemand: false, modified: false }),
  h2: timeIndex({ ignoresNewDemand: true, modified: false }),
  h1m: timeIndex({ ignoresNewDemand: false, modified: true }),
  h2m: timeIndex({ ignoresNewDemand: true, modified: true }),
};

const INDICES = {
  ...TIME_RULES,
  lq: (_, orders) => orders.map((count) => -count),
  sq: (_, orders) => orders,
  priority: (items, _, { order }) => items.map((_, i) => order?.indexOf(i + 1) ?? i),
  delta: (_, [first, second], { delta }) => [-first - delta, -second],
  h3: stockIndex((stocks) => stocks.every((stock) => stock <= 0)),
  h4: stockIndex((stocks) => stocks.some((stock) => stock <= 0)),
  h5: stockIndex((stocks) => sum(stocks) <= 0),
};

export const RULE_NAMES = ["fcfs", ...Object.keys(INDICES)];

/** Those of `candidates` that `prefer` accepts, or all of them if it accepts none. */
export function preferring(candidates, prefer) {
  return candidates.some(prefer) ? candidates.filter(prefer) : candidates;
}

export function waitingItems(orders) {
  return [...orders.keys()].filter((i) => orders[i] > 0);
}

export function evenShares(orders, chosen) {
  return orders.map((_, i) => (chosen.includes(i) ? 1 / chosen.length : 0));
}

/** The share of the machine that each item gets in one state. */
export function ruleShares(items, orders, policy) {
  // With one service rate, a random order has the same stationary distribution as the oldest.
  if (policy.name === "fcfs") return orders.map((count) => count && count / sum(orders));
  const indices = INDICES[policy.name](items, orders, policy);
  const waiting = waitingItems(orders);
  const lowest = Math.min(...waiting.map((i) => indices[i]));
  const tied = waiting.filter((i) => indices[i] <= lowest + TIE * Math.abs(lowest));
  const inStock = (i) => orders[i] < items[i].baseStock;
  return evenShares(orders, policy.name in TIME_RULES ? preferring(tied, inStock) : tied);
}
