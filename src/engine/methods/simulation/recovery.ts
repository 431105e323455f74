/**
 * Whether a shop recovers from a deep backlog. With set-ups a rule can run well for millions of
 * demands, and then fall into short runs that starve some items and from which it hardly returns.
 * A run from full shelves cannot see that, so the machine is stopped on purpose and then watched.
 */
import { dot, integers, uniformStream } from "../../common/index.ts";
import type { System } from "../../process/index.ts";
import type { ClockedShop } from "./clocked-shop.ts";
import { DemandPicker } from "./events.ts";
import type { Checkpoint } from "./simulation.ts";
import { sizeStream } from "./times.ts";

/** A shop `collapses` if its backlog feeds itself, and `stalls` if it only fails to clear in time. */
export type Recovery = "recovers" | "stalls" | "collapses";

/**
 * A stoppage leaves the median work, and this many times the spread from there to its 90th
 * percentile. With a geometric tail, work reaches that depth by chance once in 10¹¹ looks.
 */
const SPREADS_DEEP = 16;

/** A verdict takes two stoppages, as one very long unit or set-up can spoil a single one. */
const STOPPAGES = 6;
const FOR_A_VERDICT = 2;

/**
 * `checkpoints` show what is usual, and `startShop` gives a fresh shop under the same policy. Each
 * stoppage is watched for at most `patience` demands.
 */
export function recoveryOf(
  system: System,
  checkpoints: readonly Checkpoint[],
  startShop: (seed: number) => ClockedShop,
  { seed, patience }: { seed: number; patience: number },
): Recovery {
  const unitTimes = system.items.map((item) => 1 / item.serviceRate);
  /** The mean time that it would take to make the outstanding orders, without set-ups. */
  const workOf = ({ orders }: { orders: Int32Array }): number => dot(orders, unitTimes);
  const percentile = (key: "work" | "backlog", share: number): number =>
    checkpoints.map((at) => (key === "work" ? workOf(at) : at.backlog)).sort((a, b) => a - b)[
      Math.floor(share * checkpoints.length)
    ];
  const usual = { work: percentile("work", 0.5), backlog: percentile("backlog", 0.9) };
  const demands = new DemandPicker(system);
  // A machine that is nearly always idle shows no spread, so it is at least that of one unit.
  const spread = Math.max(percentile("work", 0.9) - usual.work, system.load / demands.totalRate);
  const depth = usual.work + SPREADS_DEEP * spread;

  const afterStoppage = (ownSeed: number): Recovery => {
    const shop = startShop(ownSeed);
    const random = uniformStream(ownSeed, "events");
    const drawSize = sizeStream(system, ownSeed);
    const demand = (): void => {
      const item = demands.pick(random() * demands.totalRate);
      shop.demand(item, drawSize(item));
    };
    // Adding up the work takes a step for each item, so it is done only once in as many demands.
    const stride = system.items.length;
    for (
      let played = 0;
      workOf(shop.shelves) < depth && played < SPREADS_DEEP * patience;
      played += stride
    )
      for (let k = 0; k < stride; k++) demand();
    let time = 0;
    let lowest = workOf(shop.shelves);
    for (let played = 0; played < patience; played += stride) {
      for (let k = 0; k < stride; k++) {
        shop.advanceTo((time -= Math.log(1 - random()) / demands.totalRate));
        demand();
      }
      const work = workOf(shop.shelves);
      if (work > lowest + depth) return "collapses";
      if (work <= usual.work + spread && shop.backlog <= usual.backlog + 1) return "recovers";
      lowest = Math.min(lowest, work);
    }
    return "stalls";
  };

  const failures: Recovery[] = [];
  for (const stoppage of integers(1, STOPPAGES)) {
    // The seeds just above a run's own are those of a plan's confirming runs.
    const outcome = afterStoppage(seed - stoppage);
    if (outcome !== "recovers") failures.push(outcome);
    if (failures.length === FOR_A_VERDICT)
      return failures.includes("collapses") ? "collapses" : "stalls";
  }
  return "recovers";
}
