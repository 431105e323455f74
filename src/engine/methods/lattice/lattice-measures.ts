/** Long-run measures from a stationary distribution. */
import { clamp, zeros } from "../../common/index.ts";
import { aggregate, type Measures } from "../../objectives/index.ts";
import { forEachLine, type System } from "../../process/index.ts";
import { ordersByLevel } from "./levels.ts";
import type { Stationary } from "./stationary.ts";

export interface LatticeMeasures extends Measures {
  stationary: Stationary;
  /**
   * For each item, the probability of being on or past the last two rows: at the end of its own
   * arm, and along the sides of the other items' arms.
   */
  endMass: number[];
  sideMass: number[];
  /** The error that extending the levels may leave in an item's backorders. Infinite if they were not. */
  extensionError: number;
}

/** A side counts for so much more where the policy does not turn back from it at once. */
const DISTANT_FOOT = 10;

/** `sharedFrom` has each item's last switch, for a rule that is known to share a long queue. */
export function latticeMeasures(
  system: System,
  stationary: Stationary,
  sharedFrom?: readonly number[],
): LatticeMeasures {
  const marginals = marginalsOf(stationary);
  const byLevel = sharedFrom && ordersByLevel(system, stationary, sharedFrom);
  const meanOrders = byLevel?.meanOrders ?? ordersAlongArms(system, stationary, marginals);
  const classes = system.items.map(({ baseStock }, i) => {
    let [fillRate, inventory] = [0, 0];
    for (let orders = 0; orders < Math.min(baseStock, marginals[i].length); orders++) {
      fillRate += marginals[i][orders];
      inventory += marginals[i][orders] * (baseStock - orders);
    }
    inventory = Math.max(0, inventory);
    const backorders = Math.max(0, meanOrders[i] - baseStock + inventory);
    return { baseStock, fillRate: clamp(fillRate, 0, 1), inventory, backorders };
  });
  const { fillRate, demandMet } = aggregate(system, classes);
  const { endMass, sideMass } = faceMasses(stationary);
  const extensionError = Math.max(
    ...classes.map(({ backorders }, i) => (byLevel?.errors[i] ?? Infinity) / (1 + backorders)),
  );
  return { fillRate, demandMet, classes, stationary, endMass, sideMass, extensionError };
}

function marginalsOf({ lattice, weights }: Stationary): number[][] {
  const marginals = lattice.tops.map((top) => zeros(top + 1));
  const ofFirst = marginals[0];
  forEachLine(lattice, 0, (start, length, orders) => {
    let lineMass = 0;
    for (let first = 0; first < length; first++) {
      ofFirst[first] += weights[start + first];
      lineMass += weights[start + first];
    }
    for (let i = 1; i < orders.length; i++) marginals[i][orders[i]] += lineMass;
  });
  return marginals;
}

function faceMasses({
  lattice,
  weights,
  faces,
}: Stationary): Pick<LatticeMeasures, "endMass" | "sideMass"> {
  const [ends, sides] = [lattice.tops.map(() => 0), lattice.tops.map(() => 0)];
  for (const { state, axis, arm, foot } of faces) {
    const mass = weights[state] + weights[state - lattice.strides[axis]];
    if (arm < 0) ends[axis] += mass;
    else sides[axis] += foot === state ? mass : DISTANT_FOOT * mass;
  }
  return { endMass: ends.map(Math.abs), sideMass: sides.map(Math.abs) };
}

/**
 * Mean orders where a long queue is left to one item. An order past a face adds its work to the
 * queue until the policy gets to it. If its item is made last, that is all its own. If it is made
 * before another item it is done sooner, and for the rest of that time the other item waits instead.
 */
function ordersAlongArms(
  { items, load }: System,
  { weights, faces }: Stationary,
  marginals: number[][],
): number[] {
  const means = marginals.map((marginal) =>
    marginal.reduce((mean, weight, orders) => mean + weight * orders, 0),
  );
  for (const { state, axis, outranked, workToFoot } of faces) {
    const { demandRate, serviceRate } = items[axis];
    const held = (weights[state] * demandRate * (workToFoot + 1 / serviceRate)) / (1 - load);
    const other = outranked < 0 ? undefined : items[outranked];
    const own =
      (held * (1 - load)) / (1 - load + (other ? other.demandRate / other.serviceRate : 0));
    means[axis] += own;
    if (other) means[outranked] += ((held - own) * other.serviceRate) / serviceRate;
  }
  return means;
}
