import type { DecisionProcess } from "./decision-process.ts";
import { ordersAt } from "./lattice.ts";

/** Gauss–Seidel value iteration at a fixed average cost, alternately down and up the lattice. */
export function sweepValues(
  process: DecisionProcess,
  value: Float64Array,
  gain: number,
  sweeps: number,
): void {
  const { system, lattice, cost, duration, mayIdle } = process;
  const { tops, strides, size } = lattice;
  const { items, serviceRate } = system;
  const last = tops[0];
  const firstRate = items[0].demandRate;
  // For one line of the first class: the terms, and the best service, that come from other lines.
  const known = new Float64Array(last + 1);
  const best = new Float64Array(last + 1);

  for (let sweep = 0; sweep < sweeps; sweep++) {
    const descending = sweep % 2 === 0;
    for (let offset = 0; offset < size; offset += last + 1) {
      const start = descending ? size - last - 1 - offset : offset;
      for (let k = 0, n = start; k <= last; k++, n++) {
        known[k] = cost[n] - gain * duration[n];
        best[k] = mayIdle[n] ? value[n] : Infinity;
      }
      for (let i = 1; i < tops.length; i++) {
        const orders = ordersAt(lattice, start, i);
        const rate = items[i].demandRate;
        const above = orders < tops[i] ? start + strides[i] : start;
        const below = start - strides[i];
        for (let k = 0; k <= last; k++) known[k] += rate * value[above + k];
        if (orders === 0) continue;
        for (let k = 0; k <= last; k++) if (value[below + k] < best[k]) best[k] = value[below + k];
      }
      for (let step = 0; step <= last; step++) {
        const k = descending ? last - step : step;
        const n = start + k;
        const served = k > 0 && value[n - 1] < best[k] ? value[n - 1] : best[k];
        value[n] = known[k] + firstRate * value[k < last ? n + 1 : n] + serviceRate * served;
      }
    }
  }
}

/** Writes into `shares` the policy that takes the best step by `value`. */
export function chooseGreedily(
  { lattice, mayIdle }: DecisionProcess,
  value: Float64Array,
  shares: readonly Float64Array[],
): void {
  const { tops, strides, size } = lattice;
  const orders = new Int32Array(tops.length);
  for (const share of shares) share.fill(0);
  for (let n = 0; n < size; n++) {
    let choice = -1;
    let best = mayIdle[n] ? value[n] : Infinity;
    for (let i = 0; i < tops.length; i++) {
      if (orders[i] > 0 && value[n - strides[i]] < best) {
        best = value[n - strides[i]];
        choice = i;
      }
    }
    if (choice >= 0) shares[choice][n] = 1;
    for (let i = 0; i < tops.length && ++orders[i] > tops[i]; i++) orders[i] = 0;
  }
}
