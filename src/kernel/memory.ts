/**
 * Where everything lives. The kernel holds one lattice at a time, laid out by
 * src/engine/solver/layout.ts as runs of cells whose neighbours are at fixed offsets.
 *
 * An array is indexed by cell, and is then zero outside the lattice, or is packed, and then holds
 * the runs end to end.
 */

/** The arrays of f64 by cell. `Up`, `Down` and `ServiceRate` are three each: add the item's index. */
export enum Field {
  Inside,
  Unknowns,
  RightSide,
  Duration,
  Diagonal,
  Residual,
  InversePivot,
  IdlePenalty,
  Up,
  Down = Up + 3,
  ServiceRate = Down + 3,
  Count = ServiceRate + 3,
}

/** The packed arrays, of f32 or f64. */
export enum Packed {
  Remainder,
  Duration,
  Residual,
  Shadow,
  Direction,
  DirectionImage,
  ResidualImage,
  Solution,
  Upper,
  Lower = Upper + 3,
  Count = Lower + 3,
}

/** A run is nine i32: its first cell, length and packed place, then offsets up and down for each item. */
export const RUN_BYTES: usize = 36;
/** A link is its row and column as i32 cells, then its value as f64. */
export const LINK_BYTES: usize = 16;

/** Spaces the arrays by an odd number of cache lines, so that they do not compete for the same ones. */
const SKEW: usize = 320;

export let itemCount: i32 = 0;
export let runs: usize = 0;
export let runsEnd: usize = 0;
export let links: usize = 0;
export let placeCount: usize = 0;
/** Arrays of f32 or f64 by cell, for the sweep away from the empty state and the sweep back to it. */
export let ascent: usize = 0;
export let descent: usize = 0;

let fields: usize = 0;
let fieldBytes: usize = 0;
let packs: usize = 0;

export function field(name: Field): usize {
  return fields + <usize>name * fieldBytes;
}

export function packed(name: Packed): usize {
  return packs + <usize>name * (8 * placeCount + SKEW);
}

/** Makes room for a lattice and clears it. Returns false if there is not enough memory. */
export function allocate(items: i32, cells: i32, runCount: i32, places: i32, linkRoom: i32): bool {
  itemCount = items;
  fieldBytes = 8 * <usize>cells + SKEW;
  placeCount = places;
  fields = (__heap_base + 63) & ~63;
  ascent = field(Field.Count);
  descent = ascent + fieldBytes;
  packs = descent + fieldBytes;
  links = packed(Packed.Count);
  runs = links + LINK_BYTES * <usize>linkRoom;
  runsEnd = runs + RUN_BYTES * <usize>runCount;
  const missingPages = <i32>(runsEnd >> 16) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) return false;
  memory.fill(fields, 0, ascent - fields);
  return true;
}

export function clearSweeps(): void {
  memory.fill(ascent, 0, packs - ascent);
}

export function runTable(): usize {
  return runs;
}

export function linkTable(): usize {
  return links;
}

// A run's numbers, in cells.

export function firstCell(run: usize): usize {
  return load<i32>(run);
}

export function lengthOf(run: usize): usize {
  return load<i32>(run, 4);
}

export function placeOf(run: usize): usize {
  return load<i32>(run, 8);
}

export function offsetUp(run: usize, item: i32): usize {
  return load<i32>(run + 4 * item, 12);
}

export function offsetDown(run: usize, item: i32): usize {
  return load<i32>(run + 4 * item, 24);
}
