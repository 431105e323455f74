/**
 * The work that waits: the time that the machine needs for all outstanding orders. Without
 * set-ups it is that of an M/G/1 queue whatever the policy, even where the count of orders is not.
 */
import { sum } from "../common/index.ts";
import { customerRateOf, lumpinessOf } from "./arrivals.ts";
import {
  hasOneExponentialRate,
  hasPlainDemand,
  serviceTimeCvOf,
  totalDemand,
  type Item,
  type System,
} from "./system.ts";

/** Stands in for lost items' shelves that are smaller, or still to be planned. */
const LEAST_SHELVES = 10;

/** Halvings that narrow a root down to the last digit of a double. */
const BISECTIONS = 60;

/** How often a run should see the work forget where it was, for its interval to be trusted. */
const WORK_MEMORIES_PER_RUN = 500;

/**
 * The same for the length of a round of set-ups. It is fewer, as a round varies little and
 * evenly: this gives each of twenty batches a few such spans.
 */
const ROUND_MEMORIES_PER_RUN = 50;

/** The spans of `roundMemory` after which a start from full shelves has faded, to e⁻⁵. */
const WARM_UP_MEMORIES = 5;

/**
 * The share of the machine's time that the load leaves. Lost sales keep the queues as short as their
 * shelves at any load, so with them this is what would give queues of about that length.
 */
export function spareOf({ items, load }: System): number {
  const lost = items.filter((item) => item.isLost);
  if (lost.length === 0) return 1 - load;
  const waiting = load - sum(lost.map((item) => item.demandRate / item.serviceRate));
  const shelves = Math.max(
    LEAST_SHELVES,
    sum(lost.map((item) => item.baseStock / lumpinessOf(item))),
  );
  return Math.max(1 - load, (1 - waiting) / shelves);
}

/** The Pollaczek–Khinchine mean. With exponential unit times it equals Σ E[nᵢ] / μᵢ. */
export function meanWork(system: System): number {
  return workVariance(system) / (2 * spareOf(system));
}

/** The variance of the work that arrives in one unit of time: Σ λᵢ E[unit time²]. */
function workVariance(system: System): number {
  const secondMoment = (item: Item): number =>
    2 * lumpinessOf(item) - 1 + serviceTimeCvOf(system) ** 2;
  return sum(
    system.items.map((item) => (secondMoment(item) * item.demandRate) / item.serviceRate ** 2),
  );
}

/**
 * For exponential unit times, the θ for which P(work > x) ≤ exp(−θx): the root of
 * Σ λᵢ / (μᵢ − θ) = 1. With one rate it is μ(1 − ρ). The result errs low.
 */
export function workDecayRate({ items }: System): number {
  const demanded = items.filter((item) => item.demandRate > 0);
  let [low, high] = [0, Math.min(1, ...demanded.map((item) => item.serviceRate))];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (sum(demanded.map((item) => item.demandRate / (item.serviceRate - middle))) < 1)
      low = middle;
    else high = middle;
  }
  return low;
}

/**
 * The demands during one round of all items, if each is made until it has no orders left. Such a
 * round lasts Σ set-up times / (1 − ρ). Variable set-ups count for more, as long ones hold more
 * demands. It is zero without set-ups or minimum runs.
 */
export function demandsPerRound(system: System): number {
  const { items, machine } = system;
  if (!machine) return 0;
  const setups = sum(machine.setupTimes.filter((_, i) => items[i].demandRate > 0));
  const forSetups = (setups * (1 + machine.setupTimeCv ** 2)) / spareOf(system);
  // A round lasts at least until the slowest item has gathered its run.
  const forRuns = items.map(({ minRun, demandRate }) =>
    demandRate > 0 ? (minRun - 1) / demandRate : 0,
  );
  return totalDemand(system) * Math.max(forSetups, ...forRuns);
}

/** About the most orders that an item gathers in such a round, while others have the machine. */
export function peakOrdersInRotation(system: System): number {
  const rates = system.items.map(
    (item) => item.demandRate * (1 - item.demandRate / item.serviceRate),
  );
  return (demandsPerRound(system) * Math.max(...rates)) / totalDemand(system);
}

/** A round passes about a share ρ of its excess length on to the next. This is in demands. */
function roundMemory(system: System): number {
  return demandsPerRound(system) / spareOf(system);
}

/** The demands to leave out of a run whose machine is too seldom idle to start afresh. */
export function warmUpDemands(system: System): number {
  return WARM_UP_MEMORIES * (roundMemory(system) + workMemories(system, 1));
}

/**
 * The demands in which the work forgets where it was so many times. Once takes 1 / (1 − ρ)² with one
 * exponential rate, and more in proportion as the work that arrives is more variable.
 */
function workMemories(system: System, count: number): number {
  const variability =
    hasOneExponentialRate(system) && hasPlainDemand(system)
      ? 1
      : (sum(system.items.map(customerRateOf)) * workVariance(system)) / (2 * system.load ** 2);
  return (count * (variability > 1 ? variability : 1)) / spareOf(system) ** 2;
}

/** The demands that a simulation needs before its interval can be trusted. */
export function demandsToSettle(system: System): number {
  const demands =
    workMemories(system, WORK_MEMORIES_PER_RUN) + ROUND_MEMORIES_PER_RUN * roundMemory(system);
  return Number(demands.toPrecision(2));
}
