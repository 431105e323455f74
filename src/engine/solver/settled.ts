/**
 * The closure at the end of an arm is exact where the policy has settled: it makes the arm's item
 * last, and the other choices no longer change along the arm. For the optimum that also proves
 * that the optimality equations hold along the rest of the arm, however long.
 */
import { forEachLine, type System } from "../model/index.ts";
import type { Evaluation } from "./evaluate.ts";

/** The choices in a row rest on the values one row down, and those on the choices there. */
const ROWS = 3;

/**
 * For each item, the probability past the end of its arm for which the closure may be wrong.
 * `lastSwitches` are the orders beyond which a rule is known not to change its mind.
 */
export function unsettledMass(
  { items, load }: System,
  { stationary: { lattice, weights }, endMass }: Evaluation,
  shares: readonly Float64Array[],
  lastSwitches: readonly number[],
): number[] {
  return lattice.tops.map((top, axis) => {
    if (top < Math.max(items[axis].baseStock, lastSwitches[axis]) + ROWS) return endMass[axis];
    const stride = lattice.strides[axis];
    let mass = 0;
    forEachLine(lattice, axis, (start, length) => {
      if (length <= top) return;
      const end = start + top * stride;
      let settled = start === 0 || shares[axis][end] === 0;
      for (const share of shares)
        for (let row = 1; row < ROWS; row++) settled &&= share[end - row * stride] === share[end];
      if (!settled) mass += Math.abs(weights[end]) + Math.abs(weights[end - stride]);
    });
    // The tail has about 1/(1 − ρ) such rows.
    return Math.min(endMass[axis], mass / (1 - load));
  });
}
