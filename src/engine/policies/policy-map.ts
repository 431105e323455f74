import { sum } from "../common/index.ts";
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
  /**
   * On any machine but the ideal one: the map while it is set up for each item. The map above is then
   * their mean. In these, `probability` is the rate of decisions over the fastest rate of production.
   */
  bySetup?: PolicyMap[];
  /** In one of those, of an optimal policy: how much worse waiting is than the best. */
  waitExcess?: Float64Array;
  /** For each item, the most orders that it can have, if its sales are lost. */
  limits?: (number | undefined)[];
}

export function windowLattice({ items }: System, window: number): Lattice {
  return createLattice(items.map(() => window));
}

/** The item that is likeliest to be made in a state, or undefined where the machine waits. */
export function madeIn({ shares }: Pick<PolicyMap, "shares">, n: number): number | undefined {
  let made: number | undefined;
  for (let i = 0; i < shares.length; i++)
    if (shares[i][n] > (made === undefined ? 0 : shares[made][n])) made = i;
  return made;
}

/** Whether lost sales keep the system from ever having these orders. */
export function isOutOfReach(
  { limits }: Pick<PolicyMap, "limits">,
  orders: readonly number[],
): boolean {
  return orders.some((count, i) => count > (limits?.[i] ?? Infinity));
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
  if (policy.bySetup) {
    const parts = policy.bySetup.map((own, k) => regretOf(system, own, optimal.bySetup![k]));
    return parts[0].map((_, n) => sum(parts.map((part) => part[n])));
  }
  return policy.probability!.map((probability, n) => {
    const waits = probability !== 0 && policy.shares.every((share) => share[n] === 0);
    let loss = waits ? (optimal.waitExcess?.[n] ?? 0) : 0;
    policy.shares.forEach((share, i) => {
      if (share[n] > 0) loss += share[n] * optimal.excess![i][n];
    });
    return probability * system.serviceRate * loss;
  });
}
