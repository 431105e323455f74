/** What an answer on one lattice, and those before it, show of its error. */
import { clamp, sum } from "../../common/index.ts";
import type { LatticeMeasures } from "./lattice-measures.ts";

/** An answer on one lattice. */
export interface Attempt {
  evaluation: LatticeMeasures;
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

export interface Context {
  load: number;
  boundedCost: boolean;
  lastSwitches: readonly number[];
  bounds?: [number, number];
}

export interface Evidence<T extends Attempt = Attempt> {
  best: T;
  /** How much the answer moved from the last lattice. Infinite on the first. */
  change: { figure: number; items: number };
  /** For each item, the probability at the end of its arm if that is short of its last switch. */
  unseenMass: number[];
  /** For each item, the probability on an arm that looks settled, but that the optimum leaves further out. */
  handoverMass: number[];
  /** How many times the probability on the faces the error is taken to be. */
  faceFactor: number;
  /** The change before the last, and how many more a slow drift would take. */
  before: Evidence["change"];
  steps: number;
  /** The probability on the faces at which the closure may be wrong, for the figure and for the queues. */
  faceMass: number;
  spreadMass: number;
  /** The part on arms that hold more than on the last lattice, where agreement with it proves nothing. */
  risingMass: number;
}

/**
 * The figure's error as a multiple of the probability on the faces. With arms it stayed under 4 over
 * a thousand random systems at loads up to 0.98, and under 9 at 0.999.
 */
const FACE_FACTOR = { least: 12, perBusyPeriod: 1.2, most: 100, unboundedCost: 1e5 };
/** After growth by a sixth, an error that falls as slowly as 1/side is six times the last change. */
export const MIN_REMAINING_CHANGES = 8;
const MOST_CHANGES_TO_COME = 20;
/** A switch is seen if the lattice has this many rows past it. */
const ROWS_TO_SEE_SWITCH = 4;

export function evidenceOf<T extends Attempt>(
  best: T,
  last: Evidence<T> | undefined,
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
    handoverMass: endMass.map((mass, i) =>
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
export function remainingError(
  change: number,
  changeBefore: number,
  least: number,
  steps: number,
): number {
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

export function probabilityChange(previous: Attempt | undefined, { probability }: Attempt): number {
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
