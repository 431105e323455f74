/** Chooses the next lattice to solve. */
import { createLattice, type Lattice, type System } from "../../process/index.ts";
import type { Errors } from "./accuracy.ts";
import type { Assessment } from "./error-estimate.ts";
import type { Attempt } from "./evidence.ts";

/**
 * How much a side grows: to confirm the first answer, or one within `NEAR` times the aim; after that;
 * and while the error is over `FAR` times the aim. The least is what the error estimate allows for.
 */
const GROWTH = { least: 0.17, later: 0.3, far: 0.6 };
const NEAR = 3;
const FAR = 1e3;
const LEAST_GROWTH = 4;
/** An arm that is short of a switch grows to a little past it, but by no more than this factor. */
const MOST_GROWTH = 1.5;
const ROWS_PAST_SWITCH = 10;
/** An arm that has not settled grows to where it should, but by no more than so many usual steps. */
const MAX_GROWTH_STEPS = 6;
/** An arm is narrow beside its length, so its width grows this much faster. */
const WIDTH_GROWTH = 1.5;
/** A face is left where it is if it can cause no more than this share of the error aimed for. */
const NEGLIGIBLE_SHARE = 0.01;
/** The share of that error which the probability at one face may be, where it counts in full. */
const RARE_SHARE = 0.1;

/** A lattice that is longer or wider wherever a face matters. It is the same if none does. */
export function grown(
  { items, load }: System,
  { best, errors, change, unseenMass, handoverMass, faceFactor }: Assessment<Attempt>,
  tolerance: Errors,
  lastSwitches: readonly number[],
): Lattice {
  const { stationary, sideMass } = best.evaluation;
  const { tops, corner } = stationary.lattice;
  const matters = (mass: number): boolean =>
    faceFactor * mass > NEGLIGIBLE_SHARE * tolerance.figure;
  // Where queues take turns, even a settled face cuts short the levels that give the mean orders.
  const openMass = best.takesTurns ? best.evaluation.endMass : best.unsettledMass;
  const handsOver = handoverMass.map(matters);
  const isFirst = change.figure === Infinity;
  const isFar = errors.figure > FAR * tolerance.figure;
  const isNear = errors.figure < NEAR * tolerance.figure && errors.items < NEAR * tolerance.items;
  const growth = isFirst || isNear ? GROWTH.least : isFar ? GROWTH.far : GROWTH.later;
  const least =
    errors.window > tolerance.window ? furtherFromWindow(stationary.lattice) : stationary.lattice;

  // Past a known switch. Without one, far enough for a queue that is shared evenly to be rare.
  const rowsWanted = (i: number): number => {
    if (lastSwitches[i] < Infinity) return lastSwitches[i] + ROWS_PAST_SWITCH - tops[i];
    const fall = (tolerance.figure * RARE_SHARE) / unseenMass[i];
    return Math.log(fall) / (items.length * Math.log(load));
  };

  // A rule's arm is unsettled only where every item has a long queue.
  const rowsToSettle = (i: number): number => {
    if (!best.hasArms || best.costlyMass) return 0;
    const fall = tolerance.figure / (faceFactor * best.unsettledMass[i]);
    return Math.log(fall) / (items.length * Math.log(load));
  };

  const longer = tops.map((top, i) => {
    if (!matters(openMass[i]) && !handsOver[i]) return least.tops[i];
    const length = top - Math.min(top, items[i].baseStock) / 2;
    const toSwitch = matters(unseenMass[i]) ? Math.min(rowsWanted(i), MOST_GROWTH * top) : 0;
    const usual = Math.max(LEAST_GROWTH, length * growth);
    const toSettle = Math.min(MAX_GROWTH_STEPS * usual, rowsToSettle(i));
    return top + Math.ceil(Math.max(usual, toSwitch, toSettle));
  });
  // A backlog passes from one arm to another through the states between them.
  if (!best.hasArms || handsOver.includes(true)) return createLattice(longer);
  const wider = corner.map((side, i) => {
    const reached = matters(sideMass[i]) || (side === tops[i] && matters(best.unsettledMass[i]));
    const more = Math.max(LEAST_GROWTH, WIDTH_GROWTH * growth * (side - items[i].baseStock));
    return Math.max(least.corner[i], reached ? side + Math.ceil(more) : side);
  });
  return createLattice(
    longer.map((top, i) => Math.max(top, wider[i])),
    wider,
  );
}

/** A lattice with every face enough further from the window for its effect there to fall tenfold. */
export function furtherFromWindow({ tops, corner }: Lattice): Lattice {
  const further = (side: number): number => side + LEAST_GROWTH + Math.ceil(Math.sqrt(side) / 2);
  return createLattice(tops.map(further), corner.map(further));
}
