/** Short names for the vector instructions. A `pair` is two f64, and a `quad` is four f32. */

export function pairAt(array: usize, byte: usize): v128 {
  return v128.load(array + byte);
}

export function quadAt(array: usize, byte: usize): v128 {
  return v128.load(array + byte);
}

export function put(array: usize, byte: usize, values: v128): void {
  v128.store(array + byte, values);
}

/** sum + a·b, with two roundings, so that every machine gives the same digits. */
export function addPairProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function addQuadProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

/** Rounds a pair to f32, and stores it as half of a quad. */
export function putHalfQuad(array: usize, byte: usize, pair: v128): void {
  v128.store64_lane(array + byte, f32x4.demote_f64x2_zero(pair), 0);
}

export function halfQuadAt(array: usize, byte: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(array + byte));
}

export function quadSum(quad: v128): f64 {
  const low = <f64>f32x4.extract_lane(quad, 0) + <f64>f32x4.extract_lane(quad, 1);
  return low + <f64>f32x4.extract_lane(quad, 2) + <f64>f32x4.extract_lane(quad, 3);
}

/** The larger of a pair, or NaN if either is. */
export function pairMax(pair: v128): f64 {
  return max(f64x2.extract_lane(pair, 0), f64x2.extract_lane(pair, 1));
}
