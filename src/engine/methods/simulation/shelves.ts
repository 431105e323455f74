/** What the shelves did under one policy: over time, and at each item's own demands. */
import { integers, sum } from "../../common/index.ts";
import { shortfallAt, unfilledAt, type Item, type System } from "../../process/index.ts";

/**
 * For each item, summed over time so far: the share of its units that would be short, that of its
 * orders, its stock and its backorders.
 */
export interface ShelfTotals {
  time: number;
  out: Float64Array;
  unfilled: Float64Array;
  stock: Float64Array;
  backorders: Float64Array;
}

export class Shelves {
  readonly orders: Int32Array;
  /** For each item, its customers so far who got all that they wanted from the shelf. */
  readonly met: Float64Array;
  /** The weighted share of the units demanded that would be short now. */
  outWeight: number;
  /**
   * The clock of the totals, which their owner moves on. Poisson arrivals see time averages, so a
   * simulation ticks it once at each demand. Every demand then measures every shelf, which gives a
   * slow mover a far narrower interval than its own demands would.
   */
  time = 0;
  private readonly baseStocks: Int32Array;
  private readonly items: readonly Item[];
  /** For each item with order sizes, `shortfallAt` and `unfilledAt` by net stock. */
  private readonly curves: ({ short: number[]; unfilled: number[] } | undefined)[];
  /** For each item: the time at which it last changed, and its totals up to then. */
  private readonly since: Float64Array;
  private readonly out: Float64Array;
  private readonly unfilled: Float64Array;
  private readonly stock: Float64Array;
  private readonly backorders: Float64Array;

  constructor({ items }: System) {
    const perItem = (): Float64Array => new Float64Array(items.length);
    this.baseStocks = Int32Array.from(items, (item) => item.baseStock);
    this.items = items;
    this.curves = items.map((item) => {
      const curveOf = (at: typeof shortfallAt): number[] =>
        integers(0, item.baseStock).map((stock) => at(item, stock));
      return item.sizes && { short: curveOf(shortfallAt), unfilled: curveOf(unfilledAt) };
    });
    this.orders = new Int32Array(items.length);
    this.outWeight = sum(items.map((item) => item.weight * shortfallAt(item, item.baseStock)));
    this.met = perItem();
    this.since = perItem();
    this.out = perItem();
    this.unfilled = perItem();
    this.stock = perItem();
    this.backorders = perItem();
  }

  /** Returns the units that the customer puts on order. */
  demand(i: number, size: number): number {
    const net = this.updateTotals(i);
    const units = this.items[i].isLost && net < size ? net : size;
    if (net >= size) this.met[i]++;
    this.orders[i] += units;
    this.reweigh(i, net, net - units);
    return units;
  }

  deliver(i: number): void {
    const net = this.updateTotals(i);
    this.orders[i]--;
    this.reweigh(i, net, net + 1);
  }

  totals(): ShelfTotals {
    for (let i = 0; i < this.orders.length; i++) this.updateTotals(i);
    const { time, out, unfilled, stock, backorders } = this;
    return {
      time,
      out: out.slice(),
      unfilled: unfilled.slice(),
      stock: stock.slice(),
      backorders: backorders.slice(),
    };
  }

  private reweigh(i: number, before: number, after: number): void {
    const short = this.curves[i]?.short;
    if (short)
      this.outWeight +=
        this.items[i].weight * (short[Math.max(0, after)] - short[Math.max(0, before)]);
    else if (before > 0 !== after > 0)
      this.outWeight += after > 0 ? -this.items[i].weight : this.items[i].weight;
  }

  /** Returns the item's net stock. */
  private updateTotals(i: number): number {
    const span = this.time - this.since[i];
    const net = this.baseStocks[i] - this.orders[i];
    const curves = this.curves[i];
    this.since[i] = this.time;
    if (net > 0) this.stock[i] += span * net;
    else this.backorders[i] -= span * net;
    if (curves) {
      this.out[i] += span * curves.short[Math.max(0, net)];
      this.unfilled[i] += span * curves.unfilled[Math.max(0, net)];
    } else if (net <= 0) this.out[i] += span;
    return net;
  }
}
