/** The answer to a stock plan, in a few sentences. */
import { least, sum } from "d3";
import { LIMITS } from "../../../engine/common/index.ts";
import type { PlanResult } from "../../../engine/results.ts";
import { hasIdealMachine, optimumFor, warningTexts } from "../../../engine/scenario/index.ts";
import { formatMoney, planStocks, type PlanEntry, type PlanRequest } from "../../figures/plans.ts";
import { describeGoal } from "../../figures/PlansTable.tsx";
import { ruleHash, systemHash } from "../../state/planned-stocks.ts";
import type { PlanRecord } from "../../state/view.ts";
import { describeStocks, policyLabel } from "../../words/describe.ts";
import { explainFillRate, fillRateText } from "../../words/fill-rate.ts";
import { counted, significant } from "../../words/format.ts";
import type { Answer } from "../../words/warnings.ts";

export type Found = PlanEntry & { value: PlanResult };

/** Plans whose searches are all over, of which at least one was found. */
export interface FinishedPlans {
  request: PlanRequest;
  entries: readonly PlanEntry[];
  best: Found;
}

/** The rules in common use, against which a plan's saving is told. */
const BASELINES = { fcfs: "first come, first served", lq: "longest queue" };

/** Fill rates that agree this far are the same to the solver, and the first policy listed wins. */
const COMPARED_DECIMALS = 7;

/** Lower is better. */
function score({ goal }: PlanRequest, plan: PlanResult): number {
  if (goal.budget !== undefined) return -Number(plan.fillRate.toFixed(COMPARED_DECIMALS));
  return goal.minimize === "holding" ? plan.holdingCost : plan.investment;
}

/** A plan that cannot be trusted is chosen only if no plan can. */
export function bestEntry(request: PlanRequest, entries: readonly PlanEntry[]): Found | undefined {
  const found = entries.filter((entry): entry is Found => entry.value !== undefined);
  const reliable = found.filter(({ value }) => value.trust.reliable);
  return least(reliable.length > 0 ? reliable : found, ({ value }) => score(request, value));
}

export function finishedPlans(
  request: PlanRequest,
  entries: readonly PlanEntry[],
): FinishedPlans | undefined {
  const best = bestEntry(request, entries);
  return best && { request, entries, best };
}

/** What the other tabs keep of a plan. */
export function recordOf(request: PlanRequest, { policy, value, searching }: Found): PlanRecord {
  const { reliable, warnings } = value.trust;
  return {
    stocks: planStocks(value),
    system: systemHash(request.scenario),
    rule: ruleHash(policy),
    label: policyLabel(policy),
    goal: describeGoal(request),
    doubt: searching ? "unfinished" : reliable ? undefined : "unreliable",
    // The scenario keeps its own.
    warnings: warnings.filter((text) => !warningTexts(request.scenario).includes(text)),
  };
}

/** Holding costs are solved to about this share of their size. */
const LEAST_SAVING = 1e-5;

function describeSaving(share: number): string {
  if (!(share > LEAST_SAVING)) return "no saving";
  return `${share < 0.01 ? "under 1" : Math.round(100 * share)}\u00a0% saved`;
}

/** The plans that the verdict quotes. */
export function quotedPlans(entries: readonly PlanEntry[], best: Found): Answer[] {
  return entries.flatMap(({ policy, value }) =>
    value && (value === best.value || policy.name in BASELINES)
      ? { trust: value.trust, label: policyLabel(policy) }
      : [],
  );
}

/** What to do, what that takes, and what the items get. */
export function verdict(request: PlanRequest, entries: readonly PlanEntry[]): string[] {
  const { scenario, goal } = request;
  const searching = entries.some((entry) => entry.searching);
  const best = bestEntry(request, entries);
  const stopped = entries.some((entry) => entry.stopped);
  if (!best && searching)
    return [stopped ? "The search stopped before it found a plan." : "Searching…"];
  if (!best) return ["There is no plan.", entries[0].failure!.message];

  const plan = best.value;
  const stocks = planStocks(plan);
  const list =
    stocks.length > LIMITS.mappedItems
      ? `${counted(sum(stocks), "unit")} in all`
      : describeStocks(scenario, stocks);
  const how =
    best.policy.name === optimumFor(scenario).name
      ? "schedule optimally"
      : `schedule by “${policyLabel(best.policy)}”`;
  const where = hasIdealMachine(scenario) ? "" : " on your machine";
  const inUnits =
    goal.minimize === "investment" && scenario.classes.every((item) => item.unitCost === 1);
  const spend = (of: PlanResult): string =>
    inUnits
      ? counted(of.investment, "unit")
      : goal.minimize === "holding"
        ? significant(of.holdingCost)
        : formatMoney(of.investment);
  const others = Object.entries(BASELINES).flatMap(([name, label]) => {
    const other = entries.find((entry) => entry.policy.name === name && !entry.searching)?.value;
    if (!other || other === plan) return [];
    if (goal.budget !== undefined) return [`${fillRateText(other)} under ${label}`];
    const saving = describeSaving(1 - score(request, plan) / score(request, other));
    return [`${spend(other)} under ${label} (${saving})`];
  });
  const own =
    goal.budget !== undefined
      ? `That gives a fill rate of ${fillRateText(plan)}`
      : `That ${inUnits ? "takes" : goal.minimize === "holding" ? "has a holding cost of" : "is an investment of"} ${spend(plan)}`;
  const doubt = stopped
    ? "Not finished. "
    : plan.trust.reliable || searching
      ? ""
      : "Not reliable. ";
  return [
    `${doubt}${searching ? "Best so far:" : `For ${describeGoal(request)}${where},`} stock ${list}, and ${how}.`,
    `${own}${others.length > 0 ? `, against ${others.join(" and ")}` : ""}.`,
    explainFillRate(scenario, plan) || `No item falls short of the overall ${fillRateText(plan)}.`,
  ];
}
