/**
 * Mean orders where a long queue is shared. Given the level L = Σn, an item's mean orders become
 * linear in L but for a ripple, so the last levels clear of the faces extend to the whole tail.
 */
import { clamp, integers, sum, zeros } from "../../common/index.ts";
import { forEachLine, ordersAt, type System } from "../../process/index.ts";
import type { Stationary } from "./stationary.ts";

/** Each level's probability and each item's orders in it, and how many levels are clear of the faces. */
interface Levels {
  mass: number[];
  moments: number[][];
  clear: number;
}

/** A level is clear of the faces while they hold less than this share of it, and it is not noise. */
const CLEAR_SHARE = 1e-8;
const LEAST_LEVEL_MASS = 1e-12;
/** The error is told from how the answer moves when extended from so many levels sooner, and again. */
const LEVELS_SOONER = 2;
const CHANGES_TO_COME = { least: 2, most: 200 };

/** Undefined if too few levels are clear, or if they end before the rule's last switches are passed. */
export function ordersByLevel(
  system: System,
  stationary: Stationary,
  lastSwitches: readonly number[],
): { meanOrders: number[]; errors: number[] } | undefined {
  const levels = levelsOf(stationary);
  const least = Math.min(...lastSwitches);
  if (levels.clear <= least + sum(lastSwitches.map((last) => last - least))) return undefined;
  // Any number of items may take turns, so the ripple's period divides this.
  const period = integers(1, system.items.length).reduce((product, k) => product * k);
  const [meanOrders, sooner, soonest] = [0, 1, 2]
    .map((steps) => levels.clear - steps * LEVELS_SOONER)
    .filter((clear) => clear >= 2 * period)
    .map((clear) => extendLevels(system, levels, clear, period));
  if (!meanOrders) return undefined;
  const errors = meanOrders.map((orders, i) => {
    if (!soonest) return Infinity;
    const change = Math.abs(orders - sooner[i]);
    const fall = Math.max(Math.abs(sooner[i] - soonest[i]) - change, Number.MIN_VALUE);
    return change * clamp((2 * change) / fall, CHANGES_TO_COME.least, CHANGES_TO_COME.most);
  });
  return { meanOrders, errors };
}

/** The tail has the probability that the levels leave, and the length that makes the mean work right. */
function extendLevels(
  { items, load }: System,
  { mass, moments }: Levels,
  clear: number,
  period: number,
): number[] {
  const sumFrom = (values: number[], first: number): number => {
    let total = 0;
    for (let level = first; level < clear; level++) total += values[level];
    return total;
  };
  const lastMass = sumFrom(mass, clear - period);
  const tailMass = Math.max(0, 1 - sumFrom(mass, 0));
  let missingWork = 0;
  let risingWork = 0;
  const parts = moments.map((moment, i) => {
    const { demandRate, serviceRate } = items[i];
    const lastMean = sumFrom(moment, clear - period) / lastMass;
    const flat = sumFrom(moment, 0) + tailMass * lastMean;
    let rise = lastMean;
    for (let level = clear - period; level < clear; level++)
      rise -= ((mass[level] / lastMass) * moment[level - period]) / mass[level - period];
    missingWork += (demandRate / serviceRate / (1 - load) - flat) / serviceRate;
    risingWork += rise / serviceRate;
    return { flat, rise };
  });
  return parts.map(({ flat, rise }) => flat + (rise * missingWork) / risingWork);
}

function levelsOf({ lattice, weights, faces, error }: Stationary): Levels {
  const { tops, strides } = lattice;
  const [mass, outerMass, ofFirst, ofSecond, ofThird] = integers(1, 5).map(() =>
    zeros(sum(tops) + 1),
  );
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
  const noise = Math.max(LEAST_LEVEL_MASS, error);
  const clear = mass.findIndex(
    (weight, level) => outerMass[level] > CLEAR_SHARE * weight || weight < noise,
  );
  return { mass, moments: [ofFirst, ofSecond, ofThird].slice(0, tops.length), clear };
}
