import { expose } from "comlink";
import { toFailure, type Failure } from "../../engine/model/errors.ts";
import type { Progress, ProgressListener } from "../../engine/solver/effort.ts";
import { JOBS, type JobName } from "./jobs.ts";

/** Errors lose their fields on the way out of a worker, so they travel as values. */
export type Reply = { output: unknown } | { failure: Failure };

/** Sent beside comlink's own messages: a proxied callback would cost a message channel a job. */
export interface Bulletin {
  progress?: Progress;
  /** A lock that this worker holds for as long as it lives. */
  lock?: string;
}

const REPORT_INTERVAL = 100;

/** A worker that is killed sends no event, but its lock is released. Plain HTTP has no locks. */
const locked = new Promise<void>((resolve) => {
  if (!navigator.locks) return resolve();
  const lock = `switchcurve worker ${crypto.randomUUID()}`;
  const hold = (): Promise<never> => {
    postMessage({ lock } satisfies Bulletin);
    resolve();
    return new Promise(() => {});
  };
  navigator.locks.request(lock, hold).catch(() => resolve());
});

export async function run(name: JobName, input: unknown): Promise<Reply> {
  await locked;
  let reported = performance.now();
  const onProgress: ProgressListener = (progress) => {
    if (performance.now() - reported < REPORT_INTERVAL) return;
    reported = performance.now();
    postMessage({ progress } satisfies Bulletin);
  };
  try {
    return { output: JOBS[name](input as never, onProgress) };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

expose(run);
