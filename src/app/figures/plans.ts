/** The best stocks of several policies for one goal. */
import type { Policy } from "../../engine/policies/index.ts";
import type { PlanResult } from "../../engine/results.ts";
import type { Goal, Scenario } from "../../engine/scenario/index.ts";
import { withItems } from "../state/edits.ts";
import { DEFAULT_SCENARIO, tidy } from "../state/scenarios.ts";
import type { Task } from "../workers/channel.ts";
import { answeredPolicy, gather, unlabelled, type Slot } from "../workers/tasks.ts";

export interface PlanRequest {
  scenario: Scenario;
  goal: Goal;
  policies: Policy[];
}

export interface PlanEntry extends Slot<PlanResult> {
  policy: Policy;
  /** While the search goes on, `value` is the best plan so far, if there is one. */
  searching: boolean;
  /** The search was cancelled or failed while it was going on. */
  stopped?: boolean;
}

/** The scenario less what a search ignores, so that changing those things finds it in the cache. */
export function forSearch(scenario: Scenario, policy: Policy, goal?: Goal): Scenario {
  return {
    ...withItems(scenario, () => ({
      name: undefined,
      baseStock: undefined,
      ...(policy.name !== "formula" && { backorderCost: undefined }),
    })),
    backorderCharge: DEFAULT_SCENARIO.backorderCharge,
    policy: unlabelled(policy),
    goal,
  };
}

export const plansTask: Task<PlanRequest, PlanEntry[]> = async (
  { scenario, goal, policies },
  { ask, publish },
) => {
  const bestSoFar: (PlanResult | undefined)[] = [];
  const isEmpty = ({ value, failure }: Slot<PlanResult>): boolean => !value && !failure;
  const entries = (slots: Slot<PlanResult>[]): PlanEntry[] =>
    slots.map((slot, k) => ({
      ...slot,
      ...(isEmpty(slot) && { value: bestSoFar[k] }),
      policy: answeredPolicy(policies[k], slot.value?.policy),
      searching: isEmpty(slot),
    }));
  let publishLatest = (): void => {};
  const requests = policies.map((policy, k) =>
    ask("plan", forSearch(scenario, policy, goal), ({ plan }) => {
      bestSoFar[k] = plan ?? bestSoFar[k];
      publishLatest();
    }),
  );
  const slots = await gather(requests, (filled, progress) => {
    publishLatest = () => publish(entries(filled), progress);
    publishLatest();
  });
  return entries(slots);
};

/** The entries as they stand once nothing is running. */
export function stopped(entries: readonly PlanEntry[]): PlanEntry[] {
  return entries.map((entry) => ({ ...entry, stopped: entry.searching }));
}

/** Every digit of a sum of prices, without the rounding of the sum. */
export function formatMoney(amount: number): string {
  return String(tidy(amount));
}

export function planStocks({ classes }: PlanResult): number[] {
  return classes.map((item) => item.baseStock);
}
