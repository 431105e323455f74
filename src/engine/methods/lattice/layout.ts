/**
 * Lays a lattice out for the kernel. States with the same n₁ + n₂ and n₃ form a diagonal, stored in
 * order of n₁. No state of a diagonal is next to another of it, and their neighbours lie at fixed
 * offsets, so the kernel can work on several at once. Cells that are not states stay zero.
 */
import { forEachLine, type Lattice } from "../../process/index.ts";

export interface Layout {
  /** The index of each state of the lattice in turn. */
  states: Int32Array;
  /** The cell of each state, by its index. */
  cells: Int32Array;
  cellCount: number;
  /** The kernel's table of runs, as src/kernel/memory.ts describes it, and their total length. */
  runs: number[];
  places: number;
}

/**
 * The diagonals, numbered by n₁ + n₂ and then by n₃, with an empty one on every side. Each has its
 * states from `low` to `high` in n₁, but for a gap between the arms.
 */
interface Diagonals {
  /** Those with states, by their total of orders. Those of one total do not wait for each other. */
  order: number[];
  /** How far the number moves for one more order of the third item. */
  plane: number;
  low: Int32Array;
  high: Int32Array;
  beforeGap: Int32Array;
  afterGap: Int32Array;
}

export const RUN_FIELDS = 6;
/** The kernel takes four cells at a time. */
const LANES = 4;

export function layOut(lattice: Lattice, stateCount: number): Layout {
  const diagonals = diagonalsOf(lattice);
  const { plane } = diagonals;
  const { origins, cellCount } = placeDiagonals(diagonals, lattice.tops[0]);
  const [states, cells] = [new Int32Array(stateCount), new Int32Array(lattice.size)];
  let k = 0;
  forEachLine(lattice, 0, (start, length, orders) => {
    let diagonal = plane + 1;
    if (orders.length > 1) diagonal += orders[1];
    if (orders.length > 2) diagonal += orders[2] * plane;
    for (let first = 0; first < length; first++) {
      states[k + first] = start + first;
      cells[start + first] = origins[diagonal + first] + first;
    }
    k += length;
  });
  return { states, cells, cellCount, ...runsOf(diagonals, origins) };
}

function diagonalsOf({ tops, corner }: Lattice): Diagonals {
  const [top1, top2 = 0, top3 = 0] = tops;
  const [corner1, corner2 = 0, corner3 = 0] = corner;
  const lastLevel = Math.max(top1 + corner2, corner1 + top2);
  const plane = lastLevel + 3;
  const count = plane * (top3 + 3);
  const room = new Int32Array(4 * count);
  const [low, high, beforeGap, afterGap] = [0, 1, 2, 3].map((k) =>
    room.subarray(k * count, (k + 1) * count),
  );
  low.fill(top1);
  const order: number[] = [];
  for (let total = 0; total <= lastLevel + top3; total++) {
    for (let third = Math.max(0, total - lastLevel); third <= Math.min(total, top3); third++) {
      const level = total - third;
      const last1 = third > corner3 ? corner1 : top1;
      const last2 = third > corner3 ? corner2 : top2;
      const inSecondArm = level <= corner1 + last2;
      const inFirstArm = level <= last1 + corner2;
      if (!inSecondArm && !inFirstArm) continue;
      const diagonal = (third + 1) * plane + level + 1;
      order.push(diagonal);
      low[diagonal] = Math.max(0, level - (inSecondArm ? last2 : corner2));
      high[diagonal] = Math.min(level, inFirstArm ? last1 : corner1);
      if (!inSecondArm || !inFirstArm) continue;
      beforeGap[diagonal] = Math.min(level, corner1);
      afterGap[diagonal] = Math.max(0, level - corner2);
    }
  }
  return { order, plane, low, high, beforeGap, afterGap };
}

/** Each diagonal's cell for n₁ = 0. It has room for every n₁ at which it or a neighbour is read. */
function placeDiagonals(
  { order, plane, low, high }: Diagonals,
  top1: number,
): { origins: Int32Array; cellCount: number } {
  // The cells start with a strip of zeros, which stands for every diagonal that is not there.
  const origins = new Int32Array(low.length).fill(LANES);
  let cellCount = roundUp(top1 + 3 * LANES);
  for (const d of order) {
    const first = Math.min(low[d], low[d - 1], low[d + 1], low[d - plane], low[d + plane]);
    const last = Math.max(high[d], high[d - 1], high[d + 1], high[d - plane], high[d + plane]);
    origins[d] = cellCount + 1 - first;
    cellCount = roundUp(origins[d] + last + LANES);
  }
  return { origins, cellCount };
}

function runsOf(
  { order, plane, low, high, beforeGap, afterGap }: Diagonals,
  origins: Int32Array,
): Pick<Layout, "runs" | "places"> {
  const runs: number[] = [];
  let places = 0;
  const addRun = (d: number, first: number, last: number): void => {
    const own = origins[d];
    const length = roundUp(last - first + 1);
    runs.push(own + first, length, origins[d + 1] - own, origins[d - 1] - own - 1);
    runs.push(origins[d + plane] - own, origins[d - plane] - own);
    places += length;
  };
  for (const d of order) {
    // Across a gap narrower than the lanes, one arm's padding would be the other's states.
    if (afterGap[d] - beforeGap[d] <= LANES) addRun(d, low[d], high[d]);
    else {
      addRun(d, low[d], beforeGap[d]);
      addRun(d, afterGap[d], high[d]);
    }
  }
  return { runs, places };
}

function roundUp(cells: number): number {
  return (cells + LANES - 1) & -LANES;
}
