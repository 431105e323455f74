/** The fill-rate optimal policy ς on one lattice. */
import { sum } from "../../common/index.ts";
import { costAt, OBJECTIVES } from "../../objectives/index.ts";
import {
  bestChoices,
  excessOf,
  gainersOf,
  makes,
  POLICIES,
  type Chooser,
} from "../../policies/index.ts";
import {
  canGain,
  forEachLine,
  perItem,
  transfer,
  withoutItem,
  type Face,
  type Item,
  type Lattice,
  type System,
} from "../../process/index.ts";
import type { SolveSettings } from "./accuracy.ts";
import type { CostModel } from "./decision-process.ts";
import type { Equations } from "./equations.ts";
import { optimize, type Optimum } from "./optimize.ts";
import { sharpAdvantage } from "./sharpen.ts";

export interface OptimalTable {
  optimum: Optimum;
  choices: Uint8Array;
  /** With two items, the advantage d to its full relative accuracy, and zero at a tie. */
  advantage?: Float64Array;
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
  const rates = items.map(OBJECTIVES.fillRate);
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
    itemCost: (i, orders) => costAt(rates[i], items[i].baseStock - orders),
    overflowRate: ({ axis, arm }) => (arm < 0 ? armRates[axis] : sideRates[arm][axis]),
    atStake: (i) => canGain(items[i]),
    restingTops: items.map(() => 0),
  };
}

/** What an item adds to the fill rate if it is always made first. */
export function fillRateAlone({ weight, demandRate, serviceRate, baseStock }: Item): number {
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
  const guess = start?.advantage && transfer(start.advantage, start.optimum.lattice, lattice);
  const advantage =
    system.items.length === 2 ? sharpAdvantage(system, optimum, settings.effort, guess) : undefined;
  const choices = advantage
    ? choicesOfTwo(system, lattice, advantage)
    : bestChoices(system, lattice, optimum.value, RESIDUALS_IN_A_TIE * optimum.residual);
  breakTiesOnFaces(faces, choices);
  return { optimum, choices, advantage };
}

function choicesOfTwo(system: System, lattice: Lattice, advantage: Float64Array): Uint8Array {
  const [first, second] = [1, 2];
  const atTie = gainersOf(system) || first | second;
  const choices = new Uint8Array(lattice.size);
  forEachLine(lattice, 0, (start, length) => {
    if (start === 0) return void choices.fill(first, 1, length);
    choices[start] = second;
    for (let n = start + 1; n < start + length; n++)
      choices[n] = advantage[n] < 0 ? first : advantage[n] > 0 ? second : atTie;
  });
  return choices;
}

/** Each item's excess on a window, as `excessOf` defines it. */
export function excessOn(
  window: Lattice,
  system: System,
  { optimum: { lattice, value, residual }, advantage }: OptimalTable,
): Float64Array[] {
  const tie = RESIDUALS_IN_A_TIE * residual;
  if (!advantage) return excessOf(system, window, transfer(value, lattice, window), () => tie);
  const d = transfer(advantage, lattice, window);
  const [first, second] = perItem(window);
  forEachLine(window, 0, (start, length) => {
    for (let n = start; n < start + length; n++) {
      if (d[n] > 0) first[n] = d[n];
      else if (d[n] < 0) second[n] = -d[n];
    }
    first[start] = Infinity;
    if (start === 0) second.fill(Infinity, 0, length);
  });
  return [first, second];
}

/** At the end of its arm an item loses any tie, as the closure assumes, unless all of them would. */
export function breakTiesOnFaces(faces: readonly Face[], choices: Uint8Array): void {
  const losersByState = new Map<number, number>();
  for (const { state, axis, arm } of faces) {
    if (arm < 0 && makes(choices[state], axis) && choices[state] !== 1 << axis)
      losersByState.set(state, (losersByState.get(state) ?? 0) | (1 << axis));
  }
  for (const [state, losers] of losersByState) choices[state] = choices[state] & ~losers || losers;
}
