/**
 * A first guess at a lattice that holds the policy's switches, the window and most of the
 * probability. Its constants gave the least work in all, second lattices included, over random
 * systems other than the benchmark's.
 */
import { clamp, VISITS_PER_ALLOWANCE } from "../../common/index.ts";
import {
  createLattice,
  probabilityReach,
  tailRatio,
  withoutItem,
  type Lattice,
  type System,
} from "../../process/index.ts";
import type { Accuracy } from "./accuracy.ts";
import { shareOfCapacity } from "./capacity.ts";
import { faceFactorWithArms } from "./evidence.ts";
import { fillRateAlone } from "./optimal.ts";

export interface Needs {
  accuracy: Accuracy;
  /** For each item, the orders at which a rule last changes its mind. Absent for the optimum. */
  lastSwitches?: readonly number[];
  /** Whether a long queue is left to one item, so that arms will do in place of a box. */
  hasArms: boolean;
  spreadsBacklog: boolean;
  window?: number;
}

interface Margins {
  /** The least rows past a base stock. */
  least: number;
  /** An arm's length as a share of curve B's. For a rule it ends sooner if the last switch does. */
  length: number;
  /** Past this share of an item's reach, too little probability is left to be worth a longer arm. */
  reach: number;
  /** An arm is as wide as it takes for the probability to fall by this many powers of e. */
  folds: number;
  /** The rows past a window, as a multiple of its square root. */
  clearance: number;
}

/** A `sharing` rule spreads a long queue over the items, and any other `rule` leaves it to one. */
type Kind = "optimum" | "rule" | "sharing";

const MARGINS: Record<"full" | "rough", Record<"two" | "three", Record<Kind, Margins>>> = {
  full: {
    two: {
      optimum: { least: 20, length: 0.8, reach: 0.3, folds: 18, clearance: 3.5 },
      rule: { least: 22, length: 2, reach: 0.45, folds: 21, clearance: 1.3 },
      sharing: { least: 18, length: 2, reach: 0.3, folds: 8, clearance: 1.3 },
    },
    three: {
      optimum: { least: 9, length: 0.25, reach: 0.3, folds: 7.5, clearance: 1.5 },
      rule: { least: 17, length: 2, reach: 0.45, folds: 13, clearance: 1 },
      sharing: { least: 15, length: 2, reach: 0.3, folds: 5.5, clearance: 1 },
    },
  },
  rough: {
    two: {
      optimum: { least: 13, length: 0.3, reach: 0.3, folds: 9, clearance: 0.6 },
      rule: { least: 14, length: 2, reach: 0.25, folds: 10, clearance: 1.3 },
      sharing: { least: 8, length: 2, reach: 0.3, folds: 5, clearance: 1.3 },
    },
    three: {
      optimum: { least: 8, length: 0.2, reach: 0.3, folds: 5.5, clearance: 1 },
      rule: { least: 9, length: 1, reach: 0.25, folds: 5.5, clearance: 1 },
      sharing: { least: 7, length: 1, reach: 0.3, folds: 3, clearance: 1 },
    },
  },
};
/** A draft of two items is rough, but these rows spare it a second lattice. It needs only a map's choices. */
const DRAFT_ROWS = 34;
/** Arms are longer and wider by this share for each power of e that heavy load adds to a face's error. */
const FOR_HEAVY_LOAD = 0.1;
/**
 * Where one item is nearly all of the load its tail is long, but the closure is then nearly exact.
 * Beside a deep shelf a wider arm adds few states, and widening it later would cost a whole solve.
 */
const WIDTH = { least: 4, most: 45, mostPerStock: 1 / 3 };
/** The rows past a rule's last switch, and the least past a window. */
const PAST_SWITCH = 5;
const PAST_WINDOW = 3;
/** The most rows that curve B is given for each unit on a rival's shelf. */
const LONGEST_CURVE = 6;
/** Curve B is so many times as long as in a fluid model, plus so many standard deviations. */
const CURVE_STRETCH = 1.35;
const CURVE_SPREAD = 2;
/** Over random systems, no item with a `lead` of half as much was left a long queue. */
const FAVOURED_LEAD = 3;
/** The other item then takes every long queue, and its arm is this much longer, to see curve B end. */
const LONE_ARM = 1.4;

/** A first lattice leaves room for a second. To do so its margins may shrink, to no less than this. */
const FIRST_SHARE = 0.45;
const SHRINKING = { step: 0.9, least: 0.25 };

export function firstLattice(system: System, needs: Needs): Lattice {
  for (let scale = 1; ; scale *= SHRINKING.step) {
    const lattice = scaledLattice(system, needs, scale);
    const share = shareOfCapacity(
      lattice,
      needs.lastSwitches ? "evaluating" : "optimizing",
      VISITS_PER_ALLOWANCE,
    );
    if (share <= FIRST_SHARE || scale < SHRINKING.least) return lattice;
  }
}

function scaledLattice(system: System, needs: Needs, scale: number): Lattice {
  const { items } = system;
  const { accuracy, lastSwitches, hasArms, spreadsBacklog, window } = needs;
  const kind = spreadsBacklog ? "sharing" : lastSwitches ? "rule" : "optimum";
  const stretch =
    1 + FOR_HEAVY_LOAD * Math.log(faceFactorWithArms(system.load) / faceFactorWithArms(0));
  const margins = {
    ...MARGINS[accuracy === "full" ? "full" : "rough"][items.length > 2 ? "three" : "two"][kind],
    ...(accuracy === "draft" &&
      items.length === 2 && { least: stretch * DRAFT_ROWS, clearance: 0 }),
  };
  const favoured = kind === "optimum" && window === undefined ? favouredItem(system) : -1;
  const sides = items.map(({ baseStock }, i) => {
    const reach = probabilityReach(system, i);
    const tail = (stretch * margins.folds) / -Math.log(sideRatio(system, i));
    const width = clamp(tail, WIDTH.least, Math.max(WIDTH.most, WIDTH.mostPerStock * baseStock));
    const curve = stretch * margins.length * lengthOfCurveB(system, i);
    const switches = Math.min(
      favoured < 0 ? curve : favoured === i ? Math.min(curve, tail) : LONE_ARM * curve,
      (lastSwitches?.[i] ?? Infinity) - baseStock + PAST_SWITCH,
    );
    const useful = Math.min(Math.max(switches, width), margins.reach * reach - baseStock);
    const length = Math.ceil(Math.max(margins.least, scale * useful));
    // The optimum is shaped by the stockouts however rare they are, so its lattice must hold them.
    const top = lastSwitches
      ? Math.min(baseStock + length, reach)
      : baseStock + Math.min(length, reach);
    const clearance = Math.ceil(margins.clearance * Math.sqrt(window ?? 0) + PAST_WINDOW);
    const forWindow = window === undefined ? 0 : window + Math.min(reach, clearance);
    return {
      top: Math.max(top, forWindow),
      corner: Math.max(baseStock + Math.ceil(Math.sqrt(scale) * width), forWindow),
    };
  });
  const tops = sides.map(({ top }) => top);
  return createLattice(tops, hasArms ? sides.map(({ corner }) => corner) : tops);
}

/**
 * The one of two items whose queue the optimum keeps short, or −1. Its lead is how much more it is
 * worth, times the busy period of the whole system over its own. A map needs both arms regardless.
 */
function favouredItem({ items, load }: System): number {
  if (items.length !== 2) return -1;
  const worths = items.map(fillRateAlone);
  return items.findIndex(({ demandRate, serviceRate }, i) => {
    const lead = ((worths[i] / worths[1 - i] - 1) * (1 - demandRate / serviceRate)) / (1 - load);
    return lead > FAVOURED_LEAD;
  });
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
