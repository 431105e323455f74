/** Tabulates a ranking on a lattice, finding each item's rank once for each number of its orders. */
import { tieLimit } from "./chooser.ts";
import { forEachLine, type Lattice } from "./lattice.ts";
import type { RankLookup } from "./rank-lookup.ts";

/** `ask` follows the same ranking. It settles the ties, and reports a rank that is no number. */
export function tabulateRanking(
  lattice: Lattice,
  ask: (orders: Int32Array) => number,
  lookup: RankLookup,
): Uint8Array {
  const choices = new Uint8Array(lattice.size);
  forEachLine(lattice, 0, (start, length, orders) => {
    lookup.somePhase(orders, 0, 0, length - 1, (phase, from, to) => {
      const own = lookup.ranksOf(0, phase, to);
      const { lowest, next, item } = lookup.rivalsOf(0, phase, orders);
      const limit = tieLimit(lowest);
      const rivalChoice = next > limit ? 1 << item : 0;
      for (let first = from; first <= to; first++) {
        if (own[first] > limit && rivalChoice) choices[start + first] = rivalChoice;
        else if (lowest > tieLimit(own[first])) choices[start + first] = 1;
        else {
          orders[0] = first;
          choices[start + first] = ask(orders);
        }
      }
    });
  });
  return choices;
}
