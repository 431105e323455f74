/** The commands that answer for one policy. Their arguments and results are public: add to them, never change them. */
import { checkCost, checkSolve } from "./command-checks.ts";
import {
  advantageAt,
  costRatesOf,
  dot,
  idealized,
  indexOf,
  integers,
  isPlain,
  parseScenario,
  regretOf,
  ScenarioError,
  systemOf,
  unstockedSystemOf,
  warned,
  weightsFromCosts,
  type PolicyMap,
  type Scenario,
  type ScenarioInput,
  type System,
} from "./model/index.ts";
import {
  finished,
  withItemNames,
  optimumAsRule,
  simulatedOutcome,
  solvedOutcome,
  type Unfinished,
} from "./outcomes.ts";
import { bestPlan, type BestPlan, type PlanListener, type StockPoint } from "./planning/index.ts";
import type {
  CostResult,
  Options,
  Outcome,
  PlanResult,
  Result,
  SimulateResult,
  SolveResult,
  Stocking,
} from "./results.ts";
import { runSimulation } from "./simulation/index.ts";
import { costOptimum, finiteHorizon, isConverged, longRun, resolvePolicy } from "./solver/index.ts";

/** Exact long-run measures of the scenario's policy, and its map if a `window` is given. */
export function solve(input: ScenarioInput, { onProgress }: Options = {}): SolveResult {
  return timed(input, (scenario) => {
    const { window, horizon } = scenario;
    checkSolve(scenario);
    const system = systemOf(scenario);
    const policy = resolvePolicy(system, scenario.policy, { onProgress });
    const finite = horizon && finiteHorizon(system, horizon, window!, { onProgress }).map;
    const run = longRun(system, policy, { window: finite ? undefined : window, onProgress });
    const result = solvedOutcome(scenario, policy, run);
    const map = finite || run.map;
    if (!map) return result;
    const optimal = isPlain(policy, "optimal")
      ? map
      : longRun(system, { name: "optimal" }, { window, onProgress }).map!;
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
    const system = idealized(systemOf(scenario, best.stocks));
    const policy = best.policy && resolvePolicy(system, best.policy);
    return publicPlan(scenario, { ...best, policy });
  });
}

/** The cheapest policy π* when the machine may idle, with its hedging point as the base stocks. */
export function cost(input: ScenarioInput, { onProgress }: Options = {}): CostResult {
  return timed(input, (scenario) => {
    checkCost(scenario);
    const rates = costRatesOf(scenario);
    const optimum = costOptimum(unstockedSystemOf(scenario), rates, { onProgress });
    return {
      ...withItemNames(scenario, optimum),
      cost: optimum.cost,
      holdingCost: dot(
        rates.map((rate) => rate.holding),
        optimum.classes.map((item) => item.inventory),
      ),
      matchingWeights: weightsFromCosts(scenario),
      errorEstimate: optimum.errorEstimate * optimum.cost,
      classErrorEstimate: optimum.classErrorEstimate,
      converged: isConverged(optimum),
    };
  });
}

/** Estimates the measures of the scenario's policy from a seeded run. */
export function simulate(input: ScenarioInput, { onProgress }: Options = {}): SimulateResult {
  return timed(input, (scenario) => {
    const system = systemOf(scenario);
    const policy = resolvePolicy(idealized(system), scenario.policy, { onProgress });
    const simulation = runSimulation(system, [policy], scenario, onProgress);
    const [run] = simulation.measures();
    if (run.unstable) throw new ScenarioError("machine", run.warning!);
    return simulatedOutcome(scenario, policy, run, simulation.demands);
  });
}

function timed<T extends Outcome>(
  input: ScenarioInput,
  compute: (scenario: Scenario, start: number) => T,
): T & Result {
  const start = performance.now();
  return finished(compute(parseScenario(input), start), performance.now() - start);
}

function publicPlan(scenario: Scenario, best: BestPlan): Unfinished<PlanResult> {
  const stocking = ({ investment, holdingCost, ...measures }: StockPoint): Stocking => ({
    ...withItemNames(scenario, measures),
    investment,
    holdingCost,
  });
  const { provenOptimal, policy, evaluations, run, bound } = best;
  const trust = warned(best.trust, optimumAsRule(scenario, policy));
  const simulated = trust.basis === "simulated";
  return {
    ...stocking(best),
    trust: simulated || provenOptimal ? trust : { ...trust, basis: "best found" },
    provenOptimal,
    policy,
    evaluations,
    ...(simulated ? { halfWidth: trust.error, ...run } : { errorEstimate: trust.error }),
    ...(bound && {
      bound: { ...bound, below: stocking(bound.below), above: stocking(bound.above) },
    }),
  };
}

/** With three items this is the slice in which the third has no orders. */
function publicMap(system: System, map: PolicyMap, optimal: PolicyMap): SolveResult["map"] {
  const orders = integers(1, map.lattice.tops[0]);
  const grid = (valueAt: (n: number) => number): number[][] =>
    orders.map((first) =>
      orders.map((second) => valueAt(indexOf(map.lattice, [first, second, 0]))),
    );
  const regret = map === optimal ? undefined : regretOf(system, map, optimal);
  return {
    advantage: grid((n) => advantageAt(optimal.excess!, n)),
    firstClassShare: grid((n) => map.shares[0][n]),
    regret: regret && grid((n) => regret[n]),
    errorEstimate: Math.max(map.errorEstimate, optimal.errorEstimate),
  };
}
