/** Confidence intervals and tests on short lists of values. */
import { sum } from "./arithmetic.ts";

/** The 97.5th percentile of the normal distribution. */
export const Z_975 = 1.959964;

/** The steps between running totals. */
export function increments(totals: readonly number[]): number[] {
  return totals.slice(1).map((total, k) => total - totals[k]);
}

/** The correlation of each value with the next, or 0 if they do not vary. */
export function serialCorrelation(values: readonly number[]): number {
  const offsets = centred(values);
  const products = offsets.slice(1).map((offset, k) => offset * offsets[k]);
  return sum(products) / sum(offsets.map((offset) => offset * offset)) || 0;
}

/** How many standard errors the mean of the values lies above zero. */
export function standardScore(values: readonly number[]): number {
  return sum(values) / Math.sqrt(values.length * variance(values));
}

/**
 * Half the width of the 95 % interval on the mean of independent values, or NaN if over half are
 * the same: what they count is then too rare. Student's interval covers too seldom where values are
 * skewed, as backorders are, so this is the longer arm of one that is corrected for skew.
 */
export function halfWidthOf(values: readonly number[]): number {
  const count = values.length;
  // A value that over half of them share is their median.
  const median = values.toSorted((a, b) => a - b)[count >> 1];
  if (count < 3 || 2 * values.filter((value) => value === median).length > count) return NaN;
  const deviation = Math.sqrt(variance(values));
  const cubes = sum(centred(values).map((offset) => (offset / deviation) ** 3));
  const skewness = (count * cubes) / ((count - 1) * (count - 2));
  // The cube root inverts Hall's transformation, which takes the skew out of Student's statistic.
  const a = Math.max(Math.abs(skewness) / (6 * Math.sqrt(count)), Math.sqrt(Number.EPSILON));
  const arm = (1 - Math.cbrt(1 - 6 * a * (studentPercentile(count - 1) + a))) / (2 * a);
  return (arm * deviation) / Math.sqrt(count);
}

export function variance(values: readonly number[]): number {
  return sum(centred(values).map((offset) => offset * offset)) / (values.length - 1);
}

function centred(values: readonly number[]): number[] {
  const mean = sum(values) / values.length;
  return values.map((value) => value - mean);
}

/** The 97.5th percentile of Student's t, by the Cornish–Fisher series: to 0.001 from 19 degrees. */
export function studentPercentile(degrees: number): number {
  const z = Z_975;
  return (
    z + (z ** 3 + z) / (4 * degrees) + (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * degrees ** 2)
  );
}
