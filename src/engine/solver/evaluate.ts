/** Long-run measures from a stationary distribution. */
import { clamp, integers, sum } from "../model/arithmetic.ts";
import { aggregate, type Measures } from "../model/measures.ts";
import { busyPeriod, type System } from "../model/system.ts";
import { forEachState } from "./lattice.ts";
import { isOuter, type Stationary } from "./stationary.ts";

export interface Evaluation extends Measures {
  stationary: Stationary;
  /** For each class, the probability of being on or past the outer rows of the box. */
  faceMass: number[];
}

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
    const stocked = marginals[i].subarray(0, baseStock);
    const inventory = Math.max(
      0,
      sum(stocked.map((weight, orders) => weight * (baseStock - orders))),
    );
    const backorders = Math.max(0, meanOrders[i] - baseStock + inventory);
    return { baseStock, fillRate: clamp(sum(stocked), 0, 1), inventory, backorders };
  });
  const faceMass = marginals.map((marginal) => Math.abs(sum(marginal.subarray(-2))));
  return { ...aggregate(system, classes), stationary, faceMass };
}

function marginalsOf({ lattice, weights }: Stationary): Float64Array[] {
  const marginals = lattice.tops.map((top) => new Float64Array(top + 1));
  forEachState(lattice, (n, orders) => {
    for (let i = 0; i < orders.length; i++) marginals[i][orders[i]] += weights[n];
  });
  return marginals;
}

/** Mean orders where a long queue is left to one class, which then owns all that is past its face. */
function ordersAlongArms(
  system: System,
  { weights, faces }: Stationary,
  marginals: Float64Array[],
): number[] {
  const means = marginals.map((marginal) => sum(marginal.map((weight, orders) => weight * orders)));
  const period = busyPeriod(system);
  for (const { state, axis, services } of faces) {
    means[axis] += weights[state] * system.items[axis].demandRate * period * (services + 1);
  }
  return means;
}

/**
 * Mean orders where a long queue is shared. Given the level L = Σn, a class's mean orders become
 * linear in L but for a ripple, so the last levels clear of the faces extend to the whole tail.
 */
function ordersByLevel(
  { items, load }: System,
  { lattice, weights }: Stationary,
): number[] | undefined {
  const levels = sum(lattice.tops) + 1;
  const [mass, outerMass] = [new Float64Array(levels), new Float64Array(levels)];
  const moments = items.map(() => new Float64Array(levels));
  forEachState(lattice, (n, orders) => {
    const level = sum(orders);
    mass[level] += weights[n];
    if (isOuter(lattice, orders)) outerMass[level] += Math.abs(weights[n]);
    for (let i = 0; i < orders.length; i++) moments[i][level] += weights[n] * orders[i];
  });
  const clear = mass.findIndex(
    (weight, level) => outerMass[level] > 1e-8 * weight || weight < 1e-12,
  );
  // Any number of classes may take turns, so the ripple's period divides this.
  const period = integers(1, items.length).reduce((product, k) => product * k);
  if (clear < 2 * period) return undefined;

  const decay = load ** period;
  return moments.map((moment) => {
    const tails = integers(clear - period, clear - 1).map((level) => {
      const mean = moment[level] / mass[level];
      const rise = mean - moment[level - period] / mass[level - period];
      return ((mass[level] * decay) / (1 - decay)) * (mean + rise / (1 - decay));
    });
    return sum(moment.subarray(0, clear)) + sum(tails);
  });
}
