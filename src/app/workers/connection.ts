/** One worker, as the page sees it. */
import { wrap } from "comlink";
import { ScenarioError } from "../../engine/common/index.ts";
import type { Call, JobProgress } from "./jobs.ts";
import type { run, WorkerMessage } from "./worker.ts";

export interface Connection {
  /** Rejects if the worker refuses the input, or stops before it has answered. */
  call(name: Call, input: unknown): Promise<unknown>;
  terminate(): void;
}

interface ConnectionListener {
  onProgress?(progress: JobProgress): void;
  /** Called once, when the worker has failed to load, crashed or been terminated. */
  onStop?(): void;
}

export function startWorker({ onProgress, onStop }: ConnectionListener = {}): Connection {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const remote = wrap<typeof run>(worker);
  // A comlink call to a dead worker never settles, so each is rejected from here.
  const pendingRejects = new Set<(error: Error) => void>();
  const stoppedError = (): Error =>
    new Error("The background worker stopped before it had an answer.");
  let stopped = false;

  const terminate = (): void => {
    if (stopped) return;
    stopped = true;
    worker.terminate();
    for (const reject of pendingRejects) reject(stoppedError());
    onStop?.();
  };
  worker.addEventListener("error", terminate);
  worker.addEventListener("messageerror", terminate);
  worker.addEventListener("message", ({ data }: MessageEvent<WorkerMessage>) => {
    // The lock is granted to the page only once the worker has died.
    if (data.lock) void navigator.locks.request(data.lock, terminate);
    if (data.progress) onProgress?.(data.progress);
  });

  const call: Connection["call"] = (name, input) =>
    new Promise((resolve, reject) => {
      if (stopped) return reject(stoppedError());
      pendingRejects.add(reject);
      remote(name, input)
        .then((reply) => {
          if ("output" in reply) resolve(reply.output);
          else reject(new ScenarioError(reply.failure.field, reply.failure.message));
        }, reject)
        .finally(() => pendingRejects.delete(reject));
    });
  return { call, terminate };
}
