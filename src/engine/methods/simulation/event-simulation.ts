/**
 * The ideal machine with one rate. No policy can change the order of its demands and completions,
 * and nothing measured depends on the time between them, so there is no clock.
 */
import { uniformStream, type Uniform } from "../../common/index.ts";
import type { OptimumTable, Policy } from "../../policies/index.ts";
import type { System } from "../../process/index.ts";
import { dispatcherFor, type Dispatcher } from "./dispatcher.ts";
import { COMPLETION, DemandPicker } from "./events.ts";
import { Shelves } from "./shelves.ts";
import { Simulation, type Activity, type Shop } from "./simulation.ts";

class EventShop implements Shop {
  readonly shelves: Shelves;
  backlog = 0;
  private readonly dispatcher: Dispatcher;

  constructor(system: System, dispatcher: Dispatcher) {
    this.shelves = new Shelves(system);
    this.dispatcher = dispatcher;
  }

  activity(): Activity {
    if (this.backlog === 0) return { kind: "idle" };
    return { kind: "making", item: this.dispatcher.choose(this.shelves.orders) };
  }

  demand(i: number): void {
    this.backlog++;
    this.shelves.demand(i, 1);
    this.dispatcher.ordered(i, 1);
  }

  finishUnit(): void {
    const i = this.dispatcher.choose(this.shelves.orders);
    this.backlog--;
    this.shelves.deliver(i);
    this.dispatcher.finished(i);
  }
}

export class EventSimulation extends Simulation<EventShop> {
  private readonly random: Uniform;
  private readonly picker: DemandPicker;

  constructor(system: System, policy: Policy, seed: number, table?: OptimumTable) {
    super(system, policy, seed, new EventShop(system, dispatcherFor(system, policy, seed, table)));
    this.random = uniformStream(seed, "events");
    this.picker = new DemandPicker(system);
  }

  step(): number {
    const { totalRate } = this.picker;
    const draw = this.random() * (this.shop.backlog === 0 ? totalRate : 1);
    if (draw >= totalRate) {
      this.shop.finishUnit();
      return COMPLETION;
    }
    const item = this.picker.pick(draw);
    this.demand(item, 1);
    return item;
  }

  runTo(demands: number): void {
    while (this.demands < demands) this.step();
  }
}
