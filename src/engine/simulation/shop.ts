import { sum } from "../model/arithmetic.ts";
import type { ItemMeasures } from "../model/measures.ts";
import type { Item, System } from "../model/system.ts";
import type { Dispatcher } from "./dispatcher.ts";

/**
 * One machine and its shelves under one policy. The clock counts demands: each demand, whatever
 * its class, sees every shelf, and Poisson arrivals see time averages.
 */
export class Shop {
  readonly orders: Int32Array;
  /** The total weight of the classes that are out of stock now. */
  outWeight: number;
  private readonly items: readonly Item[];
  private readonly dispatcher: Dispatcher;
  /** For each class: when it last changed, and its running sums up to then. */
  private readonly since: Float64Array;
  private readonly inStock: Float64Array;
  private readonly stock: Float64Array;
  private readonly backorders: Float64Array;

  constructor({ items }: System, dispatcher: Dispatcher) {
    this.items = items;
    this.dispatcher = dispatcher;
    this.orders = new Int32Array(items.length);
    this.outWeight = sum(items.map((item) => (item.baseStock === 0 ? item.weight : 0)));
    this.since = new Float64Array(items.length);
    this.inStock = new Float64Array(items.length);
    this.stock = new Float64Array(items.length);
    this.backorders = new Float64Array(items.length);
  }

  /** The class being made. There must be an order. */
  making(): number {
    return this.dispatcher.choose(this.orders);
  }

  demand(i: number, clock: number): void {
    this.settle(i, clock);
    if (++this.orders[i] === this.items[i].baseStock) this.outWeight += this.items[i].weight;
    this.dispatcher.ordered?.(i);
  }

  complete(clock: number): void {
    const i = this.making();
    this.settle(i, clock);
    if (this.orders[i]-- === this.items[i].baseStock) this.outWeight -= this.items[i].weight;
    this.dispatcher.finished();
  }

  measures(clock: number): ItemMeasures[] {
    const span = Math.max(1, clock);
    return this.items.map(({ baseStock }, i) => {
      this.settle(i, clock);
      return {
        baseStock,
        fillRate: this.inStock[i] / span,
        inventory: this.stock[i] / span,
        backorders: this.backorders[i] / span,
      };
    });
  }

  private settle(i: number, clock: number): void {
    const span = clock - this.since[i];
    const net = this.items[i].baseStock - this.orders[i];
    this.since[i] = clock;
    if (net > 0) {
      this.inStock[i] += span;
      this.stock[i] += span * net;
    } else {
      this.backorders[i] -= span * net;
    }
  }
}
