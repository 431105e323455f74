/** Grows a lattice until the answer on it is as close as it should be, or the work runs out. */
import {
  clamp,
  EffortSpent,
  ScenarioError,
  type Effort,
  type ProgressListener,
} from "../../common/index.ts";
import { CONVERGED_ERROR } from "../../objectives/index.ts";
import { countStates, probabilityReach, type Lattice, type System } from "../../process/index.ts";
import type { Errors } from "./accuracy.ts";
import { shareOfCapacity } from "./capacity.ts";
import { assess, type Assessment } from "./error-estimate.ts";
import type { Attempt } from "./evidence.ts";
import { grown } from "./growth.ts";
import { releaseLargeKernel } from "./kernel.ts";

export interface Refinement<T extends Attempt> {
  system: System;
  first: Lattice;
  /** Whether an attempt optimises a policy, and does not only latticeMeasures one. */
  optimizes: boolean;
  /** For each item, how far the lattice must reach to hold the policy's last change of mind. */
  lastSwitches?: number[];
  /** False where cost grows with the backlog, so that little probability on the faces proves less. */
  boundedCost?: boolean;
  /** Stop as soon as it is known on which side of this the figure lies. */
  threshold?: number;
  /** The least and the most that the figure can be. */
  bounds?: [number, number];
  tolerance: Errors;
  effort: Effort;
  onProgress?: ProgressListener;
  /** Whether an attempt shows that the problem must be set afresh, so that refining it is of no use. */
  isDiscarded?(attempt: T): boolean;
  attempt(lattice: Lattice, previous?: T): T;
}

/** Once the figure is right, the items' measures and the map are pursued only within this much work. */
const VISITS_FOR_DETAILS = 7e7;
/** A first lattice that leaves the items' measures fewer than three digits always gets a second. */
const LARGE_ITEM_ERROR = 1e-3;

/** A case that is too large is refused before any work. One that runs out of it says how far it got. */
export function refine<T extends Attempt>(task: Refinement<T>): { best: T; errors: Errors } {
  const { system, tolerance, effort, boundedCost = true, threshold = NaN } = task;
  const lastSwitches = system.items.map((_, i) => {
    const last = task.lastSwitches?.[i] ?? 0;
    // A switch that is never reached does not matter, but one that is not known may be anywhere.
    return last === Infinity || (last > 0 && last < probabilityReach(system, i)) ? last : 0;
  });
  const job = !task.optimizes ? "evaluating" : boundedCost ? "optimizing" : "costing";
  const spentBefore = effort.spent;
  let latest: Assessment<T> | undefined;

  try {
    for (let lattice = task.first; shareOfCapacity(lattice, job, effort.left) <= 1;) {
      const states = countStates(lattice);
      const done = Math.log(latest?.errors.figure ?? 1) / Math.log(tolerance.figure);
      task.onProgress?.({
        fraction: clamp(done, 0.05, 0.95),
        note: `Solving on ${states.toLocaleString("en")} states`,
      });
      const isFirst = !latest;
      const attempt = task.attempt(lattice, latest?.best);
      // Equations that could not be solved must not take the place of a better answer.
      const mostError = Math.max(latest?.errors.figure ?? Infinity, CONVERGED_ERROR.full);
      if (attempt.solverError > mostError) break;
      latest = assess(attempt, latest, {
        load: system.load,
        boundedCost,
        lastSwitches,
        bounds: task.bounds,
      });

      const { errors, fromLattice } = latest;
      if (Math.abs(attempt.figure - threshold) > errors.figure || task.isDiscarded?.(attempt))
        break;
      const pursuesDetails =
        effort.spent - spentBefore < VISITS_FOR_DETAILS ||
        (isFirst && errors.items > LARGE_ITEM_ERROR);
      const detailsFallShort = errors.window > tolerance.window || errors.items > tolerance.items;
      if (fromLattice <= tolerance.figure && !(pursuesDetails && detailsFallShort)) break;
      lattice = grown(system, latest, tolerance, lastSwitches);
      if (countStates(lattice) === states) break;
    }
  } catch (error) {
    if (!(error instanceof EffortSpent)) throw error;
  } finally {
    releaseLargeKernel();
  }
  if (latest) return latest;
  throw new ScenarioError(
    "classes",
    "This case is too large to solve exactly in reasonable time and memory. " +
      "Lower the base stocks, the load or the window, or simulate a rule instead.",
  );
}
