import { ScenarioError } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import type { Policy } from "../model/policies.ts";
import { hasOneRate, type System } from "../model/system.ts";
import type { PolicyTable } from "../solver/decisions.ts";
import type { ProgressListener } from "../solver/effort.ts";
import { longRun } from "../solver/long-run.ts";
import { dispatcherFor } from "./dispatcher.ts";
import { Simulation } from "./simulation.ts";

const DEMANDS_PER_REPORT = 200_000;

/** Runs the policies on common random numbers for `demands`, and on to the end of that cycle. */
export function runSimulation(
  system: System,
  policies: readonly Policy[],
  { seed, demands }: { seed: number; demands: number },
  onProgress?: ProgressListener,
): Simulation {
  if (system.machine || !hasOneRate(system))
    throw new ScenarioError("machine", "Only the ideal machine with one rate is simulated.");
  const dispatchers = policies.map((policy) =>
    dispatcherFor(system, policy, seed, tableFor(system, policy)),
  );
  const simulation = new Simulation(system, dispatchers, seed);
  extendRun(simulation, demands, onProgress);
  return simulation;
}

/** Runs on until there have been `demands` in all, and to the end of that cycle. */
export function extendRun(
  simulation: Simulation,
  demands: number,
  onProgress?: ProgressListener,
): void {
  while (simulation.demands < demands) {
    onProgress?.({ fraction: simulation.demands / demands, note: "Simulating" });
    simulation.runTo(Math.min(demands, simulation.demands + DEMANDS_PER_REPORT));
  }
  simulation.finishCycle();
}

/** The solved table that simulating the optimum needs. Rules need none. */
export function tableFor(system: System, policy: Policy): PolicyTable | undefined {
  if (policy.name !== "optimal") return undefined;
  if (system.items.length > LIMITS.exactItems) {
    throw new ScenarioError(
      "policy",
      `The optimal policy is out of reach for more than ${LIMITS.exactItems} classes, and this ` +
        `scenario has ${system.items.length}. Choose a rule such as h2m.`,
    );
  }
  return longRun(system, { name: "optimal" }, { window: 1 }).table;
}
