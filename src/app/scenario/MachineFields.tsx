/** How the machine differs from the ideal one: set-ups, variability, and when it may change item. */
import { useState, type ReactNode } from "react";
import { LIMITS } from "../../engine/common/index.ts";
import { hasSetups, type Switching } from "../../engine/process/index.ts";
import { hasIdealMachine, machineOf } from "../../engine/scenario/index.ts";
import { withMachine, withSetupTimes } from "../state/edits.ts";
import { idealOf, tidy } from "../state/scenarios.ts";
import { Check, Select } from "../ui/Choice.tsx";
import { ItemTag } from "../ui/Names.tsx";
import { Field } from "../ui/NumberField.tsx";
import { evenStops, Slider } from "../ui/Slider.tsx";
import { Term } from "../ui/Term.tsx";
import { describeRefusal } from "../words/refusal.ts";
import { PerItemFields, type FieldsProps } from "./ScenarioFields.tsx";

/** As multiples of the time to make a unit. At a heavy load even a fiftieth of that matters. */
const SETUP_STOPS = [0, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2, 3, 5, 7.5, 10, 20];
const VARIABILITY_STOPS = evenStops(0, 3, 0.1);

const SWITCHING_LABELS: Record<Switching, string> = {
  "any-time": "At any moment",
  "after-unit": "After a unit",
  "after-run": "After a run",
};

export default function MachineFields(fields: FieldsProps): ReactNode {
  const { scenario, onEdit } = fields;
  const machine = machineOf(scenario);
  return (
    <>
      <SetupFields {...fields} />
      <SwitchingField {...fields} />
      <Slider
        label="Variability of unit times"
        caption={<Term of="variability">Unit variability</Term>}
        stops={VARIABILITY_STOPS}
        value={machine.serviceTimeCv}
        onChange={(serviceTimeCv) => onEdit(withMachine(scenario, { serviceTimeCv }), "unit cv")}
      />
      {hasSetups(machine) && (
        <Field
          label="Variability of set-up times"
          caption={<Term of="variability">Set-up variability</Term>}
          value={machine.setupTimeCv}
          onChange={(setupTimeCv) => onEdit(withMachine(scenario, { setupTimeCv }), "set-up cv")}
        />
      )}
      {machine.switching !== "any-time" && scenario.classes.length <= LIMITS.mappedItems && (
        <PerItemFields {...fields} field="minRun" whenEmpty="1" />
      )}
      {hasIdealMachine(scenario) ? (
        <p className="hint">
          This is the <Term of="ideal machine" />.
        </p>
      ) : (
        <button onClick={() => onEdit(idealOf(scenario))}>Back to the ideal machine</button>
      )}
    </>
  );
}

function SetupFields({ scenario, onEdit }: FieldsProps): ReactNode {
  const { setupTimes } = machineOf(scenario);
  const [wantsLinked, setLinked] = useState(true);
  const linked = wantsLinked && new Set(setupTimes).size === 1;
  const few = setupTimes.length <= LIMITS.mappedItems;
  // The power of ten nearest to a unit's time, so that the stops are round in any unit of time.
  const scale = 10 ** Math.round(-Math.log10(scenario.serviceRate));
  const setAll = (time: number): void =>
    onEdit(
      withSetupTimes(scenario, () => time),
      "set-up",
    );
  const setOne = (index: number, time: number): void => {
    onEdit(
      withSetupTimes(scenario, (i) => (i === index ? time : setupTimes[i])),
      `set-up ${index}`,
    );
    // Stay unlinked, or the fields would become one while a time was being typed.
    setLinked(false);
  };
  const link = (next: boolean): void => {
    setLinked(next);
    if (next) setAll(Math.max(...setupTimes));
  };
  if (!linked && !few) return <p className="hint">The table holds each item's set-up time.</p>;
  return (
    <>
      {linked ? (
        <Slider
          label="Set-up time"
          caption={<Term of="set-up time">Set-up time</Term>}
          stops={SETUP_STOPS.map((stop) => tidy(stop * scale))}
          value={setupTimes[0]}
          onChange={setAll}
        />
      ) : (
        setupTimes.map((time, i) => (
          <Field
            key={i}
            label={`Set-up time ${i + 1}`}
            caption={<ItemTag index={i}>Set-up time {i + 1}</ItemTag>}
            value={time}
            onChange={(next) => setOne(i, next)}
          />
        ))
      )}
      {few && setupTimes.length > 1 && (
        <Check checked={linked} onChange={link}>
          One set-up time for all
        </Check>
      )}
    </>
  );
}

function SwitchingField({ scenario, onEdit }: FieldsProps): ReactNode {
  const label = "Changes item";
  const [refused, setRefused] = useState<{ problem: string; of: typeof scenario }>();
  const choose = (switching: Switching): void => {
    try {
      onEdit(withMachine(scenario, { switching }));
    } catch (error) {
      setRefused({ problem: describeRefusal(error, label), of: scenario });
    }
  };
  return (
    <div className="field switching">
      <span className="caption">
        <Term of="switching">{label}</Term>
      </span>
      <Select
        bare
        label={label}
        value={machineOf(scenario).switching}
        options={SWITCHING_LABELS}
        onChange={choose}
      />
      {refused?.of === scenario && (
        <p className="problem" role="alert">
          {refused.problem}
        </p>
      )}
    </div>
  );
}
