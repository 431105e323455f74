/**
 * The closure at the end of an arm is exact where the policy has settled: it makes the arm's item
 * last, and the other choices no longer change along the arm. For the optimum that also proves
 * that the optimality equations hold along the rest of the arm, however long. It is exact too
 * where long queues take turns.
 */
import { makes } from "../../policies/index.ts";
import { forEachLine, type System } from "../../process/index.ts";
import type { LatticeMeasures } from "./lattice-measures.ts";

/**
 * The last rows of an arm that must have the same choices. A row's choices rest on the values one
 * row down, and those values on the choices there.
 */
const ROWS = 3;
/** A second item is far out past this many backorders, which is rare beside a long queue. */
const FAR_OUT = 5;

/** How much it can matter, from 0 to 1, that the policy has not settled in a state on a face. */
type Stake = (state: number, axis: number) => number;

/** How much of the probability `mass`, at the end of the line through `orders`, meets a switch past it. */
export type TailCheck = (orders: Int32Array, axis: number, top: number, mass: number) => number;

export interface Knowledge {
  /** For each item, the orders beyond which a rule does not change its mind. Infinity if not known. */
  lastSwitches: readonly number[];
  /** Needed where a last switch is not known. */
  checkTail?: TailCheck;
  /** The orders from which long queues take turns, if they do. */
  turnsFrom?: readonly number[];
  stake?: Stake;
  isOptimum?: boolean;
}

/** For each item, the probability past the end of its arm for which the closure may be wrong. */
export function unsettledMass(
  { items, load, serviceRate }: System,
  { stationary: { lattice, weights }, endMass }: LatticeMeasures,
  choices: Uint8Array,
  { lastSwitches, checkTail, turnsFrom, isOptimum, stake = () => 1 }: Knowledge,
): number[] {
  // A rule can hand the whole backlog to another item, from states that a fast item leaves quickly.
  const handOver = isOptimum ? 1 : serviceRate / Math.min(...items.map((item) => item.serviceRate));
  const rowsInTail = handOver / (1 - load);
  return lattice.tops.map((top, axis) => {
    const lastSwitch = checkTail ? 0 : lastSwitches[axis];
    const least = Math.max(items[axis].baseStock, lastSwitch, turnsFrom?.[axis] ?? 0);
    if (top < least + ROWS) return endMass[axis];
    const stride = lattice.strides[axis];
    let mass = 0;
    forEachLine(lattice, axis, (start, length, orders) => {
      if (turnsFrom && areOthersPast(turnsFrom, orders, axis)) return;
      // On the axis itself there is no choice, and the lines beside it tell whether it is settled.
      if (length <= top || (start === 0 && !turnsFrom)) return;
      const end = start + top * stride;
      let settled = !makes(choices[end], axis);
      for (let row = 1; row < ROWS; row++) settled &&= choices[end - row * stride] === choices[end];
      if (settled && !checkTail) return;
      const here = Math.abs(weights[end]) + Math.abs(weights[end - stride]);
      // Under the optimum, a second item that is far out soon recovers.
      const isBrief = isOptimum && choices[end] === 1 << axis && isAnyFarOut(items, orders);
      const inTail = isBrief ? here : here * rowsInTail;
      mass += settled ? checkTail!(orders, axis, top, inTail) : inTail * stake(end, axis);
    });
    return Math.min(endMass[axis], mass);
  });
}

function areOthersPast(least: readonly number[], orders: Int32Array, axis: number): boolean {
  for (let i = 0; i < orders.length; i++) if (i !== axis && orders[i] < least[i]) return false;
  return true;
}

function isAnyFarOut(items: System["items"], orders: Int32Array): boolean {
  for (let i = 0; i < items.length; i++) if (orders[i] > items[i].baseStock + FAR_OUT) return true;
  return false;
}

/**
 * The optimum's fill rate loses by the closure only what the optimality equations would leave one
 * row past the face. That is at most how far the last step in value is from the closure's own.
 */
export function optimalityStake(
  strides: readonly number[],
  value: Float64Array,
  closureSteps: readonly number[],
): Stake {
  return (state, axis) =>
    Math.min(1, Math.abs(value[state] - value[state - strides[axis]] - closureSteps[axis]));
}
