import type { System } from "../model/index.ts";
import type { Dispatcher } from "./dispatcher.ts";
import { Shelves } from "./shelves.ts";
import type { Activity, ShopView } from "./types.ts";

/** The ideal machine with one rate, under one policy. It is told when a unit is finished. */
export class Shop implements ShopView {
  readonly shelves: Shelves;
  readonly orders: Int32Array;
  private readonly dispatcher: Dispatcher;

  constructor(system: System, dispatcher: Dispatcher) {
    this.shelves = new Shelves(system);
    this.orders = this.shelves.orders;
    this.dispatcher = dispatcher;
  }

  activity(): Activity {
    const busy = this.orders.some((count) => count > 0);
    return busy ? { kind: "making", item: this.dispatcher.choose(this.orders) } : { kind: "idle" };
  }

  demand(i: number): void {
    this.shelves.demand(i);
    this.dispatcher.ordered(i);
  }

  complete(): void {
    const i = this.dispatcher.choose(this.orders);
    this.shelves.deliver(i);
    this.dispatcher.finished(i);
  }
}
