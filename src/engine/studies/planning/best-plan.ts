/** The plan for a goal: the scenario's own policy first, and the rules where one of them could win. */
import { Effort, ScenarioError } from "../../common/index.ts";
import { warned } from "../../objectives/index.ts";
import { isOptimumOf, needsSolving, POLICIES, type PolicyName } from "../../policies/index.ts";
import { isThesisModel } from "../../process/index.ts";
import { policiesFor, unstockedSystemOf, type Goal, type Scenario } from "../../scenario/index.ts";
import { ALLOWANCES, findStocks, type PlanListener, type StockPlan } from "./find-stocks.ts";
import { firstStocks } from "./marginal-analysis.ts";
import { searchMultiplier, type MultiplierSearch } from "./multiplier.ts";
import { Search, stockMeasure } from "./search.ts";
import { isSolved, stockSpaceOf } from "./stock-space.ts";

export interface BestPlan extends StockPlan {
  bound?: MultiplierSearch & { gap: number };
}

/** Holding costs that differ by less than this part are equal, within the solver's accuracy. */
const SAME_HOLDING_COST = 1e-6;

/** The quickest rule and the one most often best go first, so that the others can be given up early. */
const FIRST_RULES: PolicyName[] = ["fcfs", "h2m"];

/** A rule is searched while it could come this close, as forecasts and confirming runs are noisy. */
const NOISE_ALLOWED = 0.03;

export function bestPlan(scenario: Scenario, goal: Goal, onProgress?: PlanListener): BestPlan {
  if (goal.anyPolicy)
    return overAllPolicies({ ...scenario, policy: { name: "optimal" } }, goal, onProgress);
  const space = stockSpaceOf(scenario);
  const isOptimum = isOptimumOf(space.system, scenario.policy) && isSolved(space);
  const listener =
    onProgress &&
    (isOptimum && isThesisModel(space.system)
      ? startingFromFcfs(scenario, goal, onProgress)
      : onProgress);
  const { plan, refusal, cutShort, isFragile } = findStocks(scenario, goal, {
    onProgress: listener,
  });
  const best = isOptimum && cutShort ? bestOfRules(scenario, goal, plan, listener) : plan;
  if (!best) throw refusal!;
  if (isFragile)
    return { ...best, trust: warned(best.trust, cyclicInstead(scenario, goal, best, listener)) };
  return best.policy === scenario.policy
    ? best
    : standIn(best, "The optimal policy cannot be solved with this much stock.");
}

/** What the rule that cannot collapse makes of the same goal, as advice beside the plan of one that can. */
function cyclicInstead(
  scenario: Scenario,
  goal: Goal,
  fragile: StockPlan,
  onProgress?: PlanListener,
): string | undefined {
  const inRuns: Scenario = {
    ...scenario,
    policy: { name: "cyclic" },
    machine: { ...scenario.machine, switching: "after-run" },
  };
  const { plan } = findStocks(inRuns, goal, {
    onProgress: ({ fraction }) =>
      onProgress?.({ fraction, note: "Trying the cyclic rule" }, fragile),
  });
  if (!plan?.trust.reliable) return undefined;
  const figure = (value: number): string =>
    value.toLocaleString("en", { maximumSignificantDigits: 3 });
  const outcome =
    goal.targetFillRate === undefined
      ? `reaches about ${Math.floor(100 * plan.fillRate)} % on this budget`
      : goal.minimize === "holding"
        ? `meets the target at a holding cost of about ${figure(plan.holdingCost)}`
        : `meets the target with an investment of about ${figure(plan.investment)}`;
  return `The cyclic rule in runs cannot collapse, and ${outcome}.`;
}

/** The optimum does at least as well as a rule with the same stocks, so a rule's plan is one for it. */
function standIn(plan: StockPlan, reason: string): StockPlan {
  const warning = `${reason} The figures are those of the rule “${POLICIES[plan.policy!.name].label}”, which it would match or beat.`;
  return { ...plan, provenOptimal: false, trust: warned(plan.trust, warning) };
}

/** A listener that always has a plan to pass on: that of FCFS, which needs no solve, until it is beaten. */
function startingFromFcfs(scenario: Scenario, goal: Goal, onProgress: PlanListener): PlanListener {
  const fcfs: Scenario = { ...scenario, policy: { name: "fcfs" } };
  const search = new Search(stockSpaceOf(fcfs), goal, stockMeasure(fcfs));
  let first: StockPlan | undefined;
  return (progress, best) => {
    if (search.tried.length === 0) {
      const point = search.try(firstStocks(search));
      const plan = { ...point, policy: fcfs.policy, provenOptimal: false, evaluations: 0 };
      first = search.best && standIn(plan, "The optimal policy is still being solved.");
    }
    onProgress(progress, best && !(first && search.beats(first, best)) ? best : first);
  };
}

/** The best of a plan and of each rule's own plan. An unreliable plan never beats a reliable one. */
function bestOfRules(
  scenario: Scenario,
  goal: Goal,
  plan: StockPlan | undefined,
  onProgress?: PlanListener,
): StockPlan | undefined {
  const judge = new Search(stockSpaceOf(scenario), goal, stockMeasure(scenario));
  const rules = [...new Set([...FIRST_RULES, ...policiesFor(scenario)])].filter(
    (name) => !needsSolving({ name }),
  );
  const effort = new Effort(ALLOWANCES);
  let best = plan;
  let evaluations = plan?.evaluations ?? 0;
  rules.forEach((name, k) => {
    const progress = {
      fraction: k / rules.length,
      note: `Trying the rule “${POLICIES[name].label}”`,
    };
    const slack = 1 + NOISE_ALLOWED;
    const toBeat = best?.trust.reliable
      ? {
          fillRate: 1 - (1 - best.fillRate) * slack,
          investment: best.investment * slack,
          holdingCost: best.holdingCost * slack,
        }
      : undefined;
    const { plan: rival } = findStocks({ ...scenario, policy: { name } }, goal, {
      toBeat,
      effort,
      onProgress: () => onProgress?.(progress, best && { ...best, provenOptimal: false }),
    });
    if (!rival) return;
    evaluations += rival.evaluations;
    const surer = Number(rival.trust.reliable) - Number(best?.trust.reliable ?? false);
    if (!best || surer > 0 || (surer === 0 && judge.beats(rival, best))) best = rival;
  });
  return best && { ...best, evaluations };
}

/** For `goal.anyPolicy`. The best is a plan of the optimum, of the cost model or of a rule. */
function overAllPolicies(scenario: Scenario, goal: Goal, onProgress?: PlanListener): BestPlan {
  if (!isThesisModel(unstockedSystemOf(scenario))) {
    throw new ScenarioError(
      "goal.anyPolicy",
      "goal.anyPolicy needs the ideal machine and single units that wait, as only there can all policies be searched. Remove it, and plan under each rule in turn.",
    );
  }
  const optimum = bestPlan(scenario, { ...goal, anyPolicy: false }, onProgress);
  const bound = searchMultiplier(scenario, goal.targetFillRate!, optimum, (progress) =>
    onProgress?.(progress, { ...optimum, provenOptimal: false }),
  );
  const gapOf = ({ holdingCost }: BestPlan): number => Math.max(0, holdingCost - bound.lowerBound);
  const isProven = (plan: BestPlan): boolean => gapOf(plan) <= SAME_HOLDING_COST * plan.holdingCost;
  const first: BestPlan =
    bound.above.holdingCost < optimum.holdingCost * (1 - SAME_HOLDING_COST)
      ? { ...bound.above, provenOptimal: false, evaluations: optimum.evaluations }
      : optimum;
  const best = isProven(first) ? first : bestOfRules(scenario, goal, first, onProgress)!;
  const provenOptimal = isProven(best) && best.trust.basis === "exact";
  return { ...best, provenOptimal, bound: { ...bound, gap: gapOf(best) } };
}
