/** From a chooser's shares to the one item that a simulated machine makes. */
import type { Chooser } from "../../policies/index.ts";

/** Picks by a draw from [0, 1), which matters only in a tie. */
export type Sampler = (orders: Int32Array, draw: number) => number;

/** Choices are remembered for this many states: up to 255 orders of two items, or 31 of three. */
const STATE_BITS = 16;
const UNKNOWN = -1;

/** A tie goes to each item in proportion to its share, times its `odds` if there are any. */
export function sampler(chooser: Chooser, itemCount: number, odds?: Float64Array): Sampler {
  const shares = new Float64Array(itemCount);
  const bitsPerItem = Math.floor(STATE_BITS / itemCount);
  const remembered = new Int8Array(1 << (bitsPerItem * itemCount)).fill(UNKNOWN);

  /** Where a state's choice is kept, or UNKNOWN if its queues are too long. */
  const slotOf = (orders: Int32Array): number => {
    let slot = 0;
    for (let i = 0; i < itemCount; i++) {
      if (orders[i] >> bitsPerItem !== 0) return UNKNOWN;
      slot = (slot << bitsPerItem) | orders[i];
    }
    return slot;
  };

  const decide = (orders: Int32Array, draw: number, slot: number): number => {
    chooser(orders, shares);
    let choice = 0;
    while (shares[choice] === 0) choice++;
    if (shares[choice] === 1) {
      if (slot !== UNKNOWN) remembered[slot] = choice;
      return choice;
    }
    let total = odds ? 0 : 1;
    if (odds) for (let i = choice; i < itemCount; i++) total += shares[i] *= odds[i];
    let rest = draw * total - shares[choice];
    for (let i = choice + 1; i < itemCount && rest >= 0; i++) {
      if (shares[i] > 0) choice = i;
      rest -= shares[i];
    }
    return choice;
  };

  return (orders, draw) => {
    const slot = slotOf(orders);
    return slot === UNKNOWN || remembered[slot] === UNKNOWN
      ? decide(orders, draw, slot)
      : remembered[slot];
  };
}
