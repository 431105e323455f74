import { createLattice, type Lattice, type System } from "../process/index.ts";

/** A policy on a window of the state space, with one array entry for each state. */
export interface PolicyMap {
  lattice: Lattice;
  /** For each item, the probability that it is made next. All zero where the machine rests. */
  shares: Float64Array[];
  /** The long-run share of time spent in each state. */
  probability?: Float64Array;
  /** Of an optimal policy: how much worse each item is than the best, and the relative values. */
  excess?: Float64Array[];
  value?: Float64Array;
  /** The error in those numbers, relative to 1 + their size. */
  errorEstimate: number;
}

export function windowLattice({ items }: System, window: number): Lattice {
  return createLattice(items.map(() => window));
}

/** The advantage d(n), negative where item `i` is the better of the two to make. */
export function advantageAt(excess: readonly Float64Array[], n: number, i = 0, j = 1): number {
  return excess[i][n] - excess[j][n];
}

/**
 * The fill rate that a policy loses in each state: the time it spends there, times the fastest rate,
 * times how much worse its choice is than the best. Over all states this sums to its gap from the
 * optimum.
 */
export function regretOf(system: System, policy: PolicyMap, optimal: PolicyMap): Float64Array {
  return policy.probability!.map((probability, n) => {
    let loss = 0;
    policy.shares.forEach((share, i) => {
      if (share[n] > 0) loss += share[n] * optimal.excess![i][n];
    });
    return probability * system.serviceRate * loss;
  });
}
