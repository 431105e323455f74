/**
 * The cheapest policy π* when the machine may idle. Its state is net stock x, laid on the usual
 * lattice as n = ceiling − x, so a system's base stocks here are ceilings that π* must not reach.
 */
import { sum } from "../model/arithmetic.ts";
import type { Chooser } from "../model/chooser.ts";
import { cheapestGeometric, costOf, type CostRates } from "../model/costs.ts";
import { ScenarioError } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import { aggregate, fcfsRatios, type ItemMeasures } from "../model/measures.ts";
import { POLICIES } from "../model/policies.ts";
import { withStocks, without, type System } from "../model/system.ts";
import { costTrust } from "../model/trust.ts";
import { probabilityReach, toleranceFor } from "./accuracy.ts";
import { closeBox, type CostModel } from "./decision-process.ts";
import type { PolicyTable } from "./decisions.ts";
import { Effort, type ProgressListener } from "./effort.ts";
import { evaluate } from "./evaluate.ts";
import { hedgingPolicy, type Hedging } from "./hedging.ts";
import type { Lattice } from "./lattice.ts";
import type { Estimate } from "./long-run.ts";
import { optimize, type Optimum } from "./optimize.ts";
import { refine, type Attempt } from "./refine.ts";
import { stationary } from "./stationary.ts";

/** Each class's `baseStock` is its part of the hedging point. `errorEstimate` is relative to cost. */
export interface CostOptimum extends Estimate {
  cost: number;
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
  if (rates.length > LIMITS.exactItems) {
    throw new ScenarioError(
      "classes",
      `The cost model is solved for up to ${LIMITS.exactItems} classes, not ${rates.length}. Use plan with a rule.`,
    );
  }
  const simple = underFcfs(system, rates);
  const settled =
    Math.max(simple.errorEstimate, simple.classErrorEstimate) <= toleranceFor(system).figure;
  if (settled || simple.cost === 0) return checked(simple);
  try {
    const solved = growCeilings(system, rates, simple, options);
    return solved.errorEstimate <= Math.max(1e-6, simple.errorEstimate) ? solved : simple;
  } catch (error) {
    // At a very light load a unit stays in stock so long that rounding defeats the solver.
    if (error instanceof ScenarioError && simple.errorEstimate < 0.01) return checked(simple);
    throw error;
  }
}

/**
 * The best stocks under first come, first served. No policy costs less than if each class had the
 * machine to itself, which bounds the error of taking these for the optimum.
 */
function underFcfs(system: System, rates: readonly CostRates[]): Cheapest {
  const cheapest = (ratios: number[]): ItemMeasures[] =>
    ratios.map((ratio, i) => cheapestGeometric(rates[i], ratio));
  const total = (classes: ItemMeasures[]): number =>
    sum(classes.map((measures, i) => costOf(rates[i], measures)));
  const classes = cheapest(fcfsRatios(system));
  const cost = total(classes);
  const floor = total(cheapest(system.items.map((item) => item.demandRate / system.serviceRate)));
  const errorEstimate = 1e-13 + (cost > 0 ? Math.abs(cost - floor) / cost : 0);
  const classErrorEstimate = 1e-12 + (rates.length > 1 ? system.load / (1 - system.load) : 0);
  return { ...aggregate(system, classes), cost, errorEstimate, classErrorEstimate };
}

function growCeilings(
  system: System,
  rates: readonly CostRates[],
  simple: Cheapest,
  options: CostOptions,
): Cheapest {
  const guess = simple.classes.map((measures) => measures.baseStock);
  const scaled = rates.map(({ holding, stockout, waiting }) => ({
    holding: holding / simple.cost,
    stockout: stockout / simple.cost,
    waiting: waiting / simple.cost,
  }));
  const { effort = new Effort(), onProgress } = options;
  // Stock of a class with no demand would never leave, so it gets no room above its guess.
  const moves = system.items.map((item) => item.demandRate > 0);
  let ceilings = guess.map((stock, i) => stock + (moves[i] ? 2 : 0));
  for (;;) {
    const found = underCeilings(withStocks(system, ceilings), scaled, guess, effort, onProgress);
    const touching = checked(found).classes.map(
      ({ baseStock }, i) => moves[i] && baseStock === ceilings[i],
    );
    if (!touching.includes(true)) return { ...found, cost: found.cost * simple.cost };
    ceilings = ceilings.map((ceiling, i) => (touching[i] ? Math.ceil(1.4 * ceiling) + 2 : ceiling));
  }
}

function checked(optimum: Cheapest): Cheapest {
  const i = optimum.classes.findIndex(({ baseStock }) => baseStock > LIMITS.baseStock);
  if (i < 0) return optimum;
  throw new ScenarioError(
    `classes[${i}].backorderCost`,
    `The best stock of class ${i + 1} is past the limit of ${LIMITS.baseStock}. Lower its backorder cost or the load.`,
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
  const model = costModel(system, rates, effort);
  // Ties between hedging points are told from the relative values, as closely as on a map.
  const tolerance = { ...toleranceFor(system), optimality: 1e-10, balance: 1e-12 };
  const attempt = (lattice: Lattice, previous?: CostAttempt): CostAttempt => {
    const process = closeBox(system, lattice, model);
    const optimum = optimize(process, previous?.optimum ?? startingRule(system, rates, guess), {
      tolerance,
      effort,
    });
    const hedging = hedgingPolicy(process, optimum);
    const start = previous?.evaluation.stationary;
    const law = stationary(
      system,
      lattice,
      hedging.shares,
      { tolerance, effort },
      { home: hedging.home, start },
    );
    const evaluation = evaluate(system, law, false);
    const evaluated = sum(evaluation.classes.map((measures, i) => costOf(rates[i], measures)));
    return {
      ...hedging,
      optimum,
      evaluation,
      figure: optimum.gain,
      mismatch: Math.abs(evaluated - optimum.gain),
      solverError: law.error + optimum.residual,
      watched: [],
    };
  };
  const tops = ceilings.map(
    (ceiling, i) => ceiling + Math.min(probabilityReach(system, i), 10 + Math.max(...ceilings)),
  );
  const { best, errors } = refine({
    system,
    tops,
    tolerance,
    effort,
    onProgress,
    attempt,
    boundedCost: false,
  });
  return {
    cost: best.figure,
    fillRate: best.evaluation.fillRate,
    demandMet: best.evaluation.demandMet,
    classes: best.evaluation.classes.map((measures, i) => ({
      ...measures,
      baseStock: best.point[i],
    })),
    errorEstimate: errors.figure / best.figure,
    classErrorEstimate: errors.classes,
    table: { lattice: best.optimum.lattice, shares: best.shares, ceilings },
  };
}

/**
 * Deep in backorders the class that waits most cheaply is made last. Its waiting rate b is then
 * paid on the whole net shortage, an M/M/1 queue, and the other classes run as if alone, with b
 * added to their holding rate and taken from their waiting rate. A dearer class is made first.
 */
function costModel(system: System, rates: readonly CostRates[], effort: Effort): CostModel {
  const { items, serviceRate, load } = system;
  const cheapest = Math.min(...rates.map((rate) => rate.waiting));
  const relative = rates.map((rate) => ({
    ...rate,
    holding: rate.holding + cheapest,
    waiting: rate.waiting - cheapest,
  }));
  const arms = relative.map(({ stockout, waiting }, i) =>
    waiting > 0
      ? 0
      : stockout + costOptimum(without(system, i), relative.toSpliced(i, 1), { effort }).cost,
  );
  const totalCeiling = sum(items.map((item) => item.baseStock));
  return {
    costRate(orders) {
      let cost = 0;
      for (let i = 0; i < items.length; i++) {
        const stock = items[i].baseStock - orders[i];
        cost += stock > 0 ? rates[i].holding * stock : rates[i].stockout - rates[i].waiting * stock;
      }
      return cost;
    },
    overflowRate(i, orders) {
      const shortage = sum(orders) - totalCeiling + 1 / (1 - load);
      const spare = 1 - items[i].demandRate / serviceRate;
      const ownShortage = ((orders[i] - items[i].baseStock + 1 / spare) * (1 - load)) / spare;
      return arms[i] + cheapest * shortage + relative[i].waiting * ownShortage;
    },
    atStake: (i) => rates[i].stockout > 0 || rates.some((rate) => rate.waiting > 0),
    mayIdle: (orders) =>
      items.every((item, i) => orders[i] <= (item.demandRate > 0 ? item.baseStock : 0)),
  };
}

/** Heuristic 2 at the guessed base stocks, idle above them. */
function startingRule(
  system: System,
  rates: readonly CostRates[],
  guess: readonly number[],
): Chooser {
  const items = system.items.map((item, i) => ({
    ...item,
    baseStock: guess[i],
    weight: rates[i].stockout + rates[i].waiting,
  }));
  const rule = POLICIES.h2m.chooser!({ ...system, items }, {});
  return (orders, shares) =>
    rule(
      orders.map((count, i) => Math.max(0, count - system.items[i].baseStock + guess[i])),
      shares,
    );
}
