import { sum } from "./arithmetic.ts";
import type { Item, System } from "./system.ts";

/** Writes into `shares` the probability of making each class next. All zero when nothing waits. */
export type Chooser = (orders: Int32Array, shares: Float64Array) => void;

/** What a rule may know about the state beyond one class's own orders. */
export interface Standing {
  noneOut: boolean;
  allOut: boolean;
  /** Stock less backorders, over all classes. */
  netStock: number;
}

/** A class's place in line: the lowest rank is made first. */
export type Rank = (item: Item, orders: number, standing: Standing, index: number) => number;

/** Exact ties are common at round inputs, and rounding must not decide them. */
const TIE = 1e-9;

/** Makes the waiting class of lowest rank, and splits ties evenly. */
export function lowestFirst({ items }: System, rank: Rank, { tiesToStock = false } = {}): Chooser {
  const waiting = new Int32Array(items.length);
  const ranks = new Float64Array(items.length);
  const baseStocks = Int32Array.from(items, (item) => item.baseStock);
  const standing: Standing = { noneOut: true, allOut: false, netStock: 0 };

  return (orders, shares) => {
    let count = 0;
    let out = 0;
    let netStock = 0;
    for (let i = 0; i < baseStocks.length; i++) {
      shares[i] = 0;
      netStock += baseStocks[i] - orders[i];
      if (orders[i] >= baseStocks[i]) out++;
      if (orders[i] > 0) waiting[count++] = i;
    }
    if (count === 1) return void (shares[waiting[0]] = 1);
    standing.noneOut = out === 0;
    standing.allOut = out === baseStocks.length;
    standing.netStock = netStock;

    let lowest = Infinity;
    for (let k = 0; k < count; k++) {
      const i = waiting[k];
      ranks[k] = rank(items[i], orders[i], standing, i);
      if (ranks[k] < lowest) lowest = ranks[k];
    }

    // Gather the winners at the front of `waiting`.
    let winners = 0;
    let stockedOnly = false;
    for (let k = 0; k < count; k++) {
      if (ranks[k] > lowest + TIE * Math.abs(lowest)) continue;
      const i = waiting[k];
      const favoured = tiesToStock && orders[i] < baseStocks[i];
      if (favoured && !stockedOnly) {
        stockedOnly = true;
        winners = 0;
      }
      if (favoured === stockedOnly) waiting[winners++] = i;
    }
    for (let k = 0; k < winners; k++) shares[waiting[k]] = 1 / winners;
  };
}

/** Makes a waiting order picked at random, which has the same long-run law as oldest first. */
export const randomOrder: Chooser = (orders, shares) => {
  const total = Math.max(1, sum(orders));
  for (let i = 0; i < orders.length; i++) shares[i] = orders[i] / total;
};

/** Overrides a chooser in painted cells: each lists the orders, then the class number to make. */
export function paintOver(base: Chooser, cells: readonly number[][] = []): Chooser {
  if (cells.length === 0) return base;
  const made = new Map(cells.map((cell) => [cell.slice(0, -1).join(), cell[cell.length - 1] - 1]));
  const paintedTotals = new Set(cells.map((cell) => sum(cell.slice(0, -1))));
  return (orders, shares) => {
    const choice = paintedTotals.has(sum(orders)) ? made.get(orders.join()) : undefined;
    if (choice === undefined) base(orders, shares);
    else shares.fill(0)[choice] = 1;
  };
}
