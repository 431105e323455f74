/** Says how wrong an answer on one lattice may be, from its faces and from the answers before it. */
import { clamp, sum } from "../model/index.ts";
import type { Errors } from "./accuracy.ts";
import type { Evaluation } from "./evaluate.ts";

/** An answer on one lattice. */
export interface Attempt {
  evaluation: Evaluation;
  /** The figure whose error is estimated, scaled to be about 1, and its error from arithmetic. */
  figure: number;
  solverError: number;
  /** How far the evaluation is from the figure, where the two are found separately. */
  mismatch?: number;
  /** Values on the window that should stand still too. */
  watched: Float64Array[];
  hasArms: boolean;
  /** For each item, the probability at the end of its arm for which the closure may be wrong. */
  unsettledMass: number[];
}

export interface Assessment<T extends Attempt> {
  best: T;
  errors: Errors;
  /** The part of the figure's error that a larger lattice would remove. */
  fromLattice: number;
  /** How much the answer moved from the last lattice. Infinite on the first. */
  change: { figure: number; items: number };
  /** For each item, the probability at the end of its arm if that is short of its last switch. */
  unseenMass: number[];
}

interface Context {
  load: number;
  /** How many times the probability on the faces the error can be. */
  faceFactor: number;
  lastSwitches: readonly number[];
}

/** After growth by a sixth, an error that falls as slowly as 1/side is six times the last change. */
const LEAST_CHANGES_TO_COME = 8;
const MOST_CHANGES_TO_COME = 20;
/** A switch is seen if the lattice has this many rows past it. */
const ROWS_TO_SEE_SWITCH = 4;
/**
 * Two closures that agree are evidence too, though only enough for a rough answer. Over random
 * systems the error on a first lattice stayed under this line.
 */
const FROM_MISMATCH = { least: 1e-5, factor: 500 };

export function assess<T extends Attempt>(
  best: T,
  last: Assessment<T> | undefined,
  { load, faceFactor, lastSwitches }: Context,
): Assessment<T> {
  const { endMass, sideMass, stationary } = best.evaluation;
  const { tops } = stationary.lattice;
  const previous = last?.best;
  const unseenMass = endMass.map((mass, i) =>
    tops[i] < lastSwitches[i] + ROWS_TO_SEE_SWITCH ? mass : 0,
  );
  const change = {
    figure: previous ? Math.abs(best.figure - previous.figure) : Infinity,
    items: previous ? itemChange(previous, best) : Infinity,
  };
  const before = last?.change ?? change;
  const topsBefore = previous?.evaluation.stationary.lattice.tops ?? tops;
  const growth = Math.max(1, ...tops.map((top, i) => top - topsBefore[i]));
  // A slow drift would show as a mismatch, where there is one to look at.
  const steps = best.mismatch === undefined ? 2 / ((1 - load) * growth) : 0;

  const fromFaces = faceFactor * (sum(best.unsettledMass) + sum(sideMass));
  const fromChange = stillToCome(change.figure, before.figure, LEAST_CHANGES_TO_COME, steps);
  const fromMismatch = previous
    ? Infinity
    : FROM_MISMATCH.least + FROM_MISMATCH.factor * (best.mismatch ?? Infinity);
  const fromLattice =
    Math.min(fromFaces, fromChange + sum(unseenMass), fromMismatch) + (best.mismatch ?? 0);
  const inItems = stillToCome(change.items, before.items, 1, steps / LEAST_CHANGES_TO_COME);
  const errors = {
    figure: Math.min(1, fromLattice + best.solverError),
    items: Math.min(1, Math.min(100 * fromFaces, inItems + sum(unseenMass)) + best.solverError),
    window: best.watched.length === 0 ? 0 : previous ? watchedChange(previous, best) : 1,
  };
  return { best, errors, fromLattice, change, unseenMass };
}

/**
 * The rest of a series whose last terms were these, doubled, and at least `least` times the last.
 * In heavy traffic the changes can grow for a while before they fall, until the lattice is about as
 * long as a typical queue. Unless they are seen to fall, `steps` more of them are allowed for.
 */
function stillToCome(change: number, changeBefore: number, least: number, steps: number): number {
  if (changeBefore === Infinity) return change * Math.max(least, steps);
  const slowness = change / Math.max(changeBefore - change, Number.MIN_VALUE);
  return change * clamp(2 * slowness, least, Math.max(MOST_CHANGES_TO_COME, steps));
}

function relativeChange(before: number, after: number): number {
  return before === after ? 0 : Math.abs(after - before) / (1 + Math.abs(after));
}

function itemChange(previous: Attempt, next: Attempt): number {
  const changes = next.evaluation.classes.flatMap((after, i) =>
    (["fillRate", "inventory", "backorders"] as const).map((key) =>
      relativeChange(previous.evaluation.classes[i][key], after[key]),
    ),
  );
  return Math.max(...changes);
}

function watchedChange(previous: Attempt, next: Attempt): number {
  let largest = 0;
  next.watched.forEach((values, k) => {
    const before = previous.watched[k];
    for (let n = 0; n < values.length; n++)
      largest = Math.max(largest, relativeChange(before[n], values[n]));
  });
  return largest;
}
