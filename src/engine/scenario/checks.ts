/** Checks a scenario's policy and goal for what the schema cannot tell from one field alone. */
import { ScenarioError } from "../common/index.ts";
import { checkFormula, POLICIES, type PolicyName } from "../policies/index.ts";
import { machineOf } from "./machine.ts";
import type { Goal, Scenario } from "./scenario.ts";

/** Why the named policy cannot run on this scenario, as the end of a sentence, if it cannot. */
export function whyUnsuited(scenario: Scenario, name: PolicyName): string | undefined {
  const itemCount = scenario.classes.length;
  if (name === "delta" && itemCount !== 2) return `needs two classes, not ${itemCount}`;
  if (POLICIES[name].needsWholeUnits && machineOf(scenario).switching === "any-time")
    return "needs machine.switching to be after-unit or after-run";
  return undefined;
}

export function checkPolicy(scenario: Scenario): void {
  const { name, delta, order, painted = [] } = scenario.policy;
  const itemCount = scenario.classes.length;
  const refuse = (key: string, message: string): never => {
    throw new ScenarioError(`policy.${key}`, `policy.${key} ${message}.`);
  };
  const unsuited = whyUnsuited(scenario, name);
  if (unsuited) refuse("name", `is ${name}, which ${unsuited}`);
  if (name === "formula") checkFormula(scenario.policy, scenario.classes);
  for (const key of ["label", "index", "parameters"] as const)
    if (name !== "formula" && scenario.policy[key] !== undefined)
      refuse(key, "belongs to the formula policy only");
  if (delta !== undefined && name !== "delta") refuse("delta", "belongs to the delta policy only");
  if (order && name !== "priority") refuse("order", "belongs to the priority policy only");
  if (
    order &&
    (order.length !== itemCount ||
      new Set(order).size !== itemCount ||
      Math.max(...order) !== itemCount)
  ) {
    refuse("order", `must list each item number from 1 to ${itemCount} once`);
  }
  if (painted.length > 0 && name === "cyclic")
    refuse("painted", "cannot be used with cyclic, which has no map");
  painted.forEach((cell, i) => {
    const made = cell[itemCount];
    if (cell.length !== itemCount + 1 || made > itemCount || !(cell[made - 1] > 0)) {
      refuse(
        `painted[${i}]`,
        `must give the orders of ${itemCount} items, then an item that has an order`,
      );
    }
  });
}

export function checkGoal({ budget, minimize, targetFillRate, anyPolicy }: Goal): void {
  const hasTarget = targetFillRate !== undefined;
  if (budget === undefined ? !hasTarget : hasTarget || minimize) {
    throw new ScenarioError(
      "goal",
      "goal must give either a budget, or a targetFillRate and what to minimize.",
    );
  }
  if (anyPolicy && minimize !== "holding") {
    throw new ScenarioError("goal.anyPolicy", 'goal.anyPolicy needs "minimize": "holding".');
  }
}
