/** Measures several policies on one system: exactly where that can be done, and the rest in one run. */
import {
  canSolve,
  idealized,
  parseScenario,
  ScenarioError,
  systemOf,
  toFailure,
  type Policy,
  type Scenario,
  type System,
} from "../model/index.ts";
import {
  extendRun,
  startSimulation,
  tableFor,
  type Contender,
  type SimulatedMeasures,
  type SimulationRun,
} from "../simulation/index.ts";
import {
  longRun,
  resolvePolicy,
  type Accuracy,
  type LongRun,
  type ProgressListener,
} from "../solver/index.ts";
import type { RefusedPolicy } from "../testbed/index.ts";

interface Timed {
  policy: Policy;
  milliseconds: number;
}

export interface Solved extends Timed {
  run: LongRun;
}

export interface Simulated extends Timed {
  run: SimulatedMeasures;
  simulation: SimulationRun;
  /** The policy's place in the simulation. */
  shop: number;
}

export type Measured = Solved | Simulated;

export interface MeasureOptions {
  accuracy?: Accuracy;
  onProgress?: ProgressListener;
}

/** One entry for each policy, in order. A policy that is refused does not stop the others. */
export function measurePolicies(
  scenario: Scenario,
  policies: readonly Policy[],
  { accuracy, onProgress }: MeasureOptions,
): (Measured | RefusedPolicy)[] {
  const system = systemOf(scenario);
  const entries = policies.map((policy, k) =>
    orRefused(policy, () =>
      solveOrPrepare(parseScenario({ ...scenario, policy }), {
        accuracy,
        onProgress:
          onProgress &&
          (({ fraction, note }) =>
            onProgress({ fraction: (k + fraction) / policies.length, note })),
      }),
    ),
  );
  const contenders = entries.filter(isContender);
  const simulated = simulateTogether(system, scenario, contenders, onProgress);
  return entries.map((entry) =>
    isContender(entry) ? simulated[contenders.indexOf(entry)] : entry,
  );
}

function isContender(entry: Solved | Contender | RefusedPolicy): entry is Contender {
  return !("run" in entry || "error" in entry);
}

function solveOrPrepare(scenario: Scenario, options: MeasureOptions): Solved | Contender {
  const start = performance.now();
  const system = systemOf(scenario);
  const policy = resolvePolicy(idealized(system), scenario.policy, options);
  if (canSolve(scenario)) {
    try {
      return {
        policy,
        run: longRun(system, policy, options),
        milliseconds: performance.now() - start,
      };
    } catch (error) {
      // The solver blames the items when they are too much for it. A rule can still be simulated.
      const isTooLarge = error instanceof ScenarioError && error.field.startsWith("classes");
      if (!isTooLarge || policy.name === "optimal") throw error;
    }
  }
  return { policy, table: tableFor(system, policy) };
}

function simulateTogether(
  system: System,
  scenario: Scenario,
  contenders: readonly Contender[],
  onProgress?: ProgressListener,
): (Simulated | RefusedPolicy)[] {
  if (contenders.length === 0) return [];
  const start = performance.now();
  const simulation = startSimulation(system, contenders, scenario.seed);
  const failed = orRefused(contenders[0].policy, () =>
    extendRun(simulation, scenario.demands, onProgress),
  );
  if (failed) {
    // A formula gave NaN and stopped the run. Find each that does, and run the others again.
    if (contenders.length === 1) return [failed];
    const alone = contenders.flatMap((contender) =>
      simulateTogether(system, scenario, [contender], onProgress),
    );
    const sound = contenders.filter((_, k) => !("error" in alone[k]));
    if (sound.length === contenders.length) return alone;
    const together = simulateTogether(system, scenario, sound, onProgress);
    return contenders.map((contender, k) => together[sound.indexOf(contender)] ?? alone[k]);
  }
  const milliseconds = (performance.now() - start) / contenders.length;
  return simulation.measures().map((run, shop) => {
    const { policy } = contenders[shop];
    return run.unstable
      ? { policy, error: { field: "machine", message: run.warning! } }
      : { policy, run, simulation, shop, milliseconds };
  });
}

function orRefused<T>(policy: Policy, work: () => T): T | RefusedPolicy {
  try {
    return work();
  } catch (error) {
    if (error instanceof ScenarioError) return { policy, error: toFailure(error) };
    throw error;
  }
}
