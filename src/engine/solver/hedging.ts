/** Reads a policy that may idle, and the hedging point at which it stops, from relative values. */
import type { DecisionProcess } from "./decision-process.ts";
import { excessOf } from "./decisions.ts";
import { forEachState, indexOf, ordersAt, perItem } from "./lattice.ts";
import { breakTiesOnFaces } from "./optimal.ts";
import type { Optimum } from "./optimize.ts";

export interface Hedging {
  shares: Float64Array[];
  /** The net stock at which the machine rests, and that state's index. */
  point: number[];
  home: number;
}

/** Where costs tie it holds less stock: it idles, or makes a class that is below the point. */
export function hedgingPolicy(
  { system, lattice, mayIdle }: DecisionProcess,
  { value, residual }: Optimum,
): Hedging {
  const { strides } = lattice;
  const ceilings = system.items.map((item) => item.baseStock);
  const tie = 20 * residual;
  const excess = excessOf(lattice, value, () => tie);
  const firstBest = (n: number): number => excess.findIndex((over) => over[n] === 0);
  const idles = (n: number): boolean =>
    n === 0 || (mayIdle[n] === 1 && value[n] <= value[n - strides[firstBest(n)]] + tie);

  let home = indexOf(lattice, ceilings);
  while (!idles(home)) home -= strides[firstBest(home)];
  const homeOrders = ceilings.map((_, i) => ordersAt(lattice, home, i));

  const shares = perItem(lattice);
  const classes = ceilings.map((_, i) => i);
  forEachState(lattice, (n, orders) => {
    if (idles(n)) return;
    const best = classes.filter((i) => excess[i][n] === 0);
    const below = best.filter((i) => orders[i] > homeOrders[i]);
    const made = below.length > 0 ? below : best;
    for (const i of made) shares[i][n] = 1 / made.length;
  });
  breakTiesOnFaces(lattice, shares);
  return { shares, home, point: ceilings.map((ceiling, i) => ceiling - homeOrders[i]) };
}
