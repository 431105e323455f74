/**
 * An independent method for symmetric systems, from section 4.1 of Bora Kat's 2005 thesis: the
 * balance equations of longest queue solved a row at a time, and their extension to Heuristic 3.
 * Rates are in units of μ, and p[i][j] is the probability of i orders of one class and j of the other.
 */
import { expect, test } from "vitest";
import { solve } from "../../../../src/engine/index.ts";
import { scenario, total } from "../../../support/scenarios.ts";

const DEPTH = 320;

/** Solves −lower·x[k−1] + diagonal[k]·x[k] − x[k+1] = known[k], where x dies away at the far end. */
function solveRow(lower, diagonal, known) {
  const [slope, offset] = [[], []];
  for (let k = known.length - 1; k >= 0; k--) {
    const pivot = diagonal[k] - (slope[k + 1] ?? 0);
    slope[k] = lower / pivot;
    offset[k] = (known[k] + (offset[k + 1] ?? 0)) / pivot;
  }
  return (before) => known.map((_, k) => (before = offset[k] + slope[k] * before));
}

/** Row i follows from row i − 1. Its first two entries come from the balance beside the diagonal. */
function longestQueue(load, rows) {
  const half = load / 2;
  const p = Array.from({ length: DEPTH + 2 }, () => Array(DEPTH + 2).fill(0));
  const set = (i, j, value) => (p[i][j] = p[j][i] = value);
  const at = (i, j) => p[i]?.[j] ?? 0;
  set(0, 0, 1 - load);
  for (let i = 0; i < rows; i++) {
    if (i > 0)
      set(
        i,
        i,
        2 *
          ((1 + load) * at(i - 1, i) - half * (at(i - 2, i) + at(i - 1, i - 1)) - at(i - 1, i + 1)),
      );
    set(i, i + 1, ((i === 0 ? load : 1 + load) * at(i, i) - load * at(i - 1, i)) / 2);
    const known = Array.from({ length: DEPTH - i - 1 }, (_, k) => half * at(i - 1, i + 2 + k));
    solveRow(
      half,
      known.map(() => 1 + load),
      known,
    )(at(i, i + 1)).forEach((value, k) => set(i, i + 2 + k, value));
  }
  return { at, set };
}

function marginal({ at }, orders) {
  return total(Array.from({ length: DEPTH }, (_, j) => at(orders, j)));
}

/**
 * Heuristic 3 is longest queue while one class has fewer than S − 1 orders. Beyond that the scheme
 * goes on column by column: one balance equation gives the entry in row S − 1, and the column's own
 * equations then give its part of region 3.
 */
function heuristic3(load, stock) {
  const table = longestQueue(load, stock);
  const { at, set } = table;
  const [half, edge] = [load / 2, stock - 1];
  for (let j = stock; j < 60; j++) {
    // In region 3 the shorter queue is served, so a column is fed by its own next entry.
    const known = Array.from({ length: j - edge }, (_, k) =>
      stock + k === j ? 0 : half * at(stock + k, j - 1),
    );
    const slopes = [];
    const offsets = [];
    for (let k = known.length - 1; k >= 0; k--) {
      const onDiagonal = k === known.length - 1;
      const fromAbove = k === known.length - 2 ? 0.5 : 1;
      const pivot = 1 + load - (onDiagonal ? 0 : fromAbove * slopes[k + 1]);
      slopes[k] = (onDiagonal ? load : half) / pivot;
      offsets[k] = (known[k] + (onDiagonal ? 0 : fromAbove * offsets[k + 1])) / pivot;
    }
    let before = at(edge, j);
    known.forEach((_, k) => set(stock + k, j, (before = offsets[k] + slopes[k] * before)));
    const fromRegion3 = (j === stock ? 0.5 : 1) * at(stock, j);
    set(
      edge,
      j + 1,
      (1 + load) * at(edge, j) - half * (at(edge - 1, j) + at(edge, j - 1)) - fromRegion3,
    );
  }
  return table;
}

const CASES = [
  [0.25, 2],
  [0.5, 3],
  [0.6, 4],
  [0.7, 2],
];

test.each([...CASES, [0.9, 9]])(
  "longest queue at a load of %s and a stock of %s",
  (load, stock) => {
    const table = longestQueue(load, stock);
    const stocked = Array.from({ length: stock }, (_, orders) => marginal(table, orders));
    const { fillRate, classes } = solve(scenario(load, [stock, stock], { policy: "lq" }));
    expect(fillRate).toBeCloseTo(total(stocked), 8);
    expect(classes[0].inventory).toBeCloseTo(
      total(stocked.map((share, orders) => share * (stock - orders))),
      7,
    );
  },
);

test.each(CASES)("Heuristic 3 at a load of %s and a stock of %s", (load, stock) => {
  const table = heuristic3(load, stock);
  const stocked = Array.from({ length: stock }, (_, i) =>
    total(Array.from({ length: 60 }, (_, j) => table.at(i, j))),
  );
  expect(solve(scenario(load, [stock, stock], { policy: "h3" })).fillRate).toBeCloseTo(
    total(stocked),
    7,
  );
});
