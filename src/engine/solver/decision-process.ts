import { sum } from "../model/arithmetic.ts";
import type { System } from "../model/system.ts";
import { forEachState, type Lattice } from "./lattice.ts";

/**
 * The scheduling problem closed on a box. A demand that would leave the box is not dropped: it
 * costs one M/M/1 busy period, spent at a known cost rate, and the state stays as it was.
 */
export interface DecisionProcess {
  system: System;
  lattice: Lattice;
  /** Expected cost and length of one step from each state, busy periods included. */
  cost: Float64Array;
  duration: Float64Array;
  mayIdle: Uint8Array;
}

export interface CostModel {
  costRate(orders: Int32Array): number;
  /** Mean cost rate over the busy period that one more order of class `i` adds, far out. */
  overflowRate(i: number, orders: Int32Array): number;
  /** A class with nothing at stake is made after all others, so it delays none of them. */
  atStake(i: number): boolean;
  /** Whether the machine may rest although it could work. */
  mayIdle?(orders: Int32Array): boolean;
}

export function closeBox(system: System, lattice: Lattice, model: CostModel): DecisionProcess {
  const { tops, size } = lattice;
  const cost = new Float64Array(size);
  const duration = new Float64Array(size).fill(1);
  const mayIdle = new Uint8Array(size);
  const demands = system.items.map((item, i) => (model.atStake(i) ? item.demandRate : 0));
  const overflowTime = demands.map((demand) => demand / (system.serviceRate - sum(demands)));
  forEachState(lattice, (n, orders) => {
    cost[n] = model.costRate(orders);
    mayIdle[n] = n === 0 || model.mayIdle?.(orders) ? 1 : 0;
    for (let i = 0; i < tops.length; i++) {
      if (orders[i] < tops[i]) continue;
      cost[n] += overflowTime[i] * model.overflowRate(i, orders);
      duration[n] += overflowTime[i];
    }
  });
  return { system, lattice, cost, duration, mayIdle };
}
