/** Exact long-run measures of any policy, with an estimate of their error. */
import {
  bestShares,
  CONVERGED_ERROR,
  fcfsMeasures,
  fcfsProbability,
  hasOneExponentialRate,
  isPlain,
  paintOver,
  POLICIES,
  randomOrder,
  solvedTrust,
  sum,
  tableChooser,
  tabulateChooser,
  transfer,
  warned,
  windowLattice,
  type Chooser,
  type Lattice,
  type Measures,
  type Policy,
  type PolicyMap,
  type PolicyTable,
  type System,
  type Trust,
} from "../model/index.ts";
import { toleranceFor, type Accuracy } from "./accuracy.ts";
import { Effort, type ProgressListener } from "./effort.ts";
import type { Equations } from "./equations.ts";
import type { Attempt } from "./error-estimate.ts";
import { evaluate } from "./evaluate.ts";
import { firstLattice } from "./first-lattice.ts";
import { optimalTable, stockoutModel, type OptimalTable } from "./optimal.ts";
import { refine } from "./refine.ts";
import { unsettledMass } from "./settled.ts";
import { checkSolvable } from "./solvable.ts";
import { stationary } from "./stationary.ts";

export interface Estimate extends Measures {
  /** The error in the aggregate fill rate is believed to be no larger than this. */
  errorEstimate: number;
  /** The same for class measures, relative to 1 + their size. */
  classErrorEstimate: number;
  trust: Trust;
}

export interface LongRun extends Estimate {
  map?: PolicyMap;
  /** The optimal policy on the whole of the last box. */
  table?: PolicyTable;
}

export interface LongRunOptions {
  /** Also map the states with up to this many orders of each class. */
  window?: number;
  accuracy?: Accuracy;
  /** Stop as soon as it is known on which side of this the fill rate lies. */
  threshold?: number;
  effort?: Effort;
  onProgress?: ProgressListener;
}

interface PolicyAttempt extends Attempt {
  table?: OptimalTable;
  choose: Chooser;
  followed: PolicyTable;
}

/** Rounding, in a formula. */
const CLOSED_FORM_ERROR = 1e-13;
const NO_MAP =
  "First come, first served has no map here, as the orders alone do not say which is oldest.";

export function longRun(system: System, policy: Policy, options: LongRunOptions = {}): LongRun {
  const { items } = system;
  const { accuracy = "full", effort = new Effort(), onProgress } = options;
  checkSolvable(system, policy, options.window);
  const window = options.window === undefined ? undefined : windowLattice(system, options.window);
  if (isPlain(policy, "fcfs") || (items.length === 1 && !window)) return closedForm(system, window);

  const entry = POLICIES[policy.name];
  const rule = entry.chooser?.(system, policy);
  const model = rule ? undefined : stockoutModel(system, (rest) => optimalFillRate(rest, effort));
  const terms = { tolerance: toleranceFor(system, accuracy, window !== undefined), effort };
  const spreads = entry.spreadsBacklog?.(system) ?? false;
  const painted = policy.painted ?? [];
  const hasArms = !spreads && painted.length === 0;
  const lastSwitches = items.map((_, i) =>
    painted.reduce(
      (last, cell) => Math.max(last, cell[i]),
      entry.lastSwitch?.(system, i, policy) ?? 0,
    ),
  );

  const attempt = (equations: Equations, previous?: PolicyAttempt): PolicyAttempt => {
    const { lattice } = equations;
    const table = model && optimalTable(equations, model, terms, previous?.table?.optimum);
    const choose = paintOver(rule ?? tableChooser({ lattice, shares: table!.shares }), painted);
    const asSolved = painted.length === 0 ? table : undefined;
    const shares = asSolved?.shares ?? tabulateChooser(lattice, choose, rule && previous?.followed);
    const law = stationary(equations, shares, terms, {
      start: previous?.evaluation.stationary,
    });
    const evaluation = evaluate(system, law, spreads);
    // The optimiser and the evaluator close the box differently, so each checks the other.
    const totalWeight = sum(items.map((item) => item.weight));
    const figure = asSolved ? totalWeight - asSolved.optimum.gain : evaluation.fillRate;
    const watched = window ? [law.weights, ...(asSolved?.excess ?? [])] : [];
    return {
      table,
      choose,
      followed: { lattice, shares },
      hasArms,
      evaluation,
      unsettledMass: unsettledMass(system, evaluation, shares, lastSwitches),
      figure,
      mismatch: asSolved && Math.abs(figure - evaluation.fillRate),
      solverError: law.error + (table?.optimum.residual ?? 0),
      watched: watched.map((values) => transfer(values, lattice, window!)),
    };
  };

  const { best, errors } = refine({
    system,
    first: firstLattice(system, {
      accuracy,
      lastSwitches: rule && lastSwitches,
      hasArms,
      window: options.window,
    }),
    threshold: options.threshold,
    lastSwitches,
    ...terms,
    onProgress,
    attempt,
  });
  const { fillRate, demandMet, classes } = best.evaluation;
  const table = best.table && { lattice: best.table.optimum.lattice, shares: best.table.shares };
  const map = window && mapOf(system, window, best, errors.window);
  return {
    fillRate,
    demandMet,
    classes,
    trust: solvedTrust(system, fillRate, errors.figure, accuracy),
    errorEstimate: errors.figure,
    classErrorEstimate: errors.items,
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

function optimalFillRate(system: System, effort: Effort): number {
  if (system.load === 0) return fcfsMeasures(system).fillRate;
  return longRun(system, { name: "optimal" }, { effort }).fillRate;
}

function mapOf(
  system: System,
  window: Lattice,
  attempt: PolicyAttempt,
  errorEstimate: number,
): PolicyMap {
  const [weights, ...excess] = attempt.watched;
  const common = {
    lattice: window,
    probability: weights.map((weight) => Math.max(0, weight)),
    errorEstimate,
  };
  if (excess.length === 0) return { ...common, shares: tabulateChooser(window, attempt.choose) };
  const { value, lattice } = attempt.table!.optimum;
  return {
    ...common,
    shares: bestShares(system, window, excess),
    excess,
    value: transfer(value, lattice, window),
  };
}
