/** The answer to a stock plan, in two sentences. */
import { least, sum } from "d3";
import type { PlanResult } from "../../../engine/results.ts";
import { planFillRate, planStocks, type PlanEntry, type PlanRequest } from "../../figures/plans.ts";
import { describeGoal } from "../../figures/PlansTable.tsx";
import { counted, describeStocks, policyLabel, significant } from "../../words/describe.ts";

export type Found = Required<Pick<PlanEntry, "policy" | "value">>;

const YARDSTICKS = { fcfs: "first come, first served", lq: "longest queue" };

/** Lower is better. */
function score({ goal }: PlanRequest, plan: PlanResult): number {
  if (goal.budget !== undefined) return -Number(plan.fillRate.toFixed(7));
  return goal.minimize === "holding" ? plan.holdingCost : plan.investment;
}

export function bestEntry(request: PlanRequest, entries: readonly PlanEntry[]): Found | undefined {
  return least(
    entries.filter((entry): entry is Found => entry.value !== undefined),
    ({ value }) => score(request, value),
  );
}

export function verdict(request: PlanRequest, entries: readonly PlanEntry[]): [string, string] {
  const { scenario, goal } = request;
  if (entries.some(({ value, failure }) => !value && !failure)) return ["Searching…", ""];
  const best = bestEntry(request, entries);
  if (!best) return ["There is no plan.", entries[0].failure!.message];

  const plan = best.value;
  const stocks = planStocks(plan);
  const list =
    stocks.length > 3 ? `${counted(sum(stocks), "unit")} in all` : describeStocks(scenario, stocks);
  const how =
    best.policy.name === "optimal"
      ? "schedule optimally"
      : `schedule by “${policyLabel(best.policy)}”`;
  const inUnits =
    goal.minimize === "investment" && scenario.classes.every((item) => item.unitCost === 1);
  const spend = (of: PlanResult): string =>
    inUnits
      ? counted(of.investment, "unit")
      : significant(score(request, of), goal.minimize === "holding" ? 3 : 8);
  const others = Object.entries(YARDSTICKS).flatMap(([name, label]) => {
    const other = entries.find(({ policy }) => policy.name === name)?.value;
    if (!other || other === plan) return [];
    if (goal.budget !== undefined) return [`${planFillRate(other)} under ${label}`];
    const saving = Math.round(100 * (1 - score(request, plan) / score(request, other)));
    return [
      `${spend(other)} under ${label} (${saving > 0 ? `${saving}\u00a0% saved` : "no saving"})`,
    ];
  });
  const own =
    goal.budget !== undefined
      ? `That gives a fill rate of ${planFillRate(plan)}`
      : `That ${inUnits ? "takes" : goal.minimize === "holding" ? "has a holding cost of" : "is an investment of"} ${spend(plan)}`;
  return [
    `For ${describeGoal(request)}, stock ${list}, and ${how}.`,
    `${own}${others.length > 0 ? `, against ${others.join(" and ")}` : ""}.`,
  ];
}
