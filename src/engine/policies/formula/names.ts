/** Everything that a formula can name. These are Maps, so that a name such as `constructor` finds nothing. */
import { leastBy, LIMITS, sum } from "../../common/index.ts";
import type { Item, System } from "../../process/index.ts";

/** What changes while a rule runs: one item's orders, and two counts over all items. */
export interface State {
  orders: number;
  totalOrders: number;
  itemsOut: number;
  current: number;
}

/** A number that is known once the item is, or else a function of the state. */
export type Term = number | ((state: State) => number);

interface Variable {
  meaning: string;
  /** Whose value it is: each item's own, the state's as a whole, or the system's, which never changes. */
  scope: "item" | "state" | "system";
  term: (item: Item, system: System, index: number) => Term;
}

function variable(scope: Variable["scope"], meaning: string, term: Variable["term"]): Variable {
  return { scope, meaning, term };
}

export const FORMULA_VARIABLES: ReadonlyMap<string, Variable> = new Map(
  Object.entries({
    n: variable("item", "the item's outstanding orders", () => (state) => state.orders),
    S: variable("item", "its base stock", (item) => item.baseStock),
    x: variable(
      "item",
      "its net stock, S − n",
      ({ baseStock }) =>
        (state) =>
          baseStock - state.orders,
    ),
    i: variable("item", "its number, from 1", (_item, _system, index) => index + 1),
    lambda: variable("item", "its demand rate", (item) => item.given.demandRate),
    mu: variable("item", "its production rate", (item) => item.given.serviceRate),
    w: variable("item", "its weight, scaled so that all sum to 1", (item) => item.weight),
    h: variable("item", "its holding cost", (item) => item.given.holdingCost),
    b: variable("item", "its backorder cost", (item) => item.given.backorderCost ?? NaN),
    size: variable("item", "its mean order size", (item) => item.sizes?.mean ?? 1),
    setup: variable("item", "its mean set-up time", (item) => item.given.setupTime ?? 0),
    minRun: variable("item", "its minimum run", (item) => item.minRun),
    current: variable(
      "item",
      "1 if the machine is set up for it, and else 0",
      (_item, _system, index) => (state) => Number(state.current === index),
    ),
    rho: variable("system", "the load", (_, system) => system.load),
    total: variable("state", "the orders of all items", () => (state) => state.totalOrders),
    out: variable("state", "how many items are out of stock", () => (state) => state.itemsOut),
    items: variable("system", "how many items there are", (_, { items }) => items.length),
    stock: variable("system", "the base stock of all items", (_, { items }) =>
      sum(items.map((item) => item.baseStock)),
    ),
    wmin: variable("system", "the lightest weight", (_, { items }) =>
      Math.min(...items.map((item) => item.weight)),
    ),
  }),
);

/** Older formulas could give these names to parameters. One that is given a value still is one. */
export const LATER_NAMES = ["size", "setup", "minRun", "current"];

/** The last two are the Greek letter and the micro sign, which look alike. */
export const GREEK_NAMES: ReadonlyMap<string, string> = new Map([
  ["λ", "lambda"],
  ["ρ", "rho"],
  ["\u03bc", "mu"],
  ["\u00b5", "mu"],
]);

/** A function of two numbers also takes more, and is applied to them in turn. */
export const FORMULA_FUNCTIONS: ReadonlyMap<string, (...values: number[]) => number> = new Map(
  (["min", "max", "abs", "sqrt", "exp", "log", "floor", "ceil"] as const).map((name) => [
    name,
    Math[name],
  ]),
);

/** Words that other languages give a meaning, which a reader would not take for parameters. */
const FOREIGN_WORDS = ["true", "false", "null", "this", "NaN", "Infinity", "prototype"];

/** Whether a parameter may have this name. */
export function isFreeName(name: string): boolean {
  return (
    name.length <= LIMITS.nameLength &&
    /^[\p{L}_][\p{L}\d_]*$/u.test(name) &&
    ![FORMULA_VARIABLES, GREEK_NAMES, FORMULA_FUNCTIONS].some((names) => names.has(name)) &&
    !(name in Object.prototype) &&
    !FOREIGN_WORDS.includes(name)
  );
}

/** The candidate that is a slip or two of the keys from `name`, or only in another letter case. */
export function nearestName(name: string, candidates: readonly string[]): string | undefined {
  const distance = (other: string): number => editDistance(name.toLowerCase(), other.toLowerCase());
  const nearest = leastBy(candidates, distance);
  return distance(nearest) <= Math.max(name.length, nearest.length) / 3 ? nearest : undefined;
}

/** The fewest letters to add, drop, change or swap with a neighbour, to turn one word into another. */
function editDistance(a: string, b: string): number {
  const costs = Array.from({ length: a.length + 1 }, (_, i) =>
    Array.from({ length: b.length + 1 }, (_, j) => i + j),
  );
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      costs[i][j] = Math.min(
        costs[i - 1][j] + 1,
        costs[i][j - 1] + 1,
        costs[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? costs[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return costs[a.length][b.length];
}
