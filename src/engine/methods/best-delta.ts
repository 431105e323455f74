/** The search for the best offset of the rule `delta`. */
import { Effort, leastBy, sum } from "../common/index.ts";
import type { Policy } from "../policies/index.ts";
import {
  hasPlainDemand,
  idealized,
  probabilityReach,
  spareOf,
  totalDemand,
  type System,
} from "../process/index.ts";
import { longRun, type SolveOptions } from "./lattice/index.ts";

type SearchOptions = Pick<SolveOptions, "effort" | "onProgress">;

/** Fill rates closer than this count as equal, and the smaller offset wins. */
const SAME_FILL_RATE = 1e-7;
/** Past this an offset is a fixed priority, for any load within the limits. */
const LARGEST_OFFSET = 1000;
/** The ladder's rungs are this much further apart each time, which still leaves one near each peak. */
const LADDER_RATIO = 2.2;
/** The ladder goes this far each way from S₂ − S₁: so many offsets for each unit of stock, and some more. */
const LADDER_REACH = { perUnit: 8, extra: 16 };
/** Progress is told as a share of this many trials, and stops just short of the end. */
const USUAL_TRIALS = 30;
const MOST_PROGRESS = 0.95;
/** The solver's allowances of work for all trials together. */
const ALLOWANCES = 2;

/**
 * The offset with the highest fill rate. Fill rate against Δ can have a peak near S₂ − S₁ and rise
 * again toward either fixed priority, so a ladder of offsets is tried and each peak is climbed.
 */
function bestDelta(
  system: System,
  { onProgress, effort = new Effort(ALLOWANCES) }: SearchOptions,
): number {
  const tried = new Map<number, number>();
  const fillRate = (delta: number): number => {
    if (!tried.has(delta)) {
      onProgress?.({
        fraction: Math.min(MOST_PROGRESS, tried.size / USUAL_TRIALS),
        note: `Trying Δ = ${delta}`,
      });
      const exact = longRun(system, { name: "delta", delta }, { effort }).fillRate;
      // A slight penalty on the size of the offset settles equal fill rates.
      tried.set(delta, exact - (SAME_FILL_RATE * Math.abs(delta)) / 100);
    }
    return tried.get(delta)!;
  };
  const ladder = offsetLadder(system);
  const highest = Math.max(...ladder.map(fillRate));
  ladder.forEach((delta, k) => {
    let [low, high] = [ladder[k - 1] ?? delta, ladder[k + 1] ?? delta];
    const [here, sides] = [fillRate(delta), [low, high].map(fillRate)];
    // Between its neighbours a peak does not rise by more than twice as much as it falls to them.
    if (
      here < Math.max(...sides) ||
      here + 2 * (here - Math.min(...sides)) < highest + SAME_FILL_RATE
    )
      return;
    for (let peak = delta; Math.max(peak - low, high - peak) > 1;) {
      const probe = peak + Math.trunc((peak - low > high - peak ? low - peak : high - peak) / 2);
      const better = fillRate(probe) > fillRate(peak);
      const bound = better ? peak : probe;
      if (better) peak = probe;
      if (bound < peak) low = bound;
      else high = bound;
    }
  });
  return leastBy([...tried.keys()], (delta) => -fillRate(delta));
}

function offsetLadder(system: System): number[] {
  const stocks = system.items.map((item) => item.baseStock);
  const centre = stocks[1] - stocks[0];
  const [low, high] = [0, 1].map((i) => Math.min(LARGEST_OFFSET, probabilityReach(system, i)));
  const offsets = [0, centre, -low, high];
  const reach = LADDER_REACH.perUnit * sum(stocks) + LADDER_REACH.extra;
  for (let step = 1; step < reach; step = Math.ceil(step * LADDER_RATIO)) {
    offsets.push(centre - step, centre + step);
  }
  return [...new Set(offsets)]
    .filter((delta) => delta >= -low && delta <= high)
    .sort((a, b) => a - b);
}

/** Fills in a Δ that is left open with the one that is best in the thesis's model. */
export function resolvePolicy(system: System, policy: Policy, options: SearchOptions = {}): Policy {
  const open = policy.name === "delta" && policy.delta === undefined;
  return open
    ? { ...policy, delta: bestDelta(withPlainDemand(idealized(system)), options) }
    : policy;
}

/** With single units that all wait, and with the demand cut to what the machine can then make. */
function withPlainDemand(system: System): System {
  if (hasPlainDemand(system)) return system;
  const load = Math.min(system.load, 1 - spareOf(system));
  const demand = (load / system.load) * totalDemand(system);
  const scale = 1 / (demand + system.serviceRate);
  const items = system.items.map((item) => ({
    ...item,
    demandRate: (scale * item.demandRate * load) / system.load,
    serviceRate: scale * item.serviceRate,
    isLost: false,
    sizes: undefined,
  }));
  return { items, load, serviceRate: scale * system.serviceRate };
}
