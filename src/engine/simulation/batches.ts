/** Statistics of a run that is cut into equal stretches, for when its cycles are too few. */
import { sum } from "../model/index.ts";
import { Z_975 } from "./cycles.ts";

/** Stretches are joined into at least this many batches: few, so that each is long. */
const BATCHES = 20;

/** The steps between running totals. */
export function increments(totals: readonly number[]): number[] {
  return totals.slice(1).map((total, k) => total - totals[k]);
}

/**
 * Half the width of the 95 % interval on a mean over `span` demands, by batch means. `totals` are
 * its running totals, taken every `spacing` demands.
 */
export function batchHalfWidth(totals: readonly number[], spacing: number, span: number): number {
  const stretchesPerBatch = Math.floor((totals.length - 1) / BATCHES);
  if (stretchesPerBatch < 1) return 1;
  const sums = increments(totals.filter((_, k) => k % stretchesPerBatch === 0));
  const variancePerDemand = variance(sums) / (stretchesPerBatch * spacing);
  return Math.min(1, studentPercentile(sums.length - 1) * Math.sqrt(variancePerDemand / span));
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

function variance(values: readonly number[]): number {
  return sum(centred(values).map((offset) => offset * offset)) / (values.length - 1);
}

function centred(values: readonly number[]): number[] {
  const mean = sum(values) / values.length;
  return values.map((value) => value - mean);
}

/** The 97.5th percentile of Student's t, by the Cornish–Fisher series: to 0.001 from 19 degrees. */
function studentPercentile(degrees: number): number {
  const z = Z_975;
  return (
    z + (z ** 3 + z) / (4 * degrees) + (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * degrees ** 2)
  );
}
