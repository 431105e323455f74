/** From what the solver or the simulator measured to a command's public result. */
import { integers } from "./common/index.ts";
import {
  CONVERGED_ERROR,
  estimateOf,
  MEASURES,
  warned,
  warningOf,
  type Evaluation,
  type Measures,
  type MeasuresWithErrors,
  type Trust,
} from "./objectives/index.ts";
import { advantageAt, regretOf, type Policy, type PolicyMap } from "./policies/index.ts";
import { indexOf, type System } from "./process/index.ts";
import type {
  Outcome,
  PlanResult,
  Result,
  RunFigures,
  SimulateResult,
  SolveResult,
  Stocking,
} from "./results.ts";
import { hasIdealMachine, itemName, warningTexts, type Scenario } from "./scenario/index.ts";
import { holdingCostOf, type BestPlan, type StockPoint } from "./studies/planning/index.ts";

/** A result before the fields that every command adds in the same way. */
export type Unfinished<T extends Result> = Omit<T, "reliable" | "warning" | "milliseconds">;

export function finished<T extends Outcome>(outcome: T, milliseconds: number): T & Result {
  return {
    ...outcome,
    reliable: outcome.trust.reliable,
    warning: warningOf(outcome.trust),
    milliseconds: Number(milliseconds.toFixed(2)),
  };
}

export function solvedOutcome(scenario: Scenario, evaluation: Evaluation): Unfinished<SolveResult> {
  const { policy, trust, classErrorEstimate, givenUp } = evaluation;
  return {
    ...withItemNames(scenario, {
      ...evaluation,
      trust: warned(trust, optimumAsRule(scenario, policy)),
    }),
    policy,
    ...machineFigures(evaluation),
    ...(givenUp && { givenUp: givenUp.map((i) => itemName(scenario.classes, i)) }),
    errorEstimate: trust.error,
    classErrorEstimate: classErrorEstimate!,
    ...shelfError(evaluation),
    converged: trust.error <= CONVERGED_ERROR.full,
  };
}

export function simulatedOutcome(
  scenario: Scenario,
  evaluation: Evaluation,
): Unfinished<SimulateResult> {
  const { demands, seed } = scenario;
  const { policy, trust, run } = evaluation;
  return {
    ...withItemNames(scenario, {
      ...evaluation,
      trust: warned(trust, optimumAsRule(scenario, policy)),
    }),
    policy,
    ...runFigures(evaluation),
    demands,
    extraDemands: run!.demands - demands,
    seed,
  };
}

/** What the semi-Markov method solves was once simulated, so it keeps the fields of a simulation too. */
export function comparedOutcome(
  scenario: Scenario,
  evaluation: Evaluation,
): Unfinished<SolveResult> | Unfinished<SimulateResult> {
  if (evaluation.run) return simulatedOutcome(scenario, evaluation);
  const { demands, seed } = scenario;
  const asRun = { halfWidth: evaluation.trust.error, demands, extraDemands: 0, seed };
  return {
    ...solvedOutcome(scenario, evaluation),
    ...(evaluation.setupShare !== undefined && asRun),
  };
}

function shelfError({ shelfErrorEstimate }: MeasuresWithErrors): { shelfErrorEstimate?: number } {
  return shelfErrorEstimate === undefined ? {} : { shelfErrorEstimate };
}

function machineFigures({ setupShare, meanRunLength, setupCost }: Measures): RunFigures {
  return {
    ...(setupShare !== undefined && { setupShare, meanRunLength }),
    ...(setupCost !== undefined && { setupCost }),
  };
}

/** Left out where the run could not give one. */
function halfWidthOfFigure(
  answer: MeasuresWithErrors,
  read: (measures: Measures) => number | undefined,
): number | undefined {
  const { error } = estimateOf(answer, read);
  return Number.isNaN(error) ? undefined : error;
}

function runFigures(answer: MeasuresWithErrors): RunFigures & { halfWidth: number } {
  const { trust, setupShare, setupCost } = answer;
  return {
    halfWidth: trust.error,
    demandMetHalfWidth: halfWidthOfFigure(answer, MEASURES.demandMet.of),
    ...machineFigures(answer),
    ...(setupCost !== undefined && {
      setupCostHalfWidth: halfWidthOfFigure(answer, (measures) => measures.setupCost),
    }),
    ...(setupShare !== undefined && {
      setupShareHalfWidth: halfWidthOfFigure(answer, MEASURES.setupShare.of),
      meanRunLengthHalfWidth: halfWidthOfFigure(answer, MEASURES.meanRunLength.of),
    }),
  };
}

/** The measures with what the scenario adds to them: the names of its items, and its warnings. */
export function withItemNames(
  scenario: Scenario,
  { fillRate, demandMet, classes, trust }: Measures & { trust: Trust },
): Outcome {
  return {
    fillRate,
    demandMet,
    trust: warned(trust, ...warningTexts(scenario)),
    classes: classes.map((measures, i) => ({ name: itemName(scenario.classes, i), ...measures })),
  };
}

function optimumAsRule(scenario: Scenario, policy?: Policy): string | undefined {
  if (policy?.name !== "optimal" || hasIdealMachine(scenario)) return undefined;
  return "This is the ideal machine's optimal policy, used as a rule. On this machine another rule may beat it.";
}

export function publicPlan(scenario: Scenario, best: BestPlan): Unfinished<PlanResult> {
  const stocking = ({ investment, holdingCost, ...measures }: StockPoint): Stocking => ({
    ...withItemNames(scenario, measures),
    investment,
    holdingCost,
  });
  const { provenOptimal, policy, evaluations, run, bound } = best;
  const trust = warned(best.trust, optimumAsRule(scenario, policy));
  const holdingCosts = scenario.classes.map((item) => item.holdingCost);
  return {
    ...stocking(best),
    trust: run || provenOptimal ? trust : { ...trust, basis: "best found" },
    provenOptimal,
    policy,
    evaluations,
    ...(run
      ? {
          ...runFigures(best),
          holdingCostHalfWidth: halfWidthOfFigure(best, (measures) =>
            holdingCostOf(holdingCosts, measures),
          ),
          demands: run.demands,
        }
      : {
          errorEstimate: trust.error,
          classErrorEstimate: best.classErrorEstimate,
          ...shelfError(best),
          ...machineFigures(best),
          ...(best.setupShare !== undefined && { halfWidth: trust.error, demands: 0 }),
        }),
    ...(bound && {
      bound: { ...bound, below: stocking(bound.below), above: stocking(bound.above) },
    }),
  };
}

/** With three items this is the slice in which the third has no orders. */
export function publicMap(system: System, map: PolicyMap, optimal: PolicyMap): SolveResult["map"] {
  const grid = (valueAt: (n: number) => number, from = 1): number[][] => {
    const orders = integers(from, map.lattice.tops[0]);
    return orders.map((first) =>
      orders.map((second) => valueAt(indexOf(map.lattice, [first, second, 0]))),
    );
  };
  const bySetup = map.bySetup?.map(({ shares }) =>
    grid((n) => shares.findIndex((share) => share[n] > 0) + 1, 0),
  );
  const regret = map === optimal ? undefined : regretOf(system, map, optimal);
  return {
    advantage: grid((n) => advantageAt(optimal.excess!, n)),
    firstClassShare: grid((n) => map.shares[0][n]),
    ...(bySetup && { bySetup }),
    regret: regret && grid((n) => regret[n]),
    errorEstimate: Math.max(map.errorEstimate, optimal.errorEstimate),
  };
}
