import type { ReactNode } from "react";
import { isExact, LIMITS } from "../../../engine/model/index.ts";
import { Segments, Select } from "../../controls/Choice.tsx";
import { checkWhole, Field } from "../../controls/NumberField.tsx";
import { PolicyPicker } from "../../controls/PolicyPicker.tsx";
import { RunFields } from "../../controls/RunFields.tsx";
import { ScenarioPanel } from "../../controls/ScenarioPanel.tsx";
import { Workbench } from "../../controls/Workbench.tsx";
import { chosenPolicies, offeredPolicies } from "../../state/policies.ts";
import { setView, useOffers, useScenario, useView } from "../../state/store.ts";
import { namesOf } from "../../words/describe.ts";
import { machineToTry } from "./machine/entrants.ts";
import { RealMachine } from "./machine/RealMachine.tsx";
import { Paint } from "./Paint.tsx";
import { SideBySide } from "./SideBySide.tsx";
import { Sweep } from "./Sweep.tsx";

export default function Compare(): ReactNode {
  const scenario = useScenario();
  const view = useView();
  const offers = useOffers();
  const onMachine = view.compare === "machine";
  const compared = onMachine ? machineToTry(scenario) : scenario;
  const policies = chosenPolicies(view.policies, compared, view);
  const { painted } = scenario.policy;
  const withPainted =
    painted?.length && isExact(scenario) ? [...policies, scenario.policy] : policies;
  return (
    <Workbench
      panel={
        <ScenarioPanel machine={onMachine}>
          {(onMachine || !isExact(scenario)) && <RunFields length />}
        </ScenarioPanel>
      }
    >
      {offers("options") && (
        <div className="group">
          <div className="toolbar">
            <Segments
              label="Way to compare"
              value={view.compare}
              options={{
                maps: "Side by side",
                sweep: "Sweep",
                machine: "On a real machine",
                paint: "Paint your own",
              }}
              onChange={(compare) => setView({ compare })}
            />
            {view.compare !== "paint" && <PolicyOptions />}
          </div>
          {view.compare !== "paint" && (
            <PolicyPicker
              available={offeredPolicies(compared, view)}
              chosen={view.policies}
              onChange={(policies) => setView({ policies })}
            />
          )}
        </div>
      )}
      {view.compare === "paint" ? (
        <Paint />
      ) : policies.length === 0 ? (
        <p className="empty">Choose a policy to compare.</p>
      ) : onMachine ? (
        <RealMachine policies={policies} />
      ) : view.compare === "sweep" ? (
        <Sweep policies={policies} />
      ) : (
        <SideBySide policies={withPainted} />
      )}
    </Workbench>
  );
}

function PolicyOptions(): ReactNode {
  const scenario = useScenario();
  const { policies, delta, first } = useView();
  return (
    <div className="row wrap">
      {policies.includes("priority") && (
        <Select
          label="Priority to"
          value={String(first)}
          options={namesOf(scenario).map((name, i) => [String(i), name] as const)}
          onChange={(index) => setView({ first: Number(index) })}
        />
      )}
      {policies.includes("delta") && scenario.classes.length === 2 && (
        <Field
          label="Offset Δ"
          value={delta}
          placeholder="best"
          onClear={() => setView({ delta: undefined })}
          onChange={(value) =>
            setView({ delta: checkWhole("Δ", value, -LIMITS.delta, LIMITS.delta) })
          }
        />
      )}
    </div>
  );
}
