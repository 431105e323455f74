/**
 * The distribution of one item's orders in an M/G/1 queue that is served in order of arrival.
 *
 * The orders of item i that a finished unit leaves behind are the demands that came during its
 * wait and during its own unit time. With Aⱼ the demands for i during one unit of item j, and
 * rₖ = Σⱼ (λⱼ / λᵢ) P(Aⱼ > k), the Pollaczek–Khinchine transform gives the demands during the wait
 * the generating function (1 − ρ) / (1 − Σ rₖ zᵏ). Its coefficients follow from a recursion in which
 * every term is positive, so no digits cancel however deep the stock or heavy the load.
 */
import { sum } from "../common/index.ts";
import type { Item } from "./system.ts";

/** A tail above this is taken as 1 less the head, which loses at most three digits. */
const LARGE_TAIL = 1e-3;

/** A term below this share of a sum no longer changes it. */
const NEGLIGIBLE = Number.EPSILON / 1000;

/** Terms below this are dropped, as arithmetic on subnormal numbers is very slow. */
const VANISHING = 1e-150;

/** P(nᵢ = 0), P(nᵢ = 1), … for item `index`: `length` of them. `cv` is that of the unit times. */
export function orderProbabilities(
  items: readonly Pick<Item, "demandRate" | "serviceRate">[],
  cv: number,
  index: number,
  length: number,
): Float64Array {
  const { demandRate, serviceRate } = items[index];
  const probabilities = new Float64Array(length);
  if (demandRate / serviceRate < VANISHING) return probabilities.fill(1, 0, 1);

  const demandByRate = new Map<number, number>();
  for (const item of items)
    demandByRate.set(item.serviceRate, (demandByRate.get(item.serviceRate) ?? 0) + item.demandRate);
  const r = new Float64Array(length);
  const counts = new Float64Array(length);
  for (const [rate, demand] of demandByRate) {
    let tail = countDemands(demandRate / rate, cv, counts);
    for (let k = length - 1; k >= 0; k--) {
      r[k] += (demand * tail) / demandRate;
      tail += counts[k];
    }
  }

  const load = sum(items.map((item) => item.demandRate / item.serviceRate));
  const duringWait = new Float64Array(length);
  countDemands(demandRate / serviceRate, cv, counts);
  for (let k = 0; k < length; k++) {
    let term = k === 0 ? 1 - load : 0;
    for (let m = 1; m <= k; m++) term += r[m] * duringWait[k - m];
    if (term < VANISHING) break;
    duringWait[k] = term / (1 - r[0]);
  }
  for (let k = 0; k < length; k++)
    for (let m = 0; m <= k; m++) probabilities[k] += counts[m] * duringWait[k - m];
  return probabilities;
}

/**
 * Fills `counts` with the probabilities of 0, 1, … demands during one unit time, given their mean,
 * and returns the probability of any more. They are Poisson if the time is fixed, and negative
 * binomial if it has a gamma distribution.
 */
function countDemands(mean: number, cv: number, counts: Float64Array): number {
  const spread = mean * cv * cv;
  const nextOverThis = (k: number): number => (mean + k * spread) / ((k + 1) * (1 + spread));
  let term = Math.exp(spread < Number.EPSILON ? -mean : (-mean * Math.log1p(spread)) / spread);
  let head = 0;
  let k = 0;
  counts.fill(0);
  for (; k < counts.length; k++) {
    counts[k] = term;
    head += term;
    term *= nextOverThis(k);
    if (k > mean && term < VANISHING * mean) return 0;
  }
  if (1 - head > LARGE_TAIL) return 1 - head;
  let tail = 0;
  for (; term > NEGLIGIBLE * tail; k++) {
    tail += term;
    term *= nextOverThis(k);
  }
  return tail;
}
