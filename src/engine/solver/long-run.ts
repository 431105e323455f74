/** Exact long-run measures of any policy, with an estimate of their error. */
import { sum } from "../model/arithmetic.ts";
import { paintOver, randomOrder, type Chooser } from "../model/chooser.ts";
import { ScenarioError } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import { fcfsMeasures, type Measures } from "../model/measures.ts";
import { isPlain, POLICIES, type Policy } from "../model/policies.ts";
import type { System } from "../model/system.ts";
import { solvedTrust, type Trust } from "../model/trust.ts";
import { firstBox, toleranceFor, type Accuracy } from "./accuracy.ts";
import { bestShares, tableChooser, tabulateChooser, type PolicyTable } from "./decisions.ts";
import { Effort, type ProgressListener } from "./effort.ts";
import { evaluate } from "./evaluate.ts";
import { crop, type Lattice } from "./lattice.ts";
import { armCosts, optimalTable, type OptimalTable } from "./optimal.ts";
import { fcfsProbability, windowLattice, type PolicyMap } from "./policy-map.ts";
import { refine, type Attempt } from "./refine.ts";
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
  effort?: Effort;
  onProgress?: ProgressListener;
}

interface PolicyAttempt extends Attempt {
  table?: OptimalTable;
  choose: Chooser;
}

export function longRun(system: System, policy: Policy, options: LongRunOptions = {}): LongRun {
  const { items } = system;
  const { accuracy = "full", effort = new Effort(), onProgress } = options;
  checkSolvable(system, policy, options.window);
  const window = options.window === undefined ? undefined : windowLattice(system, options.window);
  if (isPlain(policy, "fcfs") || (items.length === 1 && !window)) return closedForm(system, window);

  const entry = POLICIES[policy.name];
  const rule = entry.chooser?.(system, policy);
  const arms = rule ? [] : armCosts(system, (rest) => optimalFillRate(rest, effort));
  const terms = { tolerance: toleranceFor(system, accuracy, window !== undefined), effort };
  const spreads = entry.spreadsBacklog?.(system) ?? false;
  const painted = policy.painted ?? [];

  const attempt = (lattice: Lattice, previous?: PolicyAttempt): PolicyAttempt => {
    const table = rule
      ? undefined
      : optimalTable(system, lattice, arms, terms, previous?.table?.optimum);
    const choose = paintOver(rule ?? tableChooser({ lattice, shares: table!.shares }), painted);
    const asSolved = painted.length === 0 ? table : undefined;
    const shares = asSolved?.shares ?? tabulateChooser(lattice, choose);
    const law = stationary(system, lattice, shares, terms, {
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
      evaluation,
      figure,
      mismatch: asSolved && Math.abs(figure - evaluation.fillRate),
      solverError: law.error + (table?.optimum.residual ?? 0),
      watched: watched.map((values) => crop(values, lattice, window!)),
    };
  };

  const { best, errors } = refine({
    system,
    tops: firstBox(system, accuracy, !rule, options.window),
    lastSwitches: items.map((_, i) =>
      painted.reduce(
        (last, cell) => Math.max(last, cell[i]),
        entry.lastSwitch?.(system, i, policy) ?? 0,
      ),
    ),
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
    classErrorEstimate: errors.classes,
    map,
    table,
  };
}

export function isConverged({ errorEstimate }: Estimate): boolean {
  return errorEstimate <= 2e-6;
}

function checkSolvable({ items }: System, policy: Policy, window?: number): void {
  const closed = isPlain(policy, "fcfs");
  if (items.length > LIMITS.exactItems && !(closed && window === undefined)) {
    throw new ScenarioError(
      "classes",
      `Up to ${LIMITS.exactItems} classes can be solved exactly or mapped, and this scenario has ` +
        `${items.length}. Use simulate with a rule such as h2m; only fcfs stays exact.`,
    );
  }
  if (items.length !== 3) return;
  const deep = items.findIndex((item) => item.baseStock > LIMITS.baseStockOfThree);
  if (deep >= 0 && !closed) {
    throw new ScenarioError(
      `classes[${deep}].baseStock`,
      `Three classes are solved exactly up to a base stock of ${LIMITS.baseStockOfThree}, not ` +
        `${items[deep].baseStock}. Lower it, or use simulate with a rule such as h2m.`,
    );
  }
  if ((window ?? 0) > LIMITS.windowOfThree) {
    throw new ScenarioError(
      "window",
      `With three classes the window must be at most ${LIMITS.windowOfThree}.`,
    );
  }
}

function closedForm(system: System, window?: Lattice): LongRun {
  const map = window && {
    lattice: window,
    shares: tabulateChooser(window, randomOrder),
    probability: fcfsProbability(system, window),
    errorEstimate: 0,
  };
  const measures = fcfsMeasures(system);
  const trust = solvedTrust(system, measures.fillRate, 1e-13);
  return { ...measures, errorEstimate: trust.error, classErrorEstimate: 1e-12, trust, map };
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
    value: crop(value, lattice, window),
  };
}
