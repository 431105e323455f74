/** The user's own rules: how one joins the list, and how they travel with a saved scenario. */
import { integers, LIMITS, type Policy, type Scenario } from "../../engine/model/index.ts";
import { policyLabel } from "../words/describe.ts";
import { shorten } from "../words/format.ts";
import { withoutSlot } from "../workers/tasks.ts";
import { including, policyId } from "./policies.ts";
import { formulaSchema, MOST_RULES, type OwnRule, type View } from "./view.ts";

/** Leaves room in a name for the number that sets it apart. */
const LONGEST_STEM = LIMITS.nameLength - 3;

/** The formula as a rule with a slot and a name that no other has, or undefined if there is no room. */
export function newRule(formula: Policy, rules: readonly OwnRule[]): OwnRule | undefined {
  const slot = integers(1, MOST_RULES).find((free) => rules.every((rule) => rule.slot !== free));
  if (slot === undefined) return undefined;
  const { index, parameters } = formula;
  const stem = shorten(policyLabel({ ...formula, painted: undefined }), LONGEST_STEM);
  const label = integers(1, MOST_RULES)
    .map((count) => (count === 1 ? stem : `${stem} ${count}`))
    .find((free) => rules.every((rule) => rule.label !== free))!;
  return { name: "formula", slot, label, index: index!, parameters };
}

export function isSameFormula(a: Policy, b: Policy): boolean {
  const content = ({ index, parameters = {} }: Policy): string =>
    JSON.stringify([index, Object.entries(parameters).sort()]);
  return content(a) === content(b);
}

/**
 * Makes each formula among the policies a rule, unless it is one already, and chooses it for
 * comparison. `leftOut` counts those for which there was no room.
 */
export function adoptFormulas(
  policies: readonly Policy[],
  view: Pick<View, "rules" | "policies">,
): Pick<View, "rules" | "policies"> & { leftOut: number } {
  const adopted = { rules: view.rules, policies: view.policies, leftOut: 0 };
  for (const formula of policies.filter(({ name }) => name === "formula")) {
    if (adopted.rules.some((rule) => isSameFormula(rule, formula))) continue;
    const rule = newRule(formula, adopted.rules);
    if (!rule) adopted.leftOut++;
    else {
      adopted.rules = [...adopted.rules, rule];
      adopted.policies = including(adopted.policies, policyId(rule));
    }
  }
  return adopted;
}

/** A scenario holds one policy, so a file keeps rules by listing the scenario again under each. */
export function underEachRule(scenario: Scenario, rules: readonly OwnRule[]): Scenario[] {
  return rules.map((rule) => ({ ...scenario, policy: withoutSlot(rule) }));
}

/** The formulas of unchecked scenarios that can be run, whatever else may be wrong with those. */
export function formulasIn(inputs: readonly unknown[]): Policy[] {
  return inputs.flatMap(
    (input) => formulaSchema.safeParse((input as Partial<Scenario> | null)?.policy).data ?? [],
  );
}
