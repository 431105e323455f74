/** Keeps one task's answer in step with an input that may change many times a second. */
import { toFailure, type Failure, type Progress } from "../../engine/common/index.ts";
import type { Ask } from "./jobs.ts";
import { SET_ASIDE, type RunJob } from "./pool.ts";

interface TaskContext<Output> {
  ask: Ask;
  /** Shows a quick draft at once. The task goes on only if no newer input comes for a moment. */
  preview(draft: Output): Promise<void>;
  /** Offers what there is so far, and how far along the task is. */
  publish(partial: Output, progress: Progress): void;
}

/** Runs on the page, and asks the workers for the jobs that one figure needs. */
export type Task<Input, Output> = (input: Input, context: TaskContext<Output>) => Promise<Output>;

export interface ChannelState<Input, Output> {
  /** The key of the newest input. */
  key?: string;
  /** What to draw, with the input that it answers, which may not be the newest. */
  shown?: { input: Input; output: Output };
  status: "working" | "done" | "failed" | "cancelled";
  /** Whether what is shown must be marked as not final: it is incomplete, or has been out of date. */
  stale: boolean;
  /** Whether what is shown is only a part of its answer. */
  partial?: boolean;
  /** Set once the work has run for long enough to deserve a progress bar. */
  progress?: Progress;
  failure?: Failure;
}

interface Request<Input> {
  input: Input;
  key: string;
}

/** A shorter wait passes unnoticed, and marking it would make a drag flicker. */
const STALE_AFTER_MS = 150;
/**
 * Until its first tick a task is left to finish, so that the picture keeps moving during a drag.
 * After that, each tick shows what there is so far. Four redraws a second leave the cores free.
 */
const TICK_MS = 250;
/** Longer than a hand takes between two stops of a coarse slider, so that a drag costs only drafts. */
const PAUSE_AFTER_DRAFT_MS = 200;
/** Quicker work would be over before its Cancel button could be reached. */
const PROGRESS_AFTER_MS = 1000;
/** Until a job reports, the bar shows a sliver, so that it does not look stuck at zero. */
const STARTING: Progress = { fraction: 0.05, note: "Working" };

export class Channel<Input, Output> {
  state: ChannelState<Input, Output> = { status: "working", stale: false };
  private readonly task: Task<Input, Output>;
  private readonly runJob: RunJob;
  private readonly listeners = new Set<() => void>();
  private newest?: Request<Input>;
  private shownRequest?: Request<Input>;
  private running?: { controller: AbortController; interruptible: boolean };
  private staleTimer?: ReturnType<typeof setTimeout>;

  constructor(task: Task<Input, Output>, runJob: RunJob) {
    this.task = task;
    this.runJob = runJob;
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /**
   * One task runs, and only the newest input waits. Inputs with the same `key` have the same
   * answer, so one takes the other's place and the work goes on.
   */
  request(input: Input, key = JSON.stringify(input)): void {
    const { newest, state } = this;
    const closed = state.status === "working" && !this.running;
    if (newest?.key !== key || closed) {
      this.newest = { input, key };
      return this.answerNewest();
    }
    newest.input = input;
    if (this.shownRequest === newest) this.update({ shown: { ...state.shown!, input } });
  }

  retry = (): void => {
    if (this.newest) this.answerNewest();
  };

  cancel = (): void => {
    this.abort();
    this.update({ status: "cancelled", progress: undefined });
  };

  /** For when the figure leaves the page. Its running jobs may finish, in case it comes back. */
  close(): void {
    this.abort(SET_ASIDE);
  }

  private abort(reason?: unknown): void {
    this.running?.controller.abort(reason);
    this.running = undefined;
  }

  private answerNewest(): void {
    this.update({ key: this.newest!.key, status: "working", failure: undefined });
    this.watchForStaleness();
    if (!this.running || this.running.interruptible) void this.run(this.newest!);
  }

  private async run(request: Request<Input>): Promise<void> {
    this.abort();
    const running = { controller: new AbortController(), interruptible: false };
    this.running = running;
    const { signal } = running.controller;
    const began = performance.now();
    let unshown: { partial: Output } | undefined;
    let jobProgress = STARTING;
    let taskProgress: Progress | undefined;

    const ticker = setInterval(() => {
      if (signal.aborted) return;
      running.interruptible = true;
      if (this.newest !== request) return this.answerNewest();
      if (unshown) this.show(request, unshown.partial, { partial: true });
      unshown = undefined;
      if (performance.now() - began > PROGRESS_AFTER_MS)
        this.update({ progress: taskProgress ?? jobProgress });
    }, TICK_MS);

    const context: TaskContext<Output> = {
      ask: (name, input, onProgress) =>
        this.runJob(name, input, signal, (progress) => {
          jobProgress = progress;
          onProgress?.(progress);
        }),
      preview: async (draft) => {
        signal.throwIfAborted();
        this.show(request, draft);
        running.interruptible = true;
        if (this.newest !== request) this.answerNewest();
        await new Promise((resolve) => setTimeout(resolve, PAUSE_AFTER_DRAFT_MS));
        if (!signal.aborted) this.watchForStaleness();
      },
      publish(partial, progress) {
        unshown = { partial };
        taskProgress = progress;
      },
    };
    const outcome = await this.task(request.input, context).then(
      (output) => ({ output }),
      (error: unknown) => ({ failure: toFailure(error) }),
    );
    clearInterval(ticker);
    if (signal.aborted) return;
    this.abort();
    if ("output" in outcome) this.show(request, outcome.output);
    if (this.newest !== request) this.answerNewest();
    else if ("output" in outcome) this.update({ status: "done", progress: undefined });
    else this.update({ status: "failed", progress: undefined, failure: outcome.failure });
  }

  private watchForStaleness(): void {
    this.staleTimer ??= setTimeout(() => this.update({ stale: true }), STALE_AFTER_MS);
  }

  private show(request: Request<Input>, output: Output, { partial = false } = {}): void {
    clearTimeout(this.staleTimer);
    this.staleTimer = undefined;
    this.shownRequest = request;
    this.update({ shown: { input: request.input, output }, stale: partial, partial });
  }

  private update(change: Partial<ChannelState<Input, Output>>): void {
    const keys = Object.keys(change) as (keyof typeof change)[];
    if (keys.every((key) => change[key] === this.state[key])) return;
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }
}
