/** Where the semi-Markov method first cuts off the queues, and what a step on that lattice costs. */
import { sum } from "../common/index.ts";
import { customerCounts, customerRateOf, lumpinessOf } from "./arrivals.ts";
import type { System } from "./system.ts";
import { peakOrdersInRotation, spareOf } from "./workload.ts";

/** Past its base stock an item gets so many rows, and as many as the deepest other shelf has units. */
const LEAST_DEPTH = 10;
/** A queue is followed no further than it reaches with this chance. */
const NEGLIGIBLE = 1e-6;
/** The chance of more customers in a unit or a set-up than a full solve counts. */
export const COUNT_TAIL = 1e-9;

/** For each item, the most orders on the first lattice. A lost item never has more than its shelf. */
export function firstTops(system: System): number[] {
  const { items } = system;
  const lumpiness = Math.max(...items.map(lumpinessOf));
  const reach = (lumpiness * Math.log(NEGLIGIBLE)) / Math.log(Math.max(0.1, 1 - spareOf(system)));
  const round = peakOrdersInRotation(system);
  return items.map(({ isLost, baseStock, demandRate, minRun }, i) => {
    if (isLost) return baseStock;
    const rival = Math.max(0, ...items.filter((_, j) => j !== i).map((item) => item.baseStock));
    const depth =
      Math.min(reach, LEAST_DEPTH * lumpiness + rival) + (demandRate > 0 ? 2 * round : 0);
    return Math.max(baseStock, minRun) + Math.max(LEAST_DEPTH, Math.ceil(depth));
  });
}

/** The visits to states in one step of value iteration, in passes of one item over the lattice. */
export function workPerStep(system: System, tops: readonly number[]): number {
  const { items, machine } = system;
  const states = statesInBox(tops);
  const passes =
    1 +
    sum(
      items.map(({ sizes }, i) =>
        sizes?.list ? Math.min(sizes.list.length, 2 * tops[i]) : sizes ? 4 : 1,
      ),
    );
  if (!machine) return states * (passes + 5 * items.length);
  const rate = sum(items.map(customerRateOf));
  const terms = items.map(
    (item, i) =>
      customerCounts(rate / item.serviceRate, machine.serviceTimeCv, COUNT_TAIL).length +
      customerCounts(rate * machine.setupTimes[i], machine.setupTimeCv, COUNT_TAIL).length,
  );
  return states * passes * sum(terms);
}

export function statesInBox(tops: readonly number[]): number {
  return tops.reduce((count, top) => count * (top + 1), 1);
}
