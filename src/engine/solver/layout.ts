/**
 * Lays a lattice out for the kernel. States with the same n₁ + n₂ and n₃ form a diagonal, stored in
 * order of n₁. No state of a diagonal is next to another of it, and their neighbours lie at fixed
 * offsets, so the kernel can work on several at once. Cells that are not states stay zero.
 */
import { forEachLine, type Lattice } from "../model/index.ts";

export interface Layout {
  /** For each state of the lattice in turn, its index in the lattice's arrays and its cell. */
  states: Int32Array;
  cells: Int32Array;
  cellCount: number;
  /** The kernel's table of runs, as src/kernel/memory.ts describes it, and their total length. */
  runs: Int32Array;
  places: number;
  cellOf(state: number): number;
}

export const RUN_FIELDS = 9;
/** The kernel takes four cells at a time. */
const LANES = 4;

export function layOut(lattice: Lattice, stateCount: number): Layout {
  const [top1, top2 = 0, top3 = 0] = lattice.tops;
  const levels = top1 + top2 + 1;
  const stretches = Array.from({ length: levels * (top3 + 1) }, (_, diagonal) =>
    stretchesOf(lattice, diagonal % levels, Math.floor(diagonal / levels)),
  );
  const neighbour = (diagonal: number, level: number, plane: number): number => {
    const onEdge = (diagonal % levels) + level < 0 || (diagonal % levels) + level >= levels;
    const other = diagonal + level + plane * levels;
    return onEdge || other < 0 || !(stretches[other]?.length > 0) ? -1 : other;
  };

  // The cells start with a strip of zeros, which stands for every diagonal that is not there.
  let cellCount = top1 + 3 * LANES;
  const origins = Int32Array.from(stretches, (own, diagonal) => {
    if (own.length === 0) return 0;
    // A diagonal has room for every n₁ at which it or a neighbour is read.
    let [low, high] = [own[0], own[own.length - 1]];
    for (let side = 0; side < 4; side++) {
      const step = side % 2 === 0 ? 1 : -1;
      const other = stretches[neighbour(diagonal, side < 2 ? step : 0, side < 2 ? 0 : step)];
      if (!other) continue;
      low = Math.min(low, other[0]);
      high = Math.max(high, other[other.length - 1]);
    }
    const origin = cellCount + 1 - low;
    cellCount = roundUp(origin + high + 1 + LANES);
    return origin;
  });

  const runs: number[] = [];
  let places = 0;
  stretches.forEach((own, diagonal) => {
    const offset = (level: number, plane: number): number =>
      (origins[neighbour(diagonal, level, plane)] ?? LANES) - origins[diagonal];
    const [up, down] = [offset(1, 0), offset(-1, 0)];
    for (let k = 0; k < own.length; k += 2) {
      const length = roundUp(own[k + 1] - own[k] + 1);
      runs.push(origins[diagonal] + own[k], length, places);
      runs.push(up + 1, up, offset(0, 1), down - 1, down, offset(0, -1));
      places += length;
    }
  });

  const [states, cells] = [new Int32Array(stateCount), new Int32Array(stateCount)];
  let k = 0;
  forEachLine(lattice, 0, (start, length, orders) => {
    const diagonal = (orders[1] ?? 0) + (orders[2] ?? 0) * levels;
    for (let first = 0; first < length; first++, k++) {
      states[k] = start + first;
      cells[k] = origins[diagonal + first] + first;
    }
  });

  const cellOf = (state: number): number => {
    const [first, line] = [state % (top1 + 1), Math.floor(state / (top1 + 1))];
    return origins[first + (line % (top2 + 1)) + Math.floor(line / (top2 + 1)) * levels] + first;
  };
  return { states, cells, cellCount, runs: Int32Array.from(runs), places, cellOf };
}

/** The first and last n₁ of each stretch of a diagonal: none, one, or one in each arm. */
function stretchesOf({ tops, corner }: Lattice, level: number, third: number): number[] {
  const [corner1, corner2 = 0, corner3 = 0] = corner;
  const [top1, top2 = 0] = third > corner3 ? corner : tops;
  const stretch = (last1: number, last2: number): number[] => {
    const [low, high] = [Math.max(0, level - last2), Math.min(level, last1)];
    return low <= high ? [low, high] : [];
  };
  const [secondArm, firstArm] = [stretch(corner1, top2), stretch(top1, corner2)];
  // Across a gap narrower than the lanes, one stretch's padding would be the other's states.
  const touch = firstArm[0] - secondArm[1] <= LANES;
  return touch ? [secondArm[0], firstArm[1]] : [...secondArm, ...firstArm];
}

function roundUp(cells: number): number {
  return Math.ceil(cells / LANES) * LANES;
}
