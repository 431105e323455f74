import {
  idealized,
  LIMITS,
  ScenarioError,
  type Policy,
  type ChoiceTable,
  type System,
} from "../model/index.ts";
import { longRun, type ProgressListener } from "../solver/index.ts";
import { ClockedSimulation } from "./clocked-simulation.ts";
import { needsClock } from "./dispatcher.ts";
import { SharedEventSimulation } from "./shared-event-simulation.ts";
import type { Contender, SimulationRun } from "./types.ts";

/** Progress is reported about twenty times a second at the usual speed. */
const DEMANDS_PER_REPORT = 200_000;

/** A run of these policies that has not begun. */
export function startSimulation(
  system: System,
  contenders: readonly Contender[],
  seed: number,
): SimulationRun {
  return needsClock(system)
    ? new ClockedSimulation(system, contenders, seed)
    : new SharedEventSimulation(system, contenders, seed);
}

/** Runs the policies on common random numbers for `demands`, and on to the end of that cycle. */
export function runSimulation(
  system: System,
  policies: readonly Policy[],
  { seed, demands }: { seed: number; demands: number },
  onProgress?: ProgressListener,
): SimulationRun {
  const contenders = policies.map((policy) => ({ policy, table: tableFor(system, policy) }));
  const simulation = startSimulation(system, contenders, seed);
  extendRun(simulation, demands, onProgress);
  return simulation;
}

/** Runs on until there have been `demands` in all, and to the end of that cycle. */
export function extendRun(
  simulation: SimulationRun,
  demands: number,
  onProgress?: ProgressListener,
): void {
  while (simulation.demands < demands) {
    onProgress?.({ fraction: simulation.demands / demands, note: "Simulating" });
    simulation.runTo(Math.min(demands, simulation.demands + DEMANDS_PER_REPORT));
  }
  simulation.finishCycle();
}

/** The solved table of the ideal machine's optimum, for simulating it. Rules need none. */
export function tableFor(system: System, policy: Policy): ChoiceTable | undefined {
  if (policy.name !== "optimal") return undefined;
  if (system.items.length > LIMITS.exactItems) {
    throw new ScenarioError(
      "policy",
      `The optimal policy is out of reach for more than ${LIMITS.exactItems} items, and this ` +
        `scenario has ${system.items.length}. Choose a rule such as h2m.`,
    );
  }
  return longRun(idealized(system), { name: "optimal" }, { window: 1 }).table;
}
