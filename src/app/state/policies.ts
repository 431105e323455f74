/** Which policies a scenario can have, and with what options. */
import {
  hasIdealMachine,
  integers,
  policiesFor,
  type Policy,
  type PolicyName,
  type Scenario,
} from "../../engine/model/index.ts";
import type { View } from "./view.ts";

/** On any other machine the ideal machine's optimum is one more rule, and can lose. */
const OPTIMUM_AS_RULE = "Ideal optimum, as a rule";

export function availablePolicies(scenario: Scenario): PolicyName[] {
  return policiesFor(scenario);
}

/** The named policy with the view's offset and priority order. */
export function configured(
  name: PolicyName,
  scenario: Scenario,
  { delta, first }: Pick<View, "delta" | "first">,
): Policy {
  const { classes } = scenario;
  if (name === "optimal" && !hasIdealMachine(scenario)) return { name, label: OPTIMUM_AS_RULE };
  if (name === "delta") return { name, delta };
  if (name !== "priority" || first === 0 || first >= classes.length) return { name };
  return {
    name,
    order: [first + 1, ...integers(1, classes.length).filter((number) => number !== first + 1)],
  };
}

export function chosenPolicies(
  names: readonly PolicyName[],
  scenario: Scenario,
  view: View,
): Policy[] {
  return availablePolicies(scenario)
    .filter((name) => names.includes(name))
    .map((name) => configured(name, scenario, view));
}
