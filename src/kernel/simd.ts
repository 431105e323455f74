/**
 * Short names for the vector instructions. A vector holds two f64, which is called a pair, or four
 * f32. `T` is whichever of the two the linear solver is working in.
 */

export function at(array: usize, byte: usize): v128 {
  return v128.load(array + byte);
}

export function put(array: usize, byte: usize, values: v128): void {
  v128.store(array + byte, values);
}

export function splat<T>(value: f64): v128 {
  return v128.splat<T>(<T>value);
}

/** sum + a·b, with two roundings, so that every machine gives the same digits. */
export function addProduct<T>(sum: v128, a: v128, b: v128): v128 {
  return v128.add<T>(sum, v128.mul<T>(a, b));
}

/** a·x + b·y */
export function weighted<T>(a: v128, x: v128, b: v128, y: v128): v128 {
  return v128.add<T>(v128.mul<T>(a, x), v128.mul<T>(b, y));
}

export function laneSum<T>(lanes: v128): f64 {
  if (sizeof<T>() == 8) return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
  const low = <f64>f32x4.extract_lane(lanes, 0) + <f64>f32x4.extract_lane(lanes, 1);
  return low + <f64>f32x4.extract_lane(lanes, 2) + <f64>f32x4.extract_lane(lanes, 3);
}

/** Stores a pair as two of T. */
export function putPair<T>(place: usize, pair: v128): void {
  if (sizeof<T>() == 8) v128.store(place, pair);
  else v128.store64_lane(place, f32x4.demote_f64x2_zero(pair), 0);
}

export function pairAt<T>(place: usize): v128 {
  if (sizeof<T>() == 8) return v128.load(place);
  return f64x2.promote_low_f32x4(v128.load64_zero(place));
}

/** The byte of an array of T that has the same place as `byte` in an array of f64. */
export function byteIn<T>(byte: usize): usize {
  return sizeof<T>() == 8 ? byte : byte >> 1;
}

/** The larger of a pair, or NaN if either is. */
export function pairMax(pair: v128): f64 {
  return max(f64x2.extract_lane(pair, 0), f64x2.extract_lane(pair, 1));
}
