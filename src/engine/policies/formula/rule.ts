/** Runs a formula as a rule. */
import type { System } from "../../process/index.ts";
import {
  lowestFirst,
  rankingChooser,
  type Chooser,
  type Rank,
  type Ranking,
  type StateSummary,
} from "../chooser.ts";
import { treeOf, type Formula } from "./check.ts";
import { compile } from "./compile.ts";
import { FORMULA_VARIABLES, type State } from "./names.ts";
import { isTest } from "./operators.ts";
import { childrenOf, memoized, namesIn, type FormulaNode } from "./tree.ts";

const NO_ORDERS: State = { orders: 0, totalOrders: 0, itemsOut: 0, current: -1 };

export function formulaChooser(system: System, formula: Formula): Chooser {
  const ranking = formulaRanking(system, formula);
  return ranking
    ? rankingChooser(system, ranking)
    : lowestFirst(system, formulaRank(system, formula));
}

/** Each item's index in any state. */
export function formulaRank(system: System, formula: Formula): Rank {
  const tree = treeOf(formula);
  const indices = system.items.map((_, i) => compileFor(system, i, tree, formula));
  const stateOf = reusedState();
  return (_item, orders, summary, i) => indices[i](stateOf(orders, summary));
}

/**
 * The formula as a ranking, which is far quicker to run. There is one if it looks beyond its own
 * item through at most one test, such as `out == items`: the two answers are then its two phases.
 */
export function formulaRanking(system: System, formula: Formula): Ranking | undefined {
  return rankings(system)(formula);
}

/** One solve asks for the same ranking several times. */
const rankings = memoized((system: System) =>
  memoized((formula: Formula) => rankingOf(system, formula)),
);

function rankingOf(system: System, formula: Formula): Ranking | undefined {
  const tree = treeOf(formula);
  if (system.machine && namesIn(tree).some(({ name }) => name === "current")) return undefined;
  const tests = stateReaders(tree);
  const valueOf = (node: FormulaNode): number => compileFor(system, 0, node, formula)(NO_ORDERS);
  const isPhase = (node: FormulaNode): boolean =>
    node.type !== "Identifier" && !canFail(node, valueOf);
  if (!tests.every(isPhase) || new Set(tests.map(shapeOf)).size > 1) return undefined;

  const phases = (tests.length > 0 ? [0, 1] : [0]).map((answer) =>
    system.items.map((_, i) =>
      remembered(
        compileFor(system, i, tree, formula, (node) => (tests.includes(node) ? answer : undefined)),
      ),
    ),
  );
  const rank: Ranking["rank"] = (_item, orders, second, i) => phases[+second][i](orders);
  if (tests.length === 0) return { rank };
  const test = compileFor(system, 0, tests[0], formula);
  const stateOf = reusedState();
  return { rank, isSecondPhase: (summary) => test(stateOf(0, summary)) === 1 };
}

function compileFor(
  system: System,
  index: number,
  tree: FormulaNode,
  { parameters = {} }: Formula,
  settled?: (node: FormulaNode) => number | undefined,
): (state: State) => number {
  const item = system.items[index];
  const evaluate = compile(tree, (node) =>
    node.type === "Identifier"
      ? (parameters[node.name] ?? FORMULA_VARIABLES.get(node.name)!.term(item, system, index))
      : settled?.(node),
  );
  if (item.demandRate > 0 || !scopesOf(tree).includes("item")) return evaluate;
  // An item with no demand never has an order, so 0 / 0 in its index is no fault.
  return (state) => {
    const value = evaluate(state);
    return Number.isNaN(value) ? Infinity : value;
  };
}

/** The parts that read the whole state: tests that are the same for every item, or else bare names. */
const stateReaders: (node: FormulaNode) => readonly FormulaNode[] = memoized((node) => {
  const scopes = scopesOf(node);
  if (!scopes.includes("state")) return [];
  const isSharedTest = "operator" in node && isTest(node.operator) && !scopes.includes("item");
  return isSharedTest || node.type === "Identifier"
    ? [node]
    : childrenOf(node).flatMap(stateReaders);
});

/** Whether a test could give NaN, which neither phase stands for. */
function canFail(node: FormulaNode, valueOf: (constant: FormulaNode) => number): boolean {
  if (!scopesOf(node).includes("state")) return !Number.isFinite(valueOf(node));
  const isPartial =
    node.type === "CallExpression" || ("operator" in node && ["/", "^"].includes(node.operator));
  return isPartial || childrenOf(node).some((child) => canFail(child, valueOf));
}

function scopesOf(node: FormulaNode): (string | undefined)[] {
  return namesIn(node).map(({ name }) => FORMULA_VARIABLES.get(name)?.scope);
}

/** The same text for two parts that are written alike, wherever they stand. */
const shapeOf = memoized((node: FormulaNode) =>
  JSON.stringify(node, (key, value: unknown) => (key === "position" ? undefined : value)),
);

/** An index that depends on the item's orders alone, worked out once for each number of them. */
function remembered(evaluate: (state: State) => number): (orders: number) => number {
  const values: number[] = [];
  const state = { ...NO_ORDERS };
  return (orders) => {
    for (; state.orders <= orders; state.orders++) values.push(evaluate(state));
    return values[orders];
  };
}

/** Fills in one object again and again, since a rule is asked millions of times. */
function reusedState(): (orders: number, summary: StateSummary) => State {
  const state = { ...NO_ORDERS };
  return (orders, { totalOrders, itemsOut, current = -1 }) => {
    state.current = current;
    state.orders = orders;
    state.totalOrders = totalOrders;
    state.itemsOut = itemsOut;
    return state;
  };
}

/** The backorders of the first item at the start, about as deep as a lattice goes. */
const DEPTH = 60;
/** Each later item starts this much deeper, so that alike items are not tied. */
const STAGGER = 7;

/**
 * Gives every item a long queue and works it off. If one queue is still untouched when the others
 * are gone, the rule leaves a backlog to one item. A wrong guess costs only time.
 */
export function sharesLongQueue({ items }: System, choose: Chooser): boolean {
  const start = Int32Array.from(items, (item, i) =>
    item.demandRate > 0 ? item.baseStock + DEPTH + STAGGER * i : 0,
  );
  const orders = start.slice();
  const shares = new Float64Array(items.length);
  const behind = (): number => items.filter((item, i) => orders[i] > item.baseStock).length;
  while (behind() > 1) {
    choose(orders, shares);
    shares.forEach((share, i) => (orders[i] -= Math.ceil(share)));
  }
  return !orders.some((count, i) => count > 0 && count === start[i]);
}
