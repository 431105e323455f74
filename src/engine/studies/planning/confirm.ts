/** How long the simulations of a plan run, and the fresh run that its figures come from. */
import { clamp, LIMITS } from "../../common/index.ts";
import { evaluate } from "../../methods/index.ts";
import {
  distrusted,
  fillRateCeiling,
  fillRateFloor,
  simulatedTrust,
  type Evaluation,
} from "../../objectives/index.ts";
import { demandsToSettle, withStocks } from "../../process/index.ts";
import type { Scenario } from "../../scenario/index.ts";
import { topUp } from "./marginal-analysis.ts";
import { belowCeiling, type Search } from "./search.ts";
import { stockPointOf, type StockPoint, type StockSpace } from "./stock-space.ts";

/**
 * The most demands to which a plan lengthens its runs unasked, with few items: about a second for
 * a trial, and ten for the confirming runs together. A demand takes twice as long at 20 items.
 */
const LONGEST = { trial: 5e6, confirmation: 5e7 };
const ITEMS_AT_HALF_SPEED = 20;

/** Each failed confirmation adds stock, so that more than two are rare. */
const FRESH_SEEDS = 8;
/** A run is lengthened by this much more than seems needed, so that once is usually enough. */
const SPARE_LENGTH = 1.2;
/** Stock is added to pass the target by this part of the interval's half-width. */
const TOP_UP_MARGIN = 0.25;

function longest(scenario: Scenario, run: keyof typeof LONGEST): number {
  const slowness = 1 + scenario.classes.length / ITEMS_AT_HALF_SPEED;
  return Math.max(scenario.demands, Math.round(LONGEST[run] / slowness));
}

/** The demands of each trial in a search: those asked for, or more if the load needs more. */
export function trialDemands(scenario: Scenario, { system }: StockSpace): number {
  return clamp(demandsToSettle(system), scenario.demands, longest(scenario, "trial"));
}

/** Whether the load is so heavy that no run of a plan could be trusted, and trials would be noise. */
export function isTooHeavyToSimulate(scenario: Scenario, { system }: StockSpace): boolean {
  return demandsToSettle(system) > longest(scenario, "confirmation");
}

/**
 * The search favours stocks that were lucky on its seed, so they are run again on a fresh one, for
 * as long as it takes to trust the run. Stocks that miss the target are raised and run again.
 */
export function confirm(
  scenario: Scenario,
  search: Search,
  found: number[],
  onProgress?: () => void,
): StockPoint {
  const { space, objective, target = 0 } = search;
  let spareDemands = longest(scenario, "confirmation");
  let stocks = found;
  for (let attempt = 1; ; attempt++) {
    const system = withStocks(space.system, stocks);
    const seed = (scenario.seed + attempt) % (LIMITS.seed + 1);
    const demands = trialDemands(scenario, space);
    const pointOf = (run: Evaluation): StockPoint =>
      trustedByBounds(space, stockPointOf(space, belowCeiling(space, run)));
    const lengthen = (evaluation: Evaluation): number | undefined => {
      const { trust, fillRate } = pointOf(evaluation);
      const { collapses, demandsNeeded, demands: done } = evaluation.run!;
      if (trust.reliable || collapses || fillRate + trust.error < target) return undefined;
      const wanted = Math.ceil(SPARE_LENGTH * Math.max(demandsNeeded, done));
      return wanted > SPARE_LENGTH * spareDemands ? undefined : wanted;
    };
    const run = { seed, demands, lengthen };
    const point = pointOf(
      evaluate(system, scenario.policy, { run, methods: ["simulation"], onProgress }),
    );
    if (point.fillRate >= target || point.run!.collapses) return point;

    // Half is kept back each time, so that a run that just missed can be repeated at its length.
    spareDemands -= point.run!.demands / 2;
    const raised = topUp(space, objective, point, target + TOP_UP_MARGIN * point.error);
    if (attempt === FRESH_SEEDS || raised.join() === stocks.join()) {
      const reason =
        "A fresh simulation did not confirm that this plan meets the target. Raise the number of demands, or lower the target.";
      return { ...point, trust: distrusted(point.trust, reason) };
    }
    stocks = raised;
  }
}

/** Where the bounds on any policy lie within the interval, it holds however few stockouts were seen. */
function trustedByBounds(space: StockSpace, point: StockPoint): StockPoint {
  const system = withStocks(space.system, point.stocks);
  const { fillRate, error } = point;
  const holds =
    point.run!.demands >= demandsToSettle(system) &&
    fillRateFloor(system) >= fillRate - error &&
    fillRateCeiling(system) <= fillRate + error;
  return holds ? { ...point, trust: simulatedTrust(system, fillRate, error) } : point;
}
