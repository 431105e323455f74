/** Tabulates a ranking on a lattice, finding each item's rank once for each number of its orders. */
import { sum } from "./arithmetic.ts";
import { tieLimit, type Chooser, type Ranking } from "./chooser.ts";
import { forEachLine, perItem, type Lattice } from "./lattice.ts";
import type { System } from "./system.ts";

/** The two lowest ranks along a line among the items that do not vary on it, and whose is lowest. */
interface Rivals {
  lowest: number;
  next: number;
  item: number;
}

/** `choose` follows the same ranking. It settles the ties, and reports a rank that is no number. */
export function tabulateRanking(
  lattice: Lattice,
  choose: Chooser,
  { system, ranking }: { system: System; ranking: Ranking },
): Float64Array[] {
  const { items } = system;
  const phases = phasesOf(lattice, ranking);
  const ranks = (ranking.isSecondPhase ? [false, true] : [false]).map((isSecond) =>
    items.map((item, i) => {
      const own = new Float64Array(lattice.tops[i] + 1).fill(Infinity);
      for (let n = 1; n < own.length; n++) own[n] = ranking.rank(item, n, isSecond, i);
      return own;
    }),
  );
  const shares = perItem(lattice);
  const here = new Float64Array(items.length);
  const firstStock = items[0].baseStock;

  forEachLine(lattice, 0, (start, length, orders) => {
    let [othersOut, otherOrders] = [0, 0];
    for (let i = 1; i < items.length; i++) {
      otherOrders += orders[i];
      if (orders[i] >= items[i].baseStock) othersOut++;
    }
    const rivals = ranks.map((inPhase) => rivalsOf(inPhase, orders));
    for (let first = 0; first < length; first++) {
      const phase = phases[othersOut + +(first >= firstStock)][otherOrders + first];
      const own = ranks[phase][0][first];
      const { lowest, next, item } = rivals[phase];
      if (lowest > tieLimit(own)) shares[0][start + first] = 1;
      else if (Math.min(own, next) > tieLimit(lowest)) shares[item][start + first] = 1;
      else {
        orders[0] = first;
        choose(orders, here);
        for (let i = 0; i < here.length; i++) shares[i][start + first] = here[i];
      }
    }
  });
  return shares;
}

/** The phase, 0 or 1, by how many items are out and then by the total of the orders. */
function phasesOf({ tops }: Lattice, { isSecondPhase }: Ranking): Uint8Array[] {
  const summary = { itemsOut: 0, totalOrders: 0 };
  return Array.from({ length: tops.length + 1 }, (_, itemsOut) => {
    const phases = new Uint8Array(sum(tops) + 1);
    summary.itemsOut = itemsOut;
    if (isSecondPhase)
      for (summary.totalOrders = 0; summary.totalOrders < phases.length; summary.totalOrders++)
        phases[summary.totalOrders] = +isSecondPhase(summary);
    return phases;
  });
}

/** A rank that is no number spreads to both, so that every comparison with them fails. */
function rivalsOf(ranks: readonly Float64Array[], orders: Int32Array): Rivals {
  const rivals = { lowest: Infinity, next: Infinity, item: 0 };
  for (let i = 1; i < ranks.length; i++) {
    const rank = ranks[i][orders[i]];
    if (rank < rivals.lowest) rivals.item = i;
    rivals.next = Math.min(rivals.next, Math.max(rivals.lowest, rank));
    rivals.lowest = Math.min(rivals.lowest, rank);
  }
  return rivals;
}
