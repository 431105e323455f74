/** The work that a worker does. Each job takes plain data and returns plain data. */
import {
  leastEvenStocks,
  markAnswers,
  plan,
  surveyStocks,
  type CommandProgress,
  type Survey,
  type SurveyRequest,
} from "../../engine/for-app.ts";
import {
  costRatesOf,
  systemOf,
  unstockedSystemOf,
  type Policy,
  type Scenario,
} from "../../engine/model/index.ts";
import { tableFor } from "../../engine/simulation/index.ts";
import { costOptimum, type Estimate } from "../../engine/solver/index.ts";
import type { TracedMap } from "../charts/plane.ts";
import { machineRun } from "./machine-run.ts";
import { MAP_JOBS } from "./map-jobs.ts";
import { firstFrame, PLAYER_CALLS } from "./player.ts";
import { RULE_JOBS } from "./rule-jobs.ts";

export interface JobProgress extends CommandProgress {
  /** From a survey: what has been measured so far. */
  survey?: Survey;
}

export type JobProgressListener = (progress: JobProgress) => void;

/** What a policy achieves: exactly where that can be done, and otherwise by simulation. */
export interface Performance extends Estimate {
  policy: Policy;
  map?: TracedMap;
  /** If simulated. `errorEstimate` is then the half-width of the 95 % interval. */
  simulation?: { differenceHalfWidth: number };
}

/** Gives `onProgress` its type, so that the short jobs below need annotate only their input. */
function job<Input, Output>(
  run: (input: Input, onProgress: JobProgressListener) => Output,
): typeof run {
  return run;
}

export const JOBS = {
  ...MAP_JOBS,
  ...RULE_JOBS,
  machineRun,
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
  cost: job((scenario: Scenario, onProgress) =>
    costOptimum(unstockedSystemOf(scenario), costRatesOf(scenario), { onProgress }),
  ),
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
