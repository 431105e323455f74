/** What the shelves did under one policy: over time, and at each item's own demands. */
import { sum } from "../../common/index.ts";
import type { System } from "../../process/index.ts";

/** For each item, summed over time so far: being out of stock, its stock and its backorders. */
export interface ShelfTotals {
  time: number;
  out: Float64Array;
  stock: Float64Array;
  backorders: Float64Array;
}

export class Shelves {
  readonly orders: Int32Array;
  /** For each item, its demands so far that were met from the shelf. */
  readonly met: Float64Array;
  /** The total weight of the items that are out of stock now. */
  outWeight: number;
  /**
   * The clock of the totals, which their owner moves on. Poisson arrivals see time averages, so a
   * simulation ticks it once at each demand. Every demand then measures every shelf, which gives a
   * slow mover a far narrower interval than its own demands would.
   */
  time = 0;
  private readonly baseStocks: Int32Array;
  private readonly weights: Float64Array;
  /** For each item: the time at which it last changed, and its totals up to then. */
  private readonly since: Float64Array;
  private readonly out: Float64Array;
  private readonly stock: Float64Array;
  private readonly backorders: Float64Array;

  constructor({ items }: System) {
    const perItem = (): Float64Array => new Float64Array(items.length);
    this.baseStocks = Int32Array.from(items, (item) => item.baseStock);
    this.weights = Float64Array.from(items, (item) => item.weight);
    this.orders = new Int32Array(items.length);
    this.outWeight = sum(items.map((item) => (item.baseStock === 0 ? item.weight : 0)));
    this.met = perItem();
    this.since = perItem();
    this.out = perItem();
    this.stock = perItem();
    this.backorders = perItem();
  }

  demand(i: number): void {
    const net = this.updateTotals(i);
    this.orders[i]++;
    if (net > 0) this.met[i]++;
    if (net === 1) this.outWeight += this.weights[i];
  }

  deliver(i: number): void {
    if (this.updateTotals(i) === 0) this.outWeight -= this.weights[i];
    this.orders[i]--;
  }

  totals(): ShelfTotals {
    for (let i = 0; i < this.orders.length; i++) this.updateTotals(i);
    const { time, out, stock, backorders } = this;
    return { time, out: out.slice(), stock: stock.slice(), backorders: backorders.slice() };
  }

  /** Returns the item's net stock. */
  private updateTotals(i: number): number {
    const span = this.time - this.since[i];
    const net = this.baseStocks[i] - this.orders[i];
    this.since[i] = this.time;
    if (net > 0) this.stock[i] += span * net;
    else {
      this.out[i] += span;
      this.backorders[i] -= span * net;
    }
    return net;
  }
}
