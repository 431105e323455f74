/** Solves the equations in the kernel by repeated corrections, each checked by the true residual. */
import type { Effort } from "./effort.ts";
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
/** The most iterations in a correction, by the longest side. In f32 a long one has usually stalled. */
const MAX_ITERATIONS = { least: 100, perRow: { f32: 1, f64: 5 } };
/** A solve ends after this many corrections in f64 that gained nothing, or this many in all. */
const MAX_FAILURES = 6;
const MAX_CORRECTIONS = 20;
/** Preparing and checking a correction costs about as much as this many sweeps. */
const SWEEPS_AROUND_A_CORRECTION = 6;

/** Improves the unknowns until the residual is within the tolerance, or no longer falls. */
export function solveEquations(
  { kernel, system, lattice, stateCount }: Equations,
  request: Request,
  effort: Effort,
): Solution {
  const { tolerance, once = false } = request;
  let { gain = 0, precise = false } = request;
  const side = Math.max(...lattice.tops);
  const slowest = Math.min(...system.items.map((item) => item.serviceRate));
  const leastPivot = LEAST_PIVOT * slowest;
  const forSpread = UNRELAXED_PER_SPREAD * (1 - slowest / system.serviceRate);
  const relaxation = 1 - Math.min(MOST_UNRELAXED, Math.max(UNRELAXED_ROWS / side, forSpread));
  let residual = request.residual ?? kernel.computeResidual(gain);
  let failures = 0;
  kernel.factor(relaxation, leastPivot, precise);

  for (let seed = 0; seed < MAX_CORRECTIONS && residual > tolerance; seed++) {
    const wanted = (TOLERANCE_SHARE * tolerance) / residual;
    const precision = precise ? "f64" : "f32";
    const reduction = Math.max(wanted, BEST_REDUCTION[precision]);
    const visits = stateCount * (precise ? 2 : 1);
    const limit = Math.min(
      MAX_ITERATIONS.least + MAX_ITERATIONS.perRow[precision] * side,
      Math.ceil(effort.left / (2 * visits)),
    );
    const iterations = kernel.findCorrection(residual, reduction, limit, seed);
    effort.spend((2 * iterations + SWEEPS_AROUND_A_CORRECTION) * visits);
    if (kernel.correctionIsFinite()) {
      const corrected = gain + kernel.applyCorrection(1);
      const left = kernel.computeResidual(corrected);
      if (left < residual) {
        [gain, residual] = [corrected, left];
        if (once) break;
        continue;
      }
      kernel.applyCorrection(-1);
    }
    // Try again in f64, and after that with less relaxation: a weaker preconditioner, but safer.
    residual = kernel.computeResidual(gain);
    if (precise && ++failures === MAX_FAILURES) break;
    precise = true;
    kernel.factor(relaxation / 2 ** failures, leastPivot, precise);
  }
  return { gain, residual };
}
