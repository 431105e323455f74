import { needsSetups, type System } from "../model/index.ts";
import { batchHalfWidth } from "./batches.ts";
import { ClockedShop } from "./clocked-shop.ts";
import { dispatcherFor } from "./dispatcher.ts";
import { estimate, type ShopEstimate } from "./estimate.ts";
import { COMPLETION, DemandPicker } from "./events.ts";
import { History } from "./history.ts";
import { uniformStream, type Uniform } from "./random.ts";
import { recoveryOf, type Recovery } from "./recovery.ts";
import { LARGEST_BACKLOG } from "./stability.ts";
import type { Contender, SimulatedMeasures, SimulationRun } from "./types.ts";

/** Checkpoints cut a run into between half this many stretches and this many, however long it is. */
const MOST_STRETCHES = 128;

/** The demands between checkpoints at first. A run of 1,024 then has all the stretches it needs. */
const FIRST_SPACING = 16;

/** Any machine. The policies share the demands, and each has its own clock and machine. */
export class ClockedSimulation implements SimulationRun {
  readonly shops: ClockedShop[];
  demands = 0;
  time = 0;
  private readonly system: System;
  private readonly contenders: readonly Contender[];
  private readonly seed: number;
  private readonly histories: History[];
  /** For each shop, found when first needed, and again each time that the run has doubled. */
  private recoveries: Recovery[] = [];
  /** The histories of the shops that have not been given up on. */
  private running: History[];
  private readonly random: Uniform;
  private readonly picker: DemandPicker;
  private nextDemandTime = 0;
  private spacing = FIRST_SPACING;
  private nextCheckpoint = FIRST_SPACING;

  constructor(system: System, contenders: readonly Contender[], seed: number) {
    this.system = system;
    this.contenders = contenders;
    this.seed = seed;
    this.shops = contenders.map((_, k) => this.startShop(k, seed));
    this.running = this.histories = this.shops.map((shop) => new History(system, shop));
    this.random = uniformStream(seed, "events");
    this.picker = new DemandPicker(system);
    this.scheduleDemand();
  }

  step(): number {
    const due = Math.min(...this.running.map(({ shop }) => shop.due));
    if (due > this.nextDemandTime) return this.playDemand();
    this.time = due;
    for (const { shop } of this.running) {
      if (shop.due === due) shop.finishNext();
      else shop.advanceTo(due);
    }
    return COMPLETION;
  }

  runTo(demands: number): void {
    while (this.demands < demands && this.running.length > 0) this.playDemand();
    // Once every shop is given up on, further demands would change nothing.
    this.demands = Math.max(this.demands, demands);
  }

  /**
   * Without set-ups all policies have the same work to do, and so fall idle together. With set-ups
   * a machine may never be idle, and the run stops where it is.
   */
  finishCycle(): void {
    if (needsSetups(this.system)) return;
    while (this.running.some(({ shop }) => shop.backlog > 0)) this.step();
    for (const history of this.running) history.closeCycleIfRenewed();
  }

  measures(): SimulatedMeasures[] {
    const estimates = this.estimates();
    return estimates.map(({ measures }, k) => ({
      ...measures,
      differenceHalfWidth: this.differenceHalfWidth(k, 0, estimates),
    }));
  }

  demandsNeeded(): number {
    return Math.max(...this.estimates().map(({ demandsNeeded }) => demandsNeeded));
  }

  private estimates(): ShopEstimate[] {
    return this.histories.map((history, k) =>
      estimate(this.system, history, this.spacing, () => (this.recoveries[k] ??= this.recovery(k))),
    );
  }

  /** It reads only the checkpoints that stay as they are until the run has doubled. */
  private recovery(k: number): Recovery {
    const { system, seed, spacing } = this;
    // Each round of this clears all that waited at its start, so a backlog always shrinks.
    const takesTurns =
      this.contenders[k].policy.name === "cyclic" && system.machine?.switching === "after-run";
    if (takesTurns || !needsSetups(system) || spacing === FIRST_SPACING) return "recovers";
    const checkpoints = this.histories[k].checkpoints.slice(1, MOST_STRETCHES / 2 + 1);
    const patience = checkpoints.length * spacing;
    return recoveryOf(system, checkpoints, (own) => this.startShop(k, own), { seed, patience });
  }

  private startShop(k: number, seed: number): ClockedShop {
    const { policy, table } = this.contenders[k];
    return new ClockedShop(this.system, dispatcherFor(this.system, policy, seed, table), seed);
  }

  /** By batch means, since two policies with set-ups seldom start afresh together. */
  differenceHalfWidth(k: number, j: number, estimates = this.estimates()): number {
    if (estimates[j].measures.unstable || estimates[k].measures.unstable) return NaN;
    if (k === j) return 0;
    const start = Math.max(estimates[j].start, estimates[k].start);
    const [first, other] = [j, k].map((shop) => this.histories[shop].checkpoints.slice(start));
    const totals = other.map(({ stockouts }, at) => stockouts - first[at].stockouts);
    return batchHalfWidth(totals, this.spacing, this.demands - start * this.spacing);
  }

  private playDemand(): number {
    const { running, picker } = this;
    const item = picker.pick(this.random() * picker.totalRate);
    const time = (this.time = this.nextDemandTime);
    let overwhelmed = false;
    for (let k = 0; k < running.length; k++) {
      const { shop } = running[k];
      shop.advanceTo(time);
      running[k].observe();
      shop.demand(item);
      overwhelmed ||= shop.backlog >= LARGEST_BACKLOG;
    }
    if (overwhelmed) this.running = running.filter(({ shop }) => shop.backlog < LARGEST_BACKLOG);
    if (++this.demands === this.nextCheckpoint) this.addCheckpoints();
    this.scheduleDemand();
    return item;
  }

  private scheduleDemand(): void {
    this.nextDemandTime -= Math.log(1 - this.random()) / this.picker.totalRate;
  }

  private addCheckpoints(): void {
    for (const history of this.running) history.addCheckpoint();
    if (this.demands === MOST_STRETCHES * this.spacing) {
      for (const history of this.running) history.thin();
      this.spacing *= 2;
      this.recoveries = [];
    }
    this.nextCheckpoint += this.spacing;
  }
}
