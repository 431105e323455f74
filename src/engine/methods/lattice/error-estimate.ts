/** Says how wrong an answer on one lattice may be, from its faces and from the answers before it. */
import { dot, sum } from "../../common/index.ts";
import type { Errors } from "./accuracy.ts";
import {
  evidenceOf,
  MIN_REMAINING_CHANGES,
  probabilityChange,
  remainingError,
  type Attempt,
  type Context,
  type Evidence,
} from "./evidence.ts";
import { itemError } from "./item-error.ts";

export interface Assessment<T extends Attempt> extends Evidence<T> {
  errors: Errors;
  /** The part of the figure's error that a larger lattice would remove. */
  fromLattice: number;
}

/**
 * Two closures that agree are evidence too, though only enough for a rough answer. Over random
 * systems the error on a first lattice stayed under this line.
 */
const FROM_MISMATCH = { least: 1e-5, factor: 500 };

export function assess<T extends Attempt>(
  best: T,
  last: Assessment<T> | undefined,
  context: Context,
): Assessment<T> {
  const evidence = evidenceOf(best, last, context);
  const { faceFactor, spreadMass } = evidence;
  const fromLattice = figureError(evidence, context);
  const errors = {
    figure: Math.min(1, fromLattice + best.solverError),
    items: Math.min(1, itemError(evidence, context)),
    window: Math.max(
      best.valueChange ?? 0,
      Math.min(faceFactor * spreadMass, probabilityChange(last?.best, best)),
    ),
  };
  return { ...evidence, errors, fromLattice };
}

/** What a larger lattice would change in the figure. */
function figureError(evidence: Evidence, { bounds = [-Infinity, Infinity] }: Context): number {
  const { best, change, before, steps, unseenMass, handoverMass, faceFactor } = evidence;
  const { costlyMass = best.unsettledMass, handOverGains, mismatch, evaluation, figure } = best;
  const fromFaces = faceFactor * (sum(costlyMass) + sum(evaluation.sideMass));
  const fromChange = remainingError(change.figure, before.figure, MIN_REMAINING_CHANGES, steps);
  const fromMismatch =
    change.figure < Infinity
      ? Infinity
      : FROM_MISMATCH.least + FROM_MISMATCH.factor * (mismatch ?? Infinity);
  const estimate =
    Math.min(fromFaces, fromChange + sum(unseenMass), fromMismatch) +
    (mismatch ?? 0) +
    (handOverGains ? dot(handoverMass, handOverGains) : 0);
  return Math.min(estimate, Math.max(bounds[1] - figure, figure - bounds[0]));
}
