/** Long-run measures from a stationary distribution. */
import {
  aggregate,
  clamp,
  forEachLine,
  integers,
  ordersAt,
  sum,
  zeros,
  type Measures,
  type System,
} from "../model/index.ts";
import type { Stationary } from "./stationary.ts";

export interface Evaluation extends Measures {
  stationary: Stationary;
  /**
   * For each item, the probability of being on or past the last two rows: at the end of its own
   * arm, and along the sides of the other items' arms.
   */
  endMass: number[];
  sideMass: number[];
}

/** A side counts for so much more where the policy does not turn back from it at once. */
const DISTANT_FOOT = 10;
/** A level is clear of the faces while they hold less than this share of it, and it is not noise. */
const CLEAR_SHARE = 1e-8;
const LEAST_LEVEL_MASS = 1e-12;

export function evaluate(
  system: System,
  stationary: Stationary,
  spreadsBacklog: boolean,
): Evaluation {
  const marginals = marginalsOf(stationary);
  const meanOrders =
    (spreadsBacklog && ordersByLevel(system, stationary)) ||
    ordersAlongArms(system, stationary, marginals);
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
  return { fillRate, demandMet, classes, stationary, endMass, sideMass };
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
}: Stationary): Pick<Evaluation, "endMass" | "sideMass"> {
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
 * queue until the policy gets to it. At the end of an arm that is all its own item's. On the side
 * of another's arm it is made sooner, and for the rest of that time the other item waits instead.
 */
function ordersAlongArms(
  { items, load }: System,
  { weights, faces }: Stationary,
  marginals: number[][],
): number[] {
  const means = marginals.map((marginal) =>
    marginal.reduce((mean, weight, orders) => mean + weight * orders, 0),
  );
  for (const { state, axis, arm, workToFoot } of faces) {
    const { demandRate, serviceRate } = items[axis];
    const held = (weights[state] * demandRate * (workToFoot + 1 / serviceRate)) / (1 - load);
    const armLoad = arm < 0 ? 0 : items[arm].demandRate / items[arm].serviceRate;
    const own = (held * (1 - load)) / (1 - load + armLoad);
    means[axis] += own;
    if (arm >= 0) means[arm] += ((held - own) * items[arm].serviceRate) / serviceRate;
  }
  return means;
}

/**
 * Mean orders where a long queue is shared. Given the level L = Σn, an item's mean orders become
 * linear in L but for a ripple, so the last levels clear of the faces extend to the whole tail.
 * The tail has the probability that they leave, and the length that makes the mean work right.
 */
function ordersByLevel({ items, load }: System, stationary: Stationary): number[] | undefined {
  const { mass, moments, clear } = levelsOf(stationary);
  // Any number of items may take turns, so the ripple's period divides this.
  const period = integers(1, items.length).reduce((product, k) => product * k);
  if (clear < 2 * period) return undefined;

  const lastLevels = integers(clear - period, clear - 1);
  const lastMass = sum(lastLevels.map((level) => mass[level]));
  const meanOverLast = (valueAt: (level: number) => number): number =>
    sum(lastLevels.map((level) => mass[level] * valueAt(level))) / lastMass;
  const tailMass = Math.max(0, 1 - sum(mass.slice(0, clear)));
  const parts = moments.map((moment) => {
    const meanAt = (level: number): number => moment[level] / mass[level];
    return {
      level: sum(moment.slice(0, clear)) + tailMass * meanOverLast(meanAt),
      rise: meanOverLast((level) => meanAt(level) - meanAt(level - period)),
    };
  });
  const workOf = (orders: number[]): number => sum(orders.map((n, i) => n / items[i].serviceRate));
  const meanWork = workOf(items.map((item) => item.demandRate / item.serviceRate)) / (1 - load);
  const rises =
    (meanWork - workOf(parts.map(({ level }) => level))) / workOf(parts.map(({ rise }) => rise));
  return parts.map(({ level, rise }) => level + rises * rise);
}

/** Each level's probability and each item's orders in it, and how many levels are clear of the faces. */
function levelsOf({ lattice, weights, faces }: Stationary): {
  mass: number[];
  moments: number[][];
  clear: number;
} {
  const { tops, strides } = lattice;
  const [mass, outerMass, ofFirst, ofSecond, ofThird] = integers(1, 5).map(() => zeros(sum(tops) + 1));
  forEachLine(lattice, 0, (start, length, orders) => {
    const second = orders.length > 1 ? orders[1] : 0;
    const third = orders.length > 2 ? orders[2] : 0;
    for (let first = 0, level = second + third; first < length; first++, level++) {
      const weight = weights[start + first];
      mass[level] += weight;
      ofFirst[level] += weight * first;
      ofSecond[level] += weight * second;
      if (third > 0) ofThird[level] += weight * third;
    }
  });
  for (const { state, axis } of faces) {
    let level = 0;
    for (let i = 0; i < tops.length; i++) level += ordersAt(lattice, state, i);
    outerMass[level] += Math.abs(weights[state]);
    outerMass[level - 1] += Math.abs(weights[state - strides[axis]]);
  }
  const clear = mass.findIndex(
    (weight, level) => outerMass[level] > CLEAR_SHARE * weight || weight < LEAST_LEVEL_MASS,
  );
  return { mass, moments: [ofFirst, ofSecond, ofThird].slice(0, tops.length), clear };
}
