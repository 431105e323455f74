import { expose } from "comlink";
import { toFailure, type Failure } from "../../engine/model/errors.ts";
import type { Progress, ProgressListener } from "../../engine/solver/effort.ts";
import { JOBS, type JobName } from "./jobs.ts";

/** Errors lose their fields on the way out of a worker, so they travel as values. */
export type Reply = { output: unknown } | { failure: Failure };

/** Sent beside comlink's own messages: a proxied callback would cost a message channel a job. */
export interface ProgressMessage {
  progress: Progress;
}

const REPORT_INTERVAL = 100;

export function run(name: JobName, input: unknown): Reply {
  let reported = performance.now();
  const onProgress: ProgressListener = (progress) => {
    if (performance.now() - reported < REPORT_INTERVAL) return;
    reported = performance.now();
    postMessage({ progress } satisfies ProgressMessage);
  };
  try {
    return { output: JOBS[name](input as never, onProgress) };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

expose(run);
