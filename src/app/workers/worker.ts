/** The entry file of every worker. */
import { expose } from "comlink";
import { toFailure, type Failure } from "../../engine/common/index.ts";
import type { Accuracy } from "../../engine/methods/lattice/index.ts";
import type { Scenario } from "../../engine/scenario/index.ts";
import type { Call, CALLS, JobProgress, JobProgressListener } from "./jobs.ts";
import { horizon, latticeOptimum } from "./map-jobs.ts";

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
    let output: unknown = name === "evaluate" && latticeOptimum(input as never, onProgress);
    if (name === "horizon") output = horizon(input as never, onProgress);
    if (!output) {
      pauseWarmUp();
      output = (await loadAllCalls())[name](input as never, onProgress);
    }
    // A draft is the sign of a map that follows the sliders.
    if ((input as { accuracy?: Accuracy } | undefined)?.accuracy === "draft") warmUp();
    return { output };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

/** About a fifth of a second in all. Each is a task of its own, so a real job waits for one at most. */
const DRAFTS = 60;
const BASE_STOCK = 12;

/** Written out, as checking a scenario would put zod into the code that the first map waits for. */
const DEFAULTS: Omit<Scenario, "classes"> = {
  version: 1,
  serviceRate: 1,
  policy: { name: "optimal" },
  backorderCharge: "per-unit",
  seed: 1,
  demands: 1,
};
const ITEM = { baseStock: BASE_STOCK, weight: 1, unitCost: 1, holdingCost: 1 };

let left = DRAFTS;
let timer: ReturnType<typeof setTimeout> | undefined;

/**
 * A browser compiles code well only once it has run for a while, so the first drafts of a drag would
 * take twice as long as the rest. This solves a few small maps beforehand, and keeps nothing.
 */
function warmUp(): void {
  pauseWarmUp();
  if (left === 0) return;
  timer = setTimeout(() => {
    const classes = [
      { ...ITEM, demandRate: (0.7 * left) / DRAFTS },
      { ...ITEM, demandRate: 0.25, weight: 1 + (left % 3) },
    ];
    const scenario = { ...DEFAULTS, classes };
    latticeOptimum({ scenario, window: 3 * BASE_STOCK, accuracy: "draft" });
    left--;
    warmUp();
  });
}

function pauseWarmUp(): void {
  clearTimeout(timer);
}

expose(run);
