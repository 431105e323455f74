/**
 * A policy of up to three items in one byte a state, as the solver and the simulator keep it.
 * A **choice** has bit i set if item i is made. The items that are made share the machine evenly.
 */
import { sum } from "../common/index.ts";
import {
  canGain,
  forEachLine,
  forEachSharedLine,
  forEachState,
  indexOf,
  type Lattice,
  type System,
} from "../process/index.ts";
import { tieLimit, type Chooser } from "./chooser.ts";
import type { RankLookup } from "./rank-lookup.ts";

export interface ChoiceTable {
  lattice: Lattice;
  choices: Uint8Array;
}

/** The bit of a choice whose items share the machine in proportion to their orders instead. */
export const BY_ORDERS = 8;

export function makes(choice: number, item: number): boolean {
  return (choice & (1 << item)) !== 0;
}

/** The item that has the whole machine, or −1. */
export function soleItemOf(choice: number): number {
  return choice === 1 || choice === 2 || choice === 4 ? choice >> 1 : -1;
}

/** An item's share of the machine. Only a choice that is `BY_ORDERS` needs the orders. */
export function shareOf(choice: number, item: number, orders?: Int32Array): number {
  if (!makes(choice, item)) return 0;
  if (choice & BY_ORDERS) return orders![item] / sum(orders!);
  return 1 / ((choice & 1) + ((choice >> 1) & 1) + (choice >> 2));
}

/** Asks a chooser for its choice. Only `randomOrder` gives uneven shares. */
function asking(choose: Chooser, itemCount: number): (orders: Int32Array) => number {
  const shares = new Float64Array(itemCount);
  return (orders) => {
    choose(orders, shares);
    let choice = 0;
    let lastShare = 0;
    for (let i = 0; i < itemCount; i++) {
      if (shares[i] === 0) continue;
      if (choice > 0 && shares[i] !== lastShare) choice |= BY_ORDERS;
      choice |= 1 << i;
      lastShare = shares[i];
    }
    return choice;
  };
}

/** `known` is the same chooser's table on another lattice, which saves asking it twice. */
export function tabulateChoices(
  lattice: Lattice,
  choose: Chooser,
  known?: ChoiceTable,
): Uint8Array {
  const ask = asking(choose, lattice.tops.length);
  if (choose.follows) return tabulateRanking(lattice, ask, choose.follows);
  const choices = new Uint8Array(lattice.size);
  if (known)
    forEachSharedLine(known.lattice, lattice, (start, source, shared) =>
      choices.set(known.choices.subarray(source, source + shared), start),
    );
  forEachState(lattice, (n, orders) => void (choices[n] ||= ask(orders)));
  return choices;
}

/** Reads a table back as a chooser. Outside the lattice the nearest state decides. */
export function choiceChooser({ lattice, choices }: ChoiceTable): Chooser {
  return (orders, shares) => {
    const choice = choices[indexOf(lattice, orders)];
    for (let i = 0; i < shares.length; i++) shares[i] = shareOf(choice, i, orders);
  };
}

/** The items that a tie may go to, as a choice. An item that cannot gain is made last. */
export function gainersOf({ items }: System): number {
  return items.reduce((set, item, i) => (canGain(item) ? set | (1 << i) : set), 0);
}

/** The items whose excess is within `tie` of the best, as `excessOf` defines it. */
export function bestChoices(
  system: System,
  lattice: Lattice,
  value: Float64Array,
  tie: number,
): Uint8Array {
  const [speed1, speed2, speed3] = [0, 1, 2].map(
    (i) => (system.items[i]?.serviceRate ?? 0) / system.serviceRate,
  );
  const [, stride2 = 0, stride3 = 0] = lattice.strides;
  const gainers = gainersOf(system);
  const choices = new Uint8Array(lattice.size);
  forEachLine(lattice, 0, (start, length, orders) => {
    const hasSecond = orders.length > 1 && orders[1] > 0;
    const hasThird = orders.length > 2 && orders[2] > 0;
    for (let n = Math.max(1, start); n < start + length; n++) {
      const first = n > start ? speed1 * (value[n - 1] - value[n]) : Infinity;
      const second = hasSecond ? speed2 * (value[n - stride2] - value[n]) : Infinity;
      const third = hasThird ? speed3 * (value[n - stride3] - value[n]) : Infinity;
      const ofTwo = first < second ? first : second;
      const level = (ofTwo < third ? ofTwo : third) + tie;
      const best = +(first <= level) | (+(second <= level) << 1) | (+(third <= level) << 2);
      choices[n] = best & gainers || best;
    }
  });
  return choices;
}

/** `ask` follows the same ranking. It settles the ties, and reports a rank that is no number. */
function tabulateRanking(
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

/**
 * An optimum of any number of items: for each item that the machine may be set up for, the choice
 * in each state.
 */
export interface SetupTable {
  lattice: Lattice;
  /** The ideal machine has one. A choice of no item is to wait. */
  bySetup: Int32Array[];
}

export type OptimumTable = ChoiceTable | SetupTable;

/** Outside the lattice the nearest state decides. */
export function optimumChooser(table: OptimumTable): Chooser {
  if ("choices" in table) return choiceChooser(table);
  const { lattice, bySetup } = table;
  return (orders, shares, current = 0) => {
    const choice = (bySetup[current] ?? bySetup[0])[indexOf(lattice, orders)];
    let count = 0;
    for (let i = 0; i < shares.length; i++) count += shares[i] = (choice >> i) & 1;
    for (let i = 0; i < shares.length && count > 1; i++) shares[i] /= count;
  };
}
