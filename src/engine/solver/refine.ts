/** Grows a box until the answer on it stands still, and says how wrong it may yet be. */
import { clamp, sum } from "../model/arithmetic.ts";
import { ScenarioError } from "../model/errors.ts";
import type { System } from "../model/system.ts";
import { probabilityReach, type Errors } from "./accuracy.ts";
import { EffortSpent, type Effort, type ProgressListener } from "./effort.ts";
import type { Evaluation } from "./evaluate.ts";
import { createLattice, type Lattice } from "./lattice.ts";

/** An answer on one box. */
export interface Attempt {
  evaluation: Evaluation;
  /** The figure whose error is estimated, scaled to be about 1, and its error from arithmetic. */
  figure: number;
  solverError: number;
  /** How far the evaluation is from the figure, where the two are found separately. */
  mismatch?: number;
  /** Values on the window that should stand still too. */
  watched: Float64Array[];
}

export interface Refinement<T extends Attempt> {
  system: System;
  tops: number[];
  /** For each class, how far the box must reach to hold the policy's last change of mind. */
  lastSwitches?: number[];
  /** False where cost grows with the backlog, so that little probability on the faces proves less. */
  boundedCost?: boolean;
  tolerance: Errors;
  effort: Effort;
  onProgress?: ProgressListener;
  attempt(lattice: Lattice, previous?: T): T;
}

/** About 250 MB of arrays. */
const MAX_STATES = 900_000;
/** Once the figure is right, the rest is pursued only while the work stays under this. */
const PATIENCE = 4e7;

export function refine<T extends Attempt>(task: Refinement<T>): { best: T; errors: Errors } {
  const { system, tolerance, effort } = task;
  const faceFactor = task.boundedCost === false ? 1e5 : 100;
  const negligible = tolerance.figure / (100 * faceFactor);
  const lastSwitches = system.items.map((_, i) => {
    const last = task.lastSwitches?.[i] ?? 0;
    return last < probabilityReach(system, i) ? last : 0;
  });
  const spentBefore = effort.spent;
  let lattice = createLattice(task.tops);
  let latest: { best: T; errors: Errors } | undefined;
  let lastChange = { figure: Infinity, classes: Infinity };

  try {
    while (lattice.size <= MAX_STATES) {
      const { tops } = lattice;
      task.onProgress?.({
        fraction: clamp(
          Math.log(latest?.errors.figure ?? 0.2) / Math.log(tolerance.figure),
          0.05,
          0.95,
        ),
        note: `Solving on ${lattice.size.toLocaleString("en")} states`,
      });
      const previous = latest?.best;
      const best = task.attempt(lattice, previous);
      const { faceMass } = best.evaluation;
      const unseen = faceMass.map((mass, i) => (tops[i] < lastSwitches[i] + 4 ? mass : 0));

      const change = {
        figure: previous ? Math.abs(best.figure - previous.figure) : Infinity,
        classes: previous ? classChange(previous, best) : Infinity,
      };
      const before = previous?.evaluation.stationary.lattice.tops ?? tops;
      const growth = Math.max(1, ...tops.map((top, i) => top - before[i]));
      // A slow drift would show as a mismatch, where there is one to look at.
      const steps = best.mismatch === undefined ? 2 / ((1 - system.load) * growth) : 0;
      const fromFaces = faceFactor * sum(faceMass);
      // Where the box has grown by a sixth, an error that falls as slowly as 1/side is still six
      // times the last change.
      const fromChange = stillToCome(change.figure, lastChange.figure, 8, steps) + sum(unseen);
      // Two closures that agree well are evidence too, though only enough for a rough answer.
      const fromMismatch = previous ? Infinity : 1e-5 + 500 * (best.mismatch ?? Infinity);
      const fromBox = Math.min(fromFaces, fromChange, fromMismatch) + (best.mismatch ?? 0);
      const inClasses = stillToCome(change.classes, lastChange.classes, 1, steps / 8) + sum(unseen);
      const errors = {
        figure: Math.min(1, fromBox + best.solverError),
        classes: Math.min(1, Math.min(100 * fromFaces, inClasses) + best.solverError),
        window: best.watched.length === 0 ? 0 : previous ? watchedChange(previous, best) : 1,
      };
      latest = { best, errors };
      lastChange = change;

      const windowMoves = errors.window > tolerance.window;
      const patient = effort.spent - spentBefore < PATIENCE || errors.window === 1;
      const wanted =
        fromBox > tolerance.figure ||
        (patient && (windowMoves || errors.classes > tolerance.classes));
      if (!wanted) break;
      const far = previous && errors.figure > 1e3 * tolerance.figure;
      const grown = tops.map((top, i) => {
        if (faceMass[i] <= negligible) return windowMoves ? top + Math.ceil(4 + top / 8) : top;
        const margin = top - Math.min(top, system.items[i].baseStock) / 2;
        const toSwitch =
          unseen[i] > negligible ? Math.min(lastSwitches[i] + 10 - top, 1.5 * top) : 0;
        return top + Math.ceil(Math.max(4, toSwitch, margin * (far ? 0.6 : previous ? 0.3 : 0.17)));
      });
      if (sum(grown) === sum(tops)) break;
      lattice = createLattice(grown);
    }
  } catch (error) {
    if (!(error instanceof EffortSpent)) throw error;
  }
  if (!latest || latest.errors.figure > 0.1) throw tooLarge();
  return latest;
}

/**
 * The rest of a series whose last terms were these, doubled, and at least `least` times the last.
 * In heavy traffic the changes can grow for a while before they fall, until the box is about as
 * long as a typical queue. Unless they are seen to fall, `steps` more of them are allowed for.
 */
function stillToCome(change: number, changeBefore: number, least: number, steps: number): number {
  if (changeBefore === Infinity) return change * Math.max(least, steps);
  const slowness = change / Math.max(changeBefore - change, 1e-300);
  return change * clamp(2 * slowness, least, Math.max(20, steps));
}

function tooLarge(): ScenarioError {
  return new ScenarioError(
    "classes",
    "This case is too large to solve exactly in reasonable time and memory. " +
      "Lower the base stocks, the load or the window, or simulate a rule instead.",
  );
}

function relativeChange(before: number, after: number): number {
  return before === after ? 0 : Math.abs(after - before) / (1 + Math.abs(after));
}

function classChange(previous: Attempt, next: Attempt): number {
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
