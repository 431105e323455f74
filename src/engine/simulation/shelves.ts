import { sum, type Item, type ItemMeasures, type System } from "../model/index.ts";

/** For each item, summed over the demands so far: being in stock, its stock and its backorders. */
export interface ShelfTotals {
  demands: number;
  inStock: Float64Array;
  stock: Float64Array;
  backorders: Float64Array;
}

/**
 * The shelves under one policy. They are observed at demands, not over time: each demand, whatever
 * its item, sees every shelf, and Poisson arrivals see time averages.
 */
export class Shelves {
  readonly orders: Int32Array;
  /** The total weight of the items that are out of stock now. */
  outWeight: number;
  private readonly items: readonly Item[];
  private demands = 0;
  /** For each item: the demands when it last changed, and its totals up to then. */
  private readonly since: Float64Array;
  private readonly inStock: Float64Array;
  private readonly stock: Float64Array;
  private readonly backorders: Float64Array;

  constructor({ items }: System) {
    this.items = items;
    this.orders = new Int32Array(items.length);
    this.outWeight = sum(items.map((item) => (item.baseStock === 0 ? item.weight : 0)));
    this.since = new Float64Array(items.length);
    this.inStock = new Float64Array(items.length);
    this.stock = new Float64Array(items.length);
    this.backorders = new Float64Array(items.length);
  }

  demand(i: number): void {
    this.demands++;
    this.updateTotals(i);
    if (++this.orders[i] === this.items[i].baseStock) this.outWeight += this.items[i].weight;
  }

  deliver(i: number): void {
    this.updateTotals(i);
    if (this.orders[i]-- === this.items[i].baseStock) this.outWeight -= this.items[i].weight;
  }

  totals(): ShelfTotals {
    for (let i = 0; i < this.items.length; i++) this.updateTotals(i);
    return {
      demands: this.demands,
      inStock: this.inStock.slice(),
      stock: this.stock.slice(),
      backorders: this.backorders.slice(),
    };
  }

  /** The averages since `start` was taken, or over the whole run. */
  measures(start?: ShelfTotals): ItemMeasures[] {
    const end = this.totals();
    const span = Math.max(1, end.demands - (start?.demands ?? 0));
    return this.items.map(({ baseStock }, i) => {
      const mean = (key: Exclude<keyof ShelfTotals, "demands">): number =>
        (end[key][i] - (start?.[key][i] ?? 0)) / span;
      return {
        baseStock,
        fillRate: mean("inStock"),
        inventory: mean("stock"),
        backorders: mean("backorders"),
      };
    });
  }

  private updateTotals(i: number): void {
    const span = this.demands - this.since[i];
    const net = this.items[i].baseStock - this.orders[i];
    this.since[i] = this.demands;
    if (net > 0) {
      this.inStock[i] += span;
      this.stock[i] += span * net;
    } else {
      this.backorders[i] -= span * net;
    }
  }
}
