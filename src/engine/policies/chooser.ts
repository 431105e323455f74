/** How a rule picks the item to make, given the outstanding orders. */
import { ScenarioError, sum } from "../common/index.ts";
import { hasMinRuns, isDue, type Item, type System } from "../process/index.ts";
import { RankLookup } from "./rank-lookup.ts";

/**
 * Writes into `shares` the probability of making each item next. All zero to wait. `current` is
 * the item that the machine is set up for. The ideal machine is set up for none.
 */
export interface Chooser {
  (orders: Int32Array, shares: Float64Array, current?: number): void;
  /** The ranking that it follows, if any, from which a whole table of choices is quicker to make. */
  follows?: RankLookup;
}

/** What a rule may know about the state beyond one item's own orders. */
export interface StateSummary {
  /** How many items are out of stock. */
  itemsOut: number;
  /** Outstanding orders, over all items. */
  totalOrders: number;
  /** The item that the machine is set up for. */
  current?: number;
}

/** An item's place in line: the lowest rank is made first. */
export type Rank = (item: Item, orders: number, summary: StateSummary, index: number) => number;

/**
 * A rule that ranks each item by its own orders alone, in one of at most two phases. An order then
 * moves only its own item in the line, so the simulator need not look at the others.
 */
export interface Ranking {
  rank: (item: Item, orders: number, secondPhase: boolean, index: number) => number;
  isSecondPhase?: (summary: StateSummary) => boolean;
  /** Whether a tie goes to an item that is in stock. */
  tiesToStock?: boolean;
}

/** Ranks this close, relatively, are tied: ties are common, and rounding must not decide them. */
export const RANK_TOLERANCE = 1e-9;

/** The highest rank that ties with `lowest`. */
export function tieLimit(lowest: number): number {
  return lowest === -Infinity ? lowest : lowest + RANK_TOLERANCE * Math.abs(lowest);
}

export function rankingChooser(system: System, ranking: Ranking): Chooser {
  const { rank, isSecondPhase = () => false, tiesToStock = false } = ranking;
  const choose = scanForLowest(system, rank, isSecondPhase, tiesToStock);
  return Object.assign(choose, { follows: new RankLookup(system, ranking) });
}

/** For a rule whose ranks depend on the whole state, and so must all be found afresh each time. */
export function lowestFirst(system: System, rank: Rank, { tiesToStock = false } = {}): Chooser {
  return scanForLowest(system, rank, (summary) => summary, tiesToStock);
}

/** Makes the waiting item of lowest rank, and splits ties evenly. */
function scanForLowest<Context>(
  { items }: System,
  rank: (item: Item, orders: number, context: Context, index: number) => number,
  contextOf: (summary: StateSummary) => Context,
  tiesToStock: boolean,
): Chooser {
  const waiting = new Int32Array(items.length);
  const ranks = new Float64Array(items.length);
  const baseStocks = Int32Array.from(items, (item) => item.baseStock);
  const minRuns = Int32Array.from(items, (item) => item.minRun);
  const summary: StateSummary = { itemsOut: 0, totalOrders: 0, current: -1 };

  return (orders, shares, current = -1) => {
    let count = 0;
    let itemsOut = 0;
    let totalOrders = 0;
    for (let i = 0; i < baseStocks.length; i++) {
      shares[i] = 0;
      totalOrders += orders[i];
      if (orders[i] >= baseStocks[i]) itemsOut++;
      if (orders[i] >= minRuns[i] || (i === current && orders[i] > 0)) waiting[count++] = i;
    }
    if (count === 1) return void (shares[waiting[0]] = 1);
    summary.current = current;
    summary.itemsOut = itemsOut;
    summary.totalOrders = totalOrders;
    const context = contextOf(summary);

    let lowest = Infinity;
    for (let k = 0; k < count; k++) {
      const i = waiting[k];
      ranks[k] = rank(items[i], orders[i], context, i);
      if (ranks[k] < lowest) lowest = ranks[k];
      else if (Number.isNaN(ranks[k])) throw notANumber(items[i], i, orders);
    }

    // Gather the winners at the front of `waiting`.
    const limit = tieLimit(lowest);
    let winners = 0;
    let stockedOnly = false;
    for (let k = 0; k < count; k++) {
      if (ranks[k] > limit) continue;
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

/** Only a formula can fail to give a rank. */
export function notANumber({ baseStock }: Item, index: number, orders: Int32Array): ScenarioError {
  return new ScenarioError(
    "policy.index",
    `The formula gives no number (NaN) for item ${index + 1} in the state n = (${orders.join(", ")}), ` +
      `where that item has x = ${baseStock - orders[index]}. ` +
      "Look for 0 / 0, 0 times infinity, or a root or log of a negative number.",
  );
}

/**
 * Makes a waiting order picked at random. With one exponential rate, the orders then have the same
 * long-run distribution as under oldest first.
 */
export const randomOrder: Chooser = (orders, shares) => {
  const total = Math.max(1, sum(orders));
  for (let i = 0; i < orders.length; i++) shares[i] = orders[i] / total;
};

/** Overrides a chooser in painted cells: each lists the orders, then the item number to make. */
export function paintOver(base: Chooser, cells: readonly number[][] = []): Chooser {
  if (cells.length === 0) return base;
  const made = new Map(cells.map((cell) => [cell.slice(0, -1).join(), cell[cell.length - 1] - 1]));
  const paintedTotals = new Set(cells.map((cell) => sum(cell.slice(0, -1))));
  return (orders, shares, current) => {
    const choice = paintedTotals.has(sum(orders)) ? made.get(orders.join()) : undefined;
    if (choice === undefined) base(orders, shares, current);
    else shares.fill(0)[choice] = 1;
  };
}

/** Takes the next item that is due, after the one that the machine is set up for. */
export function inTurn({ items }: System): Chooser {
  return (orders, shares, current = 0) => {
    shares.fill(0);
    for (let step = 1; step <= items.length; step++) {
      const i = (current + step) % items.length;
      if (isDue(items[i], orders[i], i === current)) return void (shares[i] = 1);
    }
  };
}

/**
 * Holds a table or a painting to the minimum runs. Where it names an item that is not due, the
 * longest queue is made.
 */
export function withinMinRuns(system: System, choose: Chooser): Chooser {
  if (!hasMinRuns(system)) return choose;
  const longest = lowestFirst(system, (_, orders) => -orders);
  return (orders, shares, current) => {
    choose(orders, shares, current);
    if (system.items.some((item, i) => shares[i] > 0 && !isDue(item, orders[i], i === current)))
      longest(orders, shares, current);
  };
}
