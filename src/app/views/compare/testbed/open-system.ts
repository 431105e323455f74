import type { Policy, Scenario } from "../../../../engine/model/index.ts";
import { including, policyId } from "../../../state/policies.ts";
import { beginVisit, setView, useStore } from "../../../state/store.ts";

/** On a family, the offset rule takes each system's best Δ, and fixed priority goes to the first item. */
export const PLAIN_OPTIONS = { delta: undefined, first: 0 };

/** Shows the regret of each rule on one system, with `rule` first. A notice offers the way back. */
export function openSystem(systems: readonly Scenario[], place: number, rule: Policy): void {
  beginVisit(
    place + 1,
    { ...systems[place], policy: { name: "optimal" } },
    { ...PLAIN_OPTIONS, shade: "regret", lead: policyId(rule) },
  );
  setView({ compare: "maps", policies: including(useStore.getState().view.policies, "optimal") });
}
