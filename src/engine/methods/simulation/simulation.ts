/** One policy's run, whichever machine it is on: what the demands saw, cycle by cycle and at checkpoints. */
import type { Policy } from "../../policies/index.ts";
import { conservesWork, type Phase, type System } from "../../process/index.ts";
import { CycleMean } from "./cycles.ts";
import type { Recovery } from "./recovery.ts";
import type { ShelfTotals, Shelves } from "./shelves.ts";

/** What a machine is doing at one moment. */
export type Activity =
  | { kind: "idle" }
  | {
      kind: Exclude<Phase, "idle">;
      item: number;
      /** The share of the unit or set-up that is done, if the simulation has a clock. */
      progress?: number;
    };

/** What a machine has done so far. */
export interface MachineTotals {
  time: number;
  setupTime: number;
  units: number;
  /** To each item. */
  changeovers: number[];
}

/** A machine and its shelves. */
export interface Shop {
  readonly shelves: Shelves;
  /** Orders outstanding, over all items. */
  readonly backlog: number;
  demand(i: number, size: number): void;
  activity(): Activity;
  /** Absent where there is no clock. */
  totals?(): MachineTotals;
}

/** A shop's running totals at one demand. */
export interface Checkpoint {
  shelves: ShelfTotals;
  machine?: MachineTotals;
  /** Summed over the demands so far: the weight that was out of stock, and the backlog. */
  stockouts: number;
  backlogs: number;
  /** At this moment. */
  orders: Int32Array;
  backlog: number;
}

/** Checkpoints cut a run into between half this many stretches and this many, however long it is. */
export const MOST_STRETCHES = 128;

/** The demands between checkpoints at first. A run of 1,024 then has all the stretches it needs. */
export const FIRST_SPACING = 16;

/**
 * Runs with one seed meet the very same demands. Watching a run does not change it, and its memory
 * does not grow.
 */
export abstract class Simulation<Kind extends Shop = Shop> {
  readonly system: System;
  readonly policy: Policy;
  readonly seed: number;
  readonly shop: Kind;
  readonly cycles = new CycleMean();
  checkpoints: Checkpoint[];
  /** The demands between checkpoints. */
  spacing = FIRST_SPACING;
  demands = 0;
  /** The demands before the last one that found the machine idle. */
  lastIdle = 0;
  /** The units that the latest customer wanted. */
  lastSize = 0;
  private nextCheckpoint = FIRST_SPACING;
  private cycleStart = 0;
  private stockouts = 0;
  private backlogs = 0;

  constructor(system: System, policy: Policy, seed: number, shop: Kind) {
    this.system = system;
    this.policy = policy;
    this.seed = seed;
    this.shop = shop;
    this.checkpoints = [this.checkpoint()];
  }

  /** Plays the next event, and returns the item demanded, or COMPLETION of a unit or a set-up. */
  abstract step(): number;

  /** Runs on until there have been so many demands in all. */
  abstract runTo(demands: number): void;

  /** When the next event is due, so that runs can be watched in step. With no clock they always are. */
  nextTime(): number {
    return 0;
  }

  /** Lets the time pass, short of the next event. */
  waitUntil?(time: number): void;

  recovery(): Recovery {
    return "recovers";
  }

  /**
   * Runs on to a fair place to stop: a stop in mid-cycle would favour short, calm cycles. Unless
   * work is conserved a machine may never be idle, and the run stops where it is.
   */
  finishCycle(): void {
    if (!conservesWork(this.system) || this.policy.name === "best") return;
    while (this.shop.backlog > 0) this.step();
    this.closeCycle();
  }

  checkpoint(): Checkpoint {
    const { shop, stockouts, backlogs } = this;
    const { shelves, backlog } = shop;
    const orders = shelves.orders.slice();
    return {
      shelves: shelves.totals(),
      machine: shop.totals?.(),
      stockouts,
      backlogs,
      orders,
      backlog,
    };
  }

  /** Whether the machine, being idle, is as it was at the start. */
  protected isRenewed(): boolean {
    return true;
  }

  protected demand(item: number, size: number): void {
    const { shop } = this;
    if (shop.backlog === 0) {
      this.lastIdle = this.demands;
      if (this.isRenewed()) this.closeCycle();
    }
    const { shelves } = shop;
    this.cycles.open += shelves.outWeight;
    this.stockouts += shelves.outWeight;
    this.backlogs += shop.backlog;
    shelves.time++;
    shop.demand(item, (this.lastSize = size));
    if (++this.demands === this.nextCheckpoint) this.addCheckpoint();
  }

  private closeCycle(): void {
    if (this.demands > this.cycleStart) this.cycles.close(this.demands - this.cycleStart);
    this.cycleStart = this.demands;
  }

  private addCheckpoint(): void {
    this.checkpoints.push(this.checkpoint());
    if (this.demands === MOST_STRETCHES * this.spacing) {
      this.checkpoints = this.checkpoints.filter((_, k) => k % 2 === 0);
      this.spacing *= 2;
    }
    this.nextCheckpoint += this.spacing;
  }
}
