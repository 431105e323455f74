/** Whether set-ups take so much of the machine that its backlog grows without end. */
import { demandsPerRound, LIMITS, needsSetups, sum, type System } from "../model/index.ts";
import { increments, standardScore } from "./batches.ts";
import type { History } from "./history.ts";

/** A shop with this many orders is given up on, which bounds the memory of a queue of orders. */
export const LARGEST_BACKLOG = 10_000 * LIMITS.baseStock;

/** A backlog that only wanders rises by this many standard errors about once in 5,000 runs. */
const GROWTH_SCORE = 4;

/** The fewest stretches from which a standard error is worth taking. */
const FEWEST_STRETCHES = 30;

/** A stable machine that starts from full shelves builds up to about half a round's demands. */
const ROUNDS_OF_BACKLOG = 2;

/** Why the shop has no long-run measures, or undefined if it seems to have them. */
export function whyUnstable(system: System, history: History): string | undefined {
  if (!needsSetups(system)) return undefined;
  if (keepsGrowing(system, history)) {
    // In runs the backlog is finite in theory, but an item's turn may be too unlikely ever to come.
    return system.machine?.switching === "after-unit"
      ? "The backlog grows without end: this rule spends so long on set-ups that it cannot meet " +
          "demand, so there is no fill rate. Change item only after a run, or shorten the set-ups."
      : "The backlog grows without end: this rule keeps changing between a few items and passes " +
          "over the others, so there is no fill rate. Try cyclic, which gives every item a turn.";
  }
  if (history.shop.backlog < LARGEST_BACKLOG) return undefined;
  return (
    `The backlog passed ${LARGEST_BACKLOG.toLocaleString("en")} orders, so there is no fill rate. ` +
    "Check the unit of the set-up times."
  );
}

/** Whether the backlog rose steadily through the second half of the run, past any start-up. */
function keepsGrowing(system: System, { checkpoints, demands, lastIdle, shop }: History): boolean {
  if (lastIdle > demands / 2 || loadWithEverySetup(system) < 1) return false;
  if (shop.backlog < ROUNDS_OF_BACKLOG * demandsPerRound(system)) return false;
  const secondHalf = checkpoints.slice(checkpoints.length >> 1);
  const growth = increments(secondHalf.map(({ backlog }) => backlog));
  return growth.length >= FEWEST_STRETCHES && standardScore(growth) > GROWTH_SCORE;
}

/** The load if every unit had a set-up of its own. Below 1, every rule is stable. */
function loadWithEverySetup({ items, machine, load }: System): number {
  return load + sum(items.map((item, i) => item.demandRate * machine!.setupTimes[i]));
}
