/**
 * The cheapest policy π* when the machine may idle. Its state is net stock x, laid on the usual
 * lattice as n = ceiling − x, so a system's base stocks here are ceilings that π* must not reach.
 */
import {
  clamp,
  Effort,
  LIMITS,
  ScenarioError,
  sum,
  type ProgressListener,
} from "../../common/index.ts";
import {
  costOf,
  costTrust,
  type CostRates,
  type ItemMeasures,
  type MeasuresWithErrors,
} from "../../objectives/index.ts";
import { sharesOf, type PolicyTable } from "../../policies/index.ts";
import {
  createLattice,
  probabilityReach,
  withStocks,
  type Lattice,
  type System,
} from "../../process/index.ts";
import { cheapestGeometric, fcfsMeasures, fcfsRatios } from "../closed-form/index.ts";
import { toleranceFor } from "./accuracy.ts";
import { Equations } from "./equations.ts";
import type { Attempt } from "./evidence.ts";
import { hedgingPolicy, type Hedging } from "./hedging.ts";
import { latticeMeasures } from "./lattice-measures.ts";
import { optimize, type Optimum } from "./optimize.ts";
import { refine } from "./refine.ts";
import { stationary } from "./stationary.ts";
import { startingRule, stockCostModel } from "./stock-costs.ts";

/** Each item's `baseStock` is its part of the hedging point. `errorEstimate` is relative to cost. */
export interface CostOptimum extends MeasuresWithErrors {
  cost: number;
  errorEstimate: number;
  classErrorEstimate: number;
  /** The policy itself, with the net stock of the table's first state. */
  table?: PolicyTable & { ceilings: number[] };
}

interface CostOptions {
  effort?: Effort;
  onProgress?: ProgressListener;
}

interface CostAttempt extends Attempt, Hedging {
  optimum: Optimum;
}

/**
 * The stocks of first come, first served stand in for the optimum if they are closer than a solve
 * whose error is over the first of these, or if the solve fails and they are within the second.
 */
const FCFS_ERROR = { preferredAbove: 1e-6, tolerable: 0.01 };
/** The ceilings start just above those stocks, which π* seldom passes, and grow if it reaches them. */
const HEADROOM = 2;
const CEILING_GROWTH = 1.4;
/** The first lattice holds as many backorders as the deepest shelf has units, and so many more. */
const LEAST_BACKLOG = 10;
/** An item with less than this share of the load starts with that much fewer. */
const SMALL_SHARE = 0.1;

export function costOptimum(
  system: System,
  rates: readonly CostRates[],
  options: CostOptions = {},
): CostOptimum {
  const found = cheapestPolicy(system, rates, options);
  return { ...found, trust: costTrust(found.cost, found.errorEstimate) };
}

type Cheapest = Omit<CostOptimum, "trust">;

function cheapestPolicy(
  system: System,
  rates: readonly CostRates[],
  options: CostOptions,
): Cheapest {
  if (rates.length > LIMITS.mappedItems) {
    throw new ScenarioError(
      "classes",
      `The cost model is solved for up to ${LIMITS.mappedItems} items, not ${rates.length}. Use plan with a rule.`,
    );
  }
  const fcfs = underFcfs(system, rates);
  const settled =
    Math.max(fcfs.errorEstimate, fcfs.classErrorEstimate) <= toleranceFor(system).figure;
  if (settled || fcfs.cost === 0) return withinStockLimit(fcfs);
  // The search starts from these stocks, and from there would use up its work in vain.
  withinStockLimit(fcfs, " under first come, first served, where the solver starts,");
  try {
    const solved = growCeilings(system, rates, fcfs, options);
    return solved.errorEstimate <= Math.max(FCFS_ERROR.preferredAbove, fcfs.errorEstimate)
      ? solved
      : fcfs;
  } catch (error) {
    // At a very light load a unit stays in stock so long that rounding defeats the solver.
    if (error instanceof ScenarioError && fcfs.errorEstimate < FCFS_ERROR.tolerable) return fcfs;
    throw error;
  }
}

/**
 * The best stocks under first come, first served. No policy costs less than if each item had the
 * machine to itself, which bounds the error of taking these for the optimum.
 */
function underFcfs(system: System, rates: readonly CostRates[]): Cheapest {
  const cheapest = (ratios: number[]): ItemMeasures[] =>
    ratios.map((ratio, i) => cheapestGeometric(rates[i], ratio));
  const total = (classes: ItemMeasures[]): number =>
    sum(classes.map((measures, i) => costOf(rates[i], measures)));
  const stocks = cheapest(fcfsRatios(system)).map((item) => item.baseStock);
  const measures = fcfsMeasures(withStocks(system, stocks));
  const cost = total(measures.classes);
  const floor = total(cheapest(system.items.map((item) => item.demandRate / item.serviceRate)));
  const errorEstimate = 1e-13 + (cost > 0 ? Math.abs(cost - floor) / cost : 0);
  const classErrorEstimate = 1e-12 + (rates.length > 1 ? system.load / (1 - system.load) : 0);
  return { ...measures, cost, errorEstimate, classErrorEstimate };
}

function growCeilings(
  system: System,
  rates: readonly CostRates[],
  fcfs: Cheapest,
  options: CostOptions,
): Cheapest {
  const guess = fcfs.classes.map((measures) => measures.baseStock);
  const scaled = rates.map(({ holding, stockout, waiting }) => ({
    holding: holding / fcfs.cost,
    stockout: stockout / fcfs.cost,
    waiting: waiting / fcfs.cost,
  }));
  const { effort = new Effort(), onProgress } = options;
  // Stock of an item with no demand would never leave, so it gets no room above its guess.
  const hasDemand = system.items.map((item) => item.demandRate > 0);
  let ceilings = guess.map((stock, i) => stock + (hasDemand[i] ? HEADROOM : 0));
  for (;;) {
    const capped = withStocks(system, ceilings);
    const found = underCeilings(capped, scaled, guess, effort, onProgress);
    const touching = ceilingsReached(
      capped,
      withinStockLimit(found).classes.map((item) => item.baseStock),
    );
    if (!touching.includes(true)) return { ...found, cost: found.cost * fcfs.cost };
    ceilings = ceilings.map((ceiling, i) =>
      touching[i] ? Math.ceil(CEILING_GROWTH * ceiling) + HEADROOM : ceiling,
    );
  }
}

function ceilingsReached({ items }: System, point: readonly number[]): boolean[] {
  return items.map((item, i) => item.demandRate > 0 && point[i] === item.baseStock);
}

function withinStockLimit(optimum: Cheapest, under = ""): Cheapest {
  const i = optimum.classes.findIndex(({ baseStock }) => baseStock > LIMITS.baseStock);
  if (i < 0) return optimum;
  throw new ScenarioError(
    `classes[${i}].backorderCost`,
    `The best stock of item ${i + 1}${under} is past the limit of ${LIMITS.baseStock}. Lower its backorder cost or the load.`,
  );
}

function underCeilings(
  system: System,
  rates: readonly CostRates[],
  guess: readonly number[],
  effort: Effort,
  onProgress?: ProgressListener,
): Cheapest {
  const ceilings = system.items.map((item) => item.baseStock);
  const model = stockCostModel(system, rates, (...rest) => costOptimum(...rest, { effort }).cost);
  // Ties between hedging points are told from the relative values, as closely as on a map.
  const tolerance = { ...toleranceFor(system), optimality: 1e-10, balance: 1e-12 };
  const settings = { tolerance, effort };
  const attempt = (lattice: Lattice, previous?: CostAttempt): CostAttempt => {
    const equations = new Equations(system, lattice);
    const from = previous?.optimum ?? startingRule(system, rates, guess);
    const optimum = optimize(equations, model, from, settings);
    const hedging = hedgingPolicy(equations, model.restingTops, optimum);
    const distribution = stationary(equations, hedging.choices, settings, {
      resting: hedging.resting,
      start: previous?.evaluation.stationary,
    });
    const evaluation = latticeMeasures(system, distribution);
    const evaluated = sum(evaluation.classes.map((measures, i) => costOf(rates[i], measures)));
    return {
      ...hedging,
      optimum,
      evaluation,
      figure: optimum.gain,
      mismatch: Math.abs(evaluated - optimum.gain),
      solverError: distribution.error + optimum.residual,
      hasArms: false,
      unsettledMass: evaluation.endMass,
    };
  };
  const tops = system.items.map(({ demandRate, serviceRate }, i) => {
    const share = Math.min(1, demandRate / serviceRate / (SMALL_SHARE * system.load));
    const backlog = LEAST_BACKLOG + Math.ceil(share * Math.max(...ceilings));
    return ceilings[i] + Math.min(probabilityReach(system, i), backlog);
  });
  const { best, errors } = refine({
    system,
    first: createLattice(tops),
    optimizes: true,
    ...settings,
    onProgress,
    attempt,
    boundedCost: false,
    isDiscarded: ({ point }) => ceilingsReached(system, point).includes(true),
  });
  const { lattice } = best.optimum;
  return {
    cost: best.figure,
    fillRate: best.evaluation.fillRate,
    demandMet: best.evaluation.demandMet,
    classes: best.evaluation.classes.map((measures, i) => ({
      ...measures,
      baseStock: best.point[i],
    })),
    // Scaled, the cost is above 0 and at most 1, unless rounding has defeated the solver.
    errorEstimate: errors.figure / clamp(best.figure, Number.EPSILON, 1),
    classErrorEstimate: errors.items,
    table: { lattice, shares: sharesOf({ lattice, choices: best.choices }), ceilings },
  };
}
