/** Measures base stocks under one policy: exactly if that can be done, else by simulation. */
import {
  aggregate,
  canSolve,
  fillRateCeiling,
  idealized,
  isPlain,
  LIMITS,
  ScenarioError,
  withStocks,
  type Scenario,
  type System,
} from "../model/index.ts";
import { runSimulation, type SimulationRun } from "../simulation/index.ts";
import { Effort, longRun, resolvePolicy } from "../solver/index.ts";
import { stockPointOf, stockSpaceOf, type StockPoint, type StockSpace } from "./stock-space.ts";

/**
 * A `rough` answer is quicker, and has a larger error: with a `threshold`, as large as still tells
 * which side of that fill rate it is on.
 */
export type Measure = (stocks: number[], rough: boolean, threshold?: number) => StockPoint;

/** Whether the solver takes these stocks, under a policy with no closed form. */
export function isWithinSolver(stocks: readonly number[]): boolean {
  if (stocks.length < LIMITS.exactItems) return true;
  return stocks.length === LIMITS.exactItems && Math.max(...stocks) <= LIMITS.baseStockOfThree;
}

/** Whether the scenario's policy can be solved with these stocks. */
export function isSolvable(scenario: Scenario, stocks: readonly number[]): boolean {
  return canSolve(scenario) && (isPlain(scenario.policy, "fcfs") || isWithinSolver(stocks));
}

export function stockMeasure(
  scenario: Scenario,
  roughEffort = new Effort(),
  fineEffort = roughEffort,
): Measure {
  const space = stockSpaceOf(scenario);
  const hasClosedForm = isPlain(scenario.policy, "fcfs") || scenario.classes.length === 1;
  const solve = (system: System, rough: boolean, threshold?: number): StockPoint => {
    const effort = rough ? roughEffort : fineEffort;
    const policy = resolvePolicy(system, scenario.policy, { effort });
    const run = longRun(system, policy, { effort, threshold, accuracy: rough ? "rough" : "full" });
    return stockPointOf(space, run, !rough || hasClosedForm);
  };

  return (stocks, rough, threshold) => {
    const system = withStocks(space.system, stocks);
    if (isSolvable(scenario, stocks)) {
      try {
        return solve(system, rough, threshold);
      } catch (error) {
        // With three items, a rule that is too much for the solver is simulated instead.
        const isRuleOfThree = stocks.length === 3 && scenario.policy.name !== "optimal";
        if (!(error instanceof ScenarioError && rough && isRuleOfThree)) throw error;
      }
    }
    return simulatedPoint(space, simulatePolicy(system, scenario));
  };
}

/** A Δ that is left open is the one that is best on the ideal machine. */
export function simulatePolicy(
  system: System,
  { policy, seed, demands }: Pick<Scenario, "policy" | "seed" | "demands">,
  onProgress?: () => void,
): SimulationRun {
  const resolved = resolvePolicy(idealized(system), policy);
  return runSimulation(system, [resolved], { seed, demands }, onProgress);
}

/** A lucky run can pass what any policy can reach. Its fill rates are then lowered to that bound. */
export function simulatedPoint(space: StockSpace, simulation: SimulationRun): StockPoint {
  const [run] = simulation.measures();
  if (run.unstable) throw new ScenarioError("machine", run.warning!);
  const { setupShare, meanRunLength, collapses } = run;
  const point = {
    ...stockPointOf(space, run),
    ...(collapses && { collapses }),
    run: {
      demands: simulation.demands,
      ...(space.system.machine && { setupShare, meanRunLength }),
    },
  };
  const system = withStocks(space.system, point.stocks);
  const ceiling = fillRateCeiling(system);
  if (run.fillRate <= ceiling) return point;
  const items = run.classes.map((item) => ({
    ...item,
    fillRate: (item.fillRate * ceiling) / run.fillRate,
  }));
  return { ...point, ...aggregate(system, items), fillRate: ceiling };
}
