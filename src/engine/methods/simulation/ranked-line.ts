import { integers, sum } from "../../common/index.ts";
import { tieLimit, type Ranking, type StateSummary } from "../../policies/index.ts";
import type { Item, System } from "../../process/index.ts";
import { BucketQueue } from "./bucket-queue.ts";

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

/** The level of a rank that is NaN. It is the lowest, so that it cannot go unnoticed. */
const UNRANKED = 0;

export interface Levels {
  /** `byItem[i][n − 1]` is item i's level with n orders. Lower goes first, and equal is a tie. */
  byItem: Int32Array[];
  count: number;
}

/** The levels of one phase of a ranking, for each item `i` up to `depths[i]` orders. */
function levelsOf(
  items: readonly Item[],
  { rank, tiesToStock = false }: Ranking,
  secondPhase: boolean,
  depths: readonly number[],
): Levels {
  const cells = items
    .flatMap((item, i) =>
      integers(1, depths[i]).map((orders) => ({
        i,
        orders,
        rank: rank(item, orders, secondPhase, i),
      })),
    )
    .filter((cell) => !Number.isNaN(cell.rank));
  cells.sort((a, b) => (a.rank === b.rank ? 0 : a.rank - b.rank));

  // Each group of tied ranks has two levels: first for the items that a tie favours, then the rest.
  const byItem = depths.map((depth) => new Int32Array(depth).fill(UNRANKED));
  let count = UNRANKED + 1;
  let limit = NaN;
  for (const cell of cells) {
    if (!(cell.rank <= limit)) {
      count += 2;
      limit = tieLimit(cell.rank);
    }
    const favoured = tiesToStock && cell.orders < items[cell.i].baseStock;
    byItem[cell.i][cell.orders - 1] = count - (favoured ? 2 : 1);
  }
  return { byItem, count };
}
