/**
 * Where everything lives. The kernel holds one lattice at a time, laid out by
 * src/engine/methods/lattice/layout.ts as runs of cells whose neighbours are at fixed offsets.
 *
 * An array is indexed by cell, and is then zero outside the lattice, or is packed, and then holds
 * the runs end to end.
 */

/** The arrays of f64 by cell. There is a `Down` for each item: add its index. */
export enum Field {
  Inside,
  Unknowns,
  RightSide,
  Duration,
  /** Zero where the machine may rest, and too large to be chosen elsewhere. */
  RestBarrier,
  /** Zero on the lattice, and too large to be chosen off it. */
  Barrier,
  /** The rate of the demands that stay on the lattice. */
  Demand,
  Residual,
  InversePivot,
  Down,
  Count = Down + 3,
}

/** The packed arrays, of f32 or f64. The factors take the room of several, as `factors.ts` says. */
export enum Packed {
  Residual,
  Shadow,
  Direction,
  DirectionImage,
  ResidualImage,
  Solution,
  Factors,
  Count = Factors + 6,
}

/** A run is six i32, which the functions at the end of this file read. */
export const RUN_BYTES: usize = 24;
/** A link is three cells and a spare i32, then its rate as f64. */
export const LINK_BYTES: usize = 24;

/** Spaces the arrays by an odd number of cache lines, so that they do not compete for the same ones. */
const SKEW: usize = 320;
/** The rates of demand of three items, then their rates of service. */
const RATES = memory.data(48, 8);

/** Fewer than three items are taken to be two. */
export let hasThird: bool = false;
export let runs: usize = 0;
export let runsEnd: usize = 0;
export let links: usize = 0;
export let cellCount: usize = 0;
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
  hasThird = items == 3;
  cellCount = cells;
  fieldBytes = 8 * cellCount + SKEW;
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
  memory.fill(RATES, 0, 48);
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

export function setRates(item: i32, demand: f64, service: f64): void {
  store<f64>(RATES + 8 * item, demand);
  store<f64>(RATES + 8 * item, service, 24);
}

export function demandRate(item: i32): f64 {
  return load<f64>(RATES + 8 * item);
}

export function serviceRate(item: i32): f64 {
  return load<f64>(RATES + 8 * item, 24);
}

// A run's numbers, in cells.

export function firstCell(run: usize): usize {
  return load<i32>(run);
}

export function lengthOf(run: usize): usize {
  return load<i32>(run, 4);
}

/** The offset from n to n + e₂. The cell after that is n + e₁. */
export function offsetUp(run: usize): usize {
  return load<i32>(run, 8);
}

/** The offset from n to n − e₁. The cell after that is n − e₂. */
export function offsetDown(run: usize): usize {
  return load<i32>(run, 12);
}

export function offsetThirdUp(run: usize): usize {
  return load<i32>(run, 16);
}

export function offsetThirdDown(run: usize): usize {
  return load<i32>(run, 20);
}
