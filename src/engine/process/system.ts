import { integers, leastBy, sum } from "../common/index.ts";
import type { OrderSizes } from "./arrivals.ts";

/** Rates or weights this close, relatively, differ only by the rounding of their scaling. */
const ALIKE_TOLERANCE = 1e-12;

/** One item of a `System`, with its rates and weight scaled as they are there. */
export interface Item {
  demandRate: number;
  serviceRate: number;
  baseStock: number;
  weight: number;
  /** Whether what the shelf cannot supply is gone, and places no order. */
  isLost: boolean;
  /** Absent if every customer takes one unit. `demandRate` is in units either way. */
  sizes?: OrderSizes;
  /** The orders that it needs before a rule changes over to it. */
  minRun: number;
  /** The rates and costs in the user's own units, which a formula can read. */
  given: {
    demandRate: number;
    serviceRate: number;
    holdingCost: number;
    backorderCost?: number;
    setupTime?: number;
    setupCost?: number;
  };
}

/**
 * A scenario in the solver's units: the rates are scaled so that Σλ + max μ = 1, which makes each
 * the probability of its event in one step, and the weights sum to 1.
 */
export interface System {
  items: readonly Item[];
  /** The rate of the item that is fastest to make. */
  serviceRate: number;
  load: number;
  /** Absent for the ideal machine. Set-up times are in steps. */
  machine?: Machine;
}

/** When the machine may change item. */
export const SWITCHING = ["any-time", "after-unit", "after-run"] as const;

export type Switching = (typeof SWITCHING)[number];

/** A machine with its defaults filled in. */
export interface Machine {
  switching: Switching;
  /** Coefficients of variation: 0 is a fixed time, 1 an exponential one, any other a gamma. */
  serviceTimeCv: number;
  setupTimeCv: number;
  /** The mean time to change over to each item. */
  setupTimes: readonly number[];
}

export function hasSetups({ setupTimes }: Pick<Machine, "setupTimes">): boolean {
  return setupTimes.some((time) => time > 0);
}

export function withStocks(system: System, baseStocks: readonly number[]): System {
  return {
    ...system,
    items: system.items.map((item, i) => ({ ...item, baseStock: baseStocks[i] })),
  };
}

/** The same items and rates on the ideal machine. */
export function idealized({ items, serviceRate, load }: System): System {
  return { items: items.map((item) => ({ ...item, minRun: 1 })), serviceRate, load };
}

/** The ideal machine without one item. Rates are scaled afresh; weights are not. */
export function withoutItem({ items }: System, index: number): System {
  const rest = items.filter((_, i) => i !== index);
  const fastest = Math.max(...rest.map((item) => item.serviceRate));
  const total = sum(rest.map((item) => item.demandRate)) + fastest;
  return {
    items: rest.map((item) => ({
      ...item,
      demandRate: item.demandRate / total,
      serviceRate: item.serviceRate / total,
    })),
    serviceRate: fastest / total,
    load: sum(rest.map((item) => item.demandRate / item.serviceRate)),
  };
}

/** Whether every item is made at the same rate. */
export function hasOneRate({ items, serviceRate }: System): boolean {
  return items.every((item) => item.serviceRate === serviceRate);
}

/** Whether unit times are alike and exponential. Without set-ups, Σn is then an M/M/1 queue. */
export function hasOneExponentialRate(system: System): boolean {
  return hasOneRate(system) && serviceTimeCvOf(system) === 1;
}

export function serviceTimeCvOf({ machine }: System): number {
  return machine?.serviceTimeCv ?? 1;
}

export function switchingOf({ machine }: System): Switching {
  return machine?.switching ?? "any-time";
}

export function needsSetups({ machine }: System): boolean {
  return machine !== undefined && hasSetups(machine);
}

/** Whether every customer takes one unit, and waits for it if need be, as in the thesis. */
export function hasPlainDemand({ items }: System): boolean {
  return items.every((item) => !item.isLost && !item.sizes);
}

export function hasMinRuns({ items }: System): boolean {
  return items.some((item) => item.minRun > 1);
}

/** Whether the machine does the same work under every rule, and so falls idle at the same times. */
export function conservesWork(system: System): boolean {
  return !needsSetups(system) && !hasMinRuns(system) && !system.items.some((item) => item.isLost);
}

export function totalDemand({ items }: System): number {
  return sum(items.map((item) => item.demandRate));
}

/** Making an item with no shelf or no weight cannot raise the fill rate. */
export function canGain(item: Item): boolean {
  return item.baseStock > 0 && item.weight > 0;
}

/** Whether there are two items, alike but perhaps for their base stocks. */
export function areTwins({ items }: System): boolean {
  const [a, b] = items;
  const same = (x: number, y: number): boolean => Math.abs(x - y) <= ALIKE_TOLERANCE * x;
  return (
    items.length === 2 &&
    same(a.demandRate, b.demandRate) &&
    same(a.serviceRate, b.serviceRate) &&
    same(a.weight, b.weight)
  );
}

export function isSymmetric(system: System): boolean {
  return areTwins(system) && system.items[0].baseStock === system.items[1].baseStock;
}

/** Region 1 has neither item out, 2 the first, 3 both and 4 the second. */
export function regionOf(firstOut: boolean, secondOut: boolean): 1 | 2 | 3 | 4 {
  if (firstOut) return secondOut ? 3 : 2;
  return secondOut ? 4 : 1;
}

/** The machine starts set up for the item in most demand, as an idle one most often is. */
export function firstSetup({ items }: System): number {
  return leastBy(integers(0, items.length - 1), (i) => -items[i].demandRate);
}

export function isThesisModel(system: System): boolean {
  return !system.machine && hasPlainDemand(system);
}

/** Then no queue can grow past its shelf. */
export function losesEverySale({ items }: System): boolean {
  return items.every((item) => item.isLost);
}
