/** A policy as a table: for each item, its share of the machine in every state of a lattice. */
import {
  forEachLine,
  forEachState,
  indexOf,
  perItem,
  type Lattice,
  type System,
} from "../process/index.ts";
import { gainersOf, shareOf, soleItemOf, tabulateChoices, type ChoiceTable } from "./choices.ts";
import type { Chooser } from "./chooser.ts";

export interface PolicyTable {
  lattice: Lattice;
  shares: Float64Array[];
}

export function tabulateChooser(lattice: Lattice, choose: Chooser): Float64Array[] {
  return sharesOf({ lattice, choices: tabulateChoices(lattice, choose) });
}

export function sharesOf({ lattice, choices }: ChoiceTable): Float64Array[] {
  const shares = perItem(lattice);
  forEachLine(lattice, 0, (start, length, orders) => {
    for (let n = start; n < start + length; n++) {
      const item = soleItemOf(choices[n]);
      orders[0] = n - start;
      if (item >= 0) shares[item][n] = 1;
      else for (let i = 0; i < shares.length; i++) shares[i][n] = shareOf(choices[n], i, orders);
    }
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
 * For each item and state, how much worse making that item is than the best choice: zero where it
 * is best or tied for best, and Infinity where it has no order. Making item i changes the value at
 * the rate μᵢ·(h(n − eᵢ) − h(n)), which is given here per unit of the fastest rate. `tie` is the
 * largest excess that counts as none, given the state's value.
 */
export function excessOf(
  { items, serviceRate }: System,
  lattice: Lattice,
  value: Float64Array,
  tie: (value: number) => number,
): Float64Array[] {
  const { strides } = lattice;
  const speeds = items.map((item) => item.serviceRate / serviceRate);
  const excess = perItem(lattice);
  const drifts = new Float64Array(items.length);
  forEachState(lattice, (n, orders) => {
    let best = Number.MAX_VALUE;
    for (let i = 0; i < drifts.length; i++) {
      drifts[i] = orders[i] > 0 ? speeds[i] * (value[n - strides[i]] - value[n]) : Infinity;
      if (drifts[i] < best) best = drifts[i];
    }
    const level = best + tie(value[n]);
    for (let i = 0; i < drifts.length; i++) if (drifts[i] > level) excess[i][n] = drifts[i] - best;
  });
  return excess;
}

/** Splits each state evenly among its best items. An item that cannot gain is made last. */
export function bestShares(
  system: System,
  lattice: Lattice,
  excess: readonly Float64Array[],
): Float64Array[] {
  const choices = new Uint8Array(lattice.size);
  const gainers = gainersOf(system);
  forEachLine(lattice, 0, (start, length) => {
    for (let n = start; n < start + length; n++) {
      let best = 0;
      for (let i = 0; i < excess.length; i++) if (excess[i][n] === 0) best |= 1 << i;
      choices[n] = best & gainers || best;
    }
  });
  return sharesOf({ lattice, choices });
}
