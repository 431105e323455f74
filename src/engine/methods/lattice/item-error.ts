/** Says how wrong each item's measures may be. */
import { sum } from "../../common/index.ts";
import { MIN_REMAINING_CHANGES, remainingError, type Context, type Evidence } from "./evidence.ts";

/** The error in an item's mean orders as a multiple of the figure's, fitted on random systems. */
const ITEM_FACTOR = { least: 150, perBusyPeriod: 3 };
/** An item's measures move more from one lattice to the next, so fewer such changes cover their error.
 * A box whose levels cannot be extended has its mean orders found as on arms, and counts as arms. */
const MIN_REMAINING_ITEM_CHANGES = { arms: 3, box: 1 };
/**
 * Two lattices that both end before a curve does can agree on the items' measures, and both be wrong
 * by a few times the probability on the faces. Where one item is nearly all of a heavy load that
 * probability never falls, so past `most` it counts only where the optimum has yet to turn.
 * It does not count for the cost model, whose faces are never known to be settled.
 */
const SAFETY_MARGIN = { factor: 4, perBusyPeriod: 0.1, most: 5e-4 };
/** The factors for the items are fitted on errors near the aim. Smaller ones were up to 16 times the estimate. */
const SMALL_ITEM_ERROR = { under: 1e-5, margin: 20 };

/** What to report of the items' error, once no more work turns on it. */
export function withItemMargin(error: number): number {
  return Math.max(error, Math.min(SMALL_ITEM_ERROR.under, SMALL_ITEM_ERROR.margin * error));
}

export function itemError(evidence: Evidence, context: Context): number {
  const { best, handoverMass } = evidence;
  const longest = Math.max(...best.evaluation.stationary.lattice.tops);
  // One of the optimum's two curves can move all that an arm holds, by up to the arm's length.
  const rowsMoved = best.turningMass !== undefined && handoverMass.length === 2 ? longest : 0;
  return (
    Math.min(
      itemErrorFromFaces(evidence, context, rowsMoved),
      itemErrorFromChange(evidence, context, rowsMoved),
    ) +
    (best.solverError + sum(handoverMass)) * longest
  );
}

function itemErrorFromFaces(evidence: Evidence, { load }: Context, rowsMoved: number): number {
  const { best, change, faceMass, spreadMass } = evidence;
  const { extensionError, endMass } = best.evaluation;
  const factor = itemFactorOf(evidence, load);
  const movable = rowsMoved * sum(endMass.filter((_, i) => best.unsettledMass[i] > 0));
  return Math.max(
    Math.min(factor * spreadMass, factor * faceMass + extensionError),
    change.items < Infinity ? Math.min(change.items, movable) : 0,
  );
}

function itemErrorFromChange(evidence: Evidence, context: Context, rowsMoved: number): number {
  const { best, change, before, steps, unseenMass, faceMass, risingMass } = evidence;
  const { load, boundedCost } = context;
  const { extensionError } = best.evaluation;
  const isExtended = extensionError < Infinity;
  const least = MIN_REMAINING_ITEM_CHANGES[isExtended || !boundedCost ? "box" : "arms"];
  const remaining = remainingError(
    change.items,
    before.items,
    least,
    steps / MIN_REMAINING_CHANGES,
  );
  if (isExtended) return Math.max(remaining, extensionError) + sum(unseenMass);
  const { factor, perBusyPeriod, most } = SAFETY_MARGIN;
  const onFaces = Math.max(
    Math.max(factor, perBusyPeriod / (1 - load), rowsMoved) * faceMass,
    itemFactorOf(evidence, load) * risingMass,
  );
  const hidden = Math.max(Math.min(most, onFaces), factor * (best.turningMass ?? 0));
  return remaining + (boundedCost ? hidden : 0) + sum(unseenMass);
}

function itemFactorOf({ faceFactor }: Evidence, load: number): number {
  return faceFactor * Math.max(ITEM_FACTOR.least, ITEM_FACTOR.perBusyPeriod / (1 - load));
}
