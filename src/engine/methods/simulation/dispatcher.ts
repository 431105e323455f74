import { sum, uniformStream } from "../../common/index.ts";
import {
  chooserOf,
  isPlain,
  POLICIES,
  type OptimumTable,
  type Policy,
} from "../../policies/index.ts";
import {
  customerRateOf,
  hasMinRuns,
  hasOneRate,
  hasPlainDemand,
  switchingOf,
  type System,
} from "../../process/index.ts";
import { inRotation, oldestDue, oldestFirst, oldestRunFirst } from "./queues.ts";
import { RankedLine } from "./ranked-line.ts";
import { sampler } from "./sampler.ts";

/** Decides which item a simulated machine works on. */
export interface Dispatcher {
  /** Hears of each customer, with the units that were ordered, and of each unit finished. */
  ordered(index: number, units: number): void;
  finished(index: number): void;
  /**
   * An item or WAIT. There must be an order. Asking changes nothing, so watching a run does not
   * change it.
   */
  choose(orders: Int32Array, current?: number): number;
}

/** Up to this many items, looking at each was measured to be quicker than keeping them in line. */
const MOST_ITEMS_TO_SCAN = 3;

/** Whether the policy can change when units finish, so that each policy needs its own clock. */
export function needsClock(system: System): boolean {
  return system.machine !== undefined || !hasOneRate(system) || !hasPlainDemand(system);
}

/** The optimum has no rule of its own, so it needs its solved `table`. */
export function dispatcherFor(
  system: System,
  policy: Policy,
  seed: number,
  table?: OptimumTable,
): Dispatcher {
  const itemCount = system.items.length;
  const switching = switchingOf(system);
  const isPlainRun = !hasMinRuns(system);
  if (isPlain(policy, "fcfs") && !isPlainRun) return oldestDue(system);
  if (isPlain(policy, "fcfs"))
    return switching === "after-run" ? oldestRunFirst(itemCount) : oldestFirst();
  if (policy.name === "cyclic" && isPlainRun) return inRotation(itemCount);

  // Ties draw on a stream of their own, so that they leave the demands as they are. Each decision
  // needs a new draw: after every unit and, on a clock that can interrupt, after every demand.
  const random = uniformStream(seed, "ties");
  const decidesAtDemands = needsClock(system) && switching === "any-time";
  let draw = random();

  const odds = tieOdds(system);
  const scan = sampler(
    chooserOf(system, policy, table),
    itemCount,
    odds,
    switching === "any-time" ? 1 : itemCount,
  );
  const ranks =
    itemCount > MOST_ITEMS_TO_SCAN && isPlainRun && !policy.painted?.length
      ? POLICIES[policy.name].ranking?.(system, policy)
      : undefined;
  const line = ranks && new RankedLine(system, ranks, odds ?? new Float64Array(itemCount).fill(1));
  return {
    ordered(index, units) {
      if (line) for (let unit = 0; unit < units; unit++) line.change(index, 1);
      if (decidesAtDemands) draw = random();
    },
    finished(index) {
      line?.change(index, -1);
      draw = random();
    },
    choose: (orders, current) => line?.first(draw) ?? scan(orders, draw, current),
  };
}

/**
 * On the ideal machine a tie splits the machine's time evenly, as the solver has it. A choice lasts
 * until the next event, 1 / (Σλ + μᵢ) on average, so each item is chosen in proportion to Σλ + μᵢ.
 * In every other case the odds are even, and this is undefined.
 */
function tieOdds(system: System): Float64Array | undefined {
  if (system.machine || hasOneRate(system)) return undefined;
  const demand = sum(system.items.map(customerRateOf));
  return Float64Array.from(system.items, (item) => demand + item.serviceRate);
}
