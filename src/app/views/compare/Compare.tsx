import type { ReactNode } from "react";
import { LIMITS } from "../../../engine/common/index.ts";
import { isExact } from "../../../engine/methods/choose.ts";
import type { Policy } from "../../../engine/policies/index.ts";
import { RunFields } from "../../scenario/RunFields.tsx";
import { ScenarioPanel } from "../../scenario/ScenarioPanel.tsx";
import { Workbench } from "../../scenario/Workbench.tsx";
import { chosenPolicies, offeredPolicies, policyId } from "../../state/policies.ts";
import { setView, useOffers, useScenario, useView } from "../../state/store.ts";
import { Segments, Select } from "../../ui/Choice.tsx";
import { checkWhole, Field } from "../../ui/NumberField.tsx";
import { PolicyPicker } from "../../ui/PolicyPicker.tsx";
import { namesOf } from "../../words/describe.ts";
import "./compare.css";
import { Paint } from "./Paint.tsx";
import { machineToTry, RealMachine } from "./RealMachine.tsx";
import { SideBySide } from "./SideBySide.tsx";
import { Sweep } from "./Sweep.tsx";
import { FamilyPanel } from "./testbed/FamilyPanel.tsx";
import { TestBed } from "./testbed/TestBed.tsx";
import { WriteRule } from "./write/WriteRule.tsx";

export default function Compare(): ReactNode {
  const scenario = useScenario();
  const view = useView();
  const offers = useOffers();
  const onMachine = view.compare === "machine";
  const onTestBed = view.compare === "testbed";
  const hasPicker = !["paint", "write", "testbed"].includes(view.compare);
  const compared = onMachine ? machineToTry(scenario) : scenario;
  const policies = chosenPolicies(view.policies, compared, view);
  const { painted } = scenario.policy;
  const withPainted = painted?.length ? [...policies, scenario.policy] : policies;
  const leads = (policy: Policy): number => Number(policyId(policy) === view.lead);
  return (
    <Workbench
      summary={onTestBed ? "The systems to test on" : undefined}
      panel={
        onTestBed ? (
          offers("options") && <FamilyPanel />
        ) : (
          <ScenarioPanel machine={onMachine}>
            {(onMachine || !isExact(scenario)) && <RunFields length />}
          </ScenarioPanel>
        )
      }
    >
      {offers("options") && (
        <div className="group">
          <div className="toolbar ways">
            <Segments
              label="Way to compare"
              value={view.compare}
              options={{
                maps: "Side by side",
                sweep: "Sweep",
                machine: "On a real machine",
                write: "Write a rule",
                testbed: "Test bed",
                paint: "Paint your own",
              }}
              onChange={(compare) => setView({ compare })}
            />
            {hasPicker && <PolicyOptions />}
          </div>
          {hasPicker && (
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
      ) : view.compare === "write" ? (
        <WriteRule />
      ) : onTestBed ? (
        <TestBed />
      ) : (onMachine ? policies : withPainted).length === 0 ? (
        <p className="empty">Choose a policy to compare.</p>
      ) : onMachine ? (
        <RealMachine policies={policies} />
      ) : view.compare === "sweep" ? (
        <Sweep policies={withPainted} />
      ) : (
        <SideBySide policies={withPainted.toSorted((a, b) => leads(b) - leads(a))} />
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
          signed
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
