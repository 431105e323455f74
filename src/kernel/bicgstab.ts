/**
 * Finds a correction to the unknowns from their residual, by preconditioned BiCGSTAB. In f32 that
 * gains only a few digits, but at twice the speed. The caller repeats it from the true residual,
 * which is always in f64.
 */
import { ANCHOR_SHARE } from "./equations";
import { precise } from "./factors";
import { ascent, descent, Field, field, firstCell, lengthOf, Packed, packed } from "./memory";
import { placeCount, RUN_BYTES, runs, runsEnd } from "./memory";
import { addProduct, at, byteIn, laneSum, pairAt, put, putPair, splat } from "./simd";
import { across, along, ascend, descend, multiply } from "./sweeps";

/** Added to a residual of size 1, this keeps f32 clear of subnormal numbers, which are slow. */
const RESIDUAL_FLOOR: f64 = 1e-18;
/**
 * The second step of an iteration is at least as long as if its two vectors met at this cosine. A
 * very short step loses the digits that the next ones need (Sleijpen and van der Vorst, 1995).
 */
const LEAST_COSINE: f64 = 0.7;
/** A flat shadow vector takes the fewest iterations, but a symmetric one can lead to breakdown. */
const SHADOW_NOISE: f64 = 0.04;

/** The first residual's largest entry, and its product with itself. */
let scale: f64 = 0;
let firstSquares: f64 = 0;
/** The present residual's product with the shadow vector and with itself. */
let rho: f64 = 0;
let squares: f64 = 0;

/** Starts a correction from the residual, whose largest entry is `largest`. */
export function startCorrection(largest: f64, seed: i32): void {
  scale = largest;
  if (precise) start<f64>(seed);
  else start<f32>(seed);
}

/**
 * Iterates until the residual has shrunk by `reduction` since the start, or the method breaks down.
 * Returns the number of iterations. It can be called again, to go further.
 */
export function improveCorrection(reduction: f64, limit: i32): i32 {
  return precise ? search<f64>(reduction, limit) : search<f32>(reduction, limit);
}

/** Whether the correction is free of overflow. If not, the equations must be factored again. */
export function correctionIsFinite(): bool {
  const y = packed(Packed.Solution);
  return isFinite(precise ? dot<f64>(y, y) : dot<f32>(y, y));
}

/** Adds the correction times `sign` to the unknowns, and returns what to add to the gain. */
export function applyCorrection(sign: f64): f64 {
  return precise ? addCorrection<f64>(sign * scale) : addCorrection<f32>(sign * scale);
}

function addCorrection<T>(multiple: f64): f64 {
  const x = field(Field.Unknowns);
  const multiples = f64x2.splat(multiple);
  for (let run = runs; run < runsEnd; run += RUN_BYTES) {
    for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16)
      put(x, n, addProduct<f64>(at(x, n), multiples, pairAt<T>(ascent + byteIn<T>(n))));
  }
  return ANCHOR_SHARE * multiple * <f64>load<T>(ascent + sizeof<T>() * firstCell(runs));
}

function search<T>(reduction: f64, limit: i32): i32 {
  const target = firstSquares * reduction * reduction;
  let iterations = 0;
  while (iterations < limit && squares > target) {
    iterations++;
    if (!iterate<T>()) break;
  }
  ascend<T>(packed(Packed.Solution));
  return iterations;
}

/** The right-hand side of the preconditioned system, scaled to be about 1. */
function loadResidual<T>(): void {
  const residual = field(Field.Residual);
  const inverse = field(Field.InversePivot);
  const shrink = f64x2.splat(1 / scale);
  const floor = f64x2.splat(RESIDUAL_FLOOR);
  for (let run = runs; run < runsEnd; run += RUN_BYTES) {
    for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16) {
      const scaled = addProduct<f64>(floor, at(residual, n), shrink);
      putPair<T>(descent + byteIn<T>(n), f64x2.mul(scaled, at(inverse, n)));
      putPair<T>(ascent + byteIn<T>(n), f64x2.splat(0));
    }
  }
  descend<T>(packed(Packed.Residual), packed(Packed.Residual));
  firstSquares = squares = along;
}

function start<T>(seed: i32): void {
  loadResidual<T>();
  const residual = packed(Packed.Residual);
  const shadow = packed(Packed.Shadow);
  let counter = i32x4(1, 2, 0, 0);
  for (let k: usize = 0, end = placeCount * 8; k < end; k += 16) {
    const square = i32x4.add(i32x4.mul(counter, counter), i32x4.splat(seed));
    const hash = i32x4.shr_u(i32x4.mul(square, i32x4.splat(0x9e3779b1)), 8);
    const noise = f64x2.mul(f64x2.convert_low_i32x4_s(hash), f64x2.splat(SHADOW_NOISE / 0x1000000));
    putPair<T>(shadow + byteIn<T>(k), f64x2.add(f64x2.splat(1), noise));
    counter = i32x4.add(counter, i32x4.splat(2));
  }
  memory.fill(packed(Packed.Solution), 0, sizeof<T>() * placeCount);
  memory.copy(packed(Packed.Direction), residual, sizeof<T>() * placeCount);
  rho = dot<T>(shadow, residual);
}

/** One iteration. Returns false if it breaks down. */
function iterate<T>(): bool {
  const r = packed(Packed.Residual);
  const p = packed(Packed.Direction);
  const v = packed(Packed.DirectionImage);
  const t = packed(Packed.ResidualImage);
  multiply<T>(p, v, packed(Packed.Shadow));
  const alpha = rho / across;
  if (!isFinite(<T>alpha)) return false;
  const halfwaySquares = addMultiple<T>(r, -alpha, v);
  multiply<T>(r, t, r);
  const omega = secondStep(across, along, halfwaySquares);
  const previousRho = rho;
  advance<T>(alpha, omega);
  const beta = (rho / previousRho) * (alpha / omega);
  if (!isFinite(<T>beta)) return false;
  turn<T>(beta, omega);
  return true;
}

function dot<T>(a: usize, b: usize): f64 {
  let total = splat<T>(0);
  for (let k: usize = 0, end = sizeof<T>() * placeCount; k < end; k += 16)
    total = addProduct<T>(total, at(a, k), at(b, k));
  return laneSum<T>(total);
}

/** Returns the sum of the squares of the new values. */
function addMultiple<T>(values: usize, multiple: f64, other: usize): f64 {
  const multiples = splat<T>(multiple);
  let total = splat<T>(0);
  for (let k: usize = 0, end = sizeof<T>() * placeCount; k < end; k += 16) {
    const next = addProduct<T>(at(values, k), multiples, at(other, k));
    put(values, k, next);
    total = addProduct<T>(total, next, next);
  }
  return laneSum<T>(total);
}

/** The multiple of t that is nearest to r, from their products, unless that is too short. */
function secondStep(tr: f64, tt: f64, rr: f64): f64 {
  return tt > 0 ? copysign(max(abs(tr), LEAST_COSINE * sqrt(rr * tt)), tr) / tt : 0;
}

/** Moves the solution by α·p + ω·r, and updates the residual and its products. */
function advance<T>(alpha: f64, omega: f64): void {
  const y = packed(Packed.Solution);
  const r = packed(Packed.Residual);
  const p = packed(Packed.Direction);
  const t = packed(Packed.ResidualImage);
  const shadow = packed(Packed.Shadow);
  const alphas = splat<T>(alpha);
  const omegas = splat<T>(omega);
  let withShadow = splat<T>(0);
  let withItself = splat<T>(0);
  for (let k: usize = 0, end = sizeof<T>() * placeCount; k < end; k += 16) {
    const residual = at(r, k);
    put(y, k, addProduct<T>(addProduct<T>(at(y, k), alphas, at(p, k)), omegas, residual));
    const next = v128.sub<T>(residual, v128.mul<T>(omegas, at(t, k)));
    put(r, k, next);
    withShadow = addProduct<T>(withShadow, at(shadow, k), next);
    withItself = addProduct<T>(withItself, next, next);
  }
  rho = laneSum<T>(withShadow);
  squares = laneSum<T>(withItself);
}

/** The next direction: p = r + β·(p − ω·v). */
function turn<T>(beta: f64, omega: f64): void {
  const r = packed(Packed.Residual);
  const p = packed(Packed.Direction);
  const v = packed(Packed.DirectionImage);
  const betas = splat<T>(beta);
  const omegas = splat<T>(-omega);
  for (let k: usize = 0, end = sizeof<T>() * placeCount; k < end; k += 16)
    put(p, k, addProduct<T>(at(r, k), betas, addProduct<T>(at(p, k), omegas, at(v, k))));
}
