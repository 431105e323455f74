/** Measures the stocks for the frontier and the plane: one job for each policy. */
import { mean, range } from "d3";
import { LIMITS } from "../../../engine/common/index.ts";
import type { Policy } from "../../../engine/policies/index.ts";
import { hasIdealMachine, type Scenario } from "../../../engine/scenario/index.ts";
import type { Objective, Survey } from "../../../engine/studies/planning/index.ts";
import { forSearch, planStocks, type PlanRequest } from "../../figures/plans.ts";
import { policyId } from "../../state/policies.ts";
import { policyLabel } from "../../words/describe.ts";
import { missingAnswer, type Answer } from "../../words/warnings.ts";
import type { Task } from "../../workers/channel.ts";
import { slotOf, type Slot } from "../../workers/tasks.ts";
import type { FinishedPlans, Found } from "./verdict.ts";

export interface SurveysRequest {
  scenario: Scenario;
  policies: Policy[];
  objective: Objective;
  topFillRate: number;
  /** With two items: the policy whose plane of stocks is wanted, and the stocks along each axis. */
  plane?: { policy: Policy; axes: number[][] };
}

export interface SurveyEntry extends Slot<Survey> {
  policy: Policy;
}

/** What the frontier and the plane are drawn from. The surveys can lag behind the plans. */
export interface SurveyedPlans extends FinishedPlans {
  surveyed: SurveysRequest;
  surveys: readonly SurveyEntry[];
}

/**
 * The fill rate up to which the frontier is traced, for a goal `below` each level. It moves in
 * steps, each with a tenth of the stockouts, so that dragging the target seldom starts it afresh.
 */
const REACHES = [
  { below: 0.6, top: 0.8 },
  ...[0.98, 0.998, 0.9998, 0.99999].map((top) => ({ below: top, top })),
];
/** An axis of the plane goes a quarter past the plan's stock, and three units more for a small one. */
const AXIS_REACH = { factor: 1.25, extra: 3 };
/** It ends on a multiple of this, so that a small change of plan finds its survey in the cache. */
const AXIS_ROUNDING = 4;
/** Deep stocks are slow to solve, so a longer axis has fewer steps. */
const AXIS_STEPS = [
  { upTo: 16, steps: 16 },
  { upTo: 32, steps: 12 },
  { upTo: Infinity, steps: 6 },
];

/** On a real machine each point is a run, so there are fewer, and each has this share of the demands. */
const REAL_MACHINE = { steps: 6, shareOfDemands: 1 / 5 };

/** The stocks to try for an item of which the plan holds `stock`. */
function axisAround(stock: number, isIdeal: boolean): number[] {
  const reach = AXIS_REACH.factor * stock + AXIS_REACH.extra;
  const top = Math.min(LIMITS.baseStock, AXIS_ROUNDING * Math.ceil(reach / AXIS_ROUNDING));
  const { steps } = isIdeal ? AXIS_STEPS.find(({ upTo }) => top <= upTo)! : REAL_MACHINE;
  const step = Math.ceil(top / steps);
  return range(0, Math.min(LIMITS.baseStock + 1, top + step), step);
}

/** The fill rate that the goal asks for, or that its budget buys. */
export function goalFillRate({ goal }: PlanRequest, best: Found): number {
  return goal.targetFillRate ?? best.value.fillRate;
}

export function surveysFor({ request, entries, best }: FinishedPlans): SurveysRequest {
  const { scenario, policies, goal } = request;
  const level = goalFillRate(request, best);
  const stocks = planStocks(best.value);
  const policy = policies[entries.indexOf(best)];
  const isIdeal = hasIdealMachine(scenario);
  const demands = Math.ceil(scenario.demands * (isIdeal ? 1 : REAL_MACHINE.shareOfDemands));
  return {
    // The goal is left out, so that dragging it does not survey the stocks again.
    scenario: { ...scenario, goal: undefined, demands },
    policies,
    objective: goal.minimize ?? "investment",
    topFillRate: REACHES.find(({ below }) => level < below)?.top ?? level,
    plane:
      stocks.length === 2
        ? { policy, axes: stocks.map((stock) => axisAround(stock, isIdeal)) }
        : undefined,
  };
}

export const surveysTask: Task<SurveysRequest, SurveyEntry[]> = async (
  { scenario, policies, plane, ...request },
  { ask, publish },
) => {
  const entries: SurveyEntry[] = policies.map((policy) => ({ policy }));
  const fractions = policies.map(() => 0);
  const update = (k: number, slot: Slot<Survey>, fraction: number): void => {
    entries[k] = { policy: policies[k], ...slot };
    fractions[k] = fraction;
    publish([...entries], { fraction: mean(fractions)!, note: "Surveying the stocks" });
  };
  const survey = async (policy: Policy, k: number): Promise<void> => {
    const axes = plane && policyId(policy) === policyId(plane.policy) ? plane.axes : undefined;
    const input = { ...request, scenario: forSearch(scenario, policy), axes };
    const job = ask("survey", input, ({ survey: value, fraction }) =>
      update(k, { value }, fraction),
    );
    update(k, await slotOf(job), 1);
  };
  await Promise.all(policies.map(survey));
  return entries;
};

/** A survey's warnings, or why there is no survey. */
export function answersOfSurvey({ policy, value, failure }: SurveyEntry): Answer[] {
  const label = policyLabel(policy);
  if (failure) return [missingAnswer(`No stocks could be measured. ${failure.message}`, label)];
  return value ? [{ trust: value.trust, label }] : [];
}
