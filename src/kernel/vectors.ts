/**
 * Arithmetic on plain arrays of f64, from which the semi-Markov method builds its operators. The
 * caller lays out the memory. An array's address and its `bytes` are multiples of 16.
 */
import { addProduct, at, laneSum, put } from "./simd";

/** A move is five i32: where to, where from, its length, its repeats and their spacing. Then its weight. */
const MOVE_BYTES: usize = 32;

/** The first address that is free for arrays. */
export function heapStart(): usize {
  return (__heap_base + 63) & ~63;
}

/** to = factor · from */
export function setScaled(to: usize, from: usize, factor: f64, bytes: usize): void {
  const factors = f64x2.splat(factor);
  for (let n: usize = 0; n < bytes; n += 16) put(to, n, f64x2.mul(factors, at(from, n)));
}

/** to += factor · from. The addresses and `bytes` need only be multiples of 8. */
export function addScaled(to: usize, from: usize, factor: f64, bytes: usize): void {
  const factors = f64x2.splat(factor);
  const end = to + bytes;
  for (; to + 32 <= end; to += 32, from += 32) {
    v128.store(to, addProduct<f64>(v128.load(to), factors, v128.load(from)));
    v128.store(to, addProduct<f64>(v128.load(to, 16), factors, v128.load(from, 16)), 16);
  }
  for (; to < end; to += 8, from += 8) store<f64>(to, load<f64>(to) + factor * load<f64>(from));
}

/** to += factor · a · b */
export function addProducts(to: usize, a: usize, b: usize, factor: f64, bytes: usize): void {
  const factors = f64x2.splat(factor);
  for (let n: usize = 0; n < bytes; n += 16)
    put(to, n, addProduct<f64>(at(to, n), factors, f64x2.mul(at(a, n), at(b, n))));
}

/** least = min(least, factor · (a − b)) */
export function keepLeast(least: usize, a: usize, b: usize, factor: f64, bytes: usize): void {
  const factors = f64x2.splat(factor);
  for (let n: usize = 0; n < bytes; n += 16)
    put(least, n, f64x2.pmin(at(least, n), f64x2.mul(factors, f64x2.sub(at(a, n), at(b, n)))));
}

export function innerProduct(a: usize, b: usize, bytes: usize): f64 {
  let sums = f64x2.splat(0);
  for (let n: usize = 0; n < bytes; n += 16) sums = addProduct<f64>(sums, at(a, n), at(b, n));
  return laneSum<f64>(sums);
}

/**
 * to += M · from, where M is a table of moves that each add one block of cells to another. Its
 * transpose is the same moves, each reversed, in the reverse order.
 */
export function applyMoves(
  table: usize,
  count: i32,
  to: usize,
  from: usize,
  transposed: bool,
): void {
  for (let k = 0; k < count; k++) {
    const move = table + MOVE_BYTES * <usize>(transposed ? count - 1 - k : k);
    let target = to + 8 * <usize>load<i32>(move + (transposed ? 4 : 0));
    let source = from + 8 * <usize>load<i32>(move + (transposed ? 0 : 4));
    const bytes = 8 * <usize>load<i32>(move, 8);
    const spacing = 8 * <usize>load<i32>(move, 16);
    const weight = load<f64>(move, 24);
    const end = target + spacing * <usize>load<i32>(move, 12);
    if (bytes == 8)
      for (; target < end; target += spacing, source += spacing)
        store<f64>(target, load<f64>(target) + weight * load<f64>(source));
    else
      for (; target < end; target += spacing, source += spacing)
        inline.always(addScaled(target, source, weight, bytes));
  }
}

/**
 * to = factor · base + across · (`from`, one cell on) + up · (`from`, one row on), on `planes` planes of
 * `height` rows of `width` cells. Nothing is read past an edge. The transpose looks back instead.
 */
export function setShifted(
  to: usize,
  base: usize,
  factor: f64,
  from: usize,
  across: f64,
  up: f64,
  width: usize,
  height: i32,
  planes: i32,
  transposed: bool,
): void {
  const rowBytes = 8 * width;
  // Of each row, all cells but one have a neighbour across.
  const first: usize = transposed ? 8 : 0;
  const lone: usize = transposed ? 0 : rowBytes - 8;
  const end = first + rowBytes - 8;
  const factors = f64x2.splat(factor);
  const acrosses = f64x2.splat(across);
  for (let row = 0; row < height * planes; row++) {
    const hasNext = row % height != (transposed ? 0 : height - 1);
    const next = !hasNext ? from : transposed ? from - rowBytes : from + rowBytes;
    const beside = transposed ? from - 8 : from + 8;
    const weight = hasNext ? up : 0;
    const weights = f64x2.splat(weight);
    let n = first;
    for (; n + 16 <= end; n += 16) {
      const own = addProduct<f64>(f64x2.mul(factors, at(base, n)), acrosses, at(beside, n));
      put(to, n, addProduct<f64>(own, weights, at(next, n)));
    }
    if (n < end)
      store<f64>(
        to + n,
        factor * load<f64>(base + n) +
          across * load<f64>(beside + n) +
          weight * load<f64>(next + n),
      );
    store<f64>(to + lone, factor * load<f64>(base + lone) + weight * load<f64>(next + lone));
    to += rowBytes;
    base += rowBytes;
    from += rowBytes;
  }
}

/**
 * Solves to = factor · from + across · (`to`, one cell on) + up · (`to`, one row on) on one plane, in a
 * single sweep. At an edge the next cell is the cell itself. The transpose sweeps the other way.
 */
export function setSwept(
  to: usize,
  from: usize,
  factor: f64,
  across: f64,
  up: f64,
  width: i32,
  height: i32,
  transposed: bool,
): void {
  const step: i32 = transposed ? 8 : -8;
  let n: i32 = transposed ? 0 : 8 * (width * height - 1);
  for (let row = 0; row < height; row++) {
    const left = row == (transposed ? height - 1 : 0) ? 1 - up : 1.0;
    const edge = transposed ? width - 1 : 0;
    const weight = row > 0 ? up : 0;
    const before = row > 0 ? to - <usize>(step * width) : from;
    const inner = 1 / left;
    const outer = 1 / (left - across);
    let last: f64 = 0;
    for (let cell = 0; cell < width; cell++, n += step) {
      const scale = cell == edge ? outer : inner;
      const own = factor * load<f64>(from + n) + weight * load<f64>(before + n);
      last = scale * own + scale * across * last;
      store<f64>(to + n, last);
    }
  }
}
