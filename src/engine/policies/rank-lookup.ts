import type { System } from "../process/index.ts";
import type { Ranking } from "./chooser.ts";

/** A ranking's phases and ranks as lists, which a solve reads many times and works out once. */
export class RankLookup {
  readonly system: System;
  readonly ranking: Ranking;
  private readonly ranks: number[][] = [];
  private readonly phases: number[][] = [];

  constructor(system: System, ranking: Ranking) {
    this.system = system;
    this.ranking = ranking;
  }

  /** An item's ranks by its orders, at least up to `last`. With no order it is never made. */
  ranksOf(item: number, phase: number, last: number): readonly number[] {
    const ranks = (this.ranks[2 * item + phase] ??= [Infinity]);
    while (ranks.length <= last)
      ranks.push(this.ranking.rank(this.system.items[item], ranks.length, phase === 1, item));
    return ranks;
  }

  /** The phase, 0 or 1, while so many items are out, by the total of orders up to `last`. */
  phasesWith(itemsOut: number, last: number): readonly number[] {
    const phases = (this.phases[itemsOut] ??= []);
    while (phases.length <= last)
      phases.push(this.ranking.isSecondPhase?.({ itemsOut, totalOrders: phases.length }) ? 1 : 0);
    return phases;
  }

  /** The two lowest ranks in a state among the other items than `axis`, and whose is lowest. */
  rivalsOf(axis: number, phase: number, orders: Int32Array): Rivals {
    const rivals = { lowest: Infinity, next: Infinity, item: 0 };
    for (let i = 0; i < orders.length; i++) {
      if (i === axis) continue;
      // A rank that is no number spreads to both, so that every comparison with them fails.
      const rank = this.ranksOf(i, phase, orders[i])[orders[i]];
      if (rank < rivals.lowest) rivals.item = i;
      rivals.next = Math.min(rivals.next, Math.max(rivals.lowest, rank));
      rivals.lowest = Math.min(rivals.lowest, rank);
    }
    return rivals;
  }

  /**
   * Visits the stretches of the line through `orders`, from `first` to `last` orders of item `axis`,
   * in each of which the phase stays the same. Stops when `visit` returns true, and says if it did.
   */
  somePhase(
    orders: Int32Array,
    axis: number,
    first: number,
    last: number,
    visit: (phase: number, from: number, to: number) => boolean | void,
  ): boolean {
    const { items } = this.system;
    let others = 0;
    let othersOut = 0;
    for (let i = 0; i < orders.length; i++) {
      if (i === axis) continue;
      others += orders[i];
      if (orders[i] >= items[i].baseStock) othersOut++;
    }
    const stock = items[axis].baseStock;
    const inStock = this.phasesWith(othersOut, others + Math.min(stock, last));
    const out = this.phasesWith(othersOut + 1, others + last);
    for (let from = first, to = first; from <= last; from = ++to) {
      const phase = (from < stock ? inStock : out)[others + from];
      while (to < last && (to + 1 < stock ? inStock : out)[others + to + 1] === phase) to++;
      if (visit(phase, from, to)) return true;
    }
    return false;
  }
}

interface Rivals {
  lowest: number;
  next: number;
  item: number;
}
