/** What the numbers of two columns say of each other. */
import { sum } from "../common/index.ts";
import { numbersOf, type Column } from "./columns.ts";
import { convertTime } from "./time.ts";

/** Figures written to two or three digits agree to about this share. */
const ROUNDING = 0.02;
/** Below this load a column is too large to be the production rate of a machine worth planning. */
const LEAST_LOAD = 0.05;

/** A weekly and an annual figure that are in proportion, to within their rounding, are one. */
export function sayTheSame(column: Column, other: Column): boolean {
  if (column === other) return true;
  if (!column.time || !other.time || column.time.name === other.time.name) return false;
  const [a, b] = [column, other].map(numbersOf);
  return (
    a.length > 1 &&
    a.length === b.length &&
    a.every((value, k) => Math.abs(value * b[0] - b[k] * a[0]) <= ROUNDING * value * b[0])
  );
}

/** Whether the machine would be busy, and yet keep up, if the column held its production rates. */
export function couldMeet(column: Column, demand: Column): boolean {
  const [time, period] = [column, demand].map((one) => one.time ?? one.units.time);
  const ratio = time && period ? convertTime(time, period, {}).ratio : 1;
  const rates = numbersOf(column);
  const load = ratio * sum(numbersOf(demand).map((amount, k) => amount / rates[k]));
  return load > LEAST_LOAD && load < 1 - ROUNDING;
}
