/**
 * A browser compiles code well only once it has run for a while, so the first drafts of a drag would
 * take twice as long as the rest. This solves a few small maps beforehand, and keeps nothing.
 */
import type { Scenario } from "../../engine/model/index.ts";
import { MAP_JOBS } from "./map-jobs.ts";

/** About a fifth of a second in all. Each is a task of its own, so a real job waits for one at most. */
const DRAFTS = 60;
const BASE_STOCK = 12;

/** Written out, as checking a scenario would put zod into the code that the first map waits for. */
const DEFAULTS: Omit<Scenario, "classes"> = {
  version: 1,
  serviceRate: 1,
  policy: { name: "optimal" },
  backorderCharge: "per-unit",
  seed: 1,
  demands: 1,
};
const ITEM = { baseStock: BASE_STOCK, weight: 1, unitCost: 1, holdingCost: 1 };

let left = DRAFTS;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Starts the warm-up, or goes on with it, unless it is over. */
export function warmUp(): void {
  pauseWarmUp();
  if (left === 0) return;
  timer = setTimeout(() => {
    const classes = [
      { ...ITEM, demandRate: (0.7 * left) / DRAFTS },
      { ...ITEM, demandRate: 0.25, weight: 1 + (left % 3) },
    ];
    const scenario = { ...DEFAULTS, classes };
    MAP_JOBS.performance({ scenario, window: 3 * BASE_STOCK, accuracy: "draft" }, () => {});
    left--;
    warmUp();
  });
}

export function pauseWarmUp(): void {
  clearTimeout(timer);
}
