/** Which policies a scenario can have, and with what options. */
import {
  integers,
  isExact,
  policiesFor,
  type Policy,
  type PolicyName,
  type Scenario,
} from "../../engine/model/index.ts";
import type { View } from "./view.ts";

/** The optimum is left out on a machine for which it would not be optimal. */
export function availablePolicies(scenario: Scenario): PolicyName[] {
  return policiesFor(scenario).filter((name) => name !== "optimal" || isExact(scenario));
}

/** The named policy with the view's offset and priority order. */
export function configured(
  name: PolicyName,
  { classes }: Scenario,
  { delta, first }: Pick<View, "delta" | "first">,
): Policy {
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
