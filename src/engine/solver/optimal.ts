/** The fill-rate optimal policy ς on one lattice. */
import {
  bestShares,
  canGain,
  excessOf,
  POLICIES,
  sum,
  withoutItem,
  type Chooser,
  type Face,
  transfer,
  type Item,
  type Lattice,
  type System,
} from "../model/index.ts";
import type { SolveSettings } from "./accuracy.ts";
import type { CostModel } from "./decision-process.ts";
import type { Equations } from "./equations.ts";
import { optimize, type Optimum } from "./optimize.ts";
import { sharpExcess } from "./sharpen.ts";

export interface OptimalTable {
  optimum: Optimum;
  excess: Float64Array[];
  shares: Float64Array[];
}

/** What was found on a smaller lattice. */
type Start = Pick<OptimalTable, "optimum"> & Partial<OptimalTable>;

/** Choices that differ by less than so many residuals are tied, where nothing sharpens them. */
const RESIDUALS_IN_A_TIE = 100;

/**
 * The cost is the weight of the items that are out. Far along its arm an item is made last, so it
 * stays out while the others run as if it were not there. One more order of a second item, itself
 * deep in backorders, keeps that one out too, for its own shorter busy period.
 */
export function stockoutModel(
  system: System,
  optimalFillRate: (rest: System) => number,
): CostModel {
  const { items } = system;
  const totalWeight = sum(items.map((item) => item.weight));
  const loads = items.map((item) => (canGain(item) ? item.demandRate / item.serviceRate : 0));
  const spare = 1 - sum(loads);
  const armRates = items.map((_, i) => totalWeight - optimalFillRate(withoutItem(system, i)));
  const sideRates = armRates.map((armRate, arm) =>
    items.map((_, axis) => {
      const third = items.filter((_, i) => i !== arm && i !== axis);
      const bothOut = totalWeight - sum(third.map(fillRateAlone));
      return armRate + ((bothOut - armRate) * spare) / (spare + loads[arm]);
    }),
  );
  return {
    itemCost: (i, orders) => (orders >= items[i].baseStock ? items[i].weight : 0),
    overflowRate: ({ axis, arm }) => (arm < 0 ? armRates[axis] : sideRates[arm][axis]),
    atStake: (i) => canGain(items[i]),
    restingTops: items.map(() => 0),
  };
}

function fillRateAlone({ weight, demandRate, serviceRate, baseStock }: Item): number {
  return weight * (1 - (demandRate / serviceRate) ** baseStock);
}

/** The best of the thesis's rules, from which policy iteration needs the fewest rounds. */
export function startingPolicy(system: System): Chooser {
  return POLICIES.h2m.chooser!(system, {});
}

export function optimalTable(
  equations: Equations,
  model: CostModel,
  settings: SolveSettings,
  start?: Start,
): OptimalTable {
  const { system, lattice, faces } = equations;
  const optimum = optimize(equations, model, start?.optimum ?? startingPolicy(system), settings);
  const excess =
    system.items.length === 2
      ? sharpExcess(system, optimum, settings.effort, earlierAdvantage(lattice, start))
      : excessOf(system, lattice, optimum.value, () => RESIDUALS_IN_A_TIE * optimum.residual);
  const shares = bestShares(system, lattice, excess);
  breakTiesOnFaces(faces, shares);
  return { optimum, excess, shares };
}

function earlierAdvantage(lattice: Lattice, start?: Start): Float64Array | undefined {
  if (!start?.excess) return undefined;
  const [first, second] = start.excess;
  return transfer(
    first.map((over, n) => over - second[n]),
    start.optimum.lattice,
    lattice,
  );
}

/** At the end of its arm an item loses any tie, as the closure assumes. */
export function breakTiesOnFaces(faces: readonly Face[], shares: readonly Float64Array[]): void {
  const tied = faces.filter(
    ({ state, axis, arm }) => arm < 0 && shares[axis][state] > 0 && shares[axis][state] < 1,
  );
  const losersByState = new Map<number, number[]>();
  for (const { state, axis } of tied)
    losersByState.set(state, [...(losersByState.get(state) ?? []), axis]);
  for (const [state, losers] of losersByState) {
    const left = sum(shares.map((share, i) => (losers.includes(i) ? 0 : share[state])));
    if (left === 0) continue;
    shares.forEach((share, i) => (share[state] = losers.includes(i) ? 0 : share[state] / left));
  }
}
