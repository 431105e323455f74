/** Exact long-run measures of any policy, with an estimate of their error. */
import {
  bestShares,
  CONVERGED_ERROR,
  fcfsMeasures,
  fcfsProbability,
  fillRateCeiling,
  fillRateFloor,
  hasOneExponentialRate,
  isPlain,
  randomOrder,
  solvedTrust,
  tabulateChooser,
  transfer,
  warned,
  windowLattice,
  type ChoiceTable,
  type Lattice,
  type Measures,
  type Policy,
  type PolicyMap,
  type System,
  type Trust,
} from "../model/index.ts";
import { toleranceFor, type Accuracy } from "./accuracy.ts";
import { Effort, type ProgressListener } from "./effort.ts";
import { withItemMargin } from "./item-error.ts";
import { stockoutModel } from "./optimal.ts";
import { refine } from "./refine.ts";
import { checkSolvable } from "./solvable.ts";
import { startingLattices } from "./starting-lattices.ts";
import { attemptPolicy, shapeOf, type PolicyAttempt } from "./policy-attempt.ts";

export interface Estimate extends Measures {
  /** The error in the aggregate fill rate is believed to be no larger than this. */
  errorEstimate: number;
  /** The same for each item's measures, relative to 1 + their size. */
  classErrorEstimate: number;
  trust: Trust;
}

export interface LongRun extends Estimate {
  map?: PolicyMap;
  /** The optimal policy on the whole of the last lattice. */
  table?: ChoiceTable;
}

export interface LongRunOptions {
  /** Also map the states with up to this many orders of each item. */
  window?: number;
  accuracy?: Accuracy;
  /** Stop as soon as it is known on which side of this the fill rate lies. */
  threshold?: number;
  effort?: Effort;
  onProgress?: ProgressListener;
}

/** The most of a solve's work that may go to the system without one item. */
const ARM_SHARE = 0.1;
/** A closed form has no error but rounding. */
const CLOSED_FORM_ERROR = 1e-13;
const NO_MAP =
  "First come, first served has no map here, as the orders alone do not say which is oldest.";

export function longRun(system: System, policy: Policy, options: LongRunOptions = {}): LongRun {
  const { items } = system;
  const { accuracy = "full", effort = new Effort(), onProgress } = options;
  checkSolvable(system, policy, options.window);
  const window = options.window === undefined ? undefined : windowLattice(system, options.window);
  if (isPlain(policy, "fcfs") || (items.length === 1 && !window)) return closedForm(system, window);

  const shape = shapeOf(system, policy);
  const optimizes = !shape.rule;
  const fillRateOf = (rest: System): number =>
    optimalFillRate(rest, { accuracy, effort: effort.part(ARM_SHARE) });
  const model = optimizes ? stockoutModel(system, fillRateOf) : undefined;
  const settings = { tolerance: toleranceFor(system, accuracy, window !== undefined), effort };
  const { first, scout } = startingLattices(system, shape, accuracy, options.window);
  const task = { system, shape, model, window, scout, settings };
  const { best, errors } = refine<PolicyAttempt>({
    system,
    first,
    optimizes,
    threshold: options.threshold,
    bounds: [fillRateFloor(system), fillRateCeiling(system)],
    lastSwitches: shape.lastSwitches,
    tolerance: settings.tolerance,
    effort,
    onProgress,
    attempt: (lattice, previous) => attemptPolicy(task, lattice, previous),
  });
  const { fillRate, demandMet, classes } = best.evaluation;
  const table = best.table && { lattice: best.table.optimum.lattice, choices: best.table.choices };
  const map = window && mapOf(system, window, best, errors.window);
  return {
    fillRate,
    demandMet,
    classes,
    trust: solvedTrust(system, fillRate, errors.figure, accuracy),
    errorEstimate: errors.figure,
    classErrorEstimate: withItemMargin(errors.items),
    map,
    table,
  };
}

export function isConverged({ errorEstimate }: Estimate): boolean {
  return errorEstimate <= CONVERGED_ERROR.full;
}

/** First come, first served, which is also every policy of a single item. */
function closedForm(system: System, window?: Lattice): LongRun {
  const measures = fcfsMeasures(system);
  const trust = solvedTrust(system, measures.fillRate, CLOSED_FORM_ERROR);
  const estimate = {
    ...measures,
    errorEstimate: trust.error,
    classErrorEstimate: 10 * trust.error,
  };
  if (!window) return { ...estimate, trust };
  if (!hasOneExponentialRate(system)) return { ...estimate, trust: warned(trust, NO_MAP) };
  const map = {
    lattice: window,
    shares: tabulateChooser(window, randomOrder),
    probability: fcfsProbability(system, window),
    errorEstimate: 0,
  };
  return { ...estimate, trust, map };
}

function optimalFillRate(system: System, options: LongRunOptions): number {
  if (system.load === 0) return fcfsMeasures(system).fillRate;
  return longRun(system, { name: "optimal" }, options).fillRate;
}

function mapOf(
  system: System,
  window: Lattice,
  attempt: PolicyAttempt,
  errorEstimate: number,
): PolicyMap {
  const { probability, excess } = attempt;
  const common = { lattice: window, probability, errorEstimate };
  if (!excess) return { ...common, shares: tabulateChooser(window, attempt.choose) };
  const { value, lattice } = attempt.table!.optimum;
  return {
    ...common,
    shares: bestShares(system, window, excess),
    excess,
    value: transfer(value, lattice, window),
  };
}
