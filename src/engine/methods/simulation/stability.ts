/** What set-ups do to a backlog: whether it grows without end, and what to say if it is out of hand. */
import { increments, LIMITS, standardScore, sum } from "../../common/index.ts";
import type { Measures } from "../../objectives/index.ts";
import {
  conservesWork,
  demandsPerRound,
  peakOrdersInRotation,
  type System,
} from "../../process/index.ts";
import { fcfsRatios } from "../closed-form/index.ts";
import type { Simulation } from "./simulation.ts";

/** A shop with this many orders is given up on, which bounds the memory of a queue of orders. */
export const LARGEST_BACKLOG = 10_000 * LIMITS.baseStock;

/** A backlog that only wanders rises by this many standard errors about once in 5,000 runs. */
const GROWTH_SCORE = 4;

/** The fewest stretches from which a standard error is worth taking. */
const FEWEST_STRETCHES = 30;

/** A stable machine that starts from full shelves builds up to about half a round's demands. */
const ROUNDS_OF_BACKLOG = 2;

/** A rule under which an item gathers this many times the orders that it need is itself the cause. */
const RULE_AT_FAULT = 5;

/** Why the shop has no long-run measures, or undefined if it seems to have them. */
export function whyUnstable(simulation: Simulation): string | undefined {
  const { system, shop } = simulation;
  if (conservesWork(system)) return undefined;
  if (keepsGrowing(simulation)) {
    if (system.load >= 1)
      return "The backlog grows without end: the items whose sales are lost leave the others too little of the machine, so there is no fill rate. Try a rule that favours a long queue, such as lq.";
    // In runs the backlog is finite in theory, but an item's turn may be too unlikely ever to come.
    return system.machine?.switching === "after-unit"
      ? "The backlog grows without end: this rule spends so long on set-ups that it cannot meet " +
          "demand, so there is no fill rate. Change item only after a run, or shorten the set-ups."
      : "The backlog grows without end: this rule keeps changing between a few items and passes " +
          "over the others, so there is no fill rate. Try cyclic, which gives every item a turn.";
  }
  if (shop.backlog < LARGEST_BACKLOG) return undefined;
  return (
    `The backlog passed ${LARGEST_BACKLOG.toLocaleString("en")} orders, so there is no fill rate. ` +
    "Check the unit of the set-up times."
  );
}

/** Whether the backlog rose steadily through the second half of the run, past any start-up. */
function keepsGrowing({ system, checkpoints, demands, lastIdle, shop }: Simulation): boolean {
  if (lastIdle > demands / 2 || loadWithEverySetup(system) < 1) return false;
  if (shop.backlog < ROUNDS_OF_BACKLOG * demandsPerRound(system)) return false;
  const secondHalf = checkpoints.slice(checkpoints.length >> 1);
  const growth = increments(secondHalf.map(({ backlog }) => backlog));
  return growth.length >= FEWEST_STRETCHES && standardScore(growth) > GROWTH_SCORE;
}

/** The load if every unit had a set-up of its own. Below 1, every rule is stable. */
function loadWithEverySetup({ items, machine, load }: System): number {
  return load + sum(items.map((item, i) => item.demandRate * (machine?.setupTimes[i] ?? 0)));
}

export function collapseWarning(system: System): string {
  return (
    "This rule can collapse with these stocks: after a deep backlog it loses so much time on " +
    "set-ups that it does not catch up, and these figures hold only until that happens. " +
    `Use ${cyclicInRuns(system)}, which always catches up.`
  );
}

/** Says whose fault a very large backlog is: the rule's, or that of the set-ups themselves. */
export function backlogWarning(system: System, { classes }: Measures): string | undefined {
  // An item's orders build up between its runs, to about twice their mean.
  const peak =
    2 * Math.max(...classes.map((item) => item.baseStock - item.inventory + item.backorders));
  const peakWithoutSetups = 2 * sum(fcfsRatios(system).map((ratio) => ratio / (1 - ratio)));
  if (peak <= RULE_AT_FAULT * (peakWithoutSetups + peakOrdersInRotation(system)))
    return stockLimitWarning(peak);
  return (
    `This rule passes over an item until it has about ${twoDigits(peak)} orders, far more than ` +
    `the set-ups call for. Use ${cyclicInRuns(system)}, which gives every item a turn.`
  );
}

export function stockLimitWarning(orders: number): string | undefined {
  if (orders <= LIMITS.baseStock) return undefined;
  return (
    `With these set-ups an item needs about ${twoDigits(orders)} units of stock, ` +
    `and the limit is ${LIMITS.baseStock}. Count in pallets or batches.`
  );
}

function cyclicInRuns({ machine }: System): string {
  return `the cyclic rule${machine?.switching === "after-run" ? "" : ", changing item only after a run"}`;
}

function twoDigits(count: number): string {
  return count.toLocaleString("en", { maximumSignificantDigits: 2 });
}
