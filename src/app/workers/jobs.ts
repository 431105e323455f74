/** The work that a worker does. Each job takes plain data and returns plain data. */
import { plan } from "../../engine/commands.ts";
import { costRatesOf } from "../../engine/model/costs.ts";
import type { Policy } from "../../engine/model/policies.ts";
import { systemOf, type Scenario } from "../../engine/model/scenario.ts";
import { leastEvenStocks } from "../../engine/planning/even-stocks.ts";
import { stockMeasure } from "../../engine/planning/measure.ts";
import { runSimulation, tableFor } from "../../engine/simulation/run.ts";
import type { Accuracy } from "../../engine/solver/accuracy.ts";
import { resolvePolicy } from "../../engine/solver/best-delta.ts";
import { costOptimum } from "../../engine/solver/cost-model.ts";
import type { ProgressListener } from "../../engine/solver/effort.ts";
import { finiteHorizon } from "../../engine/solver/horizon.ts";
import { longRun, type Estimate } from "../../engine/solver/long-run.ts";
import type { PolicyMap } from "../../engine/solver/policy-map.ts";

/** What a policy achieves: exactly where that can be done, and otherwise by simulation. */
export interface Performance extends Estimate {
  policy: Policy;
  map?: PolicyMap;
  /** If simulated. `errorEstimate` is then the half-width of the 95 % interval. */
  simulation?: { differenceHalfWidth: number; warning?: string };
}

interface PerformanceInput {
  scenario: Scenario;
  window?: number;
  accuracy?: Accuracy;
  /** Asks for a simulation, with this policy running beside it on the same demands. */
  against?: Policy;
}

function performance(
  { scenario, window, accuracy, against }: PerformanceInput,
  onProgress: ProgressListener,
): Performance {
  const system = systemOf(scenario);
  const policy = resolvePolicy(system, scenario.policy, { onProgress });
  if (!against) {
    return {
      ...longRun(system, policy, { window, accuracy, onProgress }),
      table: undefined,
      policy,
    } as Performance;
  }
  const run = runSimulation(system, [against, policy], scenario, onProgress);
  const { fillRate, demandMet, classes, trust, halfWidth, ...simulation } = run.measures().at(-1)!;
  return {
    fillRate,
    demandMet,
    classes,
    trust,
    policy,
    simulation,
    errorEstimate: halfWidth,
    classErrorEstimate: halfWidth,
  };
}

/** Ties a job's input to its listener's type, so that the table below needs no more annotations. */
function job<Input, Output>(
  run: (input: Input, onProgress: ProgressListener) => Output,
): typeof run {
  return run;
}

export const JOBS = {
  performance,
  horizon: job(
    (
      { scenario, window, periods }: { scenario: Scenario; window: number; periods: number },
      onProgress,
    ) => finiteHorizon(systemOf(scenario), periods, window, { history: true, onProgress }),
  ),
  policyTable: job((scenario: Scenario) => tableFor(systemOf(scenario), scenario.policy)),
  plan: job((scenario: Scenario, onProgress) => plan(scenario, { onProgress })),
  stockPoint: job(({ scenario, stocks }: { scenario: Scenario; stocks: number[] }) =>
    stockMeasure(scenario)(stocks, true),
  ),
  evenStocks: job(
    ({ scenario, target, uneven }: { scenario: Scenario; target: number; uneven: boolean }) =>
      leastEvenStocks(scenario, target, uneven),
  ),
  cost: job((scenario: Scenario, onProgress) => {
    const rates = costRatesOf(scenario);
    return costOptimum(
      systemOf(
        scenario,
        rates.map(() => 0),
      ),
      rates,
      { onProgress },
    );
  }),
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

/** Has a job done. */
export type Ask = <Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
) => Promise<JobOutput<Name>>;
