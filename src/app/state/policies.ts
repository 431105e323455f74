/** Which policies a scenario can have, the user's own rules among them, and with what options. */
import { integers } from "../../engine/common/index.ts";
import { isExact } from "../../engine/methods/choose.ts";
import type { Policy, PolicyName } from "../../engine/policies/index.ts";
import { hasIdealMachine, policiesFor, type Scenario } from "../../engine/scenario/index.ts";
import type { MarkedPolicy } from "../charts/palette.ts";
import { policyLabel } from "../words/describe.ts";
import type { PolicyId, View } from "./view.ts";

/** On any other machine the ideal machine's optimum is one more rule, and can lose. */
const OPTIMUM_AS_RULE = "Ideal optimum, as a rule";

/** The built-in policies that suit the scenario, its optimum first, and then the user's rules. */
export function offeredPolicies(scenario: Scenario, { rules }: Pick<View, "rules">): PolicyId[] {
  const builtIn = policiesFor(scenario).filter((name) => name !== "best" || isExact(scenario));
  return [
    ...builtIn.sort((a, b) => Number(b === "best") - Number(a === "best")),
    ...rules.map(policyId),
  ];
}

/** What tells a policy from the others in a list. A name is not enough, as all formulas share one. */
export function policyId({ name, slot }: MarkedPolicy): PolicyId {
  return slot === undefined ? name : `rule${slot}`;
}

/** The user's rule of that id, or the built-in policy with no options. */
export function policyWithId(
  id: PolicyId,
  scenario: Scenario,
  { rules }: Pick<View, "rules">,
): MarkedPolicy {
  if (id === "optimal" && !hasIdealMachine(scenario)) return { name: id, label: OPTIMUM_AS_RULE };
  return rules.find((rule) => policyId(rule) === id) ?? { name: id as PolicyName };
}

/** For a `Select`. */
export function policyOptions(
  ids: readonly PolicyId[],
  scenario: Scenario,
  view: Pick<View, "rules">,
): (readonly [PolicyId, string])[] {
  return ids.map((id) => [id, policyLabel(policyWithId(id, scenario, view))]);
}

/** The policy with the view's offset and priority order. */
export function configured(
  id: PolicyId,
  scenario: Scenario,
  { delta, first, rules = [] }: Pick<View, "delta" | "first"> & Partial<Pick<View, "rules">>,
): Policy {
  const { classes } = scenario;
  if (id === "delta") return { name: id, delta };
  if (id !== "priority" || first === 0 || first >= classes.length)
    return policyWithId(id, scenario, { rules });
  return {
    name: id,
    order: [first + 1, ...integers(1, classes.length).filter((number) => number !== first + 1)],
  };
}

export function chosenPolicies(
  ids: readonly PolicyId[],
  scenario: Scenario,
  view: Pick<View, "delta" | "first" | "rules">,
): Policy[] {
  return offeredPolicies(scenario, view)
    .filter((id) => ids.includes(id))
    .map((id) => configured(id, scenario, view));
}

export function including(ids: readonly PolicyId[], ...more: PolicyId[]): PolicyId[] {
  return [...new Set([...ids, ...more])];
}
