import { sum, type Item, type Ranking, type StateSummary, type System } from "../model/index.ts";
import { BucketQueue } from "./bucket-queue.ts";
import { levelsOf, UNRANKED } from "./levels.ts";

/** At first each item is ranked up to this many orders, which most never pass. */
const FIRST_DEPTH = 16;

/** When an item outgrows its ranks, all are ranked to this many times their orders, so it is rare. */
const DEPTH_MARGIN = 4;

/** Ranking this many states takes some tens of milliseconds. A line that needs more gives up. */
const MOST_RANKS = 2 ** 15;

/** One phase of a ranking: its levels, and the items that wait on them. */
interface Phase {
  levels: Int32Array[];
  queue: BucketQueue;
}

/** The waiting items in the order of a ranking, kept up to date one order at a time. */
export class RankedLine {
  private readonly items: readonly Item[];
  private readonly ranking: Ranking;
  private readonly tieOdds: Float64Array;
  private readonly orders: Int32Array;
  private readonly summary: StateSummary;
  /** For each item, the most orders for which it is ranked. */
  private depths: number[];
  /** Each phase is built when it is first needed: many items are seldom all out of stock. */
  private firstPhase?: Phase;
  private secondPhase?: Phase;
  private outgrown = false;

  constructor({ items }: System, ranking: Ranking, tieOdds: Float64Array) {
    this.items = items;
    this.ranking = ranking;
    this.tieOdds = tieOdds;
    this.orders = new Int32Array(items.length);
    this.depths = items.map(() => FIRST_DEPTH);
    this.summary = {
      itemsOut: items.filter((item) => item.baseStock === 0).length,
      totalOrders: 0,
    };
  }

  /** Adds an order of an item, or takes one away. */
  change(index: number, by: 1 | -1): void {
    if (this.outgrown) return;
    const { baseStock } = this.items[index];
    const orders = (this.orders[index] += by);
    this.summary.totalOrders += by;
    this.summary.itemsOut += +(orders >= baseStock) - +(orders - by >= baseStock);
    if (orders > this.depths[index]) this.deepen();
    if (this.firstPhase) place(this.firstPhase, index, orders);
    if (this.secondPhase) place(this.secondPhase, index, orders);
  }

  /**
   * The waiting item of lowest rank, with a tie settled by `draw`, from [0, 1). It is undefined
   * once the backlog has outgrown the line, and while a waiting item has no rank.
   */
  first(draw: number): number | undefined {
    if (this.outgrown) return undefined;
    const phase = this.ranking.isSecondPhase?.(this.summary)
      ? (this.secondPhase ??= this.buildPhase(true))
      : (this.firstPhase ??= this.buildPhase(false));
    return phase.queue.isEmptyAt(UNRANKED) ? phase.queue.first(draw) : undefined;
  }

  private deepen(): void {
    this.depths = this.depths.map((depth, i) => Math.max(depth, DEPTH_MARGIN * this.orders[i]));
    this.outgrown = sum(this.depths) > MOST_RANKS;
    this.firstPhase = this.secondPhase = undefined;
  }

  private buildPhase(isSecond: boolean): Phase {
    const { byItem, count } = levelsOf(this.items, this.ranking, isSecond, this.depths);
    const phase = { levels: byItem, queue: new BucketQueue(count, this.tieOdds) };
    this.orders.forEach((orders, i) => place(phase, i, orders));
    return phase;
  }
}

function place({ levels, queue }: Phase, index: number, orders: number): void {
  queue.remove(index);
  if (orders > 0) queue.add(index, levels[index][orders - 1]);
}
