/** The Explore tab's family of curves and its controls. They are loaded when first asked for. */
import { useId, useState, type ReactNode } from "react";
import { ScenarioError } from "../../../engine/common/index.ts";
import {
  hasIdealMachine,
  optimumFor,
  parseScenario,
  type Scenario,
} from "../../../engine/scenario/index.ts";
import { readTyped } from "../../../engine/text/index.ts";
import type { MapChartProps } from "../../charts/MapChart.tsx";
import { isRatio, PARAMETERS, writeValue } from "../../figures/family.ts";
import FamilyMap from "../../figures/FamilyMap.tsx";
import { weightMode } from "../../state/edits.ts";
import { configured, offeredPolicies, policyOptions } from "../../state/policies.ts";
import { hasPlainCustomers } from "../../state/scenarios.ts";
import { setView, useMappedScenario, useOffers, useView } from "../../state/store.ts";
import { FAMILIES, MOST_MEMBERS, type FamilyName } from "../../state/view.ts";
import { Select } from "../../ui/Choice.tsx";
import { readRatio } from "../../ui/read-field.ts";
import { namesOf } from "../../words/describe.ts";
import { describeRefusal } from "../../words/refusal.ts";

interface Props extends Pick<MapChartProps, "netStock" | "zoom" | "cursor" | "onHover" | "onPick"> {
  parameter: FamilyName;
  window: number;
}

export default function Family({ parameter, window, ...chart }: Props): ReactNode {
  const scenario = useMappedScenario(parameter === "horizon");
  const view = useView();
  const hasOptions = useOffers()("options");
  // Only the optimum depends on the horizon.
  const names =
    parameter === "horizon"
      ? (["optimal"] as const)
      : offeredPolicies(scenario, view).filter(
          (id) => id !== "optimal" || hasIdealMachine(scenario),
        );
  const optimum = optimumFor(scenario).name;
  const name = names.find((name) => name === view.familyOf) ?? optimum;
  const values = view.familyValues ?? PARAMETERS[parameter].values(scenario);
  const byDemand = weightMode(scenario, view.weights) === "demand" && view.weights === "demand";
  const policy = configured(name, scenario, view);
  return (
    <>
      <FamilyMap
        {...chart}
        request={{ scenario, window, policy, parameter, values, byDemand }}
        slice={view}
      />
      {hasOptions && (
        <div className="family-controls">
          <Select
            label="Vary"
            value={parameter}
            options={FAMILIES.filter(
              (family) => family !== "horizon" || hasPlainCustomers(scenario),
            ).map((family) => [family, PARAMETERS[family].label] as const)}
            onChange={(family) => setView({ family, familyValues: undefined })}
          />
          <Select
            bare
            label="Curves of"
            value={name}
            options={policyOptions(names, scenario, view)}
            onChange={(familyOf) => setView({ familyOf })}
          />
          <Values key={parameter} {...{ scenario, parameter, values }} />
        </div>
      )}
    </>
  );
}

/** Text that is refused stays in the field, with the reason, and the curves stay as they were. */
function Values({
  scenario,
  parameter,
  values,
}: {
  scenario: Scenario;
  parameter: FamilyName;
  values: number[];
}): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; problem?: string }>();
  const commit = (): void => {
    if (!draft) return;
    try {
      setView({ familyValues: readValues(draft.text, scenario, parameter) });
      setDraft(undefined);
    } catch (error) {
      setDraft({
        ...draft,
        problem: describeRefusal(error, PARAMETERS[parameter].label, namesOf(scenario)),
      });
    }
  };
  return (
    <>
      <label htmlFor={id}>Values</label>
      <input
        id={id}
        value={draft?.text ?? values.map((value) => writeValue(parameter, value)).join("; ")}
        aria-invalid={draft?.problem ? true : undefined}
        aria-describedby={draft?.problem && `${id}problem`}
        onChange={(event) => setDraft({ text: event.target.value })}
        onBlur={commit}
        onKeyDown={({ key }) =>
          key === "Escape" ? setDraft(undefined) : key === "Enter" && commit()
        }
      />
      {draft?.problem && (
        <p id={`${id}problem`} className="problem" role="alert">
          {draft.problem}
        </p>
      )}
    </>
  );
}

/** A comma parts two values only before a space, as 0,9 is a number. No text means the usual values. */
function readValues(text: string, scenario: Scenario, parameter: FamilyName): number[] | undefined {
  const parts = text.split(/,\s|[;\s]/).filter((part) => part !== "");
  const read = isRatio(parameter) ? readRatio : readTyped;
  const values = [...new Set(parts.map((part) => read(part)))].sort((a, b) => a - b);
  if (values.length > MOST_MEMBERS)
    throw new ScenarioError("", `Give at most ${MOST_MEMBERS} values.`);
  if (values[0] < 0) throw new ScenarioError("", "A value must be zero or more.");
  for (const value of values) parseScenario(PARAMETERS[parameter].apply(scenario, value));
  return values.length > 0 ? values : undefined;
}
