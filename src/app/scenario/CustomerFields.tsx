/** How the customers differ from the thesis's: they may leave, and may want several units. */
import { useState, type ReactNode } from "react";
import { LIMITS } from "../../engine/common/index.ts";
import type { Scenario, ScenarioItem } from "../../engine/scenario/index.ts";
import { withItems } from "../state/edits.ts";
import { Select } from "../ui/Choice.tsx";
import { ItemTag } from "../ui/Names.tsx";
import { NumberField } from "../ui/NumberField.tsx";
import { Term } from "../ui/Term.tsx";
import { namesOf } from "../words/describe.ts";
import { describeRefusal } from "../words/refusal.ts";
import type { FieldsProps } from "./ScenarioFields.tsx";

/** A field of one item, or with no `index`, of them all. */
type Props = FieldsProps & { label: string; index?: number };

function changed(
  scenario: Scenario,
  index: number | undefined,
  change: Partial<ScenarioItem>,
): Scenario {
  return withItems(scenario, (_, i) => (i === (index ?? i) ? change : {}));
}

export default function CustomerFields(fields: FieldsProps): ReactNode {
  const { classes } = fields.scenario;
  return (
    <>
      <div className="field switching">
        <span className="caption">
          <Term of="lost sales">If it is out</Term>
        </span>
        <ShortageField {...fields} label="If an item is out" />
      </div>
      {classes.length <= LIMITS.mappedItems &&
        classes.map((_, i) => (
          <div key={i} className="field">
            <span className="caption">
              <ItemTag index={i}>
                <Term of="order size">Order size {i + 1}</Term>
              </ItemTag>
            </span>
            <OrderSizeField {...fields} label={`Order size ${i + 1}`} index={i} />
          </div>
        ))}
      <p className="hint">The table sets both for each item.</p>
    </>
  );
}

export function ShortageField({ scenario, onEdit, label, index }: Props): ReactNode {
  const [refused, setRefused] = useState<{ problem: string; of: Scenario }>();
  const kinds = new Set(
    scenario.classes
      .filter((_, i) => i === (index ?? i))
      .map((item) => item.shortage ?? "backorder"),
  );
  const choose = (kind: string): void => {
    try {
      onEdit(changed(scenario, index, { shortage: kind === "lost" ? kind : undefined }));
    } catch (error) {
      setRefused({ problem: describeRefusal(error, label, namesOf(scenario)), of: scenario });
    }
  };
  return (
    <>
      <Select<string>
        bare
        label={label}
        value={kinds.size > 1 ? "mixed" : [...kinds][0]}
        options={{
          backorder: "They wait",
          lost: "They leave",
          ...(kinds.size > 1 && { mixed: "By item" }),
        }}
        onChange={choose}
      />
      {refused?.of === scenario && (
        <p className="problem" role="alert">
          {refused.problem}
        </p>
      )}
    </>
  );
}

/** The mean. A list of sizes, which comes from a table or a file, stays until a number is typed. */
export function OrderSizeField({ scenario, onEdit, label, index }: Required<Props>): ReactNode {
  const { orderSize } = scenario.classes[index];
  const isList = Array.isArray(orderSize);
  const set = (size?: number): void => onEdit(changed(scenario, index, { orderSize: size }), label);
  return (
    <NumberField
      label={label}
      value={isList ? undefined : orderSize}
      placeholder={isList ? orderSize.map((pair) => pair.join("×")).join(" ") : "1"}
      onChange={set}
      onClear={set}
    />
  );
}
