/** Starts a simulation, and runs it for as long as is asked. */
import { ScenarioError, type ProgressListener } from "../../common/index.ts";
import { warningOf, type Evaluation } from "../../objectives/index.ts";
import type { OptimumTable, Policy } from "../../policies/index.ts";
import type { System } from "../../process/index.ts";
import { ClockedSimulation } from "./clocked-simulation.ts";
import { needsClock } from "./dispatcher.ts";
import { evaluationOf } from "./estimate.ts";
import { EventSimulation } from "./event-simulation.ts";
import type { Simulation } from "./simulation.ts";

export interface RunOptions {
  seed: number;
  demands: number;
  /** Given the answer so far, the demands in all to which the run should go on, if it should. */
  lengthen?: (evaluation: Evaluation) => number | undefined;
}

/** Progress is reported about twenty times a second at the usual speed. */
const DEMANDS_PER_REPORT = 200_000;

/** The optimum needs its `table`, from `tableFor`. */
export function startSimulation(
  system: System,
  policy: Policy,
  seed: number,
  table?: OptimumTable,
): Simulation {
  return new (needsClock(system) ? ClockedSimulation : EventSimulation)(
    system,
    policy,
    seed,
    table,
  );
}

/** Runs for `demands`, and on to the end of that cycle. A policy that is unstable is refused. */
export function runSimulation(
  system: System,
  policy: Policy,
  { seed, demands, lengthen, table }: RunOptions & { table?: OptimumTable },
  onProgress?: ProgressListener,
): Evaluation {
  const simulation = startSimulation(system, policy, seed, table);
  for (let length = demands; ;) {
    for (let done = simulation.demands; done < length; done += DEMANDS_PER_REPORT) {
      onProgress?.({ fraction: done / length, note: "Simulating" });
      simulation.runTo(Math.min(length, done + DEMANDS_PER_REPORT));
    }
    simulation.finishCycle();
    const evaluation = evaluationOf(simulation);
    if (evaluation.run!.unstable) throw new ScenarioError("machine", warningOf(evaluation.trust)!);
    const longer = lengthen?.(evaluation);
    if (longer === undefined) return evaluation;
    length = longer;
  }
}
