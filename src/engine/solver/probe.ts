/** Nothing is known of where a formula switches, so it is asked, state by state, past the lattice. */
import type { Chooser, System } from "../model/index.ts";
import { probabilityReach, tailRatio } from "./reach.ts";
import type { TailCheck } from "./settled.ts";

/** A queue is followed until its probability is this share of the error aimed for. */
const NEGLIGIBLE_SHARE = 1e-5;

/**
 * The most orders of an item at which a rule changes its mind about it, while the other items are
 * nearly full or just out. It serves only to size the first lattice.
 */
export function likelyLastSwitch(system: System, choose: Chooser, axis: number): number {
  const shares = new Float64Array(system.items.length);
  const reach = probabilityReach(system, axis);
  let last = 0;
  for (const rivalsOut of [false, true]) {
    const orders = Int32Array.from(system.items, ({ baseStock, demandRate }) =>
      demandRate === 0 ? 0 : rivalsOut ? Math.max(1, baseStock) : 1,
    );
    let before = NaN;
    for (orders[axis] = 1; orders[axis] <= reach; orders[axis]++) {
      choose(orders, shares);
      if (shares[axis] !== before) last = Math.max(last, orders[axis]);
      before = shares[axis];
    }
  }
  return last;
}

/** Follows each state of a face outward, and counts the probability past the first change of mind. */
export function tailCheck(system: System, choose: Chooser, errorAimedFor: number): TailCheck {
  const ratios = system.items.map((_, i) => tailRatio(system, i));
  const [onFace, beyond] = [0, 1].map(() => new Float64Array(ratios.length));
  const state = new Int32Array(ratios.length);
  const negligible = NEGLIGIBLE_SHARE * errorAimedFor;
  return (orders, axis, top, mass) => {
    state.set(orders);
    state[axis] = top;
    choose(state, onFace);
    for (; mass > negligible; mass *= ratios[axis]) {
      state[axis]++;
      choose(state, beyond);
      for (let i = 0; i < beyond.length; i++) if (beyond[i] !== onFace[i]) return mass;
    }
    return mass;
  };
}
