/** What a policy achieves on a system, and the error of every figure that is taken from it. */
import { halfWidthOf, leastBy, sum, type Failure } from "../common/index.ts";
import type { OptimumTable, Policy, PolicyMap } from "../policies/index.ts";
import type { Item } from "../process/index.ts";
import { MEASURES, type ItemMeasures, type Measures } from "./measures.ts";
import { distrusted, warningOf, type Trust } from "./trust.ts";

/** The error is meant to err high or, if simulated, is half the 95 % interval. NaN if none was found. */
export interface Estimate {
  value: number;
  error: number;
}

/** How a simulation went. */
export interface Run {
  seed: number;
  demands: number;
  /** About how many demands in all it would take to trust the run. */
  demandsNeeded: number;
  /** For each batch of `batchSize` demands, the measures of all the other batches: the jackknife. */
  withoutBatch: Measures[];
  batchSize: number;
  /** The backlog grows without end. There are then no long-run measures, and each is NaN. */
  unstable?: true;
  /** The rule does not recover from a deep backlog, so the measures hold only until it meets one. */
  collapses?: true;
}

export interface MeasuresWithErrors extends Measures {
  /** Its `error` is that of the fill rate. */
  trust: Trust;
  /** If solved: the error in each item's measures, relative to 1 + their size. */
  classErrorEstimate?: number;
  /** A smaller one, if there is one, for all but the backorders, which hang on the far tail of a queue. */
  shelfErrorEstimate?: number;
  /** If simulated. */
  run?: Run;
}

export interface Evaluation extends MeasuresWithErrors {
  /** With the best Δ, if that was left open. */
  policy: Policy;
  method: string;
  /** Whether no policy does better on this system. */
  isOptimum: boolean;
  /** If a window was asked for, and the method has one to give. */
  map?: PolicyMap;
  /** The optimum's choices on the whole of its lattice. */
  table?: OptimumTable;
  /** The items that the optimum never makes. */
  givenUp?: number[];
}

const HALF_WIDTHS = {
  fillRate: "halfWidth",
  inventory: "inventoryHalfWidth",
  backorders: "backordersHalfWidth",
  orderFillRate: "orderFillRateHalfWidth",
} as const;

export type ItemKey = keyof typeof HALF_WIDTHS;
const ITEM_KEYS = Object.keys(HALF_WIDTHS) as ItemKey[];

type Read = (measures: Measures) => number | undefined;

/** Any figure that follows from the measures. Its value is NaN where it has no meaning. */
export function estimateOf(answer: MeasuresWithErrors, read: Read, hasLongTail = false): Estimate {
  const value = read(answer) ?? NaN;
  if (answer.run) {
    const error = halfWidthOf(batchValues(answer.run, read));
    return { value, error: hasLongTail ? onLogScale(value, error) : error };
  }
  // Moving one measure of every item by its whole error bounds a figure that is monotone in each.
  const changes = ITEM_KEYS.map((key) => {
    const moved = (figure?: number): number => figure! - relativeError(answer, key) * (1 + figure!);
    const shifted = {
      ...answer,
      classes: answer.classes.map((item) => ({ ...item, [key]: moved(item[key]) })),
    };
    if (key === "fillRate")
      for (const whole of [
        "fillRate",
        "demandMet",
        "setupShare",
        "meanRunLength",
        "setupCost",
      ] as const)
        shifted[whole] = moved(answer[whole]);
    return Math.abs((read(shifted) ?? value) - value);
  });
  return { value, error: sum(changes) };
}

function relativeError(answer: Omit<MeasuresWithErrors, "run">, key: ItemKey): number {
  return (
    (key === "backorders" ? undefined : answer.shelfErrorEstimate) ??
    answer.classErrorEstimate ??
    NaN
  );
}

/** One measure of one item. Unlike `estimateOf`, this can read a command's result too. */
export function itemEstimateOf(
  answer: Omit<MeasuresWithErrors, "run">,
  i: number,
  key: ItemKey = "fillRate",
): Estimate {
  const { classes, trust } = answer;
  const value = classes[i][key] ?? NaN;
  if (trust.basis === "simulated") return { value, error: classes[i][HALF_WIDTHS[key]] ?? NaN };
  return { value, error: relativeError(answer, key) * (1 + value) };
}

/** A simulated item's measures, with their intervals. */
export function withIntervals(
  run: Run,
  measures: ItemMeasures,
  item: Item,
  i: number,
): ItemMeasures {
  const withErrors = { ...measures };
  for (const key of ITEM_KEYS.filter((key) => key in measures)) {
    const isFixed =
      item.demandRate === 0 || (key === "backorders" ? item.isLost : item.baseStock === 0);
    const error = isFixed ? 0 : halfWidthOf(batchValues(run, ({ classes }) => classes[i][key]));
    if (Number.isNaN(error)) withErrors.tooFewStockouts = true;
    else
      withErrors[HALF_WIDTHS[key]] =
        key === "backorders" ? onLogScale(measures[key], error) : error;
  }
  return withErrors;
}

/**
 * Backorders come from a few long backlogs, and a run that met none errs low in its spread too.
 * An interval on their logarithm allows for that. This is its upper arm.
 */
function onLogScale(value: number, halfWidth: number): number {
  return halfWidth > 0 ? value * Math.expm1(halfWidth / value) : halfWidth;
}

/** What each batch gave, but for a constant: the jackknife's pseudo-values. */
function batchValues({ withoutBatch }: Run, read: Read): number[] {
  return withoutBatch.map((measures) => (1 - withoutBatch.length) * (read(measures) ?? NaN));
}

/** One fill rate less another. Runs that met the same demands are paired, which narrows the interval. */
export function differenceOf(a: MeasuresWithErrors, b: MeasuresWithErrors): Estimate {
  const apart = { value: a.fillRate - b.fillRate, error: a.trust.error + b.trust.error };
  if (!a.run || !b.run || a.run.seed !== b.run.seed || a.run.batchSize !== b.run.batchSize)
    return apart;
  // A run that needed a warm-up lacks the first batches.
  const count = Math.min(a.run.withoutBatch.length, b.run.withoutBatch.length);
  const [own, other] = [a.run, b.run].map((run) =>
    batchValues(run, MEASURES.fillRate.of).slice(-count),
  );
  const differences = own.map((value, k) => value - other[k]);
  const actAlike = count > 0 && differences.every((difference) => difference === 0);
  const paired = actAlike ? 0 : halfWidthOf(differences);
  return paired < apart.error ? { ...apart, error: paired } : apart;
}

export interface Gap {
  /** The fill rate by which the policy falls short of the reference, as a fraction. Never negative. */
  gap: number;
  /** How far off the gap may be. Between two simulated policies it is half the paired 95 % interval. */
  gapError: number;
  /** Whether the gap is within its error, in a policy that is not the reference itself. */
  level: boolean;
}

/** What gaps are measured from: the optimum if it is there, or else the best rule that cannot collapse. */
export function referenceOf<T extends Evaluation>(evaluations: readonly T[]): T | undefined {
  const sound = evaluations.filter(({ run }) => !run?.collapses);
  const rivals = sound.length > 0 ? sound : evaluations;
  return (
    evaluations.find(({ isOptimum }) => isOptimum) ?? leastBy(rivals, ({ fillRate }) => -fillRate)
  );
}

/** The trust is the policy's own, with any doubt about the reference. */
export function gapOf(
  own: MeasuresWithErrors,
  reference: MeasuresWithErrors,
): Gap & { trust: Trust } {
  if (own === reference) return { gap: 0, gapError: 0, level: false, trust: own.trust };
  const { value, error } = differenceOf(reference, own);
  const doubt =
    own.trust.reliable && !reference.trust.reliable
      ? `The gap is from a figure in doubt. ${warningOf(reference.trust)}`
      : undefined;
  return {
    gap: Math.max(0, value),
    gapError: error,
    level: value <= error && !own.run?.collapses,
    trust: distrusted(own.trust, doubt),
  };
}

/** Why a rule cannot be ranked, if it cannot: one that can collapse has no long-run figure. */
export function whyUnranked({ run, trust }: MeasuresWithErrors): Failure | undefined {
  return run?.collapses && { field: "machine", message: warningOf(trust)! };
}
