/** A heading claims a role for its column, with more or less strength. */
import type { Role } from "./roles.ts";
import type { Units } from "./units.ts";

/** Of two columns that claim one role the stronger has it, and equals are a question. */
export const STRENGTH = {
  none: 0,
  /** Enough to suggest in a question, and no more. */
  guess: 1,
  faint: 2,
  /** A bare word with harmless ones beside it: "Avg. cost". */
  bareWithin: 3,
  bare: 4,
  /** A good phrase beside words that are not understood: "Demand north". */
  loose: 5,
  synonym: 6,
  knownWithin: 7,
  known: 8,
  /** The role's own name. */
  proper: 9,
  chosen: 10,
} as const;

export interface Heading {
  role: Role;
  strength: number;
  units: Units;
  /** Whether a word that was not understood could make it another cost. */
  isUnsure?: boolean;
  /** Why a column that looks like one of ours is not. */
  reason?: string;
}

export const NO_CLAIM = { role: "unused", strength: STRENGTH.none } as const;
