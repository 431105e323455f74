/** The numbers that the gallery's charts read from solved cases. */
import { range } from "d3";
import { advantageAt, indexOf, isPlain } from "../../../../engine/model/index.ts";
import type { Measured } from "../../../figures/measures.ts";
import { stocksOf } from "../../../state/scenarios.ts";
import type { Reading } from "./kinds.ts";
import type { Solved } from "./solve.ts";

/** With no order of item 1 there is no choice, so d starts at 1 and its steps at 2. */
const FIRST_ORDERS: Record<Reading, number> = { f: 0, d: 1, D: 2 };

/** A reading for each count x of item 1's orders, while item 2 has `row` orders. */
export function alongRowOf(
  solved: Solved,
  reading: Reading,
  row: number,
): { x: number; y: number }[] {
  const { lattice, value, excess } = solved.map!;
  const at = (x: number): number => indexOf(lattice, [x, row]);
  const d = (x: number): number => advantageAt(excess!, at(x), 0, 1);
  const read = { d, D: (x: number) => d(x) - d(x - 1), f: (x: number) => value![at(x)] }[reading];
  return range(FIRST_ORDERS[reading], lattice.tops[0] + 1).map((x) => ({ x, y: read(x) }));
}

/** Its gap is from the optimum with the same stocks, if that is among `others`. */
export function measuredOf({ scenario, run }: Solved, others: readonly Solved[] = []): Measured {
  const optimum = others.find(
    (other) =>
      isPlain(other.scenario.policy, "optimal") &&
      stocksOf(other.scenario).join() === stocksOf(scenario).join(),
  );
  return { scenario, run: run!, reference: optimum?.run };
}

/** The items are alike, so only the cases with the larger stock first are solved. */
export function atStocks(solved: readonly Solved[], x: number, y: number): Solved {
  const wanted = `${Math.max(x, y)},${Math.min(x, y)}`;
  return solved.find(({ scenario }) => stocksOf(scenario).join() === wanted)!;
}
