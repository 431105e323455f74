/** How large a lattice can be solved. */
import { countStates, type Lattice } from "../../process/index.ts";

/** The most states, and entries in an array by state. Together they keep memory under 1 GB. */
const MAX_STATES = 1_200_000;
const MAX_SIZE = 6_000_000;
/** The visits that a solve makes to a state, for each row of the longest side, as measured. */
const VISITS_PER_ROW = { optimizing: 5, evaluating: 2.5, costing: 12 };

/** The share of the memory, or of so many visits, that a lattice would take: whichever is more. */
export function shareOfCapacity(
  lattice: Lattice,
  job: keyof typeof VISITS_PER_ROW,
  visits: number,
): number {
  const states = countStates(lattice);
  const work = states * VISITS_PER_ROW[job] * Math.max(...lattice.tops);
  return Math.max(states / MAX_STATES, lattice.size / MAX_SIZE, work / visits);
}
