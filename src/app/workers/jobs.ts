/** The work that a worker does. Each job takes plain data and returns plain data. */
import { plan } from "../../engine/commands.ts";
import { checkCostModel } from "../../engine/methods/choose.ts";
import { evaluate, tableFor } from "../../engine/methods/index.ts";
import { costOptimum } from "../../engine/methods/lattice/index.ts";
import type { CommandProgress } from "../../engine/results.ts";
import {
  costRatesOf,
  systemOf,
  unstockedSystemOf,
  type Scenario,
} from "../../engine/scenario/index.ts";
import { markAnswers, measureGaps, whatToMake } from "../../engine/studies/index.ts";
import {
  leastEvenStocks,
  surveyStocks,
  type Survey,
  type SurveyRequest,
} from "../../engine/studies/planning/index.ts";
import { randomFamily } from "../../engine/studies/testbed/index.ts";
import { forPage, horizon, type EvaluationRequest } from "./map-jobs.ts";
import { firstFrame, PLAYER_CALLS } from "./player.ts";

export interface JobProgress extends CommandProgress {
  /** From a survey: what has been measured so far. */
  survey?: Survey;
}

export type JobProgressListener = (progress: JobProgress) => void;

/** Gives `onProgress` its type, so that the short jobs below need annotate only their input. */
function job<Input, Output>(
  run: (input: Input, onProgress: JobProgressListener) => Output,
): typeof run {
  return run;
}

export const JOBS = {
  evaluate: job(({ scenario, window, accuracy, mapOptional }: EvaluationRequest, onProgress) => {
    const system = systemOf(scenario);
    const run = window === undefined || mapOptional ? scenario : undefined;
    return forPage(
      evaluate(system, scenario.policy, { window, accuracy, run, onProgress }),
      system,
    );
  }),
  horizon,
  gaps: measureGaps,
  randomFamily,
  whatToMake: job(({ scenario, netStocks }: { scenario: Scenario; netStocks: number[] }) =>
    whatToMake(scenario, netStocks),
  ),
  firstFrame,
  markAnswers,
  policyTable: job((scenario: Scenario) => tableFor(systemOf(scenario), scenario.policy)),
  plan: job((scenario: Scenario, onProgress) => plan(scenario, { onProgress })),
  survey: job(({ scenario, ...request }: SurveyRequest & { scenario: Scenario }, onProgress) =>
    surveyStocks(scenario, request, onProgress),
  ),
  evenStocks: job(
    ({ scenario, target, uneven }: { scenario: Scenario; target: number; uneven: boolean }) =>
      leastEvenStocks(scenario, target, uneven),
  ),
  cost: job((scenario: Scenario, onProgress) => {
    const system = unstockedSystemOf(scenario);
    checkCostModel(system);
    return costOptimum(system, costRatesOf(scenario), { onProgress });
  }),
};

export const CALLS = { ...JOBS, ...PLAYER_CALLS };

export type Call = keyof typeof CALLS;
export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

/** Asks the workers for one job. */
export type Ask = <Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  onProgress?: JobProgressListener,
) => Promise<JobOutput<Name>>;
