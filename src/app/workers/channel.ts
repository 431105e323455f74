/** Keeps one task's answer in step with an input that may change many times a second. */
import { toFailure, type Failure } from "../../engine/model/errors.ts";
import type { Progress, ProgressListener } from "../../engine/solver/effort.ts";
import type { Ask, JobInput, JobName, JobOutput } from "./jobs.ts";

export interface TaskContext<Output> {
  ask: Ask;
  /** Shows a quick draft at once. The task goes on only if no newer input comes for a moment. */
  preview(draft: Output): Promise<void>;
  /** Offers what there is so far, and how far along the task is. */
  publish(partial: Output, progress: Progress): void;
}

export type Task<Input, Output> = (input: Input, context: TaskContext<Output>) => Promise<Output>;

export type Runner = <Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  signal: AbortSignal,
  onProgress?: ProgressListener,
) => Promise<JobOutput<Name>>;

export interface ChannelState<Input, Output> {
  /** What to draw, with the input that it answers, which may not be the newest. */
  shown?: { input: Input; output: Output };
  status: "working" | "done" | "failed" | "cancelled";
  /** Whether what is shown has been out of date for long enough to say so. */
  stale: boolean;
  /** Set once the work has run for long enough to deserve a progress bar. */
  progress?: Progress;
  failure?: Failure;
}

const STALE_AFTER = 150;
/**
 * Until its first tick a task is left to finish, so that the picture keeps moving during a drag.
 * After that, each tick shows what there is so far.
 */
const TICK = 250;
const PAUSE = 80;
const SLOW_AFTER = 1000;

export class Channel<Input, Output> {
  state: ChannelState<Input, Output> = { status: "working", stale: false };
  private readonly task: Task<Input, Output>;
  private readonly runner: Runner;
  private readonly listeners = new Set<() => void>();
  private wanted?: { input: Input };
  private running?: { controller: AbortController; young: boolean };
  private staleTimer?: ReturnType<typeof setTimeout>;

  constructor(task: Task<Input, Output>, runner: Runner) {
    this.task = task;
    this.runner = runner;
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** One task runs, and only the newest input waits. */
  request(input: Input): void {
    this.wanted = { input };
    this.update({ status: "working", failure: undefined });
    this.watchForStaleness();
    if (!this.running?.young) void this.start();
  }

  retry = (): void => {
    if (this.wanted) this.request(this.wanted.input);
  };

  cancel = (): void => {
    this.stop();
    this.update({ status: "cancelled", progress: undefined });
  };

  stop(): void {
    this.running?.controller.abort();
    this.running = undefined;
  }

  private async start(): Promise<void> {
    this.stop();
    const request = this.wanted!;
    const running = { controller: new AbortController(), young: true };
    this.running = running;
    const { signal } = running.controller;
    let partial: { output: Output } | undefined;
    let progress: Progress = { fraction: 0.05, note: "Working" };
    let publishes = false;
    const began = performance.now();

    const ticker = setInterval(() => {
      if (signal.aborted) return;
      running.young = false;
      if (this.wanted !== request) return void this.start();
      if (partial) this.show(request.input, partial.output);
      if (performance.now() - began > SLOW_AFTER) this.update({ progress });
      partial = undefined;
    }, TICK);

    const onProgress: ProgressListener = (next) => (progress = publishes ? progress : next);
    const context: TaskContext<Output> = {
      ask: (name, input) => this.runner(name, input, signal, onProgress),
      preview: async (draft) => {
        signal.throwIfAborted();
        this.show(request.input, draft);
        running.young = false;
        if (this.wanted !== request) this.request(this.wanted!.input);
        else this.watchForStaleness();
        await new Promise((resolve) => setTimeout(resolve, PAUSE));
      },
      publish(output, next) {
        [partial, progress, publishes] = [{ output }, next, true];
      },
    };
    const outcome = await this.task(request.input, context).then(
      (output) => ({ output }),
      (error: unknown) => ({ failure: toFailure(error) }),
    );
    clearInterval(ticker);
    if (signal.aborted) return;
    this.stop();
    if ("output" in outcome) this.show(request.input, outcome.output);
    if (this.wanted !== request) this.request(this.wanted!.input);
    else if ("output" in outcome) this.update({ status: "done", progress: undefined });
    else this.update({ status: "failed", progress: undefined, failure: outcome.failure });
  }

  private watchForStaleness(): void {
    this.staleTimer ??= setTimeout(() => this.update({ stale: true }), STALE_AFTER);
  }

  private show(input: Input, output: Output): void {
    clearTimeout(this.staleTimer);
    this.staleTimer = undefined;
    this.update({ shown: { input, output }, stale: false });
  }

  private update(change: Partial<ChannelState<Input, Output>>): void {
    const keys = Object.keys(change) as (keyof typeof change)[];
    if (keys.every((key) => change[key] === this.state[key])) return;
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }
}
