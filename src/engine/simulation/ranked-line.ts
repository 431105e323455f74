import type { Ranking, Standing } from "../model/chooser.ts";
import type { Item, System } from "../model/system.ts";
import { Tournament } from "./tournament.ts";

/** One phase of a ranking: its tree, and the items whose orders changed since it was last used. */
interface Phase {
  tree: Tournament;
  stale: Int32Array;
  staleCount: number;
  isStale: Uint8Array;
}

/** The items in the order of a ranking, kept up to date one order at a time. */
export class RankedLine {
  private readonly items: readonly Item[];
  private readonly ranking: Ranking;
  private readonly tieOdds: Float64Array;
  private readonly orders: Int32Array;
  private readonly standing: Standing;
  private readonly phases: Phase[];

  constructor({ items }: System, ranking: Ranking, tieOdds: Float64Array) {
    this.items = items;
    this.ranking = ranking;
    this.tieOdds = tieOdds;
    this.orders = new Int32Array(items.length);
    this.standing = {
      itemsOut: items.filter((item) => item.baseStock === 0).length,
      totalOrders: 0,
    };
    this.phases = Array.from({ length: ranking.isSecondPhase ? 2 : 1 }, () => ({
      tree: new Tournament(items.length),
      stale: new Int32Array(items.length),
      staleCount: 0,
      isStale: new Uint8Array(items.length),
    }));
  }

  /** Adds an order of an item, or takes one away. */
  change(index: number, by: 1 | -1): void {
    const { standing, phases } = this;
    const { baseStock } = this.items[index];
    const before = this.orders[index];
    this.orders[index] = before + by;
    standing.totalOrders += by;
    standing.itemsOut += +(before + by >= baseStock) - +(before >= baseStock);
    for (let k = 0; k < phases.length; k++) {
      const phase = phases[k];
      if (phase.isStale[index]) continue;
      phase.isStale[index] = 1;
      phase.stale[phase.staleCount++] = index;
    }
  }

  /** The waiting item of lowest rank. `draw`, from [0, 1), settles a tie. */
  first(draw: number): number {
    const { items, orders } = this;
    const { rank, isSecondPhase, tiesToStock = false } = this.ranking;
    const secondPhase = isSecondPhase?.(this.standing) ?? false;
    const phase = this.phases[secondPhase ? 1 : 0];
    while (phase.staleCount > 0) {
      const i = phase.stale[--phase.staleCount];
      phase.isStale[i] = 0;
      if (orders[i] === 0) phase.tree.withdraw(i);
      else {
        const favoured = tiesToStock && orders[i] < items[i].baseStock;
        phase.tree.enter(i, rank(items[i], orders[i], secondPhase, i), favoured, this.tieOdds[i]);
      }
    }
    return phase.tree.winner(draw);
  }
}
