/** From a chooser's shares to the one item that a simulated machine makes. */
import type { Chooser } from "../../policies/index.ts";
import { WAIT } from "../../process/index.ts";

/** Picks by a draw from [0, 1), which matters only in a tie. */
export type Sampler = (orders: Int32Array, draw: number, current?: number) => number;

/** Choices are remembered for this many states: up to 255 orders of two items, or 31 of three. */
const STATE_BITS = 16;
const UNKNOWN = -2;

/**
 * A tie goes to each item in proportion to its share, times its `odds` if there are any. A choice
 * may depend on which of so many `setups` the machine has.
 */
export function sampler(
  chooser: Chooser,
  itemCount: number,
  odds: Float64Array | undefined,
  setups: number,
): Sampler {
  const shares = new Float64Array(itemCount);
  const bitsPerItem = Math.floor(STATE_BITS / itemCount);
  const remembered = new Int16Array(setups << (bitsPerItem * itemCount)).fill(UNKNOWN);

  /** Where a state's choice is kept, or UNKNOWN if its queues are too long. */
  const slotOf = (orders: Int32Array, current = 0): number => {
    let slot = current;
    for (let i = 0; i < itemCount; i++) {
      if (orders[i] >> bitsPerItem !== 0) return UNKNOWN;
      slot = (slot << bitsPerItem) | orders[i];
    }
    return slot;
  };

  const decide = (orders: Int32Array, draw: number, slot: number, current?: number): number => {
    chooser(orders, shares, current);
    let choice = 0;
    while (choice < itemCount && shares[choice] === 0) choice++;
    if (choice === itemCount) return WAIT;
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

  return (orders, draw, current) => {
    const slot = slotOf(orders, current);
    return slot === UNKNOWN || remembered[slot] === UNKNOWN
      ? decide(orders, draw, slot, current)
      : remembered[slot];
  };
}
