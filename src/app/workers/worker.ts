/** The entry file of every worker. */
import { expose } from "comlink";
import { toFailure, type Failure } from "../../engine/model/index.ts";
import type { Accuracy } from "../../engine/solver/index.ts";
import type { Call, CALLS, JobProgress, JobProgressListener } from "./jobs.ts";
import { MAP_JOBS } from "./map-jobs.ts";
import { pauseWarmUp, warmUp } from "./warm-up.ts";

/** Errors lose their fields on the way out of a worker, so they are sent as values. */
type Reply = { output: unknown } | { failure: Failure };

/** Sent beside comlink's own messages: a proxied callback would open a channel for each job. */
export interface WorkerMessage {
  progress?: JobProgress;
  /** A lock that this worker holds for as long as it lives. */
  lock?: string;
}

/** Often enough that the page, which redraws progress four times a second, has news each time. */
const REPORT_INTERVAL_MS = 100;

/**
 * A worker that the browser kills sends no event. So each holds a lock, and the page learns of its
 * death when that is released. Over plain HTTP there are no locks, and this is skipped.
 */
const lockHeld = new Promise<void>((resolve) => {
  if (!navigator.locks) return resolve();
  const lock = `switchcurve worker ${crypto.randomUUID()}`;
  const hold = (): Promise<never> => {
    postMessage({ lock } satisfies WorkerMessage);
    resolve();
    return new Promise(() => {});
  };
  navigator.locks.request(lock, hold).catch(() => resolve());
});

/** One promise for all callers, so that their calls still run in the order in which they came. */
let allCalls: Promise<typeof CALLS> | undefined;

function loadAllCalls(): Promise<typeof CALLS> {
  return (allCalls ??= import("./jobs.ts").then(
    ({ CALLS }) => CALLS,
    (error: unknown) => {
      // A worker never fetches a module again once that has failed, so have the page replace it.
      reportError(error);
      return new Promise<never>(() => {});
    },
  ));
}

export async function run(name: Call, input: unknown): Promise<Reply> {
  await lockHeld;
  if (!(name in MAP_JOBS)) pauseWarmUp();
  const call =
    name in MAP_JOBS ? MAP_JOBS[name as keyof typeof MAP_JOBS] : (await loadAllCalls())[name];
  let reported = performance.now();
  let reportedPlan = false;
  const onProgress: JobProgressListener = (progress) => {
    // The first plan is sent at once, as the next report may be a long solve away.
    const isFirstPlan = progress.plan !== undefined && !reportedPlan;
    if (!isFirstPlan && performance.now() - reported < REPORT_INTERVAL_MS) return;
    reportedPlan ||= isFirstPlan;
    reported = performance.now();
    postMessage({ progress } satisfies WorkerMessage);
  };
  try {
    const output = call(input as never, onProgress);
    // A draft is the sign of a map that follows the sliders.
    if ((input as { accuracy?: Accuracy } | undefined)?.accuracy === "draft") warmUp();
    return { output };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

expose(run);
