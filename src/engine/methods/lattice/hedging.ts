/** Reads a policy that may idle, and the hedging point at which it stops, from relative values. */
import { excessOf } from "../../policies/index.ts";
import { forEachState, indexOf, ordersAt } from "../../process/index.ts";
import type { Equations } from "./equations.ts";
import { breakTiesOnFaces } from "./optimal.ts";
import type { Optimum } from "./optimize.ts";

export interface Hedging {
  choices: Uint8Array;
  /** The net stock at which the machine stops. */
  point: number[];
  /** The states in which it rests. */
  resting: number[];
}

/** Choices that differ by less than so many residuals cost the same. */
const RESIDUALS_IN_A_TIE = 20;

/** Where costs tie it holds less stock: it idles, or makes an item that is below the point. */
export function hedgingPolicy(
  { system, lattice, faces }: Equations,
  restingTops: readonly number[],
  { value, residual }: Optimum,
): Hedging {
  const { strides } = lattice;
  const ceilings = system.items.map((item) => item.baseStock);
  const tie = RESIDUALS_IN_A_TIE * residual;
  const excess = excessOf(system, lattice, value, () => tie);
  const afterBest = (n: number): number => n - strides[excess.findIndex((over) => over[n] === 0)];
  const idles = (n: number, orders: ArrayLike<number>): boolean => {
    for (let i = 0; i < strides.length; i++) if (orders[i] > restingTops[i]) return false;
    return n === 0 || value[n] <= value[afterBest(n)] + tie;
  };
  const ordersOf = (n: number): number[] => ceilings.map((_, i) => ordersAt(lattice, n, i));

  let home = indexOf(lattice, ceilings);
  while (!idles(home, ordersOf(home))) home = afterBest(home);
  const homeOrders = ordersOf(home);

  const choices = new Uint8Array(lattice.size);
  const resting: number[] = [];
  forEachState(lattice, (n, orders) => {
    if (idles(n, orders)) return void resting.push(n);
    let best = 0;
    let below = 0;
    for (let i = 0; i < strides.length; i++) {
      if (excess[i][n] === 0) best |= 1 << i;
      if (orders[i] > homeOrders[i]) below |= 1 << i;
    }
    choices[n] = best & below || best;
  });
  breakTiesOnFaces(faces, choices);
  return { choices, resting, point: ceilings.map((ceiling, i) => ceiling - homeOrders[i]) };
}
