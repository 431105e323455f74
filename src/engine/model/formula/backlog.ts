/** Finds out how a formula deals with a long queue, which tells the solver what shape of lattice to try. */
import type { Chooser } from "../chooser.ts";
import type { System } from "../system.ts";

/** The backorders of the first item at the start, about as deep as a lattice goes. */
const DEPTH = 60;
/** Each later item starts this much deeper, so that alike items are not tied. */
const STAGGER = 7;

/**
 * Gives every item a long queue and works it off. If one queue is still untouched when the others
 * are gone, the rule leaves a backlog to one item. A wrong guess costs only time.
 */
export function sharesLongQueue({ items }: System, choose: Chooser): boolean {
  const start = Int32Array.from(items, (item, i) =>
    item.demandRate > 0 ? item.baseStock + DEPTH + STAGGER * i : 0,
  );
  const orders = start.slice();
  const shares = new Float64Array(items.length);
  const behind = (): number => items.filter((item, i) => orders[i] > item.baseStock).length;
  while (behind() > 1) {
    choose(orders, shares);
    shares.forEach((share, i) => (orders[i] -= Math.ceil(share)));
  }
  return !orders.some((count, i) => count > 0 && count === start[i]);
}
