/**
 * Value iteration and the power method, with no acceleration. Rates are scaled so that
 * Σλᵢ + max μᵢ = 1, which makes one period one event.
 */
import { NONE, sum } from "./states.js";

/** Iteration stops at this change a period: far under the tolerances checked, and above rounding. */
const TOLERANCE = 1e-11;

/** What making item i for one period adds to the value of state s, or Infinity if it has no order. */
export function drift({ items, lattice }, values, s, i) {
  const next = lattice.down[i][s];
  return next === NONE ? Infinity : items[i].serviceRate * (values[next] - values[s]);
}

/** The least cost of one more period. A problem has a cost for each state, and says where it may idle. */
export function addPeriod(problem, values) {
  const { items, lattice, costs, mayIdle } = problem;
  const next = new Float64Array(values.length);
  for (let s = 0; s < values.length; s++) {
    let change = costs[s];
    let best = mayIdle[s] ? 0 : Infinity;
    for (let i = 0; i < items.length; i++) {
      change += items[i].demandRate * (values[lattice.up[i][s]] - values[s]);
      best = Math.min(best, drift(problem, values, s, i));
    }
    next[s] = values[s] + change + best;
  }
  return next;
}

/** The least average cost, which lies between the least and the greatest change, and relative values. */
export function longRunOptimum(problem) {
  const scale = problem.costs.reduce((most, cost) => Math.max(most, cost), 1);
  let values = new Float64Array(problem.costs.length);
  for (;;) {
    const next = addPeriod(problem, values);
    const origin = next[0];
    let [least, greatest] = [Infinity, -Infinity];
    for (let s = 0; s < next.length; s++) {
      least = Math.min(least, next[s] - values[s]);
      greatest = Math.max(greatest, next[s] - values[s]);
      next[s] -= origin;
    }
    values = next;
    if (!(greatest - least > TOLERANCE * scale)) return { cost: (least + greatest) / 2, values };
  }
}

/** The long-run probability of each state, when item i gets the share `shares[s][i]` of the machine. */
export function stationaryDistribution({ items, lattice }, shares) {
  const size = shares.length;
  const completions = items.map(({ serviceRate }, i) =>
    Float64Array.from(shares, (share) => share[i] * serviceRate),
  );
  const demand = sum(items.map((item) => item.demandRate));
  const stays = Float64Array.from(shares, (_, s) => 1 - demand - sum(completions.map((c) => c[s])));
  let now = new Float64Array(size);
  now[0] = 1;
  for (;;) {
    const next = new Float64Array(size);
    for (let s = 0; s < size; s++) {
      next[s] += now[s] * stays[s];
      for (let i = 0; i < items.length; i++) {
        next[lattice.up[i][s]] += now[s] * items[i].demandRate;
        if (completions[i][s] > 0) next[lattice.down[i][s]] += now[s] * completions[i][s];
      }
    }
    let moved = 0;
    for (let s = 0; s < size; s++) moved += Math.abs(next[s] - now[s]);
    now = next;
    if (!(moved > TOLERANCE)) return now;
  }
}
