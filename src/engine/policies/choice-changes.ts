/** Follows a rule along a line of states, to find where it changes its mind. */
import { tieLimit, type Chooser } from "./chooser.ts";

/** Where an item stands beside its rivals. In one phase, a clear standing decides the shares. */
const STANDING = { behind: 0, ahead: 1, unclear: 2 } as const;

/**
 * Adds orders of item `axis` to `orders`, up to `last`, and stops at the first state in which the
 * shares are no longer those that it started with. Returns whether there was one.
 */
export function advanceToChange(
  choose: Chooser,
  orders: Int32Array,
  axis: number,
  last: number,
): boolean {
  const first = new Float64Array(orders.length);
  const here = new Float64Array(orders.length);
  choose(orders, first);
  const differsAt = (own: number): boolean => {
    orders[axis] = own;
    choose(orders, here);
    return here.some((share, i) => share !== first[i]);
  };

  const lookup = choose.follows;
  if (!lookup) {
    while (orders[axis] < last) if (differsAt(orders[axis] + 1)) return true;
    return false;
  }
  const changes = lookup.somePhase(orders, axis, orders[axis] + 1, last, (phase, from, to) => {
    const ranks = lookup.ranksOf(axis, phase, to);
    const rival = lookup.rivalsOf(axis, phase, orders).lowest;
    const limit = tieLimit(rival);
    let before: number = STANDING.unclear;
    for (let own = from; own <= to; own++) {
      let standing: number = STANDING.unclear;
      if (ranks[own] > limit) standing = STANDING.behind;
      else if (rival > tieLimit(ranks[own])) standing = STANDING.ahead;
      if ((standing !== before || standing === STANDING.unclear) && differsAt(own)) return true;
      before = standing;
    }
    return false;
  });
  if (!changes) orders[axis] = Math.max(orders[axis], last);
  return changes;
}
