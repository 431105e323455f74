/**
 * Closes the scheduling problem on a lattice. A demand that would leave the lattice is not dropped:
 * it costs the busy period that it starts, spent at a known cost rate, and the state stays as it was.
 */
import {
  createLattice,
  forEachState,
  indexOf,
  sum,
  tabulateSum,
  type Face,
  type Lattice,
} from "../model/index.ts";
import type { Equations } from "./equations.ts";
import { FIELD } from "./kernel.ts";

export interface CostModel {
  /** The cost rate is the sum of this over the items. */
  itemCost(item: number, orders: number): number;
  /** The mean cost rate over the busy period that one more order adds at this face. */
  overflowRate(face: Face, lattice: Lattice): number;
  /** An item with nothing at stake is made after all others, so it delays none of them. */
  atStake(item: number): boolean;
  /** The machine may rest while no item has more orders than this. */
  restingTops: readonly number[];
}

/** Gives the equations the expected cost and length of one step from each state, and its choices. */
export function closeLattice(equations: Equations, model: CostModel): void {
  const { system, lattice, faces } = equations;
  const loads = system.items.map((item, i) =>
    model.atStake(i) ? item.demandRate / item.serviceRate : 0,
  );
  const overflowTimes = loads.map((load) => load / (1 - sum(loads)));
  const cost = equations.write(FIELD.rightSide, tabulateSum(lattice, model.itemCost));
  const duration = equations.fill(FIELD.duration, 1);
  for (const face of faces) {
    const cell = equations.cellOf(face.state);
    cost[cell] += overflowTimes[face.axis] * model.overflowRate(face, lattice);
    duration[cell] += overflowTimes[face.axis];
  }

  equations.allowServices();
  const idlePenalty = equations.fill(FIELD.idlePenalty, Infinity);
  forEachState(createLattice(model.restingTops), (_, orders) => {
    idlePenalty[equations.cellOf(indexOf(lattice, orders))] = 0;
  });
}
