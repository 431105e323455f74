/** Solves a decision process by alternating value iteration with evaluation of the greedy policy. */
import { EffortSpent } from "../../common/index.ts";
import { tabulateChoices, type Chooser } from "../../policies/index.ts";
import type { Lattice } from "../../process/index.ts";
import type { SolveSettings } from "./accuracy.ts";
import { carryValues } from "./carry-over.ts";
import { closeLattice, type CostModel } from "./decision-process.ts";
import type { Equations } from "./equations.ts";
import { FIELD } from "./kernel.ts";
import { solveEquations } from "./linear-solver.ts";

export interface Optimum {
  lattice: Lattice;
  /** The least long-run average cost. */
  gain: number;
  /** Relative values, zero in the empty state. */
  value: Float64Array;
  /** The largest error left in the optimality equations. It bounds the error in `gain`. */
  residual: number;
}

/** Policy iteration that has not ended after this many rounds counts as out of work. */
const MAX_ROUNDS = 200;
/** The residual that rounding leaves, as a share of the largest relative value. */
const ROUNDING = 2e-14;
/** While the policy still changes, an evaluation need only shrink the residual by this much. */
const REDUCTION_PER_ROUND = 1e-2;
/**
 * Each round sweeps down and up once for so many rows of the shortest side. Without sweeps between
 * evaluations the curves would creep one state a round.
 */
const SIDE_PER_SWEEP = 20;
/** On a large lattice more than this cost more than they saved. */
const MOST_SWEEPS = 16;

/** `start` is a rule to improve on, or the optimum of another lattice. */
export function optimize(
  equations: Equations,
  model: CostModel,
  start: Chooser | Optimum,
  { tolerance: { optimality }, effort }: SolveSettings,
): Optimum {
  const { kernel, lattice, stateCount } = equations;
  closeLattice(equations, model);
  const isRule = typeof start === "function";
  if (isRule) equations.setServices(tabulateChoices(lattice, start));
  else carryValues(equations, start.lattice, start.value);
  let gain = isRule ? 0 : start.gain;
  const roundTrips = Math.min(MOST_SWEEPS, Math.ceil(Math.min(...lattice.tops) / SIDE_PER_SWEEP));

  for (let round = 0; round < MAX_ROUNDS; round++) {
    if (round > 0 || !isRule) {
      effort.spend(4 * roundTrips * stateCount);
      kernel.sweepValues(gain, roundTrips);
      kernel.chooseGreedily();
    }
    const residual = kernel.computeResidual(gain);
    const tolerance = Math.max(optimality, ROUNDING * kernel.largestOf(FIELD.unknowns));
    if (round > 0 && residual <= tolerance) {
      const origin = equations.field(FIELD.unknowns)[equations.cells[0]];
      return { lattice, gain, value: equations.read(FIELD.unknowns, origin), residual: tolerance };
    }
    const aim = Math.max(tolerance / 4, residual * REDUCTION_PER_ROUND);
    ({ gain } = solveEquations(equations, { tolerance: aim, gain, residual, once: true }, effort));
  }
  throw new EffortSpent();
}
