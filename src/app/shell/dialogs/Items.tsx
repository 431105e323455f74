import { use, type ReactNode } from "react";
import type { Scenario } from "../../../engine/scenario/index.ts";
import { loadTableReader } from "../../../engine/tables/index.ts";
import { csvFile, download } from "../../export/download.ts";
import { OrderSizeField, ShortageField } from "../../scenario/CustomerFields.tsx";
import { AddButton, NameField, RemoveButton } from "../../scenario/ItemControls.tsx";
import { LoadField, ServiceRateField } from "../../scenario/ScenarioFields.tsx";
import { rateFollowsItems, withItem } from "../../state/edits.ts";
import { editScenario, useScenario, useView } from "../../state/store.ts";
import { Scroller } from "../../ui/DataTable.tsx";
import { closeDialog } from "../../ui/Dialog.tsx";
import { NumberField } from "../../ui/NumberField.tsx";
import { counted, significant } from "../../words/format.ts";
import { Import } from "./import/Import.tsx";

type Key = Exclude<keyof Scenario["classes"][number], "name">;

const tableReader = loadTableReader();

export default function Items(): ReactNode {
  const reader = use(tableReader);
  const scenario = useScenario();
  const fields = { scenario, onEdit: editScenario };
  const keepsLoad = rateFollowsItems(scenario, useView().rateGiven);
  const keys = reader.ITEM_FIELDS.filter((key) => key !== "name");
  const labelOf = (key: Key): string =>
    reader.ROLE_NAMES[key].replace(/^./, (letter) => letter.toUpperCase());
  // The fields that may be left empty, each with what then holds.
  const whenEmpty: Partial<Record<Key, string>> = {
    backorderCost: "",
    serviceRate: significant(scenario.serviceRate),
    setupTime: "0",
    setupCost: "0",
    minRun: "1",
  };
  const edit = (i: number, key: Key, value: number | undefined): void =>
    editScenario(withItem(scenario, i, { [key]: value }), `${key} ${i}`);
  const fieldOf = (i: number, key: Key): ReactNode => {
    const label = `${labelOf(key)} of item ${i + 1}`;
    if (key === "shortage") return <ShortageField {...fields} label={label} index={i} />;
    if (key === "orderSize") return <OrderSizeField {...fields} label={label} index={i} />;
    return (
      <NumberField
        label={label}
        value={scenario.classes[i][key]}
        placeholder={whenEmpty[key]}
        onChange={(value) => edit(i, key, value)}
        onClear={key in whenEmpty ? () => edit(i, key, undefined) : undefined}
      />
    );
  };
  return (
    <>
      <Import reader={reader} />
      <div className="row">
        <h3 className="grow">{counted(scenario.classes.length, "item")} in use</h3>
        <button onClick={(event) => closeDialog(event.currentTarget)}>Done</button>
      </div>
      <div className="pair">
        <LoadField {...fields} />
        {scenario.classes.some((item) => item.serviceRate === undefined) && (
          <ServiceRateField {...fields} />
        )}
      </div>
      <Scroller label="Items">
        <table className="editable">
          <thead>
            <tr>
              <th scope="col">Name</th>
              {keys.map((key) => (
                <th key={key} scope="col">
                  {labelOf(key)}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {scenario.classes.map((_, i) => (
              // Half-typed text must not pass to another item when rows move up.
              <tr key={`${i} of ${scenario.classes.length}`}>
                <td>
                  <NameField {...fields} index={i} />
                </td>
                {keys.map((key) => (
                  <td key={key}>{fieldOf(i, key)}</td>
                ))}
                <td>{scenario.classes.length > 1 && <RemoveButton {...fields} index={i} />}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p className="hint">
        Rates and times share one unit of time. Adding or removing an item{" "}
        {keepsLoad
          ? "scales the machine's rate, to keep the load as it is."
          : "changes the load, and no rate."}
      </p>
      <div className="row">
        <AddButton {...fields} />
        <button onClick={() => download("items", "csv", csvFile(reader.tableRows(scenario)))}>
          Save as CSV
        </button>
      </div>
    </>
  );
}
