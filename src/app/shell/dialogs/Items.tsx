import { use, type ReactNode } from "react";
import type { Scenario } from "../../../engine/scenario/index.ts";
import { loadTableReader } from "../../../engine/tables/index.ts";
import { csvFile, download } from "../../export/download.ts";
import { AddButton, NameField, RemoveButton } from "../../scenario/ItemControls.tsx";
import { LoadField, ServiceRateField } from "../../scenario/ScenarioFields.tsx";
import { rateFollowsItems, withItem } from "../../state/edits.ts";
import { editScenario, useScenario, useView } from "../../state/store.ts";
import { Scroller } from "../../ui/DataTable.tsx";
import { closeDialog } from "../../ui/Dialog.tsx";
import { NumberField } from "../../ui/NumberField.tsx";
import { counted, significant } from "../../words/format.ts";
import { Import } from "./import/Import.tsx";

type NumberKey = Exclude<keyof Scenario["classes"][number], "name">;

const tableReader = loadTableReader();

export default function Items(): ReactNode {
  const reader = use(tableReader);
  const scenario = useScenario();
  const fields = { scenario, onEdit: editScenario };
  const keepsLoad = rateFollowsItems(scenario, useView().rateGiven);
  const keys = reader.ITEM_FIELDS.filter((key) => key !== "name");
  const labelOf = (key: NumberKey): string =>
    reader.ROLE_NAMES[key].replace(/^./, (letter) => letter.toUpperCase());
  // The fields that may be left empty, each with what then holds.
  const whenEmpty: Partial<Record<NumberKey, string>> = {
    backorderCost: "",
    serviceRate: significant(scenario.serviceRate),
    setupTime: "0",
  };
  const edit = (i: number, key: NumberKey, value: number | undefined): void =>
    editScenario(withItem(scenario, i, { [key]: value }), `${key} ${i}`);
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
            {scenario.classes.map((item, i) => (
              // Half-typed text must not pass to another item when rows move up.
              <tr key={`${i} of ${scenario.classes.length}`}>
                <td>
                  <NameField {...fields} index={i} />
                </td>
                {keys.map((key) => (
                  <td key={key}>
                    <NumberField
                      label={`${labelOf(key)} of item ${i + 1}`}
                      value={item[key]}
                      placeholder={whenEmpty[key]}
                      onChange={(value) => edit(i, key, value)}
                      onClear={key in whenEmpty ? () => edit(i, key, undefined) : undefined}
                    />
                  </td>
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
