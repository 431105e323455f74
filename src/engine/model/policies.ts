/** The table of policies. The solver, the simulator, the command line and the app all read it. */
import { sum } from "./arithmetic.ts";
import { lowestFirst, randomOrder, type Chooser, type Rank, type Standing } from "./chooser.ts";
import type { Item, System } from "./system.ts";

export type PolicyName = keyof typeof TABLE;

export interface Policy extends PolicyOptions {
  name: PolicyName;
}

interface PolicyOptions {
  /** For `delta`: the offset Δ. Left out, the best offset is searched for. */
  delta?: number;
  /** For `priority`: class numbers from 1, most urgent first. */
  order?: number[];
  /** Cells that override the rule: the orders of each class, then the class number to make. */
  painted?: number[][];
}

interface PolicyEntry {
  label: string;
  definition: string;
  /** Absent for the optimum, which has to be solved for. */
  chooser?: (system: System, options: PolicyOptions) => Chooser;
  /** The most orders of class `i` at which the rule can still change its mind about that class. */
  lastSwitch?: (system: System, i: number, options: PolicyOptions) => number;
  /** Whether a long queue is shared among classes, not left to one. */
  spreadsBacklog?: (system: System) => boolean;
  /** Whether it is proved that more stock never lowers the fill rate. */
  monotone?: boolean;
  /** Whether the rule makes no sense on a machine that may drop a unit half made. */
  needsWholeUnits?: boolean;
}

/** Expected time until the class runs out, or until it is back in stock, per unit of weight. */
function urgency(item: Item, orders: number, drainRate: number): number {
  const stock = item.baseStock - orders;
  const time = stock > 0 ? stock / item.demandRate : (1 - stock) / drainRate;
  return time / item.weight;
}

/** The thesis's Heuristics 1 and 2, and their modified forms. */
function indexRule(form: { hopeful: boolean; modified: boolean }): Partial<PolicyEntry> {
  return {
    chooser(system) {
      const { items, load } = system;
      const lightest = Math.min(...items.map((item) => item.weight));
      const rank: Rank = (item, orders, { allOut }) => {
        const drainRate = item.serviceRate - (form.hopeful && !allOut ? 0 : item.demandRate);
        const favoured = form.modified && allOut && item.weight > lightest * (1 + 1e-9);
        return urgency(item, orders, drainRate) * (favoured ? 1 - load : 1);
      };
      return lowestFirst(system, rank, { tiesToStock: true });
    },
    lastSwitch({ items, load }, i) {
      const rivals = items.filter((item, j) => j !== i && item.demandRate * item.weight > 0);
      const calmest = rivals.flatMap((item) => [
        urgency(item, 1, item.serviceRate),
        urgency(item, item.baseStock, item.serviceRate - item.demandRate) /
          (form.modified ? 1 - load : 1),
      ]);
      return items[i].baseStock + Math.max(0, ...calmest) * items[i].serviceRate * items[i].weight;
    },
  };
}

/** The thesis's Heuristics 3 to 5: lowest net stock first, until `turned` reverses the order. */
function netStockRule(turned: (standing: Standing) => boolean): Partial<PolicyEntry> {
  return {
    chooser: (system) =>
      lowestFirst(
        system,
        (item, orders, standing) => (item.baseStock - orders) * (turned(standing) ? -1 : 1),
      ),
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
    chooser: (system): Chooser => lowestFirst(system, (_, orders) => -orders),
    spreadsBacklog: (): boolean => true,
    monotone: true,
  },
  sq: {
    label: "Shortest queue",
    definition: "Make the item with the fewest orders.",
    chooser: (system): Chooser => lowestFirst(system, (_, orders) => orders),
    monotone: true,
  },
  priority: {
    label: "Fixed priority",
    definition: "Always take the items in one fixed order.",
    chooser(system, { order }): Chooser {
      const places = system.items.map((_, i) => order?.indexOf(i + 1) ?? i);
      return lowestFirst(system, (_item, _orders, _standing, i) => places[i]);
    },
    monotone: true,
  },
  delta: {
    label: "Offset queue (Δ)",
    definition: "Longest queue, with Δ added to the first item's orders.",
    chooser: (system, { delta = 0 }): Chooser =>
      lowestFirst(system, (_item, orders, _standing, i) => -orders - (i === 0 ? delta : 0)),
    lastSwitch: (_, i, { delta = 0 }): number => (i === 0 ? -delta : delta),
    spreadsBacklog: (): boolean => true,
    monotone: true,
  },
  h1: {
    label: "Heuristic 1",
    definition: "Make the item soonest to run out or to recover, for its weight.",
    ...indexRule({ hopeful: false, modified: false }),
  },
  h2: {
    label: "Heuristic 2",
    definition: "Heuristic 1, but recovery ignores new demand unless all are out.",
    ...indexRule({ hopeful: true, modified: false }),
  },
  h1m: {
    label: "Heuristic 1 modified",
    definition: "Heuristic 1, favouring heavier weights when all are out.",
    ...indexRule({ hopeful: false, modified: true }),
  },
  h2m: {
    label: "Heuristic 2 modified",
    definition: "Heuristic 2, favouring heavier weights when all are out.",
    ...indexRule({ hopeful: true, modified: true }),
  },
  h3: {
    label: "Heuristic 3",
    definition: "Lowest net stock first, but highest once all are out.",
    ...netStockRule(({ allOut }) => allOut),
    spreadsBacklog: ({ items }): boolean => items.length > 2,
  },
  h4: {
    label: "Heuristic 4",
    definition: "Lowest net stock first, but highest once any is out.",
    ...netStockRule(({ noneOut }) => !noneOut),
  },
  h5: {
    label: "Heuristic 5",
    definition: "Lowest net stock first, but highest once backorders match the stock.",
    ...netStockRule(({ netStock }) => netStock <= 0),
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
