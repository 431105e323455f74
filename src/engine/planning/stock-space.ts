/** What base stocks cost, and what can be said of them without solving anything. */
import { dot } from "../model/arithmetic.ts";
import { fillRateCeiling as ceilingOf, holdingCostFloor } from "../model/bounds.ts";
import { LIMITS } from "../model/limits.ts";
import type { Measures } from "../model/measures.ts";
import { systemOf, type Scenario } from "../model/scenario.ts";
import { withStocks, type System } from "../model/system.ts";
import type { Trust } from "../model/trust.ts";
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
  trust: Trust;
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
  { fillRate, demandMet, classes, trust }: Measures & { trust: Trust },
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
    demandMet,
    classes,
    trust,
    error: trust.error,
    final,
    holdingCost,
    investment: dot(space.unitCosts, stocks),
  };
}

export function spendOf(point: StockPoint, objective: Objective): number {
  return objective === "holding" ? point.holdingCost : point.investment;
}

/** No policy has a higher fill rate with these stocks. */
export function fillRateCeiling({ system }: StockSpace, stocks: readonly number[]): number {
  return ceilingOf(withStocks(system, stocks));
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
