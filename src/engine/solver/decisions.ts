/** A policy as a table: for each class, its share of the machine in every state of a lattice. */
import type { Chooser } from "../model/chooser.ts";
import { canGain, type System } from "../model/system.ts";
import { forEachState, indexOf, perItem, type Lattice } from "./lattice.ts";

export interface PolicyTable {
  lattice: Lattice;
  shares: Float64Array[];
}

export function tabulateChooser(lattice: Lattice, choose: Chooser): Float64Array[] {
  const shares = perItem(lattice);
  const here = new Float64Array(shares.length);
  forEachState(lattice, (n, orders) => {
    choose(orders, here);
    for (let i = 0; i < here.length; i++) shares[i][n] = here[i];
  });
  return shares;
}

/** Reads a table back as a chooser. Outside the lattice the nearest state decides. */
export function tableChooser({ lattice, shares }: PolicyTable): Chooser {
  return (orders, here) => {
    const n = indexOf(lattice, orders);
    for (let i = 0; i < here.length; i++) here[i] = shares[i][n];
  };
}

/**
 * For each class and state, how much worse making that class is than the best choice: zero where
 * it is best or tied for best, and Infinity where it has no order.
 */
export function excessOf(
  lattice: Lattice,
  value: Float64Array,
  tie: (best: number) => number,
): Float64Array[] {
  const { strides } = lattice;
  const excess = perItem(lattice);
  forEachState(lattice, (n, orders) => {
    let best = Infinity;
    for (let i = 0; i < strides.length; i++) {
      if (orders[i] > 0) best = Math.min(best, value[n - strides[i]]);
    }
    for (let i = 0; i < strides.length; i++) {
      const over = orders[i] > 0 ? value[n - strides[i]] - best : Infinity;
      excess[i][n] = orders[i] > 0 && over <= tie(best) ? 0 : over;
    }
  });
  return excess;
}

/** Splits each state evenly among its best classes. A class that cannot gain is made last. */
export function bestShares(
  { items }: System,
  lattice: Lattice,
  excess: readonly Float64Array[],
): Float64Array[] {
  const shares = perItem(lattice);
  const gains = items.map(canGain);
  for (let n = 1; n < lattice.size; n++) {
    let gainers = 0;
    let others = 0;
    for (let i = 0; i < gains.length; i++) {
      if (excess[i][n] === 0 && gains[i]) gainers++;
      else if (excess[i][n] === 0) others++;
    }
    for (let i = 0; i < gains.length; i++) {
      if (excess[i][n] === 0 && gains[i] === gainers > 0) shares[i][n] = 1 / (gainers || others);
    }
  }
  return shares;
}
