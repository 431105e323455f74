/** The table of policies. The solver, the simulator, the command line and the app all read it. */
import { sum } from "./arithmetic.ts";
import { randomOrder, rankingChooser, RANK_TOLERANCE, type Chooser, type Ranking, type Standing } from "./chooser.ts";
import type { Item, System } from "./system.ts";

export type PolicyName = keyof typeof TABLE;

export interface Policy extends PolicyOptions {
  name: PolicyName;
}

interface PolicyOptions {
  /** For `delta`: the offset Δ. Left out, the best offset is searched for. */
  delta?: number;
  /** For `priority`: item numbers from 1, most urgent first. */
  order?: number[];
  /** Cells that override the rule: the orders of each item, then the item number to make. */
  painted?: number[][];
}

interface PolicyEntry {
  label: string;
  definition: string;
  /** Absent for the optimum, which is solved for, and for `cyclic`, which follows the machine. */
  chooser?: (system: System, options: PolicyOptions) => Chooser;
  /** The same rule in the form that is quick to simulate with many items, if it has one. */
  ranking?: (system: System, options: PolicyOptions) => Ranking;
  /** The most orders of item `i` at which the rule can still change its mind about that item. */
  lastSwitch?: (system: System, i: number, options: PolicyOptions) => number;
  /** Whether a long queue is shared among items, not left to one. */
  spreadsBacklog?: (system: System) => boolean;
  /** Whether it is proved that more stock never lowers the fill rate. */
  monotone?: boolean;
  /** Whether the rule makes no sense on a machine that may drop a unit half made. */
  needsWholeUnits?: boolean;
}

/** The parts of an entry that follow from a ranking. */
function ranked(ranking: NonNullable<PolicyEntry["ranking"]>): Partial<PolicyEntry> {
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

/**
 * The thesis's Heuristics 1 and 2, and their modified forms. Heuristic 2 ignores the demand that
 * comes while an item recovers, unless every item is out.
 */
function indexRule(form: { ignoresDemand: boolean; modified: boolean }): Partial<PolicyEntry> {
  return {
    ...ranked(({ items, load }) => {
      const lightest = Math.min(...items.map((item) => item.weight)) * (1 + RANK_TOLERANCE);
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
          (form.modified ? 1 - load : 1),
      ]);
      return items[i].baseStock + Math.max(0, ...rivalIndices) * items[i].serviceRate * items[i].weight;
    },
  };
}

/** The thesis's Heuristics 3 to 5: lowest net stock first, or highest while it is reversed. */
function netStockRule(
  reversedWhen: (items: readonly Item[]) => (standing: Standing) => boolean,
): Partial<PolicyEntry> {
  return {
    ...ranked(({ items }) => ({
      isSecondPhase: reversedWhen(items),
      rank: (item, orders, reversed) => (item.baseStock - orders) * (reversed ? -1 : 1),
    })),
    lastSwitch: ({ items }) => sum(items.map((item) => item.baseStock)),
  };
}

const TABLE = {
  optimal: {
    label: "Optimal (ς)",
    definition: "The choice that gives the highest long-run fill rate.",
    monotone: true,
  },
  fcfs: {
    label: "First come, first served",
    definition: "Make the oldest order.",
    chooser: (): Chooser => randomOrder,
    spreadsBacklog: (): boolean => true,
    monotone: true,
  },
  lq: {
    label: "Longest queue",
    definition: "Make the item with the most orders.",
    ...ranked(() => ({ rank: (_, orders) => -orders })),
    spreadsBacklog: (): boolean => true,
    monotone: true,
  },
  sq: {
    label: "Shortest queue",
    definition: "Make the item with the fewest orders.",
    ...ranked(() => ({ rank: (_, orders) => orders })),
    monotone: true,
  },
  priority: {
    label: "Fixed priority",
    definition: "Always take the items in one fixed order.",
    ...ranked(({ items }, { order }) => {
      const places = items.map((_, i) => order?.indexOf(i + 1) ?? i);
      return { rank: (_item, _orders, _phase, i) => places[i] };
    }),
    monotone: true,
  },
  delta: {
    label: "Offset queue (Δ)",
    definition: "Longest queue, with Δ added to the first item's orders.",
    ...ranked((_, { delta = 0 }) => ({
      rank: (_item, orders, _phase, i) => -orders - (i === 0 ? delta : 0),
    })),
    lastSwitch: (_, i, { delta = 0 }): number => (i === 0 ? -delta : delta),
    spreadsBacklog: (): boolean => true,
    monotone: true,
  },
  h1: {
    label: "Heuristic 1",
    definition: "Make the item soonest to run out or to recover, for its weight.",
    ...indexRule({ ignoresDemand: false, modified: false }),
  },
  h2: {
    label: "Heuristic 2",
    definition: "Heuristic 1, but recovery ignores new demand unless all are out.",
    ...indexRule({ ignoresDemand: true, modified: false }),
  },
  h1m: {
    label: "Heuristic 1 modified",
    definition: "Heuristic 1, favouring heavier weights when all are out.",
    ...indexRule({ ignoresDemand: false, modified: true }),
  },
  h2m: {
    label: "Heuristic 2 modified",
    definition: "Heuristic 2, favouring heavier weights when all are out.",
    ...indexRule({ ignoresDemand: true, modified: true }),
  },
  h3: {
    label: "Heuristic 3",
    definition: "Lowest net stock first, but highest once all are out.",
    ...netStockRule((items) => ({ itemsOut }) => itemsOut === items.length),
    spreadsBacklog: ({ items }): boolean => items.length > 2,
  },
  h4: {
    label: "Heuristic 4",
    definition: "Lowest net stock first, but highest once any is out.",
    ...netStockRule(() => ({ itemsOut }) => itemsOut > 0),
  },
  h5: {
    label: "Heuristic 5",
    definition: "Lowest net stock first, but highest once backorders match the stock.",
    ...netStockRule((items) => {
      const totalStock = sum(items.map((item) => item.baseStock));
      return ({ totalOrders }) => totalOrders >= totalStock;
    }),
  },
  cyclic: {
    label: "Cyclic",
    definition: "Take the next item in the table's order that has orders.",
    needsWholeUnits: true,
  },
} satisfies Record<string, PolicyEntry>;

export const POLICIES: Record<PolicyName, PolicyEntry> = TABLE;
export const ALL_POLICY_NAMES = Object.keys(TABLE) as PolicyName[];
/** The policies that run on the ideal machine, and so on any. */
export const POLICY_NAMES = ALL_POLICY_NAMES.filter((name) => !POLICIES[name].needsWholeUnits);

/** Whether the policy is exactly this entry of the table, with no cell painted over. */
export function isPlain(policy: Policy, name: PolicyName): boolean {
  return policy.name === name && !policy.painted?.length;
}
