/** The workers. They live outside React, and are started when first needed. */
import { wrap, type Remote } from "comlink";
import { clamp } from "../../engine/model/arithmetic.ts";
import { ScenarioError } from "../../engine/model/errors.ts";
import type { ProgressListener } from "../../engine/solver/effort.ts";
import { Cache } from "./cache.ts";
import type { JobInput, JobName, JobOutput } from "./jobs.ts";
import type { Bulletin, run } from "./worker.ts";

interface Job {
  name: JobName;
  input: unknown;
  key: string;
  signal: AbortSignal;
  onProgress?: ProgressListener;
  resolve(output: unknown): void;
  reject(reason: unknown): void;
}

interface Hand {
  worker: Worker;
  remote: Remote<typeof run>;
  job?: Job;
  deadline?: ReturnType<typeof setTimeout>;
}

/**
 * A busy worker cannot hear a cancel. It gets this long to finish, because a new one starts cold,
 * and Chromium lets a terminated one run on for a while anyway.
 */
const GRACE = 800;
const SIZE = clamp(globalThis.navigator?.hardwareConcurrency ?? 2, 1, 6);

const cache = new Cache();
const hands: Hand[] = [];
let queue: Job[] = [];

export function runJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  signal: AbortSignal,
  onProgress?: ProgressListener,
): Promise<JobOutput<Name>> {
  return new Promise<unknown>((resolve, reject) => {
    signal.throwIfAborted();
    const job = {
      name,
      input,
      key: JSON.stringify([name, input]),
      signal,
      onProgress,
      resolve,
      reject,
    };
    if (cache.has(job.key)) return resolve(cache.get(job.key));
    // One listener a signal is enough, and adding the same one again does nothing.
    signal.addEventListener("abort", dropAborted);
    queue.push(job);
    dispatch();
  }) as Promise<JobOutput<Name>>;
}

function dropAborted(): void {
  for (const job of queue) if (job.signal.aborted) job.reject(job.signal.reason);
  queue = queue.filter((job) => !job.signal.aborted);
  for (const hand of hands) {
    if (!hand.job?.signal.aborted) continue;
    hand.job.reject(hand.job.signal.reason);
    hand.deadline ??= setTimeout(() => dismiss(hand), GRACE);
  }
}

function dispatch(): void {
  for (let job = nextJob(); job; job = nextJob()) {
    if (cache.has(job.key)) {
      job.resolve(cache.get(job.key));
    } else {
      const hand = hands.find((other) => !other.job) ?? (hands.length < SIZE ? hire() : undefined);
      if (!hand) return;
      void work(hand, job);
    }
    queue.splice(queue.indexOf(job), 1);
  }
}

/**
 * A job that is already being done waits for that answer. Tasks take turns, so that a long sweep
 * does not hold up a single map.
 */
function nextJob(): Job | undefined {
  const running = hands.flatMap((hand) => hand.job ?? []);
  const fresh = queue.filter((job) => running.every((other) => other.key !== job.key));
  return fresh.find((job) => running.every((other) => other.signal !== job.signal)) ?? fresh[0];
}

async function work(hand: Hand, job: Job): Promise<void> {
  hand.job = job;
  const reply = await hand.remote(job.name, job.input);
  clearTimeout(hand.deadline);
  hand.job = hand.deadline = undefined;
  if ("failure" in reply) {
    job.reject(new ScenarioError(reply.failure.field, reply.failure.message));
  } else {
    cache.set(job.key, reply.output);
    job.resolve(reply.output);
  }
  dispatch();
}

function hire(): Hand {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const hand: Hand = { worker, remote: wrap<typeof run>(worker) };
  worker.addEventListener("error", () => dismiss(hand));
  worker.addEventListener("messageerror", () => dismiss(hand));
  worker.addEventListener("message", ({ data }: MessageEvent<Bulletin>) => {
    if (data.lock) void navigator.locks.request(data.lock, () => dismiss(hand));
    if (data.progress) hand.job?.onProgress?.(data.progress);
  });
  hands.push(hand);
  return hand;
}

/** Its comlink call will never settle, so its job is failed here. */
function dismiss(hand: Hand): void {
  if (!hands.includes(hand)) return;
  hands.splice(hands.indexOf(hand), 1);
  clearTimeout(hand.deadline);
  hand.worker.terminate();
  hand.job?.reject(new Error("The background worker stopped before it had an answer."));
  dispatch();
}
