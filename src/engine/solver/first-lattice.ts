/**
 * A first guess at a lattice that holds the policy's switches, the window and most of the
 * probability. Its constants gave the least work over random systems other than the benchmark's:
 * the first lattice is then usually the last.
 */
import { clamp, createLattice, withoutItem, type Lattice, type System } from "../model/index.ts";
import type { Accuracy } from "./accuracy.ts";
import { shareOfCapacity } from "./capacity.ts";
import { VISITS_PER_ALLOWANCE } from "./effort.ts";
import { probabilityReach, tailRatio } from "./reach.ts";

export interface Needs {
  accuracy: Accuracy;
  /** For each item, the orders at which a rule last changes its mind. Absent for the optimum. */
  lastSwitches?: readonly number[];
  /** Whether a long queue is left to one item, so that arms will do in place of a box. */
  hasArms: boolean;
  window?: number;
}

interface Margins {
  /** The least rows past a base stock, and the arm's length as a share of curve B's. */
  least: number;
  length: number;
  /** An arm is as wide as it takes for the probability to fall by this many powers of e. */
  folds: number;
  /** The rows past a window, as a multiple of its square root. */
  clearance: number;
}

const MARGINS: Record<Accuracy, Record<"two" | "three", Margins>> = {
  full: {
    two: { least: 18, length: 1, folds: 17, clearance: 2.6 },
    three: { least: 15, length: 0.55, folds: 12.5, clearance: 1.3 },
  },
  rough: {
    two: { least: 8, length: 0.7, folds: 9, clearance: 1.3 },
    three: { least: 7, length: 0.5, folds: 6.5, clearance: 1.3 },
  },
};
/** Where one item is nearly all of the load its tail is long, but the closure is then nearly exact. */
const WIDTH = { least: 4, most: 45 };
/** The rows past a rule's last switch, as a share of the least rows past a base stock. */
const PAST_SWITCH = 0.6;
/** Past this share of an item's reach, too little probability is left to be worth a longer arm. */
const USEFUL_REACH = 0.3;
/** The most rows that curve B is given for each unit on a rival's shelf. */
const LONGEST_CURVE = 6;
/** Curve B is so many times as long as in a fluid model, plus so many standard deviations. */
const CURVE_STRETCH = 1.35;
const CURVE_SPREAD = 2;

/** A first lattice leaves room for a second. To do so its margins may shrink, to no less than this. */
const FIRST_SHARE = 0.45;
const SHRINKING = { step: 0.9, least: 0.4 };

export function firstLattice(system: System, needs: Needs): Lattice {
  for (let scale = 1; ; scale *= SHRINKING.step) {
    const lattice = scaledLattice(system, needs, scale);
    const share = shareOfCapacity(lattice, !needs.lastSwitches, VISITS_PER_ALLOWANCE);
    if (share <= FIRST_SHARE || scale < SHRINKING.least) return lattice;
  }
}

function scaledLattice(system: System, needs: Needs, scale: number): Lattice {
  const { items } = system;
  const { accuracy, lastSwitches, hasArms, window } = needs;
  const margins = MARGINS[accuracy][items.length > 2 ? "three" : "two"];
  const sides = items.map(({ baseStock }, i) => {
    const reach = probabilityReach(system, i);
    const width = clamp(margins.folds / -Math.log(sideRatio(system, i)), WIDTH.least, WIDTH.most);
    const curve = lengthOfCurveB(system, i);
    const switches = lastSwitches
      ? Math.min(curve, lastSwitches[i] - baseStock + margins.least * PAST_SWITCH)
      : margins.length * curve;
    const useful = Math.min(Math.max(switches, width), USEFUL_REACH * reach - baseStock);
    const length = Math.ceil(Math.max(margins.least, scale * useful));
    // The optimum is shaped by the stockouts however rare they are, so its lattice must hold them.
    const top = lastSwitches
      ? Math.min(baseStock + length, reach)
      : baseStock + Math.min(length, reach);
    const clearance = Math.ceil(margins.clearance * Math.sqrt(window ?? 0) + 3);
    const forWindow = window === undefined ? 0 : window + Math.min(reach, clearance);
    return {
      top: Math.max(top, forWindow),
      corner: Math.max(baseStock + Math.ceil(Math.sqrt(scale) * width), forWindow),
    };
  });
  const tops = sides.map(({ top }) => top);
  return createLattice(tops, hasArms ? sides.map(({ corner }) => corner) : tops);
}

/** Curve B ends about where making the backlog would outlast a rival's whole shelf. */
function lengthOfCurveB({ items }: System, i: number): number {
  const lengths = items.map(({ baseStock, demandRate }, j) => {
    if (j === i || demandRate * baseStock === 0) return 0;
    const perUnit =
      (items[i].serviceRate / demandRate) * (CURVE_STRETCH + CURVE_SPREAD / Math.sqrt(baseStock));
    return baseStock * Math.min(perUnit, LONGEST_CURVE);
  });
  return Math.max(...lengths);
}

/** The slowest that an item's tail can fall while another is made last. */
function sideRatio(system: System, i: number): number {
  const ratios = system.items.map((_, last) =>
    last === i ? 0 : tailRatio(withoutItem(system, last), last < i ? i - 1 : i),
  );
  return Math.max(...ratios);
}
