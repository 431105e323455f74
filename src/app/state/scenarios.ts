/** Scenarios as the app holds them, and as it writes them down. */
import { LIMITS, sum } from "../../engine/common/index.ts";
import { isExact } from "../../engine/methods/choose.ts";
import { hasPlainDemand } from "../../engine/process/index.ts";
import {
  hasIdealMachine,
  onIdealMachine,
  parseScenario,
  unstockedSystemOf,
  withoutStocks,
  type Scenario,
  type ScenarioInput,
} from "../../engine/scenario/index.ts";

/** A scenario with μ = 1, from its load and the ratios of its demands and weights. */
export function scenarioAt(
  load: number,
  stocks: readonly number[],
  demand: readonly number[] = stocks.map(() => 1),
  weights: readonly number[] = stocks.map(() => 1),
): Scenario {
  const classes = stocks.map((baseStock, i) => ({
    demandRate: tidy((load * demand[i]) / sum(demand)),
    baseStock,
    weight: weights[i],
  }));
  return parseScenario({ serviceRate: 1, classes });
}

export const DEFAULT_SCENARIO = scenarioAt(0.9, [9, 9]);

/** Drops the last bits of rounding, so that 0.9 × ⅔ is stored as 0.6. */
export function tidy(value: number): number {
  return Number(value.toPrecision(13));
}

export function stocksOf({ classes }: Scenario): number[] {
  return classes.map((item) => item.baseStock ?? 0);
}

/** Has every field that has a default, at that default. */
const DEFAULTS = parseScenario({ serviceRate: 2, classes: [{ demandRate: 1 }] });

/** The scenario without the fields that are at their defaults. */
export function compact(scenario: Scenario): ScenarioInput {
  const changed = <T extends object>(fields: T, defaults: T): Partial<T> =>
    Object.fromEntries(
      Object.entries(fields).filter(
        ([key, value]) => JSON.stringify(value) !== JSON.stringify(defaults[key as keyof T]),
      ),
    ) as Partial<T>;
  const { version, serviceRate } = scenario;
  const classes = scenario.classes.map((item) => ({
    ...changed(item, DEFAULTS.classes[0]),
    demandRate: item.demandRate,
  }));
  return { version, ...changed(scenario, DEFAULTS), serviceRate, classes };
}

/** Whether there is a choice of item to make, and its optimum can be solved for. */
export function hasMap(scenario: Scenario): boolean {
  const count = scenario.classes.length;
  return count > 1 && count <= LIMITS.mappedItems && isExact(withoutStocks(scenario));
}

/** This scenario, on the ideal machine. */
export function idealOf(scenario: Scenario): Scenario {
  return hasIdealMachine(scenario) ? scenario : onIdealMachine(scenario);
}

/** The scenario that a map is solved for: this one if it can be. Only the ideal machine has a horizon. */
export function mappedOf(scenario: Scenario, withHorizon = false): Scenario {
  return withHorizon || !isExact(scenario) ? idealOf(scenario) : scenario;
}

/** Whether each customer waits for one unit, as the finite horizon and the cost model assume. */
export function hasPlainCustomers(scenario: Scenario): boolean {
  return hasPlainDemand(unstockedSystemOf(scenario));
}
