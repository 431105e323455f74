/** What a command refuses in a scenario that is sound in itself. */
import {
  canSolve,
  hasIdealMachine,
  hasOneRate,
  isPlain,
  ScenarioError,
  systemOf,
  type Scenario,
} from "./model/index.ts";

export function checkSolve(scenario: Scenario): void {
  const advice = "Use simulate or plan. Only fcfs stays exact, if there are no set-ups or runs.";
  if (!canSolve(scenario)) checkIdealMachine(scenario, advice);
  checkMap(scenario);
}

export function checkCost(scenario: Scenario): void {
  checkIdealMachine(scenario, "Use plan to minimize holding cost under a rule, or simulate.");
}

function checkIdealMachine(scenario: Scenario, advice: string): void {
  if (hasIdealMachine(scenario)) return;
  throw new ScenarioError(
    "machine",
    "Only the ideal machine is solved exactly: one with no set-ups, exponential unit times, and a " +
      `free change of item at any time. ${advice}`,
  );
}

function checkMap(scenario: Scenario): void {
  const { classes: items, window, horizon, policy } = scenario;
  if (window !== undefined && isPlain(policy, "fcfs")) {
    const system = systemOf(scenario);
    if (system.machine || !hasOneRate(system)) {
      throw new ScenarioError(
        "window",
        "First come, first served has a map only on the ideal machine with one rate for all items. Remove window.",
      );
    }
  }
  if (window !== undefined && items.length === 1) {
    throw new ScenarioError(
      "window",
      "A map needs two items or three. Remove window, or add an item.",
    );
  }
  if (horizon === undefined) return;
  if (window === undefined)
    throw new ScenarioError("window", "window is missing. A horizon applies to a map.");
  if (!isPlain(policy, "optimal"))
    throw new ScenarioError("horizon", "Only the optimal policy has a horizon.");
}
