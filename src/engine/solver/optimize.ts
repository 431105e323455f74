/** Solves a decision process by alternating value iteration with evaluation of the greedy policy. */
import { maxNorm } from "../model/arithmetic.ts";
import type { Chooser } from "../model/chooser.ts";
import type { Terms } from "./accuracy.ts";
import type { DecisionProcess } from "./decision-process.ts";
import { tabulateChooser } from "./decisions.ts";
import { EffortSpent } from "./effort.ts";
import { demandEquations, setServices } from "./equations.ts";
import { indexOf, perItem, tabulate, type Lattice } from "./lattice.ts";
import { LinearSolver } from "./linear-solver.ts";
import { chooseGreedily, sweepValues } from "./value-iteration.ts";

export interface Optimum {
  lattice: Lattice;
  /** The least long-run average cost. */
  gain: number;
  /** Relative values, zero in the empty state. */
  value: Float64Array;
  /** The largest error left in the optimality equations. It bounds the error in `gain`. */
  residual: number;
}

const MAX_ROUNDS = 200;

/** `start` is a rule to improve on, or the optimum of a smaller box. */
export function optimize(
  process: DecisionProcess,
  start: Chooser | Optimum,
  { tolerance: { optimality }, effort }: Terms,
): Optimum {
  const { system, lattice, cost, duration } = process;
  const equations = { ...demandEquations(system, lattice), duration };
  const solver = new LinearSolver(equations, effort);
  const isRule = typeof start === "function";
  const shares = isRule ? tabulateChooser(lattice, start) : perItem(lattice);
  const value = isRule ? new Float64Array(lattice.size) : extend(start, lattice);
  let gain = isRule ? 0 : start.gain;
  // Without sweeps between evaluations the curves would creep one cell a round.
  const sweeps = 2 * Math.ceil(Math.min(...lattice.tops) / 20);

  for (let round = 0; round < MAX_ROUNDS; round++) {
    if (round > 0 || !isRule) {
      effort.spend(sweeps * lattice.size);
      sweepValues(process, value, gain, sweeps);
      chooseGreedily(process, value, shares);
    }
    setServices(equations, system.serviceRate, shares);
    shift(value, gain);
    const residual = solver.residual(cost, value);
    const tolerance = Math.max(optimality, 2e-14 * maxNorm(value));
    if (round > 0 && residual <= tolerance) {
      shift(value, 0);
      return { lattice, gain, value, residual: tolerance };
    }
    // While the policy still changes, a rough evaluation does as well as an exact one.
    solver.solve(cost, value, Math.max(tolerance / 4, residual * 1e-3));
    gain = value[0];
  }
  throw new EffortSpent();
}

/** Adds a constant to all values so that the first is `first`. */
function shift(value: Float64Array, first: number): void {
  const offset = first - value[0];
  for (let n = 0; n < value.length; n++) value[n] += offset;
  value[0] = first;
}

/** Carries relative values over to a larger box, at the slope with which each axis ends. */
function extend({ lattice: from, value }: Optimum, to: Lattice): Float64Array {
  const slopes = from.tops.map(
    (top, i) => value[top * from.strides[i]] - value[(top - 1) * from.strides[i]],
  );
  return tabulate(to, (orders) => {
    let extended = value[indexOf(from, orders)];
    for (let i = 0; i < slopes.length; i++)
      extended += slopes[i] * Math.max(0, orders[i] - from.tops[i]);
    return extended;
  });
}
