/** The first lattice under a fixed order, where an item's queue depends only on the items before it. */
import {
  createLattice,
  probabilityReach,
  tailRatio,
  withoutItem,
  type Lattice,
  type System,
} from "../../process/index.ts";
import { toleranceFor, type Accuracy } from "./accuracy.ts";
import { faceFactorWithArms } from "./evidence.ts";

/** The closure is exact for the last item, so it needs only the rows that show this. */
const ROWS_PAST_STOCK = 4;
/** A face counts with the row under it, and the tail of a queue starts a little above its ratio. */
const SPARE_ROWS = 2;

export function priorityLattice(
  system: System,
  places: readonly number[],
  accuracy: Accuracy,
  window?: number,
): Lattice {
  const allowed = toleranceFor(system, accuracy).figure / faceFactorWithArms(system.load);
  const tops = system.items.map(({ baseStock }, i) => {
    const isLast = places[i] === places.length - 1;
    const rows = isLast
      ? baseStock + ROWS_PAST_STOCK
      : SPARE_ROWS + Math.ceil(Math.log(allowed) / Math.log(ratioBefore(system, places, i)));
    const forWindow = window === undefined ? 0 : window + ROWS_PAST_STOCK;
    return Math.max(forWindow, Math.min(rows, probabilityReach(system, i)));
  });
  return createLattice(tops);
}

/** The ratio at which an item's tail falls, which the items after it do not touch. */
function ratioBefore(system: System, places: readonly number[], i: number): number {
  const after = places.findIndex((place) => place > places[i]);
  if (after < 0) return tailRatio(system, i);
  return ratioBefore(withoutItem(system, after), places.toSpliced(after, 1), after < i ? i - 1 : i);
}
