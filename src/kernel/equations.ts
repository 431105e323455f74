/**
 * The linear equations of one policy. Row n reads
 *
 *   diagonal·x(n) − Σ upᵢ·x(n + eᵢ) − Σ downᵢ·x(n − eᵢ) + links + duration·gain = rightSide.
 *
 * Transposed they are the balance equations, and in place of the gain the first row has Σx.
 */
import { Field, field, firstCell, itemCount, lengthOf, LINK_BYTES, links } from "./memory";
import { offsetDown, offsetUp, RUN_BYTES, runs, runsEnd } from "./memory";
import { addProduct, at, pairMax, put } from "./simd";

export let transposed: bool = false;
export let linksEnd: usize = 0;

export function describeEquations(areTransposed: bool, linkCount: i32): void {
  transposed = areTransposed;
  linksEnd = links + LINK_BYTES * <usize>linkCount;
}

/** The coefficients of x(n + eᵢ) along a run, and of x(n − eᵢ). */
export function coefficientsUp(run: usize, item: i32): usize {
  return transposed ? field(Field.Down + item) + 8 * offsetUp(run, item) : field(Field.Up + item);
}

export function coefficientsDown(run: usize, item: i32): usize {
  return transposed ? field(Field.Up + item) + 8 * offsetDown(run, item) : field(Field.Down + item);
}

/** Finds what the unknowns leave of each equation, and returns the largest. */
export function computeResidual(gain: f64): f64 {
  for (let run = runs; run < runsEnd; run += RUN_BYTES) residualOfRun(run, gain);
  const x = field(Field.Unknowns);
  const residual = field(Field.Residual);
  for (let link = links; link < linksEnd; link += LINK_BYTES) {
    const row = residual + 8 * <usize>load<i32>(link);
    const term = load<f64>(link, 8) * load<f64>(x + 8 * <usize>load<i32>(link, 4));
    store<f64>(row, load<f64>(row) - term);
  }
  if (transposed) {
    const first = residual + 8 * firstCell(runs);
    store<f64>(first, load<f64>(first) - sumOf(x));
  }
  return largestOf(Field.Residual);
}

/** Sums from the far end, where the terms are smallest. */
function sumOf(values: usize): f64 {
  let total = f64x2.splat(0);
  for (let run = runsEnd - RUN_BYTES; run >= runs; run -= RUN_BYTES) {
    let part = f64x2.splat(0);
    for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16)
      part = f64x2.add(part, at(values, n));
    total = f64x2.add(total, part);
  }
  return f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1);
}

/** The largest absolute value, or NaN if there is one. */
export function largestOf(name: Field): f64 {
  const values = field(name);
  let largest = f64x2.splat(0);
  let total = f64x2.splat(0);
  for (let run = runs; run < runsEnd; run += RUN_BYTES) {
    for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16) {
      const size = f64x2.abs(at(values, n));
      largest = f64x2.pmax(largest, size);
      total = f64x2.add(total, size);
    }
  }
  return isNaN(pairMax(total)) ? NaN : pairMax(largest);
}

function residualOfRun(run: usize, gain: f64): void {
  const x = field(Field.Unknowns);
  const residual = field(Field.Residual);
  const rightSide = field(Field.RightSide);
  const duration = field(Field.Duration);
  const diagonal = field(Field.Diagonal);
  const inside = field(Field.Inside);
  const start = 8 * firstCell(run);
  const end = start + 8 * lengthOf(run);
  const gains = f64x2.splat(gain);
  for (let n = start; n < end; n += 16) {
    const own = f64x2.mul(at(diagonal, n), at(x, n));
    put(residual, n, f64x2.sub(at(rightSide, n), addProduct<f64>(own, at(duration, n), gains)));
  }
  for (let item = 0; item < itemCount; item++) {
    const up = coefficientsUp(run, item);
    const down = coefficientsDown(run, item);
    const above = x + 8 * offsetUp(run, item);
    const below = x + 8 * offsetDown(run, item);
    for (let n = start; n < end; n += 16) {
      const fromAbove = f64x2.mul(at(up, n), at(above, n));
      const inflow = addProduct<f64>(fromAbove, at(down, n), at(below, n));
      put(residual, n, addProduct<f64>(at(residual, n), inflow, at(inside, n)));
    }
  }
}
