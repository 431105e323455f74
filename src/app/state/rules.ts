/** The user's own rules: how one joins the list, and how they travel with a saved scenario. */
import { integers, LIMITS } from "../../engine/common/index.ts";
import type { Policy } from "../../engine/policies/index.ts";
import type { Scenario } from "../../engine/scenario/index.ts";
import { policyLabel } from "../words/describe.ts";
import { shorten } from "../words/format.ts";
import { withoutSlot } from "../workers/tasks.ts";
import { including, policyId } from "./policies.ts";
import {
  DEFAULT_VIEW,
  formulaSchema,
  MOST_RULES,
  ruleSchema,
  type OwnRule,
  type PolicyId,
  type View,
} from "./view.ts";

/** Leaves room in a name for the number that sets it apart. */
const LONGEST_STEM = LIMITS.nameLength - 3;

/** The formula as a rule with a slot and a name that no other has, or undefined if there is no room. */
export function newRule(
  formula: Policy,
  rules: readonly OwnRule[],
  preferredSlots: readonly number[] = [],
): OwnRule | undefined {
  const slot = [...preferredSlots, ...integers(1, MOST_RULES)].find((free) =>
    rules.every((rule) => rule.slot !== free),
  );
  if (slot === undefined) return undefined;
  const { index, parameters } = formula;
  const wanted = policyLabel({ ...formula, painted: undefined });
  const label = integers(1, MOST_RULES)
    .map((count) =>
      count === 1
        ? shorten(wanted, LIMITS.nameLength)
        : `${shorten(wanted, LONGEST_STEM)} ${count}`,
    )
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
    const known = adopted.rules.find((rule) => isSameFormula(rule, formula));
    const rule = known ?? newRule(formula, adopted.rules);
    if (!rule) adopted.leftOut++;
    else {
      if (!known) adopted.rules = [...adopted.rules, rule];
      adopted.policies = including(adopted.policies, policyId(rule));
    }
  }
  return adopted;
}

/**
 * Joins a link's rules to the user's. `slots` says which of the result each of the link's slots
 * became, and lacks those for which there was no room. With `adds` false, the link is an earlier
 * page of the user's own: a rule that differs was edited since, and one that is gone was deleted.
 */
export function joinRules(
  own: readonly OwnRule[],
  linked: readonly OwnRule[],
  adds: boolean,
): { rules: OwnRule[]; slots: Map<number, number> } {
  const rules = [...own];
  const slots = new Map<number, number>();
  const pair = (find: (rule: OwnRule, free: OwnRule[]) => OwnRule | undefined): void => {
    for (const rule of linked.filter(({ slot }) => !slots.has(slot))) {
      const taken = [...slots.values()];
      const match = find(
        rule,
        own.filter(({ slot }) => !taken.includes(slot)),
      );
      if (match) slots.set(rule.slot, match.slot);
    }
  };
  pair((rule, free) => free.find((other) => isSameFormula(other, rule)));
  pair((rule, free) => {
    if (!adds) return free.find(({ slot }) => slot === rule.slot);
    const added = newRule(rule, rules, [rule.slot]);
    if (added) rules.push(added);
    return added;
  });
  return { rules, slots };
}

/** The settings that name rules, with each rule in its new slot. A rule that has none is dropped. */
export function withSlots(view: View, slots: ReadonlyMap<number, number>): Partial<View> {
  const moved = <Id extends string>(id?: Id): Id | PolicyId | undefined => {
    if (!id?.startsWith("rule")) return id;
    const slot = slots.get(Number(id.slice("rule".length)));
    return slot === undefined ? undefined : `rule${slot}`;
  };
  return {
    policies: view.policies.flatMap((id) => moved(id) ?? []),
    planned: view.planned.flatMap((id) => moved(id) ?? []),
    duel: view.duel.map((id, k) => moved(id) ?? DEFAULT_VIEW.duel[k]) as View["duel"],
    familyOf: moved(view.familyOf) ?? DEFAULT_VIEW.familyOf,
    making: moved(view.making),
    lead: moved(view.lead),
    editing: view.editing && slots.get(view.editing),
  };
}

/** The settings that leave the user with these rules, so that a new rule inherits nothing with a slot. */
export function withRules(view: View, rules: OwnRule[]): Partial<View> {
  return { ...withSlots(view, new Map(rules.map(({ slot }) => [slot, slot]))), rules };
}

/** The rules in a stored list that can be run, whatever else may be wrong with it. */
export function rulesIn(list: unknown): OwnRule[] {
  const rules = Array.isArray(list)
    ? list.flatMap((rule) => ruleSchema.safeParse(rule).data ?? [])
    : [];
  return [...new Map(rules.map((rule) => [rule.slot, rule])).values()];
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
