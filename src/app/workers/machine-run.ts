/** Simulates one policy on a machine that may be unstable. */
import {
  idealized,
  systemOf,
  type ChoiceTable,
  type Scenario,
  type System,
} from "../../engine/model/index.ts";
import {
  extendRun,
  startSimulation,
  tableFor,
  type SimulatedMeasures,
} from "../../engine/simulation/index.ts";
import { resolvePolicy, type ProgressListener } from "../../engine/solver/index.ts";

/** Every machine of a sweep has the same ideal optimum, so the last one solved is kept. */
let lastOptimum: { key: string; table?: ChoiceTable } | undefined;

function optimumOf(ideal: System): ChoiceTable | undefined {
  const key = JSON.stringify(ideal);
  if (lastOptimum?.key !== key) lastOptimum = { key, table: tableFor(ideal, { name: "optimal" }) };
  return lastOptimum.table;
}

/** An unstable machine is an answer here, and not a refusal: see `SimulatedMeasures.unstable`. */
export function machineRun(scenario: Scenario, onProgress: ProgressListener): SimulatedMeasures {
  const system = systemOf(scenario);
  const policy = resolvePolicy(idealized(system), scenario.policy, { onProgress });
  const table = policy.name === "optimal" ? optimumOf(idealized(system)) : undefined;
  const simulation = startSimulation(system, [{ policy, table }], scenario.seed);
  extendRun(simulation, scenario.demands, onProgress);
  return simulation.measures()[0];
}
