import { fillRateCeiling } from "../model/bounds.ts";
import { LIMITS } from "../model/limits.ts";
import { aggregate } from "../model/measures.ts";
import { isPlain, type Policy } from "../model/policies.ts";
import type { Scenario } from "../model/scenario.ts";
import { withStocks } from "../model/system.ts";
import { runSimulation } from "../simulation/run.ts";
import type { SimulatedMeasures } from "../simulation/simulation.ts";
import { resolvePolicy } from "../solver/best-delta.ts";
import { Effort } from "../solver/effort.ts";
import { longRun } from "../solver/long-run.ts";
import type { Measure } from "./search.ts";
import { priced, stockSpaceOf, type StockPoint, type StockSpace } from "./stock-space.ts";

/** Whether these stocks are within the limits of exact solving. */
export function isSolvable(policy: Policy, stocks: readonly number[]): boolean {
  if (isPlain(policy, "fcfs") || stocks.length < LIMITS.exactItems) return true;
  return stocks.length === LIMITS.exactItems && Math.max(...stocks) <= LIMITS.baseStockOfThree;
}

/** Measures stocks under the scenario's policy: exactly if that can be done, else by simulation. */
export function stockMeasure(
  scenario: Scenario,
  roughEffort = new Effort(),
  fineEffort = roughEffort,
): Measure {
  const space = stockSpaceOf(scenario);
  return (stocks, rough) => {
    const system = withStocks(space.system, stocks);
    const unsolvedOptimum =
      scenario.policy.name === "optimal" && stocks.length <= LIMITS.exactItems;
    if (!isSolvable(scenario.policy, stocks) && !unsolvedOptimum)
      return simulatedPoint(
        space,
        runSimulation(system, [scenario.policy], scenario).measures()[0],
      );
    const effort = rough ? roughEffort : fineEffort;
    const policy = resolvePolicy(system, scenario.policy, { effort });
    const run = longRun(system, policy, { effort, accuracy: rough ? "rough" : "full" });
    // A closed form cannot be made finer.
    return priced(space, run, !rough || isPlain(policy, "fcfs") || stocks.length === 1);
  };
}

/** A lucky run can pass what any policy can reach. Its stockouts are then raised to that bound. */
export function simulatedPoint(space: StockSpace, run: SimulatedMeasures): StockPoint {
  const stocks = run.classes.map((item) => item.baseStock);
  const system = withStocks(space.system, stocks);
  const ceiling = fillRateCeiling(system);
  if (run.fillRate <= ceiling) return priced(space, run);
  const items = run.classes.map((item) => ({
    ...item,
    fillRate: (item.fillRate * ceiling) / run.fillRate,
  }));
  return priced(space, { ...aggregate(system, items), fillRate: ceiling, trust: run.trust });
}
