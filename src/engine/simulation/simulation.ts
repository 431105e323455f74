import { demandsToSettle } from "../model/bounds.ts";
import { aggregate, type Measures } from "../model/measures.ts";
import type { System } from "../model/system.ts";
import { simulatedTrust, warningOf, type Trust } from "../model/trust.ts";
import { CycleMean } from "./cycles.ts";
import type { Dispatcher } from "./dispatcher.ts";
import { COMPLETION, Events } from "./events.ts";
import { Shop } from "./shop.ts";

export interface SimulatedMeasures extends Measures {
  /** Half the width of the 95 % interval on `fillRate`. */
  halfWidth: number;
  /** The same for the difference from the first policy of the run. */
  differenceHalfWidth: number;
  trust: Trust;
  /** The warnings of `trust`, as one text. */
  warning?: string;
}

/** Cycles with a stockout that make the normal interval fair, as their sums are very skewed. */
const EVENTFUL_CYCLES = 200;

/** Several policies meeting the very same demands. Its memory does not grow as it runs. */
export class Simulation {
  readonly shops: Shop[];
  readonly events: Events;
  demands = 0;
  private readonly system: System;
  private readonly stockouts: CycleMean[];
  private readonly differences: CycleMean[];
  private cycleStart = 0;

  constructor(system: System, dispatchers: readonly Dispatcher[], seed: number) {
    this.system = system;
    this.events = new Events(system, seed);
    this.shops = dispatchers.map((dispatcher) => new Shop(system, dispatcher));
    this.stockouts = dispatchers.map(() => new CycleMean());
    this.differences = dispatchers.map(() => new CycleMean());
  }

  /** Plays one event, and returns the class demanded or COMPLETION. */
  step(): number {
    const { shops, stockouts } = this;
    const event = this.events.next();
    if (event === COMPLETION) {
      for (let k = 0; k < shops.length; k++) shops[k].complete(this.demands);
      if (this.events.orders === 0) this.closeCycle();
      return event;
    }
    this.demands++;
    for (let k = 0; k < shops.length; k++) {
      stockouts[k].open += shops[k].outWeight;
      shops[k].demand(event, this.demands);
    }
    return event;
  }

  runTo(demands: number): void {
    while (this.demands < demands) this.step();
  }

  /** Stopping in mid-cycle would favour short cycles, which have few stockouts. */
  finishCycle(): void {
    while (this.events.orders > 0) this.step();
  }

  measures(): SimulatedMeasures[] {
    return this.shops.map((shop, k) => {
      const measures = aggregate(this.system, shop.measures(this.demands));
      const halfWidth = this.stockouts[k].halfWidth();
      const tooShort = this.whyTooShort(this.stockouts[k]);
      const trust = simulatedTrust(this.system, measures.fillRate, halfWidth, tooShort);
      const differenceHalfWidth = k === 0 ? 0 : this.differences[k].halfWidth();
      return { ...measures, halfWidth, differenceHalfWidth, trust, warning: warningOf(trust) };
    });
  }

  /** About how many demands in all it will take to trust every policy's interval. */
  demandsNeeded(): number {
    const fewest = Math.min(...this.stockouts.map((mean) => mean.eventful));
    const forStockouts = (this.demands * EVENTFUL_CYCLES) / Math.max(1, fewest);
    return Math.max(demandsToSettle(this.system), forStockouts);
  }

  private closeCycle(): void {
    const { stockouts, differences } = this;
    const length = this.demands - this.cycleStart;
    this.cycleStart = this.demands;
    for (let k = 1; k < stockouts.length; k++) {
      differences[k].open = stockouts[k].open - stockouts[0].open;
      differences[k].close(length);
    }
    for (let k = 0; k < stockouts.length; k++) stockouts[k].close(length);
  }

  private whyTooShort({ eventful }: CycleMean): string | undefined {
    const needed = demandsToSettle(this.system);
    if (this.demands < needed) {
      return `Too short to trust: this load needs about ${needed.toLocaleString("en")} demands.`;
    }
    if (eventful >= EVENTFUL_CYCLES) return undefined;
    return `Too short to trust: only ${eventful} busy periods had a stockout, and ${EVENTFUL_CYCLES} are needed.`;
  }
}
