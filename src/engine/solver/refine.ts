/** Grows a lattice until the answer on it stands still. */
import {
  clamp,
  countStates,
  createLattice,
  ScenarioError,
  type Lattice,
  type System,
} from "../model/index.ts";
import type { Errors } from "./accuracy.ts";
import { EffortSpent, type Effort, type ProgressListener } from "./effort.ts";
import { Equations } from "./equations.ts";
import { assess, type Assessment, type Attempt } from "./error-estimate.ts";
import { releaseLargeKernel } from "./kernel.ts";
import { probabilityReach } from "./reach.ts";

export interface Refinement<T extends Attempt> {
  system: System;
  first: Lattice;
  /** For each item, how far the lattice must reach to hold the policy's last change of mind. */
  lastSwitches?: number[];
  /** False where cost grows with the backlog, so that little probability on the faces proves less. */
  boundedCost?: boolean;
  /** Stop as soon as it is known on which side of this the figure lies. */
  threshold?: number;
  tolerance: Errors;
  effort: Effort;
  onProgress?: ProgressListener;
  attempt(equations: Equations, previous?: T): T;
}

/** About 450 MB of arrays. */
const MAX_STATES = 900_000;
/** Once the figure is right, the rest is pursued only while the work stays under this. */
const PATIENCE = 7e7;
/** How many times the probability on the faces the error can be, if costs are bounded and if not. */
const FACE_FACTOR = { bounded: 100, unbounded: 1e5 };
/**
 * How much a side grows: the first time, to confirm the answer; after that; and while the error is
 * more than `FAR` times the aim. The first is the least that the error estimate allows for.
 */
const GROWTH = { first: 0.17, later: 0.3, far: 0.6 };
const FAR = 1e3;
const LEAST_GROWTH = 4;
/** An arm that is short of a switch grows to a little past it, but by no more than this factor. */
const MOST_GROWTH = 1.5;
const ROWS_PAST_SWITCH = 10;
/** An answer that may be further off than this is refused. */
const USELESS_ERROR = 0.1;

export function refine<T extends Attempt>(task: Refinement<T>): { best: T; errors: Errors } {
  const { system, tolerance, effort, threshold = NaN } = task;
  const faceFactor = task.boundedCost === false ? FACE_FACTOR.unbounded : FACE_FACTOR.bounded;
  const lastSwitches = system.items.map((_, i) => {
    const last = task.lastSwitches?.[i] ?? 0;
    // A switch that is never reached does not matter, but one that is not known may be anywhere.
    return last === Infinity || last < probabilityReach(system, i) ? last : 0;
  });
  const spentBefore = effort.spent;
  let latest: Assessment<T> | undefined;

  try {
    let lattice: Lattice | undefined = task.first;
    while (lattice && countStates(lattice) <= MAX_STATES) {
      const error = latest?.errors.figure ?? 1;
      task.onProgress?.({
        fraction: clamp(Math.log(error) / Math.log(tolerance.figure), 0.05, 0.95),
        note: `Solving on ${countStates(lattice).toLocaleString("en")} states`,
      });
      const attempt = task.attempt(new Equations(system, lattice), latest?.best);
      latest = assess(attempt, latest, { load: system.load, faceFactor, lastSwitches });

      const { errors, fromLattice } = latest;
      if (Math.abs(attempt.figure - threshold) > errors.figure) break;
      const patient = effort.spent - spentBefore < PATIENCE || errors.window === 1;
      const detailsMove = errors.window > tolerance.window || errors.items > tolerance.items;
      if (fromLattice <= tolerance.figure && !(patient && detailsMove)) break;
      lattice = grown(
        system,
        latest,
        tolerance,
        tolerance.figure / (100 * faceFactor),
        lastSwitches,
      );
    }
  } catch (error) {
    if (!(error instanceof EffortSpent)) throw error;
  } finally {
    releaseLargeKernel();
  }
  if (!latest || latest.errors.figure > USELESS_ERROR) throw tooLarge();
  return latest;
}

/** The next lattice: longer or wider wherever a face is reached. Undefined if none is. */
function grown(
  { items }: System,
  { best, errors, change, unseenMass }: Assessment<Attempt>,
  tolerance: Errors,
  negligible: number,
  lastSwitches: readonly number[],
): Lattice | undefined {
  const { stationary, sideMass } = best.evaluation;
  const endMass = best.unsettledMass;
  const { tops, corner } = stationary.lattice;
  const isFirst = change.figure === Infinity;
  const isFar = errors.figure > FAR * tolerance.figure;
  const growth = isFirst ? GROWTH.first : isFar ? GROWTH.far : GROWTH.later;
  const forWindow = (side: number): number =>
    errors.window > tolerance.window ? Math.ceil(LEAST_GROWTH + side / 8) : 0;

  const longer = tops.map((top, i) => {
    if (endMass[i] <= negligible) return top + forWindow(top);
    const arm = top - Math.min(top, items[i].baseStock) / 2;
    const toSwitch =
      unseenMass[i] > negligible && lastSwitches[i] < Infinity
        ? Math.min(lastSwitches[i] + ROWS_PAST_SWITCH - top, MOST_GROWTH * top)
        : 0;
    return top + Math.ceil(Math.max(LEAST_GROWTH, toSwitch, arm * growth));
  });
  const wider = corner.map((side, i) => {
    if (!best.hasArms) return longer[i];
    const width = Math.max(0, side - items[i].baseStock);
    const reached = sideMass[i] > negligible || (side === tops[i] && endMass[i] > negligible);
    const forMass = reached ? Math.ceil(Math.max(LEAST_GROWTH, 1.5 * width * growth)) : 0;
    return side + Math.max(forMass, forWindow(side));
  });
  const next = createLattice(
    longer.map((top, i) => Math.max(top, wider[i])),
    wider,
  );
  return countStates(next) > countStates(stationary.lattice) ? next : undefined;
}

function tooLarge(): ScenarioError {
  return new ScenarioError(
    "classes",
    "This case is too large to solve exactly in reasonable time and memory. " +
      "Lower the base stocks, the load or the window, or simulate a rule instead.",
  );
}
