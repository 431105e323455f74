/** From a run to its measures, their intervals, and how far they can be trusted. */
import { increments, serialCorrelation, studentPercentile, variance } from "../../common/index.ts";
import {
  aggregate,
  machineMeasures,
  simulatedTrust,
  warned,
  withIntervals,
  type Evaluation,
  type Measures,
  type Run,
} from "../../objectives/index.ts";
import {
  conservesWork,
  demandsToSettle,
  needsSetups,
  peakOrdersInRotation,
  warmUpDemands,
  type System,
} from "../../process/index.ts";
import { lengthShortfall, ROUNDING, type Shortfall } from "./cycles.ts";
import type { Checkpoint, Simulation } from "./simulation.ts";
import { backlogWarning, collapseWarning, stockLimitWarning, whyUnstable } from "./stability.ts";

/** Stretches are joined into at least this many batches: few, so that each is long. */
const BATCHES = 20;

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

/** The interval on the fill rate, and why it cannot be trusted, if it cannot. */
interface Interval {
  /** The index of the checkpoint from which the measures are taken. */
  start: number;
  halfWidth: number;
  shortfalls: Shortfall[];
}

/** A run that is unstable has NaN for each measure. */
export function evaluationOf(simulation: Simulation): Evaluation {
  const { system, policy, seed, demands, checkpoints } = simulation;
  const common = { policy, method: "simulation", isOptimum: false };
  const settled = demandsToSettle(system);
  const { start, halfWidth, shortfalls } = intervalOf(simulation);
  const run: Run = { seed, demands, demandsNeeded: 0, ...batchesOf(simulation, start) };
  const measures = measuresOver(system, [checkpoints[start], simulation.checkpoint()]);
  const unstable = whyUnstable(simulation);
  if (unstable) {
    const unknown = { fillRate: NaN, inventory: NaN, backorders: NaN };
    const trust = warned(
      { basis: "simulated", error: NaN, reliable: false, warnings: [unstable] },
      stockLimitWarning(peakOrdersInRotation(system)),
    );
    const classes = system.items.map(({ baseStock }) => ({ baseStock, ...unknown }));
    return { ...common, ...aggregate(system, classes), trust, run: { ...run, unstable: true } };
  }

  // A run too short to have settled does not yet show what backlog is usual.
  const recovery = demands >= settled ? simulation.recovery() : undefined;
  if (recovery === "stalls")
    shortfalls.push(longerBecause("a deep backlog outlasts the run", demands));
  const collapses = recovery === "collapses";
  const flaw = collapses ? collapseWarning(system) : shortfalls[0]?.reason;
  const demandsNeeded = Math.max(settled, ...shortfalls.map((each) => each.demandsNeeded));
  return {
    ...common,
    ...measures,
    classes: measures.classes.map((item, i) => withIntervals(run, item, system.items[i], i)),
    trust: warned(
      simulatedTrust(system, measures.fillRate, halfWidth, flaw),
      needsSetups(system) && !collapses ? backlogWarning(system, measures) : undefined,
    ),
    run: { ...run, demandsNeeded, ...(collapses && { collapses }) },
  };
}

type Span = readonly [from: Checkpoint, to: Checkpoint];

/** The means over a span of the run, less any part of it that is left out. */
function measuresOver(
  system: System,
  [from, to]: Span,
  [start, end]: Span = [from, from],
): Measures {
  const total = (read: (at: Checkpoint) => number): number =>
    read(to) - read(from) - (read(end) - read(start));
  const time = Math.max(
    1,
    total(({ shelves }) => shelves.time),
  );
  const classes = system.items.map(({ baseStock, sizes }, i) => ({
    baseStock,
    fillRate: (time - total(({ shelves }) => shelves.out[i])) / time,
    inventory: total(({ shelves }) => shelves.stock[i]) / time,
    backorders: total(({ shelves }) => shelves.backorders[i]) / time,
    ...(sizes && { orderFillRate: 1 - total(({ shelves }) => shelves.unfilled[i]) / time }),
  }));
  const measures = aggregate(system, classes);
  if (!system.machine) return measures;
  const [span, setupTime, units] = (["time", "setupTime", "units"] as const).map((key) =>
    total(({ machine }) => machine![key]),
  );
  const changeovers = classes.map((_, i) => total(({ machine }) => machine!.changeovers[i]));
  return { ...measures, ...machineMeasures(system, { time: span, setupTime, units, changeovers }) };
}

/** Runs of one length have the same batches, so that they can be paired. */
function batchesOf(
  { system, checkpoints, spacing }: Simulation,
  start: number,
): Pick<Run, "withoutBatch" | "batchSize"> {
  const stretches = Math.floor((checkpoints.length - 1) / BATCHES);
  const ends = checkpoints.filter((_, k) => k >= start && k % stretches === 0);
  const whole: Span = [ends[0], ends.at(-1)!];
  return {
    withoutBatch: ends.slice(1).map((end, k) => measuresOver(system, whole, [ends[k], end])),
    batchSize: stretches * spacing,
  };
}

/**
 * Half the width of the 95 % interval on a mean over `span` demands, by batch means. `totals` are
 * its running totals, taken every `spacing` demands.
 */
function batchHalfWidth(totals: readonly number[], spacing: number, span: number): number {
  const stretchesPerBatch = Math.floor((totals.length - 1) / BATCHES);
  if (stretchesPerBatch < 1) return 1;
  const sums = increments(totals.filter((_, k) => k % stretchesPerBatch === 0));
  const variancePerDemand = variance(sums) / (stretchesPerBatch * spacing);
  return Math.min(1, studentPercentile(sums.length - 1) * Math.sqrt(variancePerDemand / span));
}

function intervalOf({ system, cycles, demands, checkpoints, spacing }: Simulation): Interval {
  const tooShort = lengthShortfall(demands, demandsToSettle(system));
  if (conservesWork(system) || cycles.effectiveCycles(demands) >= FEWEST_CYCLES) {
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
