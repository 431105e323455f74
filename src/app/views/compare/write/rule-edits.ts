/** Adding, changing and deleting the user's rules. */
import { asFormula, type Policy } from "../../../../engine/policies/index.ts";
import { including, policyId } from "../../../state/policies.ts";
import { isSameFormula, newRule, withRules } from "../../../state/rules.ts";
import { notify, setScenario, setView, useStore } from "../../../state/store.ts";
import { MOST_RULES, type OwnRule } from "../../../state/view.ts";

/** Adds the formula as a rule that is chosen for comparison. It says so if there is no room. */
export function addRule(formula: Policy): OwnRule | undefined {
  const { rules, policies } = useStore.getState().view;
  const rule = newRule(formula, rules);
  if (rule) setView({ rules: [...rules, rule], policies: including(policies, policyId(rule)) });
  else notify({ text: `You can keep ${MOST_RULES} rules. Delete one first.`, isError: true });
  return rule;
}

export function editRule({ slot }: Pick<OwnRule, "slot">): void {
  setView({ tab: "compare", compare: "write", editing: slot });
}

export function editCopy(policy: Policy): void {
  const rule = addRule(asFormula(policy)!);
  if (rule) editRule(rule);
}

export function changeRule({ slot }: OwnRule, change: Partial<OwnRule>): void {
  const { rules } = useStore.getState().view;
  setView({ rules: rules.map((rule) => (rule.slot === slot ? { ...rule, ...change } : rule)) });
}

export function deleteRule(rule: OwnRule): void {
  const { scenario, view } = useStore.getState();
  setView(
    withRules(
      view,
      view.rules.filter(({ slot }) => slot !== rule.slot),
    ),
  );
  // The scenario's own formula would bring the rule back from a link or a file.
  if (isSameFormula(scenario.policy, rule) && !scenario.policy.painted)
    setScenario({ ...scenario, policy: { name: "optimal" } });
  const restore = (): void => {
    notify();
    editCopy(rule);
  };
  notify({ text: `Deleted “${rule.label}”.`, action: { label: "Bring it back", run: restore } });
}
