import {
  aggregate,
  demandsToSettle,
  simulatedTrust,
  warningOf,
  type System,
} from "../model/index.ts";
import { CycleMean, lengthShortfall } from "./cycles.ts";
import { dispatcherFor } from "./dispatcher.ts";
import { COMPLETION, Events } from "./events.ts";
import { Shop } from "./shop.ts";
import type { Contender, SimulatedMeasures, SimulationRun } from "./types.ts";

/**
 * The ideal machine with one rate. The policies share every event, and so their cycles too, and no
 * clock is needed. Its memory does not grow as it runs.
 */
export class SharedEventSimulation implements SimulationRun {
  readonly shops: Shop[];
  private readonly events: Events;
  demands = 0;
  private readonly system: System;
  private readonly stockouts: CycleMean[];
  /** `differences[k][j]` is between policy k and an earlier one, j. */
  private readonly differences: CycleMean[][];
  private cycleStart = 0;

  constructor(system: System, contenders: readonly Contender[], seed: number) {
    this.system = system;
    this.events = new Events(system, seed);
    this.shops = contenders.map(
      ({ policy, table }) => new Shop(system, dispatcherFor(system, policy, seed, table)),
    );
    this.stockouts = contenders.map(() => new CycleMean());
    this.differences = contenders.map((_, k) => Array.from({ length: k }, () => new CycleMean()));
  }

  step(): number {
    const { shops, stockouts } = this;
    const event = this.events.next();
    if (event === COMPLETION) {
      for (let k = 0; k < shops.length; k++) shops[k].complete();
      if (this.events.orders === 0) this.closeCycle();
      return event;
    }
    this.demands++;
    for (let k = 0; k < shops.length; k++) {
      stockouts[k].open += shops[k].shelves.outWeight;
      shops[k].demand(event);
    }
    return event;
  }

  runTo(demands: number): void {
    while (this.demands < demands) this.step();
  }

  finishCycle(): void {
    while (this.events.orders > 0) this.step();
  }

  measures(): SimulatedMeasures[] {
    const { system, demands } = this;
    const tooShort = lengthShortfall(demands, demandsToSettle(system));
    return this.shops.map((shop, k) => {
      const measures = aggregate(system, shop.shelves.measures());
      const halfWidth = this.stockouts[k].halfWidth();
      const shortfall = tooShort ?? this.stockouts[k].shortfall(demands);
      const trust = simulatedTrust(system, measures.fillRate, halfWidth, shortfall?.reason);
      const differenceHalfWidth = this.differenceHalfWidth(k, 0);
      return { ...measures, halfWidth, differenceHalfWidth, trust, warning: warningOf(trust) };
    });
  }

  differenceHalfWidth(k: number, j: number): number {
    return k === j ? 0 : this.differences[Math.max(k, j)][Math.min(k, j)].halfWidth();
  }

  demandsNeeded(): number {
    const forStockouts = this.stockouts.map(
      (mean) => mean.shortfall(this.demands)?.demandsNeeded ?? 0,
    );
    return Math.max(demandsToSettle(this.system), ...forStockouts);
  }

  private closeCycle(): void {
    const { stockouts, differences } = this;
    const length = this.demands - this.cycleStart;
    this.cycleStart = this.demands;
    for (let k = 1; k < stockouts.length; k++) {
      for (let j = 0; j < k; j++) {
        differences[k][j].open = stockouts[k].open - stockouts[j].open;
        differences[k][j].close(length);
      }
    }
    for (let k = 0; k < stockouts.length; k++) stockouts[k].close(length);
  }
}
