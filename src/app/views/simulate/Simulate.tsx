import type { ReactNode } from "react";
import type { PolicyName } from "../../../engine/policies/index.ts";
import { windowFor } from "../../charts/plane.ts";
import { Run } from "../../figures/run/Run.tsx";
import { RunFields } from "../../scenario/RunFields.tsx";
import { ScenarioPanel } from "../../scenario/ScenarioPanel.tsx";
import { Workbench } from "../../scenario/Workbench.tsx";
import { configured, offeredPolicies, policyOptions } from "../../state/policies.ts";
import { hasMap, idealOf } from "../../state/scenarios.ts";
import { setView, useOffers, useScenario, useView } from "../../state/store.ts";
import type { View } from "../../state/view.ts";
import { Select } from "../../ui/Choice.tsx";
import { policyLabel } from "../../words/describe.ts";
import { listed } from "../../words/format.ts";

type Side = View["duel"][number];

/** The best of the rules takes a side that the scenario cannot have. */
const STAND_IN = "h2m";

export default function Simulate(): ReactNode {
  const scenario = useScenario();
  const view = useView();
  const options: (readonly [Side, string])[] = policyOptions(
    offeredPolicies(scenario, view),
    scenario,
    view,
  );
  if (scenario.policy.painted?.length) options.push(["painted", policyLabel(scenario.policy)]);
  const isOffered = (side: Side): boolean => options.some(([name]) => name === side);
  // On the ideal machine `best` goes by the name `optimal`.
  const wanted = view.duel.map((side) => (side === "best" && !isOffered(side) ? "optimal" : side));
  const sides = wanted.map((side) => (isOffered(side) ? side : STAND_IN)) as View["duel"];
  const policies = sides.map((side) =>
    side === "painted" ? scenario.policy : configured(side, scenario, view),
  );
  const replaced = [...new Set(wanted.filter((side, k) => side !== sides[k]))].map((side) =>
    side === "painted" || side.startsWith("rule")
      ? "A policy that you made and then removed"
      : `“${policyLabel({ name: side as PolicyName })}”`,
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
      {replaced.length > 0 && (
        <p className="hint" role="note">
          {listed(replaced)} cannot run on this scenario, so “{policyLabel({ name: STAND_IN })}” is
          shown instead.
        </p>
      )}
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
