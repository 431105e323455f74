/** What base stocks cost, and what can be said of them without solving anything. */
import { dot, sum } from "../model/arithmetic.ts";
import { LIMITS } from "../model/limits.ts";
import { geometricMeasures, type Measures } from "../model/measures.ts";
import { systemOf, type Scenario } from "../model/scenario.ts";
import type { System } from "../model/system.ts";
import { probabilityReach } from "../solver/accuracy.ts";

export type Objective = "investment" | "holding";

/** Base stocks, with what they achieve under one policy. */
export interface StockPoint extends Measures {
  stocks: number[];
  investment: number;
  holdingCost: number;
  /** The error in `fillRate`, or the half-width of its interval. */
  error: number;
  /** False for a rough measure that could be made finer. */
  final: boolean;
  simulated?: boolean;
}

export interface StockSpace {
  /** With base stocks of zero. */
  system: System;
  unitCosts: number[];
  holdingCosts: number[];
  /** For each class, the most stock worth trying. */
  caps: number[];
}

export function stockSpaceOf(scenario: Scenario): StockSpace {
  const { classes } = scenario;
  const system = systemOf(
    scenario,
    classes.map(() => 0),
  );
  return {
    system,
    unitCosts: classes.map((item) => item.unitCost),
    holdingCosts: classes.map((item) => item.holdingCost),
    caps: classes.map((item, i) =>
      item.weight > 0 ? Math.min(LIMITS.baseStock, probabilityReach(system, i)) : 0,
    ),
  };
}

export function priced(
  space: StockSpace,
  { fillRate, classes }: Measures,
  error: number,
  final = true,
): StockPoint {
  const stocks = classes.map((measures) => measures.baseStock);
  const holdingCost = dot(
    space.holdingCosts,
    classes.map((measures) => measures.inventory),
  );
  return {
    stocks,
    fillRate,
    classes,
    error,
    final,
    holdingCost,
    investment: dot(space.unitCosts, stocks),
  };
}

export function spendOf(point: StockPoint, objective: Objective): number {
  return objective === "holding" ? point.holdingCost : point.investment;
}

/**
 * No policy has a higher fill rate than this. A class does no better than with the machine to
 * itself, and some class is out whenever the orders, an M/M/1 queue, outnumber the shelves' slack.
 */
export function fillRateCeiling({ system }: StockSpace, stocks: readonly number[]): number {
  const { items, serviceRate, load } = system;
  const alone = sum(
    items.map((item, i) => item.weight * (item.demandRate / serviceRate) ** stocks[i]),
  );
  const lightest = Math.min(...items.map((item) => item.weight));
  return 1 - Math.max(alone, lightest * load ** Math.max(0, sum(stocks) - items.length + 1));
}

/**
 * No policy spends less than this. Holding cost is least if the orders always empty the dearest
 * shelves first, and the k dearest then hold what one M/M/1 queue leaves of their joint stock.
 */
export function spendFloor(
  space: StockSpace,
  stocks: readonly number[],
  objective: Objective,
): number {
  if (objective === "investment") return dot(space.unitCosts, stocks);
  const shelves = space.holdingCosts
    .map((cost, i) => ({ cost, stock: stocks[i] }))
    .sort((a, b) => b.cost - a.cost);
  let joint = 0;
  return sum(
    shelves.map(({ cost, stock }, k) => {
      joint += stock;
      return (
        (cost - (shelves[k + 1]?.cost ?? 0)) * geometricMeasures(space.system.load, joint).inventory
      );
    }),
  );
}
