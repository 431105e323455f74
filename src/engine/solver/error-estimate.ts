/** Says how wrong an answer on one lattice may be, from its faces and from the answers before it. */
import { clamp, dot, sum } from "../model/index.ts";
import type { Errors } from "./accuracy.ts";
import type { Evaluation } from "./evaluate.ts";

/** An answer on one lattice. */
export interface Attempt {
  evaluation: Evaluation;
  /** The fill rate, or a cost scaled to be about 1, and the error that the linear solves leave in it. */
  figure: number;
  solverError: number;
  /** How far the evaluation is from the figure, where the two are found separately. */
  mismatch?: number;
  /** For a map: its probabilities, and how far its other values moved from a smaller lattice. */
  probability?: Float64Array;
  valueChange?: number;
  hasArms: boolean;
  /** Whether long queues take turns. Much probability on the faces may then be settled. */
  takesTurns?: boolean;
  /** For each item, the probability at the end of its arm for which the closure may be wrong. */
  unsettledMass: number[];
  /** The same, weighted by how much each state can change the figure, where that is known. */
  costlyMass?: number[];
  /** For the optimum: the part of `unsettledMass` that is short of a switch which must come. */
  turningMass?: number;
  /** For each item, what the optimum could save for each step far along its arm, by leaving the arm. */
  handOverGains?: number[];
}

export interface Assessment<T extends Attempt> {
  best: T;
  errors: Errors;
  /** The part of the figure's error that a larger lattice would remove. */
  fromLattice: number;
  /** How much the answer moved from the last lattice. Infinite on the first. */
  change: { figure: number; items: number };
  /** For each item, the probability at the end of its arm if that is short of its last switch. */
  unseenMass: number[];
  /** For each item, the probability on an arm that looks settled, but that the optimum leaves further out. */
  falselySettled: number[];
  /** How many times the probability on the faces the error is taken to be. */
  faceFactor: number;
}

interface Context {
  load: number;
  boundedCost: boolean;
  lastSwitches: readonly number[];
  bounds?: [number, number];
}

/**
 * The figure's error as a multiple of the probability on the faces. With arms it stayed under 4 over
 * a thousand random systems at loads up to 0.98, and under 9 at 0.999.
 */
const FACE_FACTOR = { least: 12, perBusyPeriod: 1.2, most: 100, unboundedCost: 1e5 };
/** The error in an item's mean orders, as a multiple of that, fitted on the same systems. */
const ITEM_FACTOR = { least: 150, perBusyPeriod: 3 };
/** After growth by a sixth, an error that falls as slowly as 1/side is six times the last change. */
const LEAST_CHANGES_TO_COME = 8;
const MOST_CHANGES_TO_COME = 20;
/** An item's measures move more from one lattice to the next, so fewer such changes cover their error.
 * A box whose levels cannot be extended has its mean orders found as on arms, and counts as arms. */
const LEAST_ITEM_CHANGES_TO_COME = { arms: 3, box: 1 };
/**
 * Two lattices that both end before a curve does can agree on the items' measures, and both be wrong
 * by a few times the probability on the faces. Where one item is nearly all of a heavy load that
 * probability never falls, so past `most` it counts only where the optimum has yet to turn.
 * It does not count for the cost model, whose faces are never known to be settled.
 */
const DESPITE_AGREEMENT = { factor: 4, perBusyPeriod: 0.1, most: 5e-4 };
/** The factors for the items are fitted on errors near the aim. Smaller ones were up to 16 times the estimate. */
const SMALL_ITEM_ERROR = { under: 1e-5, margin: 20 };
/** A switch is seen if the lattice has this many rows past it. */
const ROWS_TO_SEE_SWITCH = 4;
/**
 * Two closures that agree are evidence too, though only enough for a rough answer. Over random
 * systems the error on a first lattice stayed under this line.
 */
const FROM_MISMATCH = { least: 1e-5, factor: 500 };

/** What the estimates are made from. */
interface Evidence<T extends Attempt = Attempt> extends Pick<
  Assessment<T>,
  "best" | "change" | "unseenMass" | "falselySettled" | "faceFactor"
> {
  /** The change before the last, and how many more a slow drift would take. */
  before: Assessment<T>["change"];
  steps: number;
  /** The probability on the faces at which the closure may be wrong, for the figure and for the queues. */
  faceMass: number;
  spreadMass: number;
  /** The part on arms that hold more than on the last lattice, where agreement with it proves nothing. */
  risingMass: number;
}

export function assess<T extends Attempt>(
  best: T,
  last: Assessment<T> | undefined,
  context: Context,
): Assessment<T> {
  const evidence = evidenceOf(best, last, context);
  const { change, unseenMass, falselySettled, faceFactor, spreadMass } = evidence;
  const fromLattice = figureError(evidence, context);
  const errors = {
    figure: Math.min(1, fromLattice + best.solverError),
    items: Math.min(1, itemError(evidence, context)),
    window: Math.max(
      best.valueChange ?? 0,
      Math.min(faceFactor * spreadMass, probabilityChange(last?.best, best)),
    ),
  };
  return { best, errors, fromLattice, change, unseenMass, falselySettled, faceFactor };
}

function evidenceOf<T extends Attempt>(
  best: T,
  last: Assessment<T> | undefined,
  context: Context,
): Evidence<T> {
  const { load, lastSwitches } = context;
  const { endMass, sideMass, stationary } = best.evaluation;
  const { tops } = stationary.lattice;
  const previous = last?.best;
  const change = {
    figure: previous ? Math.abs(best.figure - previous.figure) : Infinity,
    items: previous ? itemChange(previous, best) : Infinity,
  };
  const topsBefore = previous?.evaluation.stationary.lattice.tops ?? tops;
  const growth = Math.max(1, ...tops.map((top, i) => top - topsBefore[i]));
  const faceMass = sum(best.unsettledMass) + sum(sideMass);
  return {
    best,
    change,
    before: last?.change ?? change,
    // A slow drift would show as a mismatch, where there is one to look at.
    steps: best.mismatch === undefined ? 2 / ((1 - load) * growth) : 0,
    unseenMass: endMass.map((mass, i) => {
      if (lastSwitches[i] === Infinity) return best.unsettledMass[i] + sideMass[i];
      return tops[i] < lastSwitches[i] + ROWS_TO_SEE_SWITCH ? mass : 0;
    }),
    falselySettled: endMass.map((mass, i) =>
      best.handOverGains?.[i] ? mass - best.unsettledMass[i] : 0,
    ),
    faceFactor: faceFactorOf(best, context),
    faceMass,
    // Taking turns settles how long the items are out, but not how the long queues are spread.
    spreadMass: best.takesTurns ? sum(endMass) : faceMass,
    risingMass: sum(
      best.unsettledMass.filter((mass, i) => mass > (previous?.unsettledMass[i] ?? 1)),
    ),
  };
}

/** What a larger lattice would change in the figure. */
function figureError(evidence: Evidence, { bounds = [-Infinity, Infinity] }: Context): number {
  const { best, change, before, steps, unseenMass, falselySettled, faceFactor } = evidence;
  const { costlyMass = best.unsettledMass, handOverGains, mismatch, evaluation, figure } = best;
  const fromFaces = faceFactor * (sum(costlyMass) + sum(evaluation.sideMass));
  const fromChange = stillToCome(change.figure, before.figure, LEAST_CHANGES_TO_COME, steps);
  const fromMismatch =
    change.figure < Infinity
      ? Infinity
      : FROM_MISMATCH.least + FROM_MISMATCH.factor * (mismatch ?? Infinity);
  const estimate =
    Math.min(fromFaces, fromChange + sum(unseenMass), fromMismatch) +
    (mismatch ?? 0) +
    (handOverGains ? dot(falselySettled, handOverGains) : 0);
  return Math.min(estimate, Math.max(bounds[1] - figure, figure - bounds[0]));
}

/** What to report of the items' error, once no more work turns on it. */
export function withItemMargin(error: number): number {
  return Math.max(error, Math.min(SMALL_ITEM_ERROR.under, SMALL_ITEM_ERROR.margin * error));
}

function itemError(evidence: Evidence, context: Context): number {
  const { best, falselySettled } = evidence;
  const longest = Math.max(...best.evaluation.stationary.lattice.tops);
  // One of the optimum's two curves can move all that an arm holds, by up to the arm's length.
  const rowsMoved = best.turningMass !== undefined && falselySettled.length === 2 ? longest : 0;
  return (
    Math.min(
      itemErrorFromFaces(evidence, context, rowsMoved),
      itemErrorFromChange(evidence, context, rowsMoved),
    ) +
    (best.solverError + sum(falselySettled)) * longest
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
  const least = LEAST_ITEM_CHANGES_TO_COME[isExtended || !boundedCost ? "box" : "arms"];
  const toCome = stillToCome(change.items, before.items, least, steps / LEAST_CHANGES_TO_COME);
  if (isExtended) return Math.max(toCome, extensionError) + sum(unseenMass);
  const { factor, perBusyPeriod, most } = DESPITE_AGREEMENT;
  const onFaces = Math.max(
    Math.max(factor, perBusyPeriod / (1 - load), rowsMoved) * faceMass,
    itemFactorOf(evidence, load) * risingMass,
  );
  const hidden = Math.max(Math.min(most, onFaces), factor * (best.turningMass ?? 0));
  return toCome + (boundedCost ? hidden : 0) + sum(unseenMass);
}

function itemFactorOf({ faceFactor }: Evidence, load: number): number {
  return faceFactor * Math.max(ITEM_FACTOR.least, ITEM_FACTOR.perBusyPeriod / (1 - load));
}

function faceFactorOf({ hasArms }: Attempt, { load, boundedCost }: Context): number {
  if (!boundedCost) return FACE_FACTOR.unboundedCost;
  return hasArms ? faceFactorWithArms(load) : FACE_FACTOR.most;
}

export function faceFactorWithArms(load: number): number {
  return clamp(FACE_FACTOR.perBusyPeriod / (1 - load), FACE_FACTOR.least, FACE_FACTOR.most);
}

/**
 * The rest of a series whose last terms were these, doubled, and at least `least` times the last.
 * In heavy traffic the changes can grow for a while before they fall, until the lattice is about as
 * long as a typical queue. Unless they are seen to fall, `steps` more of them are allowed for.
 */
function stillToCome(change: number, changeBefore: number, least: number, steps: number): number {
  if (changeBefore === Infinity) return change * Math.max(least, steps);
  const slowness = change / Math.max(changeBefore - change, Number.MIN_VALUE);
  return change * clamp(2 * slowness, least, Math.max(MOST_CHANGES_TO_COME, steps));
}

function relativeChange(before: number, after: number): number {
  return before === after ? 0 : Math.abs(after - before) / (1 + Math.abs(after));
}

function itemChange(previous: Attempt, next: Attempt): number {
  const keys = ["fillRate", "inventory", "backorders"] as const;
  const changes = next.evaluation.classes.flatMap((after, i) =>
    keys.map((key) => relativeChange(previous.evaluation.classes[i][key], after[key])),
  );
  return Math.max(...changes);
}

function probabilityChange(previous: Attempt | undefined, { probability }: Attempt): number {
  if (!probability) return 0;
  return previous ? largestChange([previous.probability!], [probability]) : 1;
}

/** The most that any entry moved, relative to 1 + its size. */
export function largestChange(before: Float64Array[], after: Float64Array[]): number {
  let largest = 0;
  after.forEach((values, k) => {
    for (let n = 0; n < values.length; n++)
      largest = Math.max(largest, relativeChange(before[k][n], values[n]));
  });
  return largest;
}
