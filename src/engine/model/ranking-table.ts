/** Tabulates a ranking on a lattice, finding each item's rank once for each number of its orders. */
import { sum } from "./arithmetic.ts";
import { tieLimit, type Ranking } from "./chooser.ts";
import { forEachLine, type Lattice } from "./lattice.ts";
import type { System } from "./system.ts";

/** The two lowest ranks along a line among the items that do not vary on it, and whose is lowest. */
interface Rivals {
  lowest: number;
  next: number;
  item: number;
}

/** `ask` follows the same ranking. It settles the ties, and reports a rank that is no number. */
export function tabulateRanking(
  lattice: Lattice,
  ask: (orders: Int32Array) => number,
  { system, ranking }: { system: System; ranking: Ranking },
): Uint8Array {
  const { items } = system;
  const phases = phasesOf(lattice, ranking);
  const ranks = (ranking.isSecondPhase ? [false, true] : [false]).map((isSecond) =>
    items.map((item, i) => {
      const own = [Infinity];
      for (let n = 1; n <= lattice.tops[i]; n++) own.push(ranking.rank(item, n, isSecond, i));
      return own;
    }),
  );
  const choices = new Uint8Array(lattice.size);
  const firstStock = items[0].baseStock;
  const levels = phases.length / (items.length + 1);

  forEachLine(lattice, 0, (start, length, orders) => {
    let place = 0;
    for (let i = 1; i < items.length; i++)
      place += orders[i] + (orders[i] >= items[i].baseStock ? levels : 0);
    const phaseAt = (first: number): number =>
      phases[place + first + (first >= firstStock ? levels : 0)];
    for (let first = 0; first < length;) {
      const phase = phaseAt(first);
      const own = ranks[phase][0];
      const { lowest, next, item } = rivalsOf(ranks[phase], orders);
      const limit = tieLimit(lowest);
      const rivalChoice = next > limit ? 1 << item : 0;
      do {
        if (own[first] > limit && rivalChoice) choices[start + first] = rivalChoice;
        else if (lowest > tieLimit(own[first])) choices[start + first] = 1;
        else {
          orders[0] = first;
          choices[start + first] = ask(orders);
        }
      } while (++first < length && phaseAt(first) === phase);
    }
  });
  return choices;
}

/** The phase, 0 or 1, by how many items are out and then by the total of the orders. */
function phasesOf({ tops }: Lattice, { isSecondPhase }: Ranking): Uint8Array {
  const levels = sum(tops) + 1;
  const phases = new Uint8Array((tops.length + 1) * levels);
  if (!isSecondPhase) return phases;
  const summary = { itemsOut: 0, totalOrders: 0 };
  for (let k = 0; summary.itemsOut <= tops.length; summary.itemsOut++)
    for (summary.totalOrders = 0; summary.totalOrders < levels; summary.totalOrders++)
      phases[k++] = +isSecondPhase(summary);
  return phases;
}

/** A rank that is no number spreads to both, so that every comparison with them fails. */
function rivalsOf(ranks: readonly number[][], orders: Int32Array): Rivals {
  const rivals = { lowest: Infinity, next: Infinity, item: 0 };
  for (let i = 1; i < ranks.length; i++) {
    const rank = ranks[i][orders[i]];
    if (rank < rivals.lowest) rivals.item = i;
    rivals.next = Math.min(rivals.next, Math.max(rivals.lowest, rank));
    rivals.lowest = Math.min(rivals.lowest, rank);
  }
  return rivals;
}
