/** The rates of demand and of production. */
import type { ReactNode } from "react";
import { LIMITS, serviceRatesOf } from "../../engine/model/index.ts";
import { withItem, withSpeedRatio } from "../state/edits.ts";
import { indexed, significant } from "../words/format.ts";
import { ItemTag } from "./Names.tsx";
import { Field } from "./NumberField.tsx";
import { PerItemFields, ServiceRateField, type FieldsProps } from "./ScenarioFields.tsx";
import { RATIO_STOPS, Slider } from "./Slider.tsx";
import { Term } from "./Term.tsx";

export function RateFields(fields: FieldsProps): ReactNode {
  const count = fields.scenario.classes.length;
  const few = count <= LIMITS.exactItems;
  return (
    <>
      {count === 2 && <SpeedRatioField {...fields} />}
      {few && <PerItemFields {...fields} field="demandRate" />}
      {few && count > 1 && <OwnRateFields {...fields} />}
      <ServiceRateField {...fields} />
      {!few && <p className="hint">The table gives each item a production rate of its own.</p>}
    </>
  );
}

function SpeedRatioField({ scenario, onEdit }: FieldsProps): ReactNode {
  const [first, second] = serviceRatesOf(scenario);
  return (
    <Slider
      label="Speed ratio"
      caption={<Term of="speed">Speed μ₁ / μ₂</Term>}
      stops={RATIO_STOPS}
      value={first / second}
      onChange={(ratio) => onEdit(withSpeedRatio(scenario, ratio), "speed")}
    />
  );
}

/** An item whose field is empty is made at the machine's rate. */
function OwnRateFields({ scenario, onEdit }: FieldsProps): ReactNode {
  return scenario.classes.map((item, i) => {
    const set = (serviceRate?: number): void =>
      onEdit(withItem(scenario, i, { serviceRate }), `own rate ${i}`);
    return (
      <Field
        key={i}
        label={`Production rate ${i + 1}`}
        caption={<ItemTag index={i}>Production {indexed("μ", i)}</ItemTag>}
        placeholder={significant(scenario.serviceRate)}
        value={item.serviceRate}
        onChange={set}
        onClear={set}
      />
    );
  });
}
