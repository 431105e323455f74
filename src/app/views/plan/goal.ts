import type { Goal, Scenario } from "../../../engine/scenario/index.ts";
import { setScenario, useStore } from "../../state/store.ts";

export const DEFAULT_TARGET = 0.9;

/** The scenario's goal, with defaults. It drops `anyPolicy`, as `Bound` asks for that separately. */
export function goalOf({ goal }: Scenario): Goal {
  if (goal?.budget !== undefined) return { budget: goal.budget };
  return {
    minimize: goal?.minimize ?? "investment",
    targetFillRate: goal?.targetFillRate ?? DEFAULT_TARGET,
  };
}

export function setGoal(goal: Goal): void {
  setScenario({ ...useStore.getState().scenario, goal }, "goal");
}
