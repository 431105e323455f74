/** Follows a rule along a line of states, to find where it changes its mind. */
import { sum } from "./arithmetic.ts";
import { tieLimit, type Chooser, type Ranking } from "./chooser.ts";
import type { System } from "./system.ts";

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
  const [first, here] = [new Float64Array(orders.length), new Float64Array(orders.length)];
  const standingAt = choose.follows ? standingAlong(choose.follows, orders, axis) : () => NaN;
  choose(orders, first);
  for (let before = standingAt(orders[axis]); orders[axis] < last;) {
    const standing = standingAt(++orders[axis]);
    if (standing === before) continue;
    before = standing;
    choose(orders, here);
    if (here.some((share, i) => share !== first[i])) return true;
  }
  return false;
}

/**
 * A code for the phase, and for whether the item is clearly ahead of its rivals or clearly behind.
 * States on the line with the same code have the same shares. NaN where it is neither.
 */
function standingAlong(
  { system: { items }, ranking }: { system: System; ranking: Ranking },
  orders: Int32Array,
  axis: number,
): (own: number) => number {
  const { rank, isSecondPhase } = ranking;
  const otherOrders = sum(orders) - orders[axis];
  const othersOut = items.filter((item, i) => i !== axis && orders[i] >= item.baseStock).length;
  const rivals = [false, isSecondPhase !== undefined].map((isSecond) =>
    items.reduce(
      (lowest, item, i) =>
        i === axis || orders[i] === 0
          ? lowest
          : Math.min(lowest, rank(item, orders[i], isSecond, i)),
      Infinity,
    ),
  );
  const summary = { itemsOut: 0, totalOrders: 0 };
  return (own) => {
    if (own === 0) return NaN;
    summary.itemsOut = othersOut + +(own >= items[axis].baseStock);
    summary.totalOrders = otherOrders + own;
    const isSecond = isSecondPhase?.(summary) ?? false;
    const [ownRank, rival] = [rank(items[axis], own, isSecond, axis), rivals[+isSecond]];
    if (ownRank > tieLimit(rival)) return 2 * +isSecond;
    return rival > tieLimit(ownRank) ? 2 * +isSecond + 1 : NaN;
  };
}
