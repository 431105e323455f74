/** The fill-rate optimal policy ς on one box. */
import { sum } from "../model/arithmetic.ts";
import { POLICIES } from "../model/policies.ts";
import { canGain, stockoutCost, without, type System } from "../model/system.ts";
import type { Terms } from "./accuracy.ts";
import { closeBox } from "./decision-process.ts";
import { bestShares, excessOf } from "./decisions.ts";
import { forEachState, type Lattice } from "./lattice.ts";
import { optimize, type Optimum } from "./optimize.ts";
import { sharpExcess } from "./sharpen.ts";

export interface OptimalTable {
  optimum: Optimum;
  excess: Float64Array[];
  shares: Float64Array[];
}

/**
 * Far out along its axis a class is made last, so it stays out of stock while the others run as
 * if it were not there. This is the cost rate on each such arm.
 */
export function armCosts(system: System, optimalFillRate: (rest: System) => number): number[] {
  const totalWeight = sum(system.items.map((item) => item.weight));
  return system.items.map((_, i) => totalWeight - optimalFillRate(without(system, i)));
}

export function optimalTable(
  system: System,
  lattice: Lattice,
  arms: readonly number[],
  terms: Terms,
  start?: Optimum,
): OptimalTable {
  const process = closeBox(system, lattice, {
    costRate: (orders) => stockoutCost(system, orders),
    overflowRate: (i) => arms[i],
    atStake: (i) => canGain(system.items[i]),
  });
  const optimum = optimize(process, start ?? POLICIES.h2m.chooser!(system, {}), terms);
  const excess =
    system.items.length === 2
      ? sharpExcess(system, optimum, terms.effort)
      : excessOf(lattice, optimum.value, () => 100 * optimum.residual);
  const shares = bestShares(system, lattice, excess);
  breakTiesOnFaces(lattice, shares);
  return { optimum, excess, shares };
}

/** On its own face a class loses any tie, as the closure of the box assumes. */
export function breakTiesOnFaces(lattice: Lattice, shares: readonly Float64Array[]): void {
  const { tops } = lattice;
  forEachState(lattice, (n, orders) => {
    let inner = 0;
    for (let i = 0; i < tops.length; i++) if (orders[i] < tops[i]) inner += shares[i][n];
    if (inner === 0 || inner === 1) return;
    for (let i = 0; i < tops.length; i++)
      shares[i][n] = orders[i] < tops[i] ? shares[i][n] / inner : 0;
  });
}
