/** The best stocks of several policies for one goal. */
import type { Policy } from "../../engine/model/policies.ts";
import type { Goal, Scenario } from "../../engine/model/scenario.ts";
import type { PlanResult } from "../../engine/results.ts";
import { formatInterval, formatPercent } from "../../engine/text/digits.ts";
import { withItems } from "../state/edits.ts";
import type { Task } from "../workers/channel.ts";
import { gather, type Slot } from "../workers/tasks.ts";

export interface PlanRequest {
  scenario: Scenario;
  goal: Goal;
  policies: Policy[];
}

export interface PlanEntry extends Slot<PlanResult> {
  policy: Policy;
}

/** The scenario with nothing that a search ignores, so that changing such things repeats none. */
export function forSearch(scenario: Scenario, policy: Policy, goal?: Goal): Scenario {
  return {
    ...withItems(scenario, () => ({
      name: undefined,
      baseStock: undefined,
      backorderCost: undefined,
    })),
    policy,
    goal,
  };
}

export const plansTask: Task<PlanRequest, PlanEntry[]> = async (
  { scenario, goal, policies },
  { ask, publish },
) => {
  const entries = (slots: Slot<PlanResult>[]): PlanEntry[] =>
    slots.map((slot, k) => ({ ...slot, policy: slot.value?.policy ?? policies[k] }));
  const requests = policies.map((policy) => ask("plan", forSearch(scenario, policy, goal)));
  return entries(await gather(requests, (slots, progress) => publish(entries(slots), progress)));
};

export function planStocks({ classes }: PlanResult): number[] {
  return classes.map((item) => item.baseStock);
}

export function planFillRate({ fillRate, halfWidth, errorEstimate }: PlanResult): string {
  return halfWidth === undefined
    ? formatPercent(fillRate, errorEstimate)
    : formatInterval(fillRate, halfWidth);
}
