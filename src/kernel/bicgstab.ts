/**
 * Finds a correction to the unknowns from their residual, by preconditioned BiCGSTAB in f32. That
 * gains only a few digits, but at twice the speed of f64. The caller repeats it from the true
 * residual, which is in f64, so the answer is as exact as f64 allows.
 */
import { ascent, descent, Field, field, firstCell, lengthOf, Packed, packed } from "./memory";
import { packedBytes, RUN_BYTES, runs, runsEnd } from "./memory";
import { addPairProduct, addQuadProduct, halfQuadAt, pairAt, put, putHalfQuad } from "./simd";
import { quadAt, quadSum } from "./simd";
import { ascend, descend, multiply } from "./sweeps";

/** Added to a residual of size 1, this keeps f32 clear of subnormal numbers, which are slow. */
const RESIDUAL_FLOOR: f64 = 1e-12;

let size: f64 = 0;
/** The residual's product with the shadow vector, and with itself. */
let rho: f64 = 0;
let squares: f64 = 0;

/**
 * Iterates until the residual, whose largest entry is `largest`, has shrunk by `reduction`, or the
 * method breaks down. Returns the number of iterations.
 */
export function findCorrection(largest: f64, reduction: f64, limit: i32, seed: i32): i32 {
  size = largest;
  loadResidual();
  start(seed);
  const target = squares * reduction * reduction;
  let iterations = 0;
  while (iterations < limit && squares > target) {
    iterations++;
    if (!iterate()) break;
  }
  ascend(packed(Packed.Solution));
  return iterations;
}

/** Adds the correction times `sign` to the unknowns, and returns what to add to the gain. */
export function applyCorrection(sign: f64): f64 {
  const x = field(Field.Unknowns);
  const correction = ascent;
  const scale = f64x2.splat(sign * size);
  for (let run = runs; run < runsEnd; run += RUN_BYTES) {
    for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16)
      put(x, n, addPairProduct(pairAt(x, n), scale, halfQuadAt(correction, n >> 1)));
  }
  return sign * size * <f64>load<f32>(correction + 4 * firstCell(runs));
}

/** Whether the correction is free of overflow. If not, the sweeps' arrays are cleared of it. */
export function correctionIsFinite(): bool {
  let total = f32x4.splat(0);
  for (let run = runs; run < runsEnd; run += RUN_BYTES) {
    for (let n = 4 * firstCell(run), end = n + 4 * lengthOf(run); n < end; n += 16)
      total = f32x4.add(total, f32x4.add(quadAt(ascent, n), quadAt(descent, n)));
  }
  if (isFinite(quadSum(total))) return true;
  memory.fill(ascent, 0, 2 * (descent - ascent));
  return false;
}

/** The right-hand side of the preconditioned system, scaled to be about 1. */
function loadResidual(): void {
  const residual = field(Field.Residual);
  const inverse = field(Field.InversePivot);
  const scale = f64x2.splat(1 / size);
  const floor = f64x2.splat(RESIDUAL_FLOOR);
  for (let run = runs; run < runsEnd; run += RUN_BYTES) {
    for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16) {
      const scaled = addPairProduct(floor, pairAt(residual, n), scale);
      putHalfQuad(descent, n >> 1, f64x2.mul(scaled, pairAt(inverse, n)));
      putHalfQuad(ascent, n >> 1, f64x2.splat(0));
    }
  }
  descend(packed(Packed.Residual));
}

function start(seed: i32): void {
  const residual = packed(Packed.Residual);
  const shadow = packed(Packed.Shadow);
  // An irregular shadow vector, because a sparse or symmetric one leads to breakdown.
  let counter = i32x4(1, 2, 3, 4);
  for (let k: usize = 0, end = packedBytes; k < end; k += 16) {
    const square = i32x4.add(i32x4.mul(counter, counter), i32x4.splat(seed));
    const hash = i32x4.shr_u(i32x4.mul(square, i32x4.splat(0x9e3779b1)), 8);
    put(shadow, k, f32x4.mul(f32x4.convert_i32x4_s(hash), f32x4.splat(1.0 / 0x1000000)));
    counter = i32x4.add(counter, i32x4.splat(4));
  }
  memory.fill(packed(Packed.Solution), 0, packedBytes);
  memory.copy(packed(Packed.Direction), residual, packedBytes);
  rho = dot(shadow, residual);
  squares = dot(residual, residual);
}

/** One iteration. Returns false if it breaks down. */
function iterate(): bool {
  const r = packed(Packed.Residual);
  const p = packed(Packed.Direction);
  const v = packed(Packed.DirectionImage);
  const t = packed(Packed.ResidualImage);
  multiply(p, v);
  const alpha = rho / dot(packed(Packed.Shadow), v);
  if (!isFinite(<f32>alpha)) return false;
  addMultiple(r, -alpha, v);
  multiply(r, t);
  const omega = leastSquaresStep(t, r);
  const previousRho = rho;
  advance(alpha, omega);
  const beta = (rho / previousRho) * (alpha / omega);
  if (!isFinite(<f32>beta)) return false;
  turn(beta, omega);
  return true;
}

function dot(a: usize, b: usize): f64 {
  let total = f32x4.splat(0);
  for (let k: usize = 0, end = packedBytes; k < end; k += 16)
    total = addQuadProduct(total, quadAt(a, k), quadAt(b, k));
  return quadSum(total);
}

function addMultiple(values: usize, multiple: f64, other: usize): void {
  const multiples = f32x4.splat(<f32>multiple);
  for (let k: usize = 0, end = packedBytes; k < end; k += 16)
    put(values, k, addQuadProduct(quadAt(values, k), multiples, quadAt(other, k)));
}

/** The multiple of t that is nearest to r. */
function leastSquaresStep(t: usize, r: usize): f64 {
  let tr = f32x4.splat(0);
  let tt = f32x4.splat(0);
  for (let k: usize = 0, end = packedBytes; k < end; k += 16) {
    const image = quadAt(t, k);
    tr = addQuadProduct(tr, image, quadAt(r, k));
    tt = addQuadProduct(tt, image, image);
  }
  return quadSum(tt) > 0 ? quadSum(tr) / quadSum(tt) : 0;
}

/** Moves the solution by α·p + ω·r, and updates the residual and its products. */
function advance(alpha: f64, omega: f64): void {
  const y = packed(Packed.Solution);
  const r = packed(Packed.Residual);
  const p = packed(Packed.Direction);
  const t = packed(Packed.ResidualImage);
  const shadow = packed(Packed.Shadow);
  const alphas = f32x4.splat(<f32>alpha);
  const omegas = f32x4.splat(<f32>omega);
  let withShadow = f32x4.splat(0);
  let withItself = f32x4.splat(0);
  for (let k: usize = 0, end = packedBytes; k < end; k += 16) {
    const residual = quadAt(r, k);
    put(y, k, addQuadProduct(addQuadProduct(quadAt(y, k), alphas, quadAt(p, k)), omegas, residual));
    const next = f32x4.sub(residual, f32x4.mul(omegas, quadAt(t, k)));
    put(r, k, next);
    withShadow = addQuadProduct(withShadow, quadAt(shadow, k), next);
    withItself = addQuadProduct(withItself, next, next);
  }
  rho = quadSum(withShadow);
  squares = quadSum(withItself);
}

/** The next direction: p = r + β·(p − ω·v). */
function turn(beta: f64, omega: f64): void {
  const r = packed(Packed.Residual);
  const p = packed(Packed.Direction);
  const v = packed(Packed.DirectionImage);
  const betas = f32x4.splat(<f32>beta);
  const omegas = f32x4.splat(<f32>-omega);
  for (let k: usize = 0, end = packedBytes; k < end; k += 16) {
    const kept = addQuadProduct(quadAt(p, k), omegas, quadAt(v, k));
    put(p, k, addQuadProduct(quadAt(r, k), betas, kept));
  }
}
