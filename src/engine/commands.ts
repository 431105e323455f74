/** The commands. Their arguments and results are public: add to them, never change them. */
import { ScenarioError } from "./common/index.ts";
import { checkCostModel, isExact, methodFor } from "./methods/choose.ts";
import { evaluate, resolvePolicy } from "./methods/index.ts";
import { costOptimum, finiteHorizon } from "./methods/lattice/index.ts";
import { CONVERGED_ERROR } from "./objectives/index.ts";
import {
  comparedOutcome,
  finished,
  publicMap,
  publicPlan,
  simulatedOutcome,
  solvedOutcome,
  withItemNames,
} from "./outcomes.ts";
import { isPlain, optimumOf, policyFromText, type Policy } from "./policies/index.ts";
import { hasOneRate, isThesisModel } from "./process/index.ts";
import type {
  CompareOptions,
  CompareResult,
  CostResult,
  Options,
  Outcome,
  PlanResult,
  Result,
  SimulateResult,
  SolveResult,
} from "./results.ts";
import {
  costRatesOf,
  parseScenario,
  policiesFor,
  systemOf,
  unstockedSystemOf,
  weightsFromCosts,
  type Scenario,
  type ScenarioInput,
} from "./scenario/index.ts";
import { comparePolicies } from "./studies/index.ts";
import { bestPlan, holdingCostOf, type PlanListener } from "./studies/planning/index.ts";

/** Exact long-run measures of the scenario's policy, and its map if a `window` is given. */
export function solve(input: ScenarioInput, { onProgress }: Options = {}): SolveResult {
  return timed(input, (scenario) => {
    const { window, horizon } = scenario;
    checkMap(scenario);
    const system = systemOf(scenario);
    const run = evaluate(system, scenario.policy, {
      window: horizon ? undefined : window,
      onProgress,
    });
    const finite = horizon && finiteHorizon(system, horizon, window!, { onProgress }).map;
    const result = solvedOutcome(scenario, run);
    const map = finite || run.map;
    if (!map) return result;
    const optimal = run.isOptimum
      ? map
      : evaluate(system, optimumOf(system), { window, onProgress }).map!;
    return { ...result, map: publicMap(system, map, optimal) };
  });
}

/** The best base stocks for the scenario's `goal`. */
export function plan(input: ScenarioInput, { onProgress }: Options = {}): PlanResult {
  return timed(input, (scenario, start) => {
    const { goal } = scenario;
    if (!goal) {
      throw new ScenarioError(
        "goal",
        'goal is missing. Give {"budget": 20} or {"targetFillRate": 0.95}, or on the command line --budget or --target.',
      );
    }
    const listener: PlanListener | undefined =
      onProgress &&
      ((progress, best) =>
        onProgress({
          ...progress,
          plan: best && finished(publicPlan(scenario, best), performance.now() - start),
        }));
    const best = bestPlan(scenario, goal, listener);
    const policy = best.policy && resolvePolicy(systemOf(scenario, best.stocks), best.policy);
    return publicPlan(scenario, { ...best, policy });
  });
}

/** The cheapest policy π* when the machine may idle, with its hedging point as the base stocks. */
export function cost(input: ScenarioInput, { onProgress }: Options = {}): CostResult {
  return timed(input, (scenario) => {
    checkCostModel(unstockedSystemOf(scenario));
    const rates = costRatesOf(scenario);
    const optimum = costOptimum(unstockedSystemOf(scenario), rates, { onProgress });
    return {
      ...withItemNames(scenario, optimum),
      cost: optimum.cost,
      holdingCost: holdingCostOf(
        rates.map((rate) => rate.holding),
        optimum,
      ),
      matchingWeights: weightsFromCosts(scenario),
      errorEstimate: optimum.errorEstimate * optimum.cost,
      classErrorEstimate: optimum.classErrorEstimate,
      converged: optimum.errorEstimate <= CONVERGED_ERROR.full,
    };
  });
}

/** Estimates the measures of the scenario's policy from a seeded run. */
export function simulate(input: ScenarioInput, { onProgress }: Options = {}): SimulateResult {
  return timed(input, (scenario) => {
    const options = { run: scenario, methods: ["simulation"], onProgress } as const;
    return simulatedOutcome(scenario, evaluate(systemOf(scenario), scenario.policy, options));
  });
}

/** One result for each policy, in order: that of `solve` where it can be had, or else of `simulate`. */
export function compare(
  input: ScenarioInput,
  { policies, onProgress }: CompareOptions = {},
): CompareResult[] {
  const scenario = parseScenario(input);
  const chosen =
    policies?.map((policy) => (typeof policy === "string" ? policyFromText(policy) : policy)) ??
    allThatApply(scenario);
  const { reference, entries } = comparePolicies(scenario, chosen, { onProgress });
  return entries.map((entry) => {
    if ("error" in entry) return entry;
    const { run, gap, gapError, level, milliseconds } = entry;
    return {
      ...finished(comparedOutcome(scenario, entry), milliseconds),
      ...{ gap, gapFrom: reference!.policy.name, gapError, level },
      ...(run?.collapses && { collapses: true as const }),
    };
  });
}

/** The scenario's own policy keeps its options. A formula or a painted policy comes last. */
function allThatApply(scenario: Scenario): Policy[] {
  const own = scenario.policy;
  const isExtra = own.name === "formula" || Boolean(own.painted?.length);
  const named = policiesFor(scenario)
    .filter((name) => name !== "best" || isExact(scenario))
    .map((name) => (name === own.name && !isExtra ? own : { name }));
  return isExtra ? [...named, own] : named;
}

function checkMap(scenario: Scenario): void {
  const { classes: items, window, horizon, policy } = scenario;
  const system = systemOf(scenario);
  const isInOrder = isPlain(policy, "fcfs") && methodFor(system, policy) === "closedForm";
  if (window !== undefined && isInOrder && (system.machine || !hasOneRate(system))) {
    throw new ScenarioError(
      "window",
      "First come, first served has a map only on the ideal machine with one rate for all items. Remove window.",
    );
  }
  if (window !== undefined && items.length === 1) {
    throw new ScenarioError(
      "window",
      "A map needs two items or three. Remove window, or add an item.",
    );
  }
  if (horizon === undefined) return;
  if (window === undefined)
    throw new ScenarioError("window", "window is missing. A horizon applies to a map.");
  if (!isPlain(policy, "optimal"))
    throw new ScenarioError("horizon", "Only the optimal policy has a horizon.");
  if (!isThesisModel(system))
    throw new ScenarioError("horizon", "Only the thesis's model has a horizon. Remove it.");
}

function timed<T extends Outcome>(
  input: ScenarioInput,
  compute: (scenario: Scenario, start: number) => T,
): T & Result {
  const start = performance.now();
  return finished(compute(parseScenario(input), start), performance.now() - start);
}
