/**
 * Closes the scheduling problem on a lattice. A demand that would leave the lattice is not dropped:
 * it costs the busy period that it starts, spent at a known cost rate, and the state stays as it was.
 */
import { sum } from "../../common/index.ts";
import {
  createLattice,
  forEachState,
  indexOf,
  type Face,
  type Lattice,
  type System,
} from "../../process/index.ts";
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
  const { system, lattice, faces, cells } = equations;
  const overflowTimes = busyPeriods(system, model).map(
    (time, i) => time * system.items[i].demandRate,
  );
  const cost = equations.writeSum(FIELD.rightSide, model.itemCost);
  const duration = equations.field(FIELD.duration);
  duration.set(equations.field(FIELD.inside));
  for (const face of faces) {
    const cell = cells[face.state];
    cost[cell] += overflowTimes[face.axis] * model.overflowRate(face, lattice);
    duration[cell] += overflowTimes[face.axis];
  }

  equations.kernel.allowServices();
  const restBarrier = equations.field(FIELD.restBarrier);
  forEachState(createLattice(model.restingTops), (_, orders) => {
    restBarrier[cells[indexOf(lattice, orders)]] = 0;
  });
}

/** How much one more order at the end of each arm adds to the relative value. */
export function closureSteps(
  system: System,
  lattice: Lattice,
  model: CostModel,
  gain: number,
): number[] {
  return busyPeriods(system, model).map((time, axis) => {
    const state = lattice.tops[axis] * lattice.strides[axis];
    return time * (model.overflowRate({ state, axis, arm: -1 }, lattice) - gain);
  });
}

/**
 * How much lower the cost rate is, over the busy period of a long queue of each item, if that item is
 * made first and another is left to wait. Where it is lower, the item's arm ends somewhere.
 */
export function handOverGains(lattice: Lattice, model: CostModel): number[] {
  return lattice.tops.map((top, axis) => {
    const state = top * lattice.strides[axis];
    const rates = lattice.tops.map((_, arm) =>
      model.overflowRate({ state, axis, arm: arm === axis ? -1 : arm }, lattice),
    );
    return rates[axis] - Math.min(...rates);
  });
}

/** The mean steps by which one more order of each item, made last, delays the items at stake. */
function busyPeriods({ items }: System, model: CostModel): number[] {
  const times = items.map((item, i) => (model.atStake(i) ? 1 / item.serviceRate : 0));
  const spare = 1 - sum(times.map((time, i) => time * items[i].demandRate));
  return times.map((time) => time / spare);
}
