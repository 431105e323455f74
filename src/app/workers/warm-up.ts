/**
 * A browser compiles code well only once it has run for a while, so the first drafts of a drag would
 * take twice as long as the rest. This solves a few small maps beforehand, and keeps nothing.
 */
import { parseScenario } from "../../engine/model/index.ts";
import { MAP_JOBS } from "./map-jobs.ts";

/** About a tenth of a second in all. Each is a task of its own, so a real job waits for one at most. */
const DRAFTS = 24;
const BASE_STOCK = 8;

export function warmUp(left = DRAFTS): void {
  if (left === 0) return;
  setTimeout(() => {
    const classes = [
      { demandRate: (0.7 * left) / DRAFTS, baseStock: BASE_STOCK },
      { demandRate: 0.25, baseStock: BASE_STOCK, weight: 1 + (left % 3) },
    ];
    const scenario = parseScenario({ serviceRate: 1, classes });
    MAP_JOBS.performance({ scenario, window: 3 * BASE_STOCK, accuracy: "draft" }, () => {});
    warmUp(left - 1);
  });
}
