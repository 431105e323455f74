/** How closely to solve. docs/method.md lists the same aims for users. */
import type { Effort } from "../../common/index.ts";
import type { System } from "../../process/index.ts";

/**
 * A rough answer is good to about a hundredth of a point, in a fraction of the time. A draft follows
 * a slider, so it gives up those decimals where they would cost more than a few milliseconds.
 */
export type Accuracy = "full" | "rough" | "draft";

export interface Errors {
  /** In the fill rate, or in a cost that is scaled to be about 1. */
  figure: number;
  /** In each item's measures and in the values on a map, each relative to 1 + its size. */
  items: number;
  window: number;
}

export interface Tolerance extends Errors {
  /** What may be left of the optimality equations, and of the balance equations. */
  optimality: number;
  balance: number;
}

/** What a solver must reach, and what it may spend. */
export interface SolveSettings {
  tolerance: Tolerance;
  effort: Effort;
}

const ROUGH = { figure: 1e-4, items: Infinity, window: Infinity, optimality: 2e-7, balance: 1e-8 };
const THREE_ITEMS = { figure: 1e-6, items: 1e-3, window: 1e-2, optimality: 1e-8, balance: 1e-9 };
const TWO_ITEMS = { figure: 5e-8, items: 1e-5, window: 1e-5, optimality: 1e-9, balance: 1e-10 };

/** Half a point. The first lattice is nearly always far closer, and a second would miss its frame. */
const DRAFT = { ...ROUGH, figure: 5e-3 };

/** A map's smallest advantages and probabilities need the equations solved more closely. */
export function toleranceFor(
  system: System,
  accuracy: Accuracy = "full",
  mapped = false,
): Tolerance {
  if (accuracy === "rough") return ROUGH;
  if (accuracy === "draft") return draftTolerance(system);
  if (system.items.length > 2) return mapped ? { ...THREE_ITEMS, optimality: 1e-9 } : THREE_ITEMS;
  return mapped ? { ...TWO_ITEMS, optimality: 1e-10, balance: 1e-12 } : TWO_ITEMS;
}

/** Three items keep the closer equations, as what is left of them decides which choices are tied. */
function draftTolerance({ items }: System): Tolerance {
  if (items.length > 2) return DRAFT;
  return { ...DRAFT, optimality: 10 * DRAFT.optimality, balance: 10 * DRAFT.balance };
}
