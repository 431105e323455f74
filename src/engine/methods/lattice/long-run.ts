/** Exact long-run measures of any policy, with an estimate of their error. */
import { Effort, type ProgressListener } from "../../common/index.ts";
import {
  fillRateCeiling,
  fillRateFloor,
  solvedTrust,
  type Evaluation,
} from "../../objectives/index.ts";
import {
  bestShares,
  isPlain,
  tabulateChooser,
  windowLattice,
  type Policy,
  type PolicyMap,
} from "../../policies/index.ts";
import { transfer, type Lattice, type System } from "../../process/index.ts";
import { fcfsMeasures } from "../closed-form/index.ts";
import { toleranceFor, type Accuracy } from "./accuracy.ts";
import { withItemMargin } from "./item-error.ts";
import { stockoutModel } from "./optimal.ts";
import { attemptPolicy, shapeOf, type PolicyAttempt } from "./policy-attempt.ts";
import { refine } from "./refine.ts";
import { startingLattices } from "./starting-lattices.ts";

export interface SolveOptions {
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
export function longRun(system: System, policy: Policy, options: SolveOptions = {}): Evaluation {
  const { accuracy = "full", effort = new Effort(), onProgress } = options;
  const window = options.window === undefined ? undefined : windowLattice(system, options.window);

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
    policy,
    method: "lattice",
    isOptimum: isPlain(policy, "optimal"),
    classErrorEstimate: withItemMargin(errors.items),
    map,
    table,
  };
}

function optimalFillRate(system: System, options: SolveOptions): number {
  if (system.load === 0 || system.items.length === 1) return fcfsMeasures(system).fillRate;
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
