/** The base stocks that a plan may choose from, and what they cost. */
import { dot, LIMITS } from "../../common/index.ts";
import { methodFor, type MethodName } from "../../methods/choose.ts";
import { fcfsRatios } from "../../methods/closed-form/index.ts";
import {
  fillRateCeiling,
  holdingCostFloor,
  type Measures,
  type MeasuresWithErrors,
} from "../../objectives/index.ts";
import { isOptimumOf, POLICIES, type Policy } from "../../policies/index.ts";
import {
  firstTops,
  hasPlainDemand,
  isThesisModel,
  probabilityReach,
  withStocks,
  workPerStep,
  type System,
} from "../../process/index.ts";
import { unstockedSystemOf, type Scenario } from "../../scenario/index.ts";
import { ordersPerRound } from "./setups.ts";

export type Objective = "investment" | "holding";

/** Base stocks, with what they achieve under one policy. */
export interface StockPoint extends MeasuresWithErrors {
  stocks: number[];
  investment: number;
  holdingCost: number;
  /** The same as `trust.error`. */
  error: number;
  /** The error in each item's measures, relative to 1 + their size. */
  itemError: number;
  /** False for a rough measure that could be made finer. */
  final: boolean;
}

export interface StockSpace {
  /** With base stocks of zero. */
  system: System;
  policy: Policy;
  unitCosts: number[];
  holdingCosts: number[];
  /** For each item, the most stock worth trying. */
  caps: number[];
  /**
   * A first guess at the factor by which each unit of stock cuts an item's stockouts. It is exact
   * for first come, first served on the thesis's machine.
   */
  ratios: number[];
}

export function stockSpaceOf(scenario: Scenario): StockSpace {
  const { classes: items, policy } = scenario;
  const system = unstockedSystemOf(scenario);
  return {
    system,
    policy,
    unitCosts: items.map((item) => item.unitCost),
    holdingCosts: items.map((item) => item.holdingCost),
    caps: items.map((_, i) => capOf(system, i)),
    ratios: firstRatios(system),
  };
}

/**
 * Set-ups add orders that are spread about evenly up to those of a round. A geometric distribution
 * has the same 95th percentile if its mean is this part of that.
 */
const MEAN_SHARE_OF_ROUND = 1 / 3;

function firstRatios(system: System): number[] {
  const fromSetups = ordersPerRound(system).map((orders) => MEAN_SHARE_OF_ROUND * orders);
  return fcfsRatios(system).map((ratio, i) =>
    fromSetups[i] > 0 ? 1 - 1 / (1 / (1 - ratio) + fromSetups[i]) : ratio,
  );
}

function capOf(system: System, i: number): number {
  const { weight, demandRate } = system.items[i];
  if (weight === 0) return 0;
  if (demandRate === 0) return 1;
  // How far a queue reaches is known only in the thesis's model.
  return Math.min(
    LIMITS.baseStock,
    !isThesisModel(system) ? Infinity : probabilityReach(system, i),
  );
}

export function stockPointOf(
  space: StockSpace,
  answer: MeasuresWithErrors,
  final = true,
): StockPoint {
  const {
    fillRate,
    demandMet,
    classes,
    setupShare,
    meanRunLength,
    setupCost,
    trust,
    classErrorEstimate,
    shelfErrorEstimate,
    run,
  } = answer;
  const stocks = classes.map((item) => item.baseStock);
  return {
    ...{
      fillRate,
      demandMet,
      classes,
      setupShare,
      meanRunLength,
      setupCost,
      trust,
      classErrorEstimate,
      shelfErrorEstimate,
      run,
    },
    stocks,
    error: trust.error,
    itemError: classErrorEstimate ?? 1,
    final,
    holdingCost: holdingCostOf(space.holdingCosts, answer),
    investment: dot(space.unitCosts, stocks),
  };
}

export function holdingCostOf(holdingCosts: readonly number[], { classes }: Measures): number {
  return dot(
    holdingCosts,
    classes.map((item) => item.inventory),
  );
}

/**
 * A search tries dozens of stocks, so it simulates a rule whose solve would take more visits than
 * this a step.
 */
const MOST_WORK_PER_STEP = 1e6;

/** How the policy would be measured with these stocks, or with none. Undefined if it cannot be. */
export function methodAt(
  { system, policy }: StockSpace,
  stocks?: readonly number[],
): MethodName | undefined {
  const stocked = stocks ? withStocks(system, stocks) : system;
  const method = methodFor(stocked, policy);
  if (method !== "semiMarkov" || isOptimumOf(system, policy)) return method;
  const isQuick =
    system.items.length <= 2 && workPerStep(stocked, firstTops(stocked)) <= MOST_WORK_PER_STEP;
  return isQuick ? method : "simulation";
}

export function isSolved(space: StockSpace, stocks?: readonly number[]): boolean {
  return (methodAt(space, stocks) ?? "simulation") !== "simulation";
}

export function spendOf(
  point: Pick<StockPoint, "investment" | "holdingCost">,
  objective: Objective,
): number {
  return objective === "holding" ? point.holdingCost : point.investment;
}

/** No policy has a higher fill rate with these stocks. */
export function fillRateCeilingAt({ system }: StockSpace, stocks: readonly number[]): number {
  return fillRateCeiling(withStocks(system, stocks));
}

/** No policy spends less on these stocks. */
export function spendFloor(
  space: StockSpace,
  stocks: readonly number[],
  objective: Objective,
): number {
  if (objective === "investment") return dot(space.unitCosts, stocks);
  return holdingCostFloor(withStocks(space.system, stocks), space.holdingCosts);
}

/** Whether the policy looks at the orders alone. An item's measures then depend on its own stock only. */
export function isStockBlind({ system, policy: { name, delta } }: StockSpace): boolean {
  // A lost sale places no order, and with order sizes a stock is no longer the sum of its fill rates.
  if (!hasPlainDemand(system)) return false;
  // A Δ that is searched for changes with the stocks.
  return POLICIES[name].stockBlind === true && (name !== "delta" || delta !== undefined);
}

/** Whether two items can trade stocks with no change to the fill rate. */
export function areInterchangeable({ system, policy }: StockSpace, i: number, j: number): boolean {
  const [a, b] = [system.items[i], system.items[j]];
  const tellsApart = POLICIES[policy.name].tellsAlikeItemsApart || !!policy.painted?.length;
  const setupTimes = system.machine?.setupTimes ?? [];
  return (
    !tellsApart &&
    a.demandRate === b.demandRate &&
    a.serviceRate === b.serviceRate &&
    a.weight === b.weight &&
    JSON.stringify([a.isLost, a.sizes, a.minRun]) ===
      JSON.stringify([b.isLost, b.sizes, b.minRun]) &&
    setupTimes[i] === setupTimes[j]
  );
}
