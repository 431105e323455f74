/** Nothing is known of where a formula switches, so it is followed past the lattice. */
import { advanceToChange, type Chooser } from "../../policies/index.ts";
import { probabilityReach, tailRatio, type System } from "../../process/index.ts";
import type { TailCheck } from "./settled.ts";

/** A queue is followed until its probability is this share of the error aimed for. */
const NEGLIGIBLE_SHARE = 1e-5;

/**
 * The most orders of an item at which a rule changes its mind, while the other items are nearly
 * full or just out. It serves only to size the first lattice.
 */
export function likelyLastSwitch(system: System, choose: Chooser, axis: number): number {
  const reach = probabilityReach(system, axis);
  let last = 1;
  for (const rivalsOut of [false, true]) {
    const orders = Int32Array.from(system.items, ({ baseStock, demandRate }) =>
      demandRate === 0 ? 0 : rivalsOut ? Math.max(1, baseStock) : 1,
    );
    orders[axis] = 1;
    while (advanceToChange(choose, orders, axis, reach)) last = Math.max(last, orders[axis]);
  }
  return last;
}

/** Follows each state of a face outward, and counts the probability past the first change of mind. */
export function tailCheck(system: System, choose: Chooser, errorAimedFor: number): TailCheck {
  const ratios = system.items.map((_, i) => tailRatio(system, i));
  const state = new Int32Array(ratios.length);
  const negligible = NEGLIGIBLE_SHARE * errorAimedFor;
  return (orders, axis, top, mass) => {
    if (mass <= negligible) return mass;
    const rows = Math.ceil(Math.log(negligible / mass) / Math.log(ratios[axis]));
    state.set(orders);
    state[axis] = top;
    const changes = advanceToChange(choose, state, axis, top + rows);
    return mass * ratios[axis] ** (changes ? state[axis] - top - 1 : rows);
  };
}
