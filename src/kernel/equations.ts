/**
 * The linear equations of one policy. Row n reads
 *
 *   diagonal·x(n) − Σ upᵢ·x(n + eᵢ) − Σ downᵢ·x(n − eᵢ) + links + duration·gain = rightSide.
 *
 * Transposed, with no duration term, they are the balance equations.
 */
import { Field, field, firstCell, itemCount, lengthOf, LINK_BYTES, links } from "./memory";
import { offsetDown, offsetUp, RUN_BYTES, runs, runsEnd } from "./memory";
import { addPairProduct, pairAt, pairMax, put } from "./simd";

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
  return largestOf(Field.Residual);
}

/** The largest absolute value, or NaN if there is one. */
export function largestOf(name: Field): f64 {
  const values = field(name);
  let largest = f64x2.splat(0);
  let total = f64x2.splat(0);
  for (let run = runs; run < runsEnd; run += RUN_BYTES) {
    for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16) {
      const size = f64x2.abs(pairAt(values, n));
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
    const own = f64x2.mul(pairAt(diagonal, n), pairAt(x, n));
    put(
      residual,
      n,
      f64x2.sub(pairAt(rightSide, n), addPairProduct(own, pairAt(duration, n), gains)),
    );
  }
  for (let item = 0; item < itemCount; item++) {
    const up = coefficientsUp(run, item);
    const down = coefficientsDown(run, item);
    const above = x + 8 * offsetUp(run, item);
    const below = x + 8 * offsetDown(run, item);
    for (let n = start; n < end; n += 16) {
      const fromAbove = f64x2.mul(pairAt(up, n), pairAt(above, n));
      const inflow = addPairProduct(fromAbove, pairAt(down, n), pairAt(below, n));
      put(residual, n, addPairProduct(pairAt(residual, n), inflow, pairAt(inside, n)));
    }
  }
}
