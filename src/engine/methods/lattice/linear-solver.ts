/** Solves the equations in the kernel by repeated corrections, each checked by the true residual. */
import type { Effort } from "../../common/index.ts";
import type { Equations } from "./equations.ts";

export interface Request {
  /** The largest error to leave in any one equation. */
  tolerance: number;
  /** The average cost that goes with the present unknowns, where the equations have one. */
  gain?: number;
  /** Their residual, if the kernel has just computed it. */
  residual?: number;
  /** Corrections in f64. Those in f32 are twice as fast, but each gains only a few digits. */
  precise?: boolean;
  /** Stop at the first correction that helps, even if it falls short. */
  once?: boolean;
}

export interface Solution {
  gain: number;
  residual: number;
}

/**
 * All of the dropped fill goes onto the pivots but for a share of about this many rows in the
 * longest side, and at most `MOST_UNRELAXED`. Both took the fewest iterations over random systems.
 */
const UNRELAXED_ROWS = 3;
const MOST_UNRELAXED = 0.15;
/** Unlike rates make that unstable, so the share is at least this part of how much slower the slowest is. */
const UNRELAXED_PER_SPREAD = 0.3;
/** The least pivot, as a share of the slowest service rate. */
const LEAST_PIVOT = 0.1;
/** How far one correction can shrink the residual before rounding stops it. */
const BEST_REDUCTION = { f32: 1e-6, f64: 1e-14 };
/** The kernel measures the residual in another norm, so it is asked for this share of the tolerance. */
const TOLERANCE_SHARE = 0.3;
/** Where the true residual has not fallen even so, the same correction goes on by this much. */
const FURTHER_REDUCTION = 0.1;
/** The most iterations in a correction, by the longest side. In f32 a long one has usually stalled. */
const MAX_ITERATIONS = { least: 100, perRow: { f32: 1, f64: 5 } };
/** A solve ends after this many corrections in f64 that gained nothing, or this many in all. */
const MAX_FAILURES = 6;
const MAX_CORRECTIONS = 20;
/** Preparing and checking a correction costs about as much as this many sweeps. */
const SWEEPS_AROUND_A_CORRECTION = 6;

/** Improves the unknowns until the residual is within the tolerance, or no longer falls. */
export function solveEquations(equations: Equations, request: Request, effort: Effort): Solution {
  const { kernel, system, lattice } = equations;
  const { tolerance, once = false, gain = 0 } = request;
  let { precise = false } = request;
  const slowest = Math.min(...system.items.map((item) => item.serviceRate));
  const leastPivot = LEAST_PIVOT * slowest;
  const forSide = UNRELAXED_ROWS / Math.max(...lattice.tops);
  const forSpread = UNRELAXED_PER_SPREAD * (1 - slowest / system.serviceRate);
  const relaxation = 1 - Math.min(MOST_UNRELAXED, Math.max(forSide, forSpread));
  let solution = { gain, residual: request.residual ?? kernel.computeResidual(gain) };
  let failures = 0;
  kernel.factor(relaxation, leastPivot, precise);

  for (let seed = 0; seed < MAX_CORRECTIONS && solution.residual > tolerance; seed++) {
    kernel.startCorrection(solution.residual, seed);
    const corrected = correct(equations, solution, { tolerance, precise }, effort);
    if (corrected && once) return corrected;
    solution = corrected ?? { ...solution, residual: kernel.computeResidual(solution.gain) };
    if (corrected) continue;
    // Try again in f64, and after that with less relaxation: a weaker preconditioner, but safer.
    if (precise && ++failures === MAX_FAILURES) break;
    precise = true;
    kernel.factor(relaxation / 2 ** failures, leastPivot, precise);
  }
  return solution;
}

/** Completes the correction that the kernel has started, and applies it unless it is of no help. */
function correct(
  { kernel, lattice, stateCount }: Equations,
  before: Solution,
  { tolerance, precise }: Request,
  effort: Effort,
): Solution | undefined {
  const precision = precise ? "f64" : "f32";
  const best = BEST_REDUCTION[precision];
  const visits = stateCount * (precise ? 2 : 1);
  let reduction = (TOLERANCE_SHARE * tolerance) / before.residual;
  let iterationsLeft =
    MAX_ITERATIONS.least + MAX_ITERATIONS.perRow[precision] * Math.max(...lattice.tops);
  for (;;) {
    const limit = Math.min(iterationsLeft, Math.ceil(effort.left / (2 * visits)));
    const iterations = kernel.improveCorrection(Math.max(reduction, best), limit);
    effort.spend((2 * iterations + SWEEPS_AROUND_A_CORRECTION) * visits);
    if (!kernel.correctionIsFinite()) return undefined;
    const gain = before.gain + kernel.applyCorrection(1);
    const residual = kernel.computeResidual(gain);
    if (residual < before.residual) return { gain, residual };
    kernel.applyCorrection(-1);
    iterationsLeft -= iterations;
    if (iterationsLeft === 0 || reduction <= best) return undefined;
    reduction *= FURTHER_REDUCTION;
  }
}
