/**
 * The linear equations of one policy. Row n reads
 *
 *   Σ λᵢ·(x(n) − x(n + eᵢ)) + Σ downᵢ·(x(n) − x(n − eᵢ)) + duration·gain = rightSide,
 *
 * without the demands that would leave the lattice. Transposed they are the balance equations. In
 * place of the gain their first row then has Σx − 1, and each link moves a flow of rate·x(face) from
 * the state under its foot to the foot.
 */
import { cellCount, demandRate, Field, field, firstCell, hasThird, lengthOf } from "./memory";
import { LINK_BYTES, links, offsetDown, offsetThirdDown, offsetThirdUp, offsetUp } from "./memory";
import { RUN_BYTES, runs, runsEnd } from "./memory";
import { addProduct, at, pairMax, put, weighted } from "./simd";

/**
 * The equations are singular but for one term, the gain or Σx. In full it would give the linear
 * solver one eigenvalue far larger than the rest, which magnifies rounding. So it counts by this share.
 */
export const ANCHOR_SHARE: f64 = 1.0 / 32;

export let transposed: bool = false;
export let linksEnd: usize = 0;

/** Starts the equations with the demands alone, once the states are marked as inside. */
export function startEquations(): void {
  transposed = false;
  linksEnd = links;
  const inside = field(Field.Inside);
  const demand = field(Field.Demand);
  const first = f64x2.splat(demandRate(0));
  const second = f64x2.splat(demandRate(1));
  const third = f64x2.splat(demandRate(2));
  for (let run = runs; run < runsEnd; run += RUN_BYTES) {
    const above = inside + 8 * offsetUp(run);
    const aboveThird = inside + 8 * offsetThirdUp(run);
    for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16) {
      const ofTwo = weighted<f64>(first, at(above + n, 8), second, at(above, n));
      put(demand, n, f64x2.mul(addProduct<f64>(ofTwo, third, at(aboveThird, n)), at(inside, n)));
    }
  }
}

export function transpose(linkCount: i32): void {
  transposed = true;
  linksEnd = links + LINK_BYTES * <usize>linkCount;
}

// A link's cells, and its rate.

export function faceOf(link: usize): usize {
  return load<i32>(link);
}

export function footOf(link: usize): usize {
  return load<i32>(link, 4);
}

export function underFootOf(link: usize): usize {
  return load<i32>(link, 8);
}

export function rateOf(link: usize): f64 {
  return load<f64>(link, 16);
}

/** Finds what the unknowns leave of each equation, and returns the largest. */
export function computeResidual(gain: f64): f64 {
  if (transposed) {
    if (hasThird) inline.always(residualOfRuns(0, true, true));
    else inline.always(residualOfRuns(0, true, false));
    addLinksAndTotal();
  } else if (hasThird) inline.always(residualOfRuns(gain, false, true));
  else inline.always(residualOfRuns(gain, false, false));
  return largestOf(Field.Residual);
}

function residualOfRuns(gain: f64, isTransposed: bool, three: bool): void {
  const x = field(Field.Unknowns);
  const residual = field(Field.Residual);
  const rightSide = field(Field.RightSide);
  const duration = field(Field.Duration);
  const demand = field(Field.Demand);
  const inside = field(Field.Inside);
  const down1 = field(Field.Down);
  const down2 = field(Field.Down + 1);
  const down3 = field(Field.Down + 2);
  const demand1 = f64x2.splat(demandRate(0));
  const demand2 = f64x2.splat(demandRate(1));
  const demand3 = f64x2.splat(demandRate(2));
  const savings = f64x2.splat(-gain);
  for (let run = runs; run < runsEnd; run += RUN_BYTES) {
    const up = 8 * offsetUp(run);
    const down = 8 * offsetDown(run);
    const thirdUp = 8 * offsetThirdUp(run);
    const thirdDown = 8 * offsetThirdDown(run);
    for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16) {
      const here = x + n;
      let outflow = f64x2.add(at(demand, n), f64x2.add(at(down1, n), at(down2, n)));
      if (three) outflow = f64x2.add(outflow, at(down3, n));
      let above = weighted<f64>(
        isTransposed ? at(down1 + n + up, 8) : demand1,
        at(here + up, 8),
        isTransposed ? at(down2 + n, up) : demand2,
        at(here, up),
      );
      let below = weighted<f64>(
        isTransposed ? demand1 : at(down1, n),
        at(here, down),
        isTransposed ? demand2 : at(down2, n),
        at(here + down, 8),
      );
      if (three) {
        const rateUp = isTransposed ? at(down3 + n, thirdUp) : demand3;
        above = addProduct<f64>(above, rateUp, at(here, thirdUp));
        below = addProduct<f64>(below, isTransposed ? demand3 : at(down3, n), at(here, thirdDown));
      }
      let given = at(rightSide, n);
      if (!isTransposed) given = addProduct<f64>(given, at(duration, n), savings);
      const net = f64x2.sub(f64x2.add(above, below), f64x2.mul(outflow, at(here, 0)));
      put(residual, n, addProduct<f64>(given, net, at(inside, n)));
    }
  }
}

function addLinksAndTotal(): void {
  const x = field(Field.Unknowns);
  for (let link = links; link < linksEnd; link += LINK_BYTES) {
    const flow = rateOf(link) * load<f64>(x + 8 * faceOf(link));
    addToResidual(footOf(link), flow);
    addToResidual(underFootOf(link), -flow);
  }
  addToResidual(firstCell(runs), ANCHOR_SHARE * (1 - sumOf(x)));
}

function addToResidual(cell: usize, term: f64): void {
  const place = field(Field.Residual) + 8 * cell;
  store<f64>(place, load<f64>(place) + term);
}

/** Sums from the far end, where the terms are smallest. */
function sumOf(values: usize): f64 {
  let total = f64x2.splat(0);
  for (let run = runsEnd - RUN_BYTES; run >= runs; run -= RUN_BYTES) {
    let part = f64x2.splat(0);
    for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 32)
      part = f64x2.add(part, f64x2.add(at(values, n), at(values + n, 16)));
    total = f64x2.add(total, part);
  }
  return f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1);
}

/** The largest absolute value, or NaN if there is one. */
export function largestOf(name: Field): f64 {
  let largest = f64x2.splat(0);
  let total = f64x2.splat(0);
  for (let n = field(name), end = n + 8 * cellCount; n < end; n += 32) {
    const first = f64x2.abs(at(n, 0));
    const second = f64x2.abs(at(n, 16));
    largest = f64x2.pmax(largest, f64x2.pmax(first, second));
    total = f64x2.add(total, f64x2.add(first, second));
  }
  return isNaN(pairMax(total)) ? NaN : pairMax(largest);
}
