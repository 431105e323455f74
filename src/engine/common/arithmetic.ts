export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** The whole numbers from `first` to `last`, both included. */
export function integers(first: number, last: number): number[] {
  const values: number[] = [];
  for (let value = first; value <= last; value++) values.push(value);
  return values;
}

/** A short list of zeros. A typed array takes longer to make than such a list takes to use. */
export function zeros(length: number): number[] {
  return new Array<number>(length).fill(0);
}

/** The first of the values with the lowest score. */
export function leastBy<T>(values: readonly T[], score: (value: T) => number): T {
  const scores = values.map(score);
  return values[scores.reduce((best, next, i) => (next < scores[best] ? i : best), 0)];
}

/** Scales non-negative values to sum to 1, without overflow. */
export function normalize(values: readonly number[]): number[] {
  const largest = Math.max(...values);
  const scaled = values.map((value) => value / largest);
  const total = sum(scaled);
  return scaled.map((value) => value / total);
}

/** The last whole number from 0 to `top` that passes a test which only ever turns false, or −1. */
export function lastWhere(top: number, passes: (value: number) => boolean): number {
  if (passes(top)) return top;
  let [low, high] = [-1, top];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** The 32-bit FNV-1a hash of the text in UTF-8. */
export function hashOf(text: string): number {
  const [offset, prime] = [0x811c9dc5, 0x01000193];
  const bytes = new TextEncoder().encode(text);
  return bytes.reduce((hash, byte) => Math.imul(hash ^ byte, prime), offset) >>> 0;
}

/** The value to so many significant digits, so that a person can read it and type it again. */
export function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}
