/** Plays a simulation in a worker. It lives outside React, so a run is kept while its tab is closed. */
import { createStore } from "zustand";
import { toFailure } from "../../../engine/common/index.ts";
import { startWorker, type Connection } from "../../workers/connection.ts";
import type { Frame, RunSetup } from "../../workers/player.ts";

/** A fast-forward ends at the next multiple of this many demands: the default length of a run. */
export const FAST_FORWARD_DEMANDS = 1_000_000;
/** A million demands then take about 50 frames, so that the estimates can be seen to settle. */
const FAST_FORWARD_EVENTS_PER_FRAME = 40_000;
/** A longer gap between frames means that the page was hidden, and is not made up for. */
const LONGEST_FRAME_MS = 100;
/** Slow enough to follow each event. */
const FIRST_SPEED = 3;

type Pace = "paused" | "playing" | "fast-forward";

export interface PlaybackState {
  pace: Pace;
  /** Events a second, while playing. */
  speed: number;
  /** The latest frame, and the key of its run. There is none before the first event. */
  latest?: { key: string; frame: Frame };
  problem?: string;
}

export class Playback {
  readonly store = createStore<PlaybackState>(() => ({
    pace: matchMedia("(prefers-reduced-motion: reduce)").matches ? "paused" : "playing",
    speed: FIRST_SPEED,
  }));
  private run?: { key: string; setup: RunSetup };
  private worker?: Connection;
  /** Whether the worker has been given the run. */
  private loaded = false;
  /** Goes up when the run changes or starts again, so that late frames of the old one are dropped. */
  private generation = 0;
  private animation?: number;
  private framesAwaited = 0;

  /** Shows this run. It goes on from where it was if its `key` is that of the run before. */
  open(key: string, setup: RunSetup): void {
    if (key !== this.run?.key) this.restart();
    this.run = { key, setup };
    if (this.animation === undefined) this.animate();
  }

  /** Frees the worker. The frame, the pace and the speed are kept. */
  close(): void {
    cancelAnimationFrame(this.animation ?? 0);
    this.animation = undefined;
    this.generation++;
    this.worker?.terminate();
  }

  setPace(pace: Pace): void {
    this.store.setState({ pace, problem: undefined });
    if (this.animation === undefined) this.animate();
  }

  setSpeed(speed: number): void {
    this.store.setState({ speed });
  }

  step(): void {
    this.setPace("paused");
    void this.advance(1);
  }

  restart(): void {
    this.generation++;
    this.loaded = false;
    this.store.setState({ latest: undefined });
  }

  private animate(): void {
    let lastTime = performance.now();
    // Starting at one plays the first event at once.
    let eventsOwed = 1;
    const tick = (): void => {
      const { pace, speed, latest } = this.store.getState();
      this.animation = pace === "paused" ? undefined : requestAnimationFrame(tick);
      if (pace === "paused" || this.framesAwaited > 0) return;
      if (pace === "fast-forward") {
        const finish = nextFastForwardEnd(latest?.frame.demands ?? 0);
        return void this.advance(FAST_FORWARD_EVENTS_PER_FRAME, finish);
      }
      const now = performance.now();
      eventsOwed += (Math.min(now - lastTime, LONGEST_FRAME_MS) / 1000) * speed;
      lastTime = now;
      if (eventsOwed >= 1) void this.advance(Math.floor(eventsOwed));
      eventsOwed %= 1;
    };
    this.animation = requestAnimationFrame(tick);
  }

  /** Pauses if it reaches `lastDemand`. */
  private async advance(events: number, lastDemand = Infinity): Promise<void> {
    const { generation, store } = this;
    const { key, setup } = this.run!;
    const worker = (this.worker ??= startWorker({
      onStop: () => {
        this.worker = undefined;
        this.loaded = false;
      },
    }));
    const played = store.getState().latest?.frame.events ?? 0;
    // A worker takes calls in order, so the second need not wait for the first.
    const loading = this.loaded || worker.call("loadRun", { ...setup, events: played });
    const advancing = worker.call("advanceRun", { events, lastDemand }) as Promise<Frame>;
    this.loaded = true;
    this.framesAwaited++;
    try {
      const [frame] = await Promise.all([advancing, loading]);
      if (generation !== this.generation) return;
      store.setState({
        latest: { key, frame },
        ...(frame.demands >= lastDemand && { pace: "paused" }),
      });
    } catch (error) {
      if (generation !== this.generation) return;
      this.loaded = false;
      store.setState({ pace: "paused", problem: toFailure(error).message });
    } finally {
      this.framesAwaited--;
    }
  }
}

export function nextFastForwardEnd(demands: number): number {
  return FAST_FORWARD_DEMANDS * (Math.floor(demands / FAST_FORWARD_DEMANDS) + 1);
}

const playbacks = new Map<string, Playback>();

/** The playback of one place in the app, such as the Simulate tab or a step of a lesson. */
export function playbackAt(place: string): Playback {
  if (!playbacks.has(place)) playbacks.set(place, new Playback());
  return playbacks.get(place)!;
}
