/** Value iteration with m periods to go, as the thesis defines it, free of any edge effect. */
import { ScenarioError, sum, type ProgressListener } from "../../common/index.ts";
import { costAt, OBJECTIVES } from "../../objectives/index.ts";
import { bestShares, excessOf, windowLattice, type PolicyMap } from "../../policies/index.ts";
import {
  createLattice,
  indexOf,
  ordersAt,
  tabulate,
  transfer,
  type Lattice,
  type System,
} from "../../process/index.ts";

export interface Horizon {
  map: PolicyMap;
  /** f_k − f_{k−1} on the window, for a ladder of k that ends at m. */
  increments: { periods: number; values: Float32Array }[];
}

/** About 250 MB of arrays, and fifteen seconds of work. */
const MAX_STATES = 9e6;
const MAX_VISITS = 4e9;
/** The domain shrinks toward the window, which divides the visits by about the items to this power. */
const SHRINKING_POWER = 1.5;
/** Paths less likely than e⁻⁴⁶ ≈ 1e-20 cannot move a double. */
const RARITY = 46;
/** The horizons that are kept for the history are this far apart, which draws a smooth curve. */
const LADDER_RATIO = 1.12;
const PERIODS_PER_REPORT = 50;
/** The rounding of one period, relative to the value, and how many times that still counts as a tie. */
const ROUNDING = 2e-15;
const TIE = 20;

export function finiteHorizon(
  system: System,
  periods: number,
  windowTop: number,
  { history = false, onProgress }: { history?: boolean; onProgress?: ProgressListener } = {},
): Horizon {
  const window = windowLattice(system, windowTop);
  const furthest = rise(system, periods);
  const lattice = createLattice(window.tops.map((top) => top + furthest + 1));
  const visits = (lattice.size * periods) / system.items.length ** SHRINKING_POWER;
  if (lattice.size > MAX_STATES || visits > MAX_VISITS) {
    throw new ScenarioError(
      "horizon",
      `${periods} periods on this window need too much memory or time. Shorten the horizon or narrow the window.`,
    );
  }
  const rates = system.items.map(OBJECTIVES.fillRate);
  const cost = tabulate(lattice, (orders) =>
    system.items.reduce(
      (total, item, i) => total + costAt(rates[i], item.baseStock - orders[i]),
      0,
    ),
  );
  const inWindow = history ? tabulate(window, (orders) => indexOf(lattice, orders)) : undefined;
  let [value, previous] = [new Float64Array(lattice.size), new Float64Array(lattice.size)];
  const increments: Horizon["increments"] = [];

  for (let k = 1; k <= periods; k++) {
    [value, previous] = [previous, value];
    step(system, lattice, cost, previous, value, windowTop, Math.min(furthest, periods - k));
    if (inWindow && (k === periods || k >= LADDER_RATIO * (increments.at(-1)?.periods ?? 0))) {
      increments.push({
        periods: k,
        values: Float32Array.from(inWindow, (n) => value[n] - previous[n]),
      });
    }
    if (k % PERIODS_PER_REPORT === 0)
      onProgress?.({ fraction: k / periods, note: `Period ${k} of ${periods}` });
  }

  // Every term is positive, so rounding is relative to the value itself.
  const noise = ROUNDING * Math.sqrt(periods);
  const excess = excessOf(
    system,
    window,
    transfer(previous, lattice, window),
    (total) => TIE * noise * total,
  );
  const relative = transfer(value, lattice, window).map((total) => total - value[0]);
  const shares = bestShares(system, window, excess);
  return {
    map: { lattice: window, shares, excess, value: relative, errorEstimate: noise * periods },
    increments,
  };
}

/** How far the total of orders can climb in so many periods, but for negligibly rare paths. */
function rise({ items }: System, periods: number): number {
  // The total climbs no faster than if every order took as long as the slowest item's.
  const demand = sum(items.map((item) => item.demandRate));
  const slowest = Math.min(...items.map((item) => item.serviceRate));
  const inTime = Math.max(0, demand - slowest) * periods + Math.sqrt(2 * RARITY * periods);
  const bound = demand < slowest ? Math.min(inTime, RARITY / Math.log(slowest / demand)) : inTime;
  return Math.min(periods, Math.ceil(bound));
}

/** One period, on the states within `margin` demands of the window. */
function step(
  { items, serviceRate }: System,
  lattice: Lattice,
  cost: Float64Array,
  previous: Float64Array,
  value: Float64Array,
  windowTop: number,
  margin: number,
): void {
  const { tops, strides, size } = lattice;
  const firstRate = items[0].demandRate;
  const speeds = items.map((item) => item.serviceRate / serviceRate);
  const best = new Float64Array(tops[0] + 1);
  const orders = new Int32Array(tops.length);
  for (let start = 0; start < size; start += tops[0] + 1) {
    for (let i = 1; i < tops.length; i++) orders[i] = ordersAt(lattice, start, i);
    const last = items.length * windowTop + margin - sum(orders);
    const length = Math.min(last, windowTop + margin) + 1;
    if (length <= 0 || orders.some((count) => count > windowTop + margin)) continue;

    // The value after a tick of the fastest rate, in which a slower item may stay unfinished.
    best[0] = start === 0 ? previous[0] : Infinity;
    for (let k = 1, n = start + 1; k < length; k++, n++)
      best[k] = speeds[0] * previous[n - 1] + (1 - speeds[0]) * previous[n];
    for (let n = start; n < start + length; n++) value[n] = cost[n] + firstRate * previous[n + 1];
    for (let i = 1; i < tops.length; i++) {
      const rate = items[i].demandRate;
      const stride = strides[i];
      for (let n = start; n < start + length; n++) value[n] += rate * previous[n + stride];
      if (orders[i] === 0) continue;
      const speed = speeds[i];
      for (let k = 0, n = start; k < length; k++, n++) {
        const after = speed * previous[n - stride] + (1 - speed) * previous[n];
        if (after < best[k]) best[k] = after;
      }
    }
    for (let k = 0; k < length; k++) value[start + k] += serviceRate * best[k];
  }
}
