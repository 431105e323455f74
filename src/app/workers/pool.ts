/** Shares jobs among workers, which live outside React and are started when first needed. */
import { clamp } from "../../engine/common/index.ts";
import { startWorker, type Connection } from "./connection.ts";
import type { JobInput, JobName, JobOutput, JobProgressListener } from "./jobs.ts";

/** Holds a few hundred maps of the usual size, and is little even for a phone. */
const MAX_BYTES = 24e6;

/** Rough sizes in a JavaScript heap. The typed arrays' own bytes outweigh them. */
const BYTES = { character: 2, primitive: 16, object: 64, typedArray: 200 };

/** Recent answers, up to a total size. The least recently used go first. */
export class Cache {
  private readonly entries = new Map<string, { value: unknown; bytes: number }>();
  private bytes = 0;

  has(key: string): boolean {
    return this.entries.has(key);
  }

  get(key: string): unknown {
    const entry = this.entries.get(key)!;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  set(key: string, value: unknown): void {
    if (this.has(key)) return;
    const bytes = BYTES.character * key.length + sizeOf(value);
    this.entries.set(key, { value, bytes });
    this.bytes += bytes;
    for (const [oldest, entry] of this.entries) {
      if (this.bytes <= MAX_BYTES) return;
      this.entries.delete(oldest);
      this.bytes -= entry.bytes;
    }
  }
}

export type RunJob = <Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  signal: AbortSignal,
  onProgress?: JobProgressListener,
) => Promise<JobOutput<Name>>;

/** Abort with this reason when a job is not wanted now, but may be soon: it runs on if it can. */
export const SET_ASIDE = new DOMException("The view was closed.", "AbortError");

interface Caller {
  signal: AbortSignal;
  onProgress?: JobProgressListener;
  resolve(output: unknown): void;
  reject(reason: unknown): void;
}

/** Callers who ask the same thing share one job. */
interface Job {
  key: string;
  name: JobName;
  input: unknown;
  callers: Caller[];
  /** Whether its last caller left with SET_ASIDE. */
  setAside?: boolean;
}

interface PooledWorker {
  connection: Connection;
  job?: Job;
  stopped?: boolean;
  /** Runs while the job has no caller, and ends by terminating the worker. */
  graceTimer?: ReturnType<typeof setTimeout>;
}

/**
 * A busy worker cannot hear a cancel, and has to be terminated. It gets this long to finish first,
 * because a new worker starts with cold code, and Chromium lets a terminated one run on for a
 * while anyway.
 */
const GRACE_MS = 800;
/** Bounds the memory of the pool, as each worker can hold a large solve. */
const MOST_WORKERS = 6;

export class Pool {
  private readonly size: number;
  private readonly cache = new Cache();
  private readonly workers = new Set<PooledWorker>();
  /** The jobs that are waiting or running, by key and oldest first. */
  private readonly jobs = new Map<string, Job>();

  constructor(size: number) {
    this.size = size;
  }

  run: RunJob = (name, input, signal, onProgress) =>
    new Promise<unknown>((resolve, reject) => {
      signal.throwIfAborted();
      const key = JSON.stringify([name, input]);
      if (this.cache.has(key)) return resolve(this.cache.get(key));
      const job = this.jobs.get(key) ?? { key, name, input, callers: [] };
      this.jobs.set(key, job);
      job.callers.push({ signal, onProgress, resolve, reject });
      // Many jobs share a signal, and adding the same listener again does nothing.
      signal.addEventListener("abort", this.dropAbortedCallers);
      this.dispatch();
    }) as Promise<never>;

  private dropAbortedCallers = (): void => {
    const running = this.runningJobs();
    for (const job of this.jobs.values()) {
      for (const { signal, reject } of job.callers.filter(({ signal }) => signal.aborted)) {
        reject(signal.reason);
        job.setAside = signal.reason === SET_ASIDE;
      }
      job.callers = job.callers.filter(({ signal }) => !signal.aborted);
      if (job.callers.length === 0 && !running.includes(job)) this.jobs.delete(job.key);
    }
    this.dispatch();
  };

  private dispatch(): void {
    for (let worker; this.hasWaitingJobs() && (worker = this.freeWorker());)
      void this.work(worker, this.nextJob());
    for (const worker of this.workers) this.watchForAbandonedJob(worker);
  }

  private runningJobs(): Job[] {
    return [...this.workers].flatMap((worker) => worker.job ?? []);
  }

  private hasWaitingJobs(): boolean {
    return this.jobs.size > this.runningJobs().length;
  }

  /** Tasks, each known by its signal, take turns, so that a long sweep does not hold up one map. */
  private nextJob(): Job {
    const running = this.runningJobs();
    const served = new Set(running.flatMap((job) => job.callers.map(({ signal }) => signal)));
    const waiting = [...this.jobs.values()].filter((job) => !running.includes(job));
    return (
      waiting.find((job) => job.callers.some(({ signal }) => !served.has(signal))) ?? waiting[0]
    );
  }

  private freeWorker(): PooledWorker | undefined {
    const idle = [...this.workers].find((worker) => !worker.job);
    if (idle || this.workers.size >= this.size) return idle;
    const worker: PooledWorker = {
      connection: startWorker({
        onProgress: (progress) =>
          worker.job?.callers.forEach((caller) => caller.onProgress?.(progress)),
        onStop: () => {
          // A worker with a job is replaced when that job's call fails.
          if (!worker.job) this.workers.delete(worker);
          worker.stopped = true;
        },
      }),
    };
    this.workers.add(worker);
    return worker;
  }

  private async work(worker: PooledWorker, job: Job): Promise<void> {
    worker.job = job;
    try {
      const output = await worker.connection.call(job.name, job.input);
      this.cache.set(job.key, output);
      for (const caller of job.callers) caller.resolve(output);
    } catch (error) {
      for (const caller of job.callers) caller.reject(error);
    }
    this.jobs.delete(job.key);
    clearTimeout(worker.graceTimer);
    worker.job = worker.graceTimer = undefined;
    if (worker.stopped) this.workers.delete(worker);
    this.dispatch();
  }

  /** Starts the grace period of a job that nobody wants, and ends it if the job is asked for again. */
  private watchForAbandonedJob(worker: PooledWorker): void {
    const { job } = worker;
    if (job?.callers.length === 0 && (!job.setAside || this.hasWaitingJobs())) {
      worker.graceTimer ??= setTimeout(worker.connection.terminate, GRACE_MS);
    } else {
      clearTimeout(worker.graceTimer);
      worker.graceTimer = undefined;
    }
  }
}

export const runJob = new Pool(
  clamp(globalThis.navigator?.hardwareConcurrency ?? 2, 1, MOST_WORKERS),
).run;

function sizeOf(value: unknown): number {
  if (ArrayBuffer.isView(value)) return BYTES.typedArray + value.byteLength;
  if (typeof value !== "object" || value === null) return BYTES.primitive;
  return Object.values(value).reduce((bytes: number, part) => bytes + sizeOf(part), BYTES.object);
}
