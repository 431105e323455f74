/** How long a queue can grow. */
import type { System } from "./system.ts";

/** A probability this small changes no digit of an answer. */
const NEGLIGIBLE = 1e-13;
/** Added to every reach, so that even an item with next to no demand has a few rows. */
const SPARE_ROWS = 4;
/** Enough halvings to find θ to four digits at the heaviest load. */
const HALVINGS = 28;

/** The orders that an item exceeds with negligible probability, under any policy. */
export function probabilityReach(system: System, i: number): number {
  return SPARE_ROWS + Math.ceil(Math.log(NEGLIGIBLE) / Math.log(tailRatio(system, i)));
}

/**
 * The ratio at which the tail of an item's orders falls when it is made last. Its wait then falls at
 * the greatest rate φ(θ) = θ − Σ λⱼθ/(μⱼ − θ), over the other items, for which θ is no more than the
 * rate at which the tail of all work falls. With one rate it is ρ, unless the others dominate.
 */
export function tailRatio({ items, serviceRate }: System, i: number): number {
  const demanded = items.filter((item) => item.demandRate > 0);
  const own = items[i];
  let [low, high] = [0, Math.min(serviceRate, ...demanded.map((item) => item.serviceRate))];
  for (let step = 0; step < HALVINGS; step++) {
    const theta = (low + high) / 2;
    let work = 0;
    let slope = 1;
    for (const item of demanded) {
      const term = item.demandRate / (item.serviceRate - theta);
      work += term;
      if (item !== own) slope -= (term * item.serviceRate) / (item.serviceRate - theta);
    }
    if (work < 1 && slope > 0) low = theta;
    else high = theta;
  }
  let rate = low;
  for (const item of demanded)
    if (item !== own) rate -= (item.demandRate * low) / (item.serviceRate - low);
  return own.demandRate / (own.demandRate + rate);
}
