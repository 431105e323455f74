import type { Scenario } from "../../../../engine/model/index.ts";
import { including } from "../../../state/policies.ts";
import { checkpoint, notify, openScenario, setView, useStore } from "../../../state/store.ts";

/** On a family, the offset rule takes each system's best Δ, and fixed priority goes to the first item. */
export const PLAIN_OPTIONS = { delta: undefined, first: 0 };

/** Shows one system side by side, with the regret of each rule, and offers the way back. */
export function openSystem(systems: readonly Scenario[], place: number): void {
  const { policies, shade, today } = useStore.getState().view;
  const restoreScenario = checkpoint();
  openScenario(
    { ...systems[place], policy: { name: "optimal" } },
    {
      ...PLAIN_OPTIONS,
      compare: "maps",
      shade: "regret",
      policies: including(policies, "optimal"),
    },
  );
  const goBack = (): void => {
    notify();
    restoreScenario();
    setView({ tab: "compare", compare: "testbed", shade, today });
  };
  notify({
    text: `This is system ${place + 1} of the test bed, in place of your scenario.`,
    action: { label: "Back to the test bed", run: goBack },
  });
}
