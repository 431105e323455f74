import type { ReactNode } from "react";
import { windowFor } from "../../charts/plane.ts";
import { Select } from "../../controls/Choice.tsx";
import { RunFields } from "../../controls/RunFields.tsx";
import { ScenarioPanel } from "../../controls/ScenarioPanel.tsx";
import { Workbench } from "../../controls/Workbench.tsx";
import { Run } from "../../figures/run/Run.tsx";
import { configured, offeredPolicies, policyOptions } from "../../state/policies.ts";
import { hasMap, idealOf } from "../../state/scenarios.ts";
import { setView, useOffers, useScenario, useView } from "../../state/store.ts";
import type { View } from "../../state/view.ts";
import { policyLabel } from "../../words/describe.ts";

type Side = View["duel"][number];

export default function Simulate(): ReactNode {
  const scenario = useScenario();
  const view = useView();
  const options: (readonly [Side, string])[] = policyOptions(
    offeredPolicies(scenario, view),
    scenario,
    view,
  );
  if (scenario.policy.painted?.length) options.push(["painted", policyLabel(scenario.policy)]);
  // A side that this scenario cannot have falls back on the best of the rules.
  const sides = view.duel.map((side) =>
    options.some(([name]) => name === side) ? side : "h2m",
  ) as View["duel"];
  const policies = sides.map((side) =>
    side === "painted" ? scenario.policy : configured(side, scenario, view),
  );
  const picker = (k: number): ReactNode => (
    <Select
      label={k === 0 ? "First policy" : "Second policy"}
      value={sides[k]}
      options={options}
      onChange={(side) => setView({ duel: sides.with(k, side) as View["duel"] })}
    />
  );
  return (
    <Workbench
      panel={
        <ScenarioPanel>
          <RunFields />
        </ScenarioPanel>
      }
    >
      <Run
        chart
        place="simulate"
        request={{
          scenario,
          policies,
          window: hasMap(idealOf(scenario)) ? windowFor(scenario) : undefined,
        }}
        above={useOffers()("options") ? picker : undefined}
      />
    </Workbench>
  );
}
