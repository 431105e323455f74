/** The table of policies. The solver, the simulator, the command line and the app all read it. */
import { sum } from "../common/index.ts";
import type { Item, System } from "../process/index.ts";
import { optimumChooser, type OptimumTable } from "./choices.ts";
import {
  inTurn,
  paintOver,
  randomOrder,
  RANK_TOLERANCE,
  rankingChooser,
  withinMinRuns,
  type Chooser,
  type Ranking,
  type StateSummary,
} from "./chooser.ts";
import type { Formula } from "./formula/check.ts";
import { formulaChooser, formulaRanking, sharesLongQueue } from "./formula/rule.ts";

export type PolicyName = keyof typeof TABLE;

export interface Policy extends PolicyOptions {
  name: PolicyName;
}

interface PolicyOptions extends Formula {
  /** For `formula`: what the user calls the rule. */
  label?: string;
  /** For `delta`: the offset Δ. Left out, the best offset is searched for. */
  delta?: number;
  /** For `priority`: item numbers from 1, most urgent first. */
  order?: number[];
  /** Cells that override the rule: the orders of each item, then the item number to make. */
  painted?: number[][];
}

interface PolicyEntry {
  label: string;
  /** The rule in plain words, which name no other rule. */
  definition: string;
  /** The rule's index as a formula, if it has one. The two differ only in how they settle ties. */
  formula?: string;
  /** Absent for an optimum, which is solved for. */
  chooser?: (system: System, options: PolicyOptions) => Chooser;
  /** The same rule in the form that is quick to simulate with many items, if it has one. */
  ranking?: (system: System, options: PolicyOptions) => Ranking | undefined;
  /**
   * The most orders of item `i` at which the rule can still change its mind about that item, or
   * Infinity if that is not known. Left out, it is taken never to do so far from the base stocks.
   */
  lastSwitch?: (system: System, i: number, options: PolicyOptions) => number;
  /** For a rule that always prefers the items in one order: each item's place in it, from 0. */
  places?: (system: System, options: PolicyOptions) => number[];
  /** Whether a long queue is shared among items, not left to one. */
  spreadsBacklog?: (system: System, options: PolicyOptions) => boolean;
  /** Whether it is proved that more stock never lowers the fill rate. */
  monotone?: boolean;
  /** Whether the rule looks at the orders alone, and never at the base stocks. */
  stockBlind?: boolean;
  /** Whether it can treat two items of equal rates and weight differently: by their place, or their costs. */
  tellsAlikeItemsApart?: boolean;
  /** Whether the rule makes no sense on a machine that may drop a unit half made. */
  needsWholeUnits?: boolean;
}

/** The parts of an entry that follow from a ranking. */
function ranked(
  ranking: (system: System, options: PolicyOptions) => Ranking,
): Partial<PolicyEntry> {
  return {
    ranking,
    chooser: (system, options) => rankingChooser(system, ranking(system, options)),
  };
}

/** Expected time until the item runs out, or until it is back in stock, per unit of weight. */
function urgency(item: Item, orders: number, drainRate: number): number {
  const stock = item.baseStock - orders;
  const time = stock > 0 ? stock / item.demandRate : (1 - stock) / drainRate;
  return time / item.weight;
}

/** The greatest weight that counts as the lightest. */
function lightestOf(items: readonly Item[]): number {
  return Math.min(...items.map((item) => item.weight)) * (1 + RANK_TOLERANCE);
}

/**
 * The thesis's Heuristics 1 and 2, and their modified forms. Heuristic 2 ignores the demand that
 * comes while an item recovers, unless every item is out.
 */
function indexRule(form: { ignoresDemand: boolean; modified: boolean }): Partial<PolicyEntry> {
  return {
    ...ranked(({ items, load }) => {
      const lightest = lightestOf(items);
      return {
        isSecondPhase: ({ itemsOut }) => itemsOut === items.length,
        rank(item, orders, allOut) {
          const newDemand = form.ignoresDemand && !allOut ? 0 : item.demandRate;
          const favoured = form.modified && allOut && item.weight > lightest;
          return urgency(item, orders, item.serviceRate - newDemand) * (favoured ? 1 - load : 1);
        },
        tiesToStock: true,
      };
    }),
    lastSwitch({ items, load }, i) {
      const rivals = items.filter((item, j) => j !== i && item.demandRate * item.weight > 0);
      const rivalIndices = rivals.flatMap((item) => [
        urgency(item, 1, item.serviceRate),
        urgency(item, item.baseStock, item.serviceRate - item.demandRate) /
          (form.modified && items[i].weight > lightestOf(items) ? 1 - load : 1),
      ]);
      return (
        items[i].baseStock + Math.max(0, ...rivalIndices) * items[i].serviceRate * items[i].weight
      );
    },
  };
}

/** The thesis's Heuristics 3 to 5: lowest net stock first, or highest while it is reversed. */
function netStockRule(
  reversedWhen: (items: readonly Item[]) => (summary: StateSummary) => boolean,
): Partial<PolicyEntry> {
  return {
    ...ranked(({ items }) => ({
      isSecondPhase: reversedWhen(items),
      rank: (item, orders, reversed) => (item.baseStock - orders) * (reversed ? -1 : 1),
    })),
    lastSwitch: ({ items }) => sum(items.map((item) => item.baseStock)),
  };
}

function placesInOrder({ items }: System, { order }: PolicyOptions): number[] {
  return items.map((_, i) => order?.indexOf(i + 1) ?? i);
}

/** The parts of the formulas of Heuristics 1 and 2. */
const WITH_DEMAND = "(x > 0 ? x / lambda : (1 - x) / (mu - lambda))";
const WITHOUT_DEMAND = "(x > 0 ? x / lambda : (1 - x) / (out == items ? mu - lambda : mu))";
const FAVOUR = "(out == items && w > wmin ? 1 - rho : 1)";

const TABLE = {
  optimal: {
    label: "Optimal (ς)",
    definition: "Make the item that gives the highest long-run fill rate.",
    monotone: true,
  },
  fcfs: {
    label: "First come, first served",
    definition: "Make the oldest order.",
    chooser: (): Chooser => randomOrder,
    spreadsBacklog: (): boolean => true,
    monotone: true,
    stockBlind: true,
  },
  lq: {
    label: "Longest queue",
    definition: "Make the item with the most orders.",
    formula: "-n",
    ...ranked(() => ({ rank: (_, orders) => -orders })),
    spreadsBacklog: (): boolean => true,
    monotone: true,
    stockBlind: true,
  },
  sq: {
    label: "Shortest queue",
    definition: "Make the item with the fewest orders.",
    formula: "n",
    ...ranked(() => ({ rank: (_, orders) => orders })),
    monotone: true,
    stockBlind: true,
  },
  priority: {
    label: "Fixed priority",
    definition: "Always take the items in one fixed order.",
    formula: "i",
    ...ranked((system, options) => {
      const places = placesInOrder(system, options);
      return { rank: (_item, _orders, _phase, i) => places[i] };
    }),
    places: placesInOrder,
    monotone: true,
    stockBlind: true,
    tellsAlikeItemsApart: true,
  },
  delta: {
    label: "Offset queue (Δ)",
    definition: "Make the item with the most orders, counting Δ more for the first item.",
    formula: "-n - (i == 1 ? delta : 0)",
    ...ranked((_, { delta = 0 }) => ({
      rank: (_item, orders, _phase, i) => -orders - (i === 0 ? delta : 0),
    })),
    lastSwitch: (_, i, { delta = 0 }): number => (i === 0 ? -delta : delta),
    spreadsBacklog: (): boolean => true,
    monotone: true,
    stockBlind: true,
    tellsAlikeItemsApart: true,
  },
  h1: {
    label: "Heuristic 1",
    definition: "Make the item soonest to run out or to get back in stock, for its weight.",
    formula: `${WITH_DEMAND} / w`,
    ...indexRule({ ignoresDemand: false, modified: false }),
  },
  h2: {
    label: "Heuristic 2",
    definition:
      "Make the item soonest to run out or to clear its present backorders, for its weight. New demand counts too once all are out.",
    formula: `${WITHOUT_DEMAND} / w`,
    ...indexRule({ ignoresDemand: true, modified: false }),
  },
  h1m: {
    label: "Heuristic 1 modified",
    definition:
      "Make the item soonest to run out or to get back in stock, for its weight. Once all are out, favour the heavier ones more.",
    formula: `${WITH_DEMAND} / w * ${FAVOUR}`,
    ...indexRule({ ignoresDemand: false, modified: true }),
  },
  h2m: {
    label: "Heuristic 2 modified",
    definition:
      "Make the item soonest to run out or to clear its present backorders, for its weight. Once all are out, count new demand too, and favour the heavier ones more.",
    formula: `${WITHOUT_DEMAND} / w * ${FAVOUR}`,
    ...indexRule({ ignoresDemand: true, modified: true }),
  },
  h3: {
    label: "Heuristic 3",
    definition: "Make the item with the lowest net stock, but the highest once all are out.",
    formula: "out == items ? -x : x",
    ...netStockRule(
      (items) =>
        ({ itemsOut }) =>
          itemsOut === items.length,
    ),
    spreadsBacklog: ({ items }): boolean => items.length > 2,
  },
  h4: {
    label: "Heuristic 4",
    definition: "Make the item with the lowest net stock, but the highest once any is out.",
    formula: "out > 0 ? -x : x",
    ...netStockRule(
      () =>
        ({ itemsOut }) =>
          itemsOut > 0,
    ),
  },
  h5: {
    label: "Heuristic 5",
    definition:
      "Make the item with the lowest net stock, but the highest once backorders match the stock.",
    formula: "total >= stock ? -x : x",
    ...netStockRule((items) => {
      const totalStock = sum(items.map((item) => item.baseStock));
      return ({ totalOrders }) => totalOrders >= totalStock;
    }),
  },
  cyclic: {
    label: "Cyclic",
    definition: "Take the next item in the table's order that has orders.",
    chooser: inTurn,
    needsWholeUnits: true,
    stockBlind: true,
    tellsAlikeItemsApart: true,
  },
  best: {
    label: "Optimal",
    definition:
      "After each unit, do what gives the highest long-run fill rate on this machine: go on, change item or wait.",
    monotone: true,
  },
  runRatio: {
    label: "Fullest run",
    definition: "Make the item with the most orders for its minimum run.",
    formula: "-n / minRun",
    ...ranked(() => ({ rank: (item, orders) => -orders / item.minRun })),
    spreadsBacklog: (): boolean => true,
    stockBlind: true,
    tellsAlikeItemsApart: true,
  },
  formula: {
    label: "Formula",
    definition: "Make the item whose index is lowest.",
    chooser: formulaChooser,
    ranking: formulaRanking,
    // A formula may switch anywhere.
    lastSwitch: (): number => Infinity,
    spreadsBacklog: (system, options): boolean =>
      sharesLongQueue(system, formulaChooser(system, options)),
    tellsAlikeItemsApart: true,
  },
} satisfies Record<string, PolicyEntry>;

export const POLICIES: Record<PolicyName, PolicyEntry> = TABLE;
/** The policies that a name is enough to give: all but `formula`. */
export const ALL_POLICY_NAMES = Object.keys(TABLE).filter(
  (name) => name !== "formula",
) as PolicyName[];
/** The policies that run on the ideal machine, and so on any. */
export const IDEAL_MACHINE_POLICY_NAMES = ALL_POLICY_NAMES.filter(
  (name) => !POLICIES[name].needsWholeUnits,
);

/** Whether the policy is exactly this entry of the table, with no cell painted over. */
export function isPlain(policy: Policy, name: PolicyName): boolean {
  return policy.name === name && !policy.painted?.length;
}

export const OPTIMAL: Policy = { name: "optimal" };

/**
 * The policy that no other beats. On the ideal machine `best` and `optimal` are one, under the
 * older name.
 */
export function optimumOf({ machine }: System): Policy {
  return machine ? { name: "best" } : OPTIMAL;
}

export function isOptimumOf(system: System, policy: Policy): boolean {
  return isPlain(policy, "best") || isPlain(policy, optimumOf(system).name);
}

/** Whether the policy has no rule of its own, but a table that must be solved for. */
export function needsSolving({ name }: Policy): boolean {
  return !POLICIES[name].chooser;
}

/** The policy's choices. An optimum needs its `table`. */
export function chooserOf(system: System, policy: Policy, table?: OptimumTable): Chooser {
  const own = POLICIES[policy.name].chooser?.(system, policy) ?? optimumChooser(table!);
  const painted = paintOver(own, policy.painted);
  const mayIgnoreRuns = policy.name === "optimal" || policy.painted?.length;
  return mayIgnoreRuns && policy.name !== "best" ? withinMinRuns(system, painted) : painted;
}
