/** Long-run measures, and the table of those by which policies are compared. */
import { dot, leastBy, sum } from "../common/index.ts";
import type { System } from "../process/index.ts";

/** Backorders of a smaller share of demand than this are lost in the error of a solve. */
const RARE_BACKORDERS = 1e-7;

/** Long-run averages for one item. */
export interface ItemMeasures {
  baseStock: number;
  /** The share of the units demanded that are met from the shelf. */
  fillRate: number;
  /** If customers order several units: the share of the orders that are filled whole. */
  orderFillRate?: number;
  orderFillRateHalfWidth?: number;
  inventory: number;
  backorders: number;
  /** If simulated: half the width of the 95 % interval on the fill rate, and on the other two. */
  halfWidth?: number;
  inventoryHalfWidth?: number;
  backordersHalfWidth?: number;
  /** The run has too few stockouts of this item for an interval on its fill rate or backorders. */
  tooFewStockouts?: true;
}

export interface Measures {
  /** The weighted mean of the item fill rates. */
  fillRate: number;
  /** The share of all demand that is met from the shelf: the same mean, weighted by demand. */
  demandMet: number;
  classes: ItemMeasures[];
  /** On any machine but the ideal one: the share of all time that goes on set-ups. */
  setupShare?: number;
  /** And the mean number of units made between changes of item. */
  meanRunLength?: number;
  /** If set-ups cost money: how much, per unit of the user's time. */
  setupCost?: number;
}

export function aggregate({ items }: System, classes: ItemMeasures[]): Measures {
  const fillRate = sum(classes.map((measures, i) => items[i].weight * measures.fillRate));
  const demand = sum(items.map((item) => item.demandRate));
  const met = sum(classes.map((measures, i) => items[i].demandRate * measures.fillRate));
  return {
    fillRate: Math.min(1, fillRate),
    demandMet: demand > 0 ? Math.min(1, met / demand) : 1,
    classes,
  };
}

/** Measures of an item whose outstanding orders are geometric: P(n ≥ k) = ratio^k. */
export function geometricMeasures(ratio: number, baseStock: number): ItemMeasures {
  const stockout = ratio ** baseStock;
  const meanOrders = ratio / (1 - ratio);
  return {
    baseStock,
    fillRate: 1 - stockout,
    inventory: baseStock - meanOrders * (1 - stockout),
    backorders: meanOrders * stockout,
  };
}

/**
 * Mean wait of a backordered demand, by Little's law, in the time unit of `demandRates`. It is
 * null where backorders are too rare for the quotient to mean anything.
 */
export function meanWait(
  classes: readonly ItemMeasures[],
  demandRates: readonly number[],
): number | null {
  const backorderRate = sum(classes.map(({ fillRate }, i) => demandRates[i] * (1 - fillRate)));
  if (backorderRate <= RARE_BACKORDERS * sum(demandRates)) return null;
  return sum(classes.map(({ backorders }) => backorders)) / backorderRate;
}

/** An item of a scenario or of a system. */
export interface WeightedItem {
  demandRate: number;
  weight: number;
  shortage?: string;
}

/** The index of the item with the lowest fill rate, among those that are in demand. */
export function worstItem(
  items: readonly WeightedItem[],
  { classes }: Pick<Measures, "classes">,
): number {
  return leastBy([...items.keys()], (i) =>
    items[i].demandRate > 0 ? classes[i].fillRate : Infinity,
  );
}

export interface Measure {
  title: string;
  /** A share lies from 0 to 1, and is shown as a percentage. */
  isShare?: boolean;
  /** Whether rare, long backlogs make up much of it. */
  hasLongTail?: boolean;
  /** Undefined where it has no meaning. The items' rates are in the user's unit of time. */
  of(measures: Measures, items: readonly WeightedItem[]): number | undefined;
}

/** Each can be swept, and gets its error from `estimateOf`. The names are written in links. */
export const MEASURES = {
  fillRate: { title: "Fill rate", isShare: true, of: ({ fillRate }) => fillRate },
  demandMet: { title: "Demand met", isShare: true, of: ({ demandMet }) => demandMet },
  worst: {
    title: "Worst item",
    isShare: true,
    of: (measures, items) => measures.classes[worstItem(items, measures)].fillRate,
  },
  inventory: {
    title: "Mean stock",
    of: ({ classes }) => sum(classes.map((item) => item.inventory)),
  },
  backorders: {
    title: "Mean backorders",
    hasLongTail: true,
    of: ({ classes }) => sum(classes.map((item) => item.backorders)),
  },
  wait: {
    title: "Backorder wait",
    hasLongTail: true,
    of: ({ classes }, items) =>
      meanWait(
        classes,
        items.map((item) => (item.shortage === "lost" ? 0 : item.demandRate)),
      ) ?? undefined,
  },
  setupShare: { title: "Time in set-ups", isShare: true, of: ({ setupShare }) => setupShare },
  meanRunLength: { title: "Mean run (units)", of: ({ meanRunLength }) => meanRunLength },
} satisfies Record<string, Measure>;

export type MeasureName = keyof typeof MEASURES;

/** From each item's changeovers, the units made and the time that these took, in the system's unit. */
export function machineMeasures(
  { items }: System,
  totals: { time: number; setupTime: number; units: number; changeovers: readonly number[] },
): Pick<Measures, "setupShare" | "meanRunLength" | "setupCost"> {
  const { time, setupTime, units, changeovers } = totals;
  const costs = items.map(({ given }) => given.setupCost ?? 0);
  const timeUnit = items[0].serviceRate / items[0].given.serviceRate;
  return {
    setupShare: setupTime / time || 0,
    meanRunLength: units / (sum(changeovers) || 1),
    ...(sum(costs) > 0 && { setupCost: dot(costs, changeovers) / (time * timeUnit) || 0 }),
  };
}
