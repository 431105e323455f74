import type { Policy, Scenario } from "../../../../engine/model/index.ts";
import { including, policyId } from "../../../state/policies.ts";
import { checkpoint, notify, openScenario, setView, useStore } from "../../../state/store.ts";

/** On a family, the offset rule takes each system's best Δ, and fixed priority goes to the first item. */
export const PLAIN_OPTIONS = { delta: undefined, first: 0 };

/** The system that was opened last. Opening another still leads back to the user's own scenario. */
let visit: { opened: Scenario; restore(): void } | undefined;

/** Shows the regret of each rule on one system, with `rule` first, and offers the way back. */
export function openSystem(systems: readonly Scenario[], place: number, rule: Policy): void {
  const { scenario, view } = useStore.getState();
  const { policies, shade, today, delta, first } = view;
  const restoreScenario = checkpoint();
  const restore =
    visit?.opened === scenario
      ? visit.restore
      : (): void => {
          restoreScenario();
          setView({ shade, today, delta, first, lead: undefined });
        };
  openScenario(
    { ...systems[place], policy: { name: "optimal" } },
    {
      ...PLAIN_OPTIONS,
      compare: "maps",
      shade: "regret",
      lead: policyId(rule),
      policies: including(policies, "optimal"),
    },
  );
  visit = { opened: useStore.getState().scenario, restore };
  const goBack = (): void => {
    notify();
    restore();
    setView({ tab: "compare", compare: "testbed" });
  };
  notify({
    text: `System ${place + 1} of the test bed stands in for your scenario.`,
    about: visit.opened,
    action: { label: "Back to the test bed", run: goBack },
  });
}
