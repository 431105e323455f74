/**
 * Under a rule such as longest queue, long queues **take turns**: the shortest waits until the others
 * are level with it. So every way down from a state in which all are long passes one and the same
 * state. Until then every item is out and h is linear in the work, which makes the closure exact.
 */
import { tieLimit, type Chooser } from "../../policies/index.ts";
import { createLattice, probabilityReach, type Lattice, type System } from "../../process/index.ts";
import type { Accuracy } from "./accuracy.ts";

/**
 * The powers of e by which a queue's lead must fall before a face, and the more that each order of a
 * rival needs, as a multiple of their square root. They gave the least work over random systems.
 */
const FOLDS = {
  full: { two: 20, three: 15, perRootOrder: 3 },
  rough: { two: 11, three: 11, perRootOrder: 2 },
};
/** With more rows than these, a second lattice is the cheaper way to tell the error. */
const ROWS = { least: 6, two: 42, three: 22 };

/**
 * The least orders of each item from which the queues take turns, all being at least `deepest`.
 * Undefined if they do not. A formula is checked as far as its queues can grow.
 */
export function turnsFrom(
  system: System,
  rule: Chooser,
  deepest: number,
  isFormula: boolean,
): number[] | undefined {
  const { items } = system;
  const ranking = rule.follows?.ranking;
  if (!ranking || ranking.isSecondPhase || items.some((item) => item.demandRate === 0)) return;
  const rankOf = (i: number, orders: number): number => ranking.rank(items[i], orders, false, i);
  const reach = Math.max(deepest, ...items.map((_, i) => probabilityReach(system, i)));
  const from = items.map(() => deepest);
  // Whether item i, with `ahead` more orders than in this round, is surely made before item j.
  const leads = (i: number, j: number, round: number, ahead: number): boolean =>
    tieLimit(rankOf(i, from[i] + round + ahead)) < rankOf(j, from[j] + round);

  for (let i = 0; i < items.length; i++) {
    if (from.every((_, j) => leads(i, j, 0, 1))) continue;
    if (++from[i] > reach) return;
    i = -1;
  }
  for (let round = 1; isFormula && round <= reach; round++)
    for (let i = 0; i < items.length; i++)
      for (let j = 0; j < items.length; j++)
        if (!leads(i, j, round, 1) || leads(i, j, round, 0) !== leads(i, j, 0, 0)) return;
  return from;
}

/** A lattice whose faces are seldom reached before every queue is long, if a small one will do. */
export function turnsLattice(
  { items, load }: System,
  from: readonly number[],
  accuracy: Accuracy,
): Lattice | undefined {
  const count = items.length > 2 ? "three" : "two";
  const folds = FOLDS[accuracy === "full" ? "full" : "rough"];
  const rowsWhileShort = items.map(({ demandRate, serviceRate }, j) => {
    // The others' work must rise with no demand for item j, and so falls off by this ratio.
    const others = load - demandRate / serviceRate;
    const ratio = (1 + load - Math.sqrt((1 + load) ** 2 - 4 * others)) / 2;
    const fall = folds[count] + folds.perRootOrder * Math.sqrt(from[j]);
    return Math.ceil(fall / ((1 - items.length) * Math.log(ratio)));
  });
  const rows = items.map((_, i) => Math.max(ROWS.least, ...rowsWhileShort.toSpliced(i, 1)));
  if (Math.max(...rows) > ROWS[count]) return;
  return createLattice(from.map((orders, i) => orders + rows[i]));
}
