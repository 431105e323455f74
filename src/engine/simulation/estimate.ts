/** From the history of a shop with a clock to its measures, and how far they can be trusted. */
import {
  aggregate,
  demandsToSettle,
  needsSetups,
  peakOrdersInRotation,
  simulatedTrust,
  warmUpDemands,
  warned,
  warningOf,
  type System,
} from "../model/index.ts";
import { batchHalfWidth, increments, serialCorrelation } from "./batches.ts";
import { lengthShortfall, ROUNDING, type Shortfall } from "./cycles.ts";
import type { Checkpoint, History } from "./history.ts";
import type { Recovery } from "./recovery.ts";
import { backlogWarning, collapseWarning, stockLimitWarning, whyUnstable } from "./stability.ts";
import type { SimulatedMeasures } from "./types.ts";

/** With fewer cycles than this, counted as if of equal length, the interval comes from batches. */
const FEWEST_CYCLES = 200;

/** However long the warm-up should be, it takes no more than this share of the run. */
const LARGEST_WARM_UP = 0.25;

/**
 * The most that the backlog of one stretch may say about the next. Independent stretches pass it
 * by chance less than once in 1,000 runs.
 */
const LARGEST_CORRELATION = 0.45;

/** Stockouts in this share of the stretches mean about 100 separate spells of them, or more. */
const EVENTFUL_SHARE = 0.8;

/** How much longer to make a run whose stretches show that it is too short, but not by how much. */
const LENGTHENING = 2;

/** How a run's interval was found. */
interface Interval {
  /** The index of the checkpoint from which the measures are taken. */
  start: number;
  halfWidth: number;
  shortfalls: Shortfall[];
}

export interface ShopEstimate {
  measures: Omit<SimulatedMeasures, "differenceHalfWidth">;
  /** The index of the checkpoint from which the measures are taken. */
  start: number;
  demandsNeeded: number;
}

/** `spacing` is the number of demands between checkpoints. */
export function estimate(
  system: System,
  history: History,
  spacing: number,
  testRecovery: () => Recovery,
): ShopEstimate {
  const unstable = whyUnstable(system, history);
  if (unstable) return noEstimate(system, history, unstable);
  const { start, halfWidth, shortfalls } = intervalOf(system, history, spacing);
  const checkpoint = history.checkpoints[start];
  const measures = aggregate(system, history.shop.shelves.measures(checkpoint.shelves));
  // A run too short to have settled does not yet show what backlog is usual.
  const recovery = history.demands >= demandsToSettle(system) ? testRecovery() : undefined;
  if (recovery === "stalls")
    shortfalls.push(longerBecause("a deep backlog outlasts the run", history.demands));
  const collapses = recovery === "collapses";
  const flaw = collapses ? collapseWarning(system) : shortfalls[0]?.reason;
  const trust = warned(
    simulatedTrust(system, measures.fillRate, halfWidth, flaw),
    needsSetups(system) && !collapses ? backlogWarning(system, measures) : undefined,
  );
  return {
    measures: {
      ...measures,
      ...(collapses && { collapses }),
      ...machineMeasures(system, history, checkpoint),
      halfWidth,
      trust,
      warning: warningOf(trust),
    },
    start,
    demandsNeeded: Math.max(
      demandsToSettle(system),
      ...shortfalls.map((shortfall) => shortfall.demandsNeeded),
    ),
  };
}

function intervalOf(system: System, history: History, spacing: number): Interval {
  const { cycles, demands, checkpoints } = history;
  const tooShort = lengthShortfall(demands, demandsToSettle(system));
  if (!needsSetups(system) || cycles.effectiveCycles(demands) >= FEWEST_CYCLES) {
    const shortfalls = [tooShort, cycles.shortfall(demands)];
    return { start: 0, halfWidth: cycles.halfWidth(), shortfalls: present(shortfalls) };
  }
  const start = Math.min(
    Math.ceil(warmUpDemands(system) / spacing),
    Math.floor(LARGEST_WARM_UP * checkpoints.length),
  );
  const kept = checkpoints.slice(start);
  const stockouts = kept.map((checkpoint) => checkpoint.stockouts);
  const stretches = increments(stockouts);
  const eventful = stretches.filter((total) => total > ROUNDING).length;
  const tooCalm = eventful < EVENTFUL_SHARE * stretches.length;
  const drifts =
    serialCorrelation(increments(kept.map(({ backlogs }) => backlogs))) > LARGEST_CORRELATION;
  const because = (reason: string): Shortfall => longerBecause(reason, demands);
  const halfWidth = batchHalfWidth(stockouts, spacing, demands - start * spacing);
  return {
    start,
    // Seeing no stockout does not show that there are none: this is the rule of three.
    halfWidth: eventful === 0 ? Math.min(1, 3 / stretches.length) : halfWidth,
    shortfalls: present([
      tooShort,
      drifts ? because("the backlog has not settled, and may grow without end") : undefined,
      tooCalm ? because("stockouts were too rare to measure") : undefined,
    ]),
  };
}

function longerBecause(reason: string, demands: number): Shortfall {
  return { reason: `Too short to trust: ${reason}.`, demandsNeeded: LENGTHENING * demands };
}

function present<T>(values: readonly (T | undefined)[]): T[] {
  return values.filter((value) => value !== undefined);
}

function machineMeasures(
  system: System,
  { shop }: History,
  { machine: start }: Checkpoint,
): Pick<SimulatedMeasures, "setupShare" | "meanRunLength"> {
  if (!system.machine) return {};
  const end = shop.totals();
  return {
    setupShare: (end.setupTime - start.setupTime) / (end.time - start.time) || 0,
    meanRunLength: (end.units - start.units) / Math.max(1, end.changeovers - start.changeovers),
  };
}

function noEstimate(system: System, history: History, reason: string): ShopEstimate {
  const trust = warned(
    { basis: "simulated", error: NaN, reliable: false, warnings: [reason] },
    stockLimitWarning(peakOrdersInRotation(system)),
  );
  const unknown = { fillRate: NaN, inventory: NaN, backorders: NaN };
  const measures: ShopEstimate["measures"] = {
    unstable: true,
    fillRate: NaN,
    demandMet: NaN,
    classes: system.items.map(({ baseStock }) => ({ baseStock, ...unknown })),
    ...machineMeasures(system, history, history.checkpoints[0]),
    halfWidth: NaN,
    trust,
    warning: warningOf(trust),
  };
  return { measures, start: 0, demandsNeeded: 0 };
}
