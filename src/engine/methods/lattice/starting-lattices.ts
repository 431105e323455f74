/** Chooses the lattice on which a policy is first solved, and for the optimum's map a smaller one too. */
import { leastBy } from "../../common/index.ts";
import { countStates, createLattice, type Lattice, type System } from "../../process/index.ts";
import type { Accuracy } from "./accuracy.ts";
import { firstLattice } from "./first-lattice.ts";
import { furtherFromWindow } from "./growth.ts";
import type { PolicyShape } from "./policy-attempt.ts";
import { priorityLattice } from "./priority-lattice.ts";
import { likelyLastSwitch } from "./probe.ts";
import { turnsLattice } from "./turns.ts";

export function startingLattices(
  system: System,
  { rule, hasArms, spreadsBacklog, painted, places, turnsFrom, lastSwitches: known }: PolicyShape,
  accuracy: Accuracy,
  window?: number,
): { first: Lattice; scout?: Lattice } {
  const inTurns = turnsFrom && window === undefined && turnsLattice(system, turnsFrom, accuracy);
  if (inTurns) return { first: inTurns };
  const lastSwitches =
    rule && known.map((last, i) => (last < Infinity ? last : likelyLastSwitch(system, rule, i)));
  const needs = { accuracy, lastSwitches, hasArms, spreadsBacklog, window };
  const guess = firstLattice(system, needs);
  if (places) {
    const byOrder = priorityLattice(system, places, accuracy, window);
    return { first: leastBy([byOrder, guess], countStates) };
  }
  const hasValues = !rule && painted.length === 0 && window !== undefined;
  if (!hasValues || accuracy !== "full") return { first: guess };

  // The values on a map of three items need only two digits, which a rough lattice gives.
  const scout =
    system.items.length === 3 ? firstLattice(system, { ...needs, accuracy: "rough" }) : guess;
  const further = furtherFromWindow(scout);
  const first = createLattice(
    guess.tops.map((top, i) => Math.max(top, further.tops[i])),
    guess.corner.map((side, i) => Math.max(side, further.corner[i])),
  );
  return { first, scout };
}
