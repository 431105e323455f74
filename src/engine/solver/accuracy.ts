/** How closely to solve, and the box on which to start. */
import { areTwins, isSymmetric, type System } from "../model/system.ts";
import type { Effort } from "./effort.ts";

/** A rough answer is good to about a hundredth of a point, in a fraction of the time. */
export type Accuracy = "full" | "rough";

export interface Errors {
  /** In the fill rate, or in a cost that is scaled to be about 1. */
  figure: number;
  /** In class measures and in the values on a map, each relative to 1 + its size. */
  classes: number;
  window: number;
}

export interface Tolerance extends Errors {
  /** What may be left of the optimality equations, and of the balance equations. */
  optimality: number;
  balance: number;
}

/** What a solver must reach, and what it may spend. */
export interface Terms {
  tolerance: Tolerance;
  effort: Effort;
}

const ROUGH = {
  figure: 1e-4,
  classes: Infinity,
  window: Infinity,
  optimality: 1e-7,
  balance: 1e-9,
};
const THREE = { figure: 1e-6, classes: 1e-3, window: 1e-2, optimality: 1e-9, balance: 1e-10 };
const TWO = { figure: 5e-8, classes: 1e-5, window: 1e-5, optimality: 1e-9, balance: 1e-11 };

/** A map's smallest advantages and probabilities need the equations solved more closely. */
export function toleranceFor(
  system: System,
  accuracy: Accuracy = "full",
  mapped = false,
): Tolerance {
  if (accuracy === "rough") return mapped ? { ...ROUGH, optimality: 1e-8 } : ROUGH;
  if (system.items.length > 2) return THREE;
  // Twins with unequal stocks are all but tied along a busy diagonal, which splits their stock.
  if (areTwins(system) && !isSymmetric(system))
    return { ...TWO, optimality: 1e-12, balance: 1e-12 };
  return mapped ? { ...TWO, optimality: 1e-10, balance: 1e-12 } : TWO;
}

/**
 * The orders that a class exceeds with probability of about 1e-13 when it is made last, and so
 * under any policy. That tail falls as ρⁿ, or faster where the other classes dominate the load.
 */
export function probabilityReach({ items, serviceRate, load }: System, i: number): number {
  const own = items[i].demandRate / serviceRate;
  const others = Math.max(0, load - own);
  const decay = load * load >= others ? load : own / (own + (1 - Math.sqrt(others)) ** 2);
  return 4 + Math.ceil(Math.log(1e-13) / Math.log(decay));
}

/** A first guess at a box that holds curve B, the window and most of the probability. */
export function firstBox(
  system: System,
  accuracy: Accuracy,
  optimal: boolean,
  window?: number,
): number[] {
  const { items, serviceRate } = system;
  const generosity = accuracy === "rough" ? 0.8 : 1;
  // Fitted so that the first box usually needs only one more to confirm it.
  const [stretch, offset] = isSymmetric(system) ? [1.8, 11] : [1.6, 4];
  return items.map(({ baseStock }, i) => {
    const reach = probabilityReach(system, i);
    // Curve B ends about where the queue would outlast a rival's whole shelf.
    const lengths = items.map((rival, j) =>
      j === i || rival.demandRate === 0
        ? 0
        : rival.baseStock * Math.min((stretch * serviceRate) / rival.demandRate, 4.2) - offset,
    );
    const wanted = Math.min(Math.max(...lengths), 0.3 * reach - baseStock, 200);
    const margin = Math.ceil(generosity * Math.max(14, wanted));
    // The optimum is shaped by the stockouts however rare they are, so its box must hold them.
    const top = optimal ? baseStock + Math.min(margin, reach) : Math.min(baseStock + margin, reach);
    if (window === undefined) return top;
    const clearance = Math.ceil(
      (accuracy === "rough" || items.length > 2 ? 1.3 : 3) * Math.sqrt(window) + 3,
    );
    return Math.max(top, window + Math.min(reach, clearance));
  });
}
