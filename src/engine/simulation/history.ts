import { needsSetups, type System } from "../model/index.ts";
import type { ClockedShop, MachineTotals } from "./clocked-shop.ts";
import { CycleMean } from "./cycles.ts";
import type { ShelfTotals } from "./shelves.ts";

/** A shop's running totals at one demand. */
export interface Checkpoint {
  shelves: ShelfTotals;
  machine: MachineTotals;
  /** Summed over the demands so far: the weight that was out of stock, and the backlog. */
  stockouts: number;
  backlogs: number;
  /** The backlog at this moment: in orders, and in the time that it would take to make them. */
  backlog: number;
  work: number;
}

/** What the demands saw of one shop: cycle by cycle, and at evenly spaced checkpoints. */
export class History {
  readonly shop: ClockedShop;
  readonly cycles = new CycleMean();
  checkpoints: Checkpoint[] = [];
  demands = 0;
  /** The demands before the last one that found the machine idle. */
  lastIdle = 0;
  private cycleStart = 0;
  private stockouts = 0;
  private backlogs = 0;
  /** With set-ups, an idle machine starts afresh only if it is set up for this item, as at first. */
  private readonly renewalItem?: number;

  constructor(system: System, shop: ClockedShop) {
    this.shop = shop;
    this.renewalItem = needsSetups(system) ? shop.item : undefined;
    this.addCheckpoint();
  }

  /** Notes what a demand sees, before the shop hears of it. */
  observe(): void {
    const { shop } = this;
    if (shop.backlog === 0) {
      this.lastIdle = this.demands;
      this.closeCycleIfRenewed();
    }
    this.demands++;
    this.cycles.open += shop.shelves.outWeight;
    this.stockouts += shop.shelves.outWeight;
    this.backlogs += shop.backlog;
  }

  /** The machine must be idle. */
  closeCycleIfRenewed(): void {
    const renewed = this.renewalItem === undefined || this.renewalItem === this.shop.item;
    if (!renewed || this.demands === this.cycleStart) return;
    this.cycles.close(this.demands - this.cycleStart);
    this.cycleStart = this.demands;
  }

  addCheckpoint(): void {
    const { shop, stockouts, backlogs } = this;
    this.checkpoints.push({
      shelves: shop.shelves.totals(),
      machine: shop.totals(),
      stockouts,
      backlogs,
      backlog: shop.backlog,
      work: shop.work(),
    });
  }

  /** Doubles the spacing of the checkpoints. */
  thin(): void {
    this.checkpoints = this.checkpoints.filter((_, k) => k % 2 === 0);
  }
}
