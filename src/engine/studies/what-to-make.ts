/** From today's net stocks to the order in which a rule would make the items. */
import { clamp, integers, LIMITS, ScenarioError, sum } from "../common/index.ts";
import { evaluate, resolvePolicy } from "../methods/index.ts";
import {
  asFormula,
  formulaRank,
  needsSolving,
  notANumber,
  paintOver,
  POLICIES,
  tieLimit,
  type Policy,
} from "../policies/index.ts";
import { idealized, indexOf, type System } from "../process/index.ts";
import {
  hasIdealMachine,
  itemName,
  machineOf,
  systemOf,
  type Scenario,
} from "../scenario/index.ts";

export interface NextItem {
  /** The item's place in the scenario, from 0. */
  item: number;
  name: string;
  netStock: number;
  /** The units that would bring it back to its base stock. */
  orders: number;
  /** Its place in line from 1, which tied items share. Absent if it has no orders. */
  place?: number;
  /**
   * What the rule goes by, lowest first: the value of its formula in the user's units or, for the
   * optimum, how much worse the item is to make than the best. Absent if it has no orders.
   */
  index?: number;
  /**
   * In the user's unit of time, on average: until it runs out or, if it is out, until it would be
   * back in stock with the machine to itself.
   */
  time: number;
}

export interface WhatToMake {
  /** With the best Δ, if that was left open. */
  policy: Policy;
  /** The formula whose values the indices are. */
  formula?: string;
  /** Every item: first those to make, in order, and then those whose shelves are full. */
  items: NextItem[];
  /** What the order rests on that the reader should know. */
  warnings: string[];
}

/** Beyond any real backlog, and small enough for sums of orders to stay exact in 32 bits. */
const MOST_UNITS = 1e6;

/**
 * A net stock is the stock on hand less the backorders. Stock above the base stock counts as a full
 * shelf.
 */
export function whatToMake(scenario: Scenario, netStocks: readonly number[]): WhatToMake {
  checkNetStocks(scenario, netStocks);
  const system = idealized(systemOf(scenario));
  if (scenario.policy.name === "best" && !hasIdealMachine(scenario))
    throw new ScenarioError(
      "policy",
      "On this machine the optimum also goes by the item that is set up. Read it from the map, or choose a rule.",
    );
  const policy = resolvePolicy(system, scenario.policy);
  const orders = Int32Array.from(system.items, (item, i) =>
    clamp(item.baseStock - netStocks[i], 0, item.isLost ? item.baseStock : Infinity),
  );
  const waiting = integers(0, orders.length - 1).filter((i) => orders[i] > 0);
  const indexFor = indexRuleOf(system, policy, orders);
  const indices = Array.from(orders, (count, i) => (count > 0 ? indexFor(i) : undefined));
  const unranked = indices.findIndex(Number.isNaN);
  if (unranked >= 0) throw notANumber(system.items[unranked], unranked, orders);

  const places = placesOf(system, policy, orders, waiting, indices as number[]);
  const items = system.items.map(({ given: { demandRate, serviceRate } }, i): NextItem => ({
    item: i,
    name: itemName(scenario.classes, i),
    netStock: netStocks[i],
    orders: orders[i],
    place: places.get(i),
    index: indices[i],
    time:
      netStocks[i] > 0
        ? netStocks[i] / demandRate
        : (1 - netStocks[i]) / (serviceRate - demandRate),
  }));
  const last = items.length + 1;
  return {
    policy,
    formula: asFormula(policy)?.index,
    items: items.sort((a, b) => (a.place ?? last) - (b.place ?? last)),
    warnings: warningsFor(scenario),
  };
}

function checkNetStocks({ classes }: Scenario, netStocks: readonly number[]): void {
  if (netStocks.length !== classes.length)
    throw new ScenarioError(
      "netStocks",
      `Give a net stock for each of the ${classes.length} items, not ${netStocks.length}.`,
    );
  const bad = netStocks.findIndex(
    (stock) => !Number.isInteger(stock) || Math.abs(stock) > MOST_UNITS,
  );
  if (bad < 0) return;
  throw new ScenarioError(
    `netStocks[${bad}]`,
    `The net stock of ${itemName(classes, bad)} must be a whole number within ±${MOST_UNITS.toLocaleString("en")}, not ${netStocks[bad]}.`,
  );
}

/** Gives the index of any item that has orders. */
function indexRuleOf(system: System, policy: Policy, orders: Int32Array): (i: number) => number {
  const { items } = system;
  if (policy.name === "fcfs")
    throw new ScenarioError(
      "policy",
      "Stock levels do not say which order is oldest. Choose another rule.",
    );
  if (needsSolving(policy)) return items.length > 1 ? optimalExcess(system, orders) : () => 0;
  const formula = asFormula(policy);
  // `cyclic` has no formula, nor has a priority order too long to write as one. Both go by their list.
  if (!formula) return (i) => 1 + (policy.order?.indexOf(i + 1) ?? i);
  const summary = {
    totalOrders: sum(orders),
    itemsOut: items.filter((item, i) => orders[i] >= item.baseStock).length,
  };
  const rank = formulaRank(system, formula);
  return (i) => rank(items[i], orders[i], summary, i);
}

function optimalExcess(system: System, orders: Int32Array): (i: number) => number {
  const window = Math.max(1, ...orders);
  const widest = [LIMITS.window, LIMITS.windowOfThree][system.items.length - 2] ?? 0;
  if (window > widest) {
    const cause = widest ? `${widest} orders of an item` : `${LIMITS.mappedItems} items`;
    throw new ScenarioError(
      "policy",
      `The optimum is out of reach past ${cause}. Choose a rule such as h2m.`,
    );
  }
  const { lattice, excess, shares } = evaluate(system, { name: "optimal" }, { window }).map!;
  const state = indexOf(lattice, [...orders]);
  // The optimum's own ties are wider than a formula's: they take in all that rounding cannot part.
  return (i) => (shares[i][state] > 0 ? 0 : excess![i][state]);
}

/** Takes the lowest indices off the line, one group of ties at a time. A painted cell goes first. */
function placesOf(
  system: System,
  policy: Policy,
  orders: Int32Array,
  waiting: number[],
  indices: number[],
): Map<number, number> {
  const tiesToStock = POLICIES[policy.name].ranking?.(system, policy)?.tiesToStock;
  const painted = new Float64Array(orders.length);
  paintOver(() => {}, policy.painted)(orders, painted);
  const places = new Map(waiting.filter((i) => painted[i] > 0).map((i) => [i, 1]));
  while (places.size < waiting.length) {
    const rest = waiting.filter((i) => !places.has(i));
    const limit = tieLimit(Math.min(...rest.map((i) => indices[i])));
    const tied = rest.filter((i) => indices[i] <= limit);
    const favoured = tied.filter((i) => tiesToStock && orders[i] < system.items[i].baseStock);
    const place = places.size + 1;
    for (const i of favoured.length > 0 ? favoured : tied) places.set(i, place);
  }
  return places;
}

function warningsFor(scenario: Scenario): string[] {
  const { switching } = machineOf(scenario);
  return [
    switching === "after-unit" && "Finish the unit under way first.",
    switching === "after-run" && "Finish all orders of the item under way first.",
    scenario.classes.some(({ minRun = 1 }) => minRun > 1) &&
      "Pass over an item that is short by less than its minimum run, unless the machine is set up for it.",
    /\bcurrent\b/.test(scenario.policy.index ?? "") &&
      "This order is for a machine that is set up for none of the items.",
    scenario.policy.name === "cyclic" &&
      "Go round this list, starting after the item that was made last.",
    scenario.policy.name === "optimal" &&
      !hasIdealMachine(scenario) &&
      "This is the ideal machine's optimal policy, used as a rule.",
  ].filter((warning) => warning !== false);
}
