import { useMemo, useState, type ReactNode } from "react";
import { toFailure } from "../../../engine/model/errors.ts";
import { loadOf, withLoad } from "../../../engine/model/scenario.ts";
import { COLUMNS, HEADINGS } from "../../../engine/text/columns.ts";
import { readItemTable, type ItemTable } from "../../../engine/text/item-table.ts";
import { Scroller } from "../../controls/DataTable.tsx";
import { AddButton, NameField, RemoveButton } from "../../controls/ItemControls.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import {
  ITEM_FIELDS,
  LoadField,
  ServiceRateField,
  type ItemField,
} from "../../controls/ScenarioFields.tsx";
import { csvFile, download } from "../../export/download.ts";
import { withItem } from "../../state/edits.ts";
import { editScenario, openScenario, useScenario } from "../../state/store.ts";
import { counted, significant } from "../../words/describe.ts";
import { useIncoming } from "../open-file.ts";
import { FileButton } from "./FileButton.tsx";

const FIELDS = Object.keys(ITEM_FIELDS) as ItemField[];
/** A text box chokes on more, and no table of 200 items needs it. */
const MOST_SHOWN = 200_000;

export default function Items(): ReactNode {
  const scenario = useScenario();
  const fields = { scenario, onEdit: editScenario };
  const rows = [
    COLUMNS.map((column) => HEADINGS[column][0]),
    ...scenario.classes.map((item) => COLUMNS.map((column) => item[column])),
  ];
  return (
    <>
      <Import />
      <h3>{counted(scenario.classes.length, "item")} in use</h3>
      <div className="pair">
        <LoadField {...fields} />
        <ServiceRateField {...fields} />
      </div>
      <Scroller label="Items">
        <table className="editable">
          <thead>
            <tr>
              <th scope="col">Name</th>
              {FIELDS.map((field) => (
                <th key={field} scope="col">
                  {ITEM_FIELDS[field].label}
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
                {FIELDS.map((field) => (
                  <td key={field}>
                    <NumberField
                      label={`${ITEM_FIELDS[field].label} of item ${i + 1}`}
                      value={item[field]}
                      onChange={(value) =>
                        editScenario(withItem(scenario, i, { [field]: value }), `${field} ${i}`)
                      }
                      onClear={
                        field === "backorderCost"
                          ? () => editScenario(withItem(scenario, i, { backorderCost: undefined }))
                          : undefined
                      }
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
        Adding or removing an item changes the machine's rate, to keep the load as it is.
      </p>
      <div className="row">
        <AddButton {...fields} />
        <button onClick={() => download("items", "csv", csvFile(rows))}>Save as CSV</button>
      </div>
    </>
  );
}

function Import(): ReactNode {
  const scenario = useScenario();
  const { text, notes } = useIncoming();
  const [refusal, setRefusal] = useState<string>();
  const reading = useMemo((): { table?: ItemTable; problem?: string } => {
    try {
      return text.trim() === "" ? {} : { table: readItemTable(text) };
    } catch (error) {
      return { problem: toFailure(error).message };
    }
  }, [text]);
  const { table, problem = refusal } = reading;
  const load = loadOf(scenario);
  const accept = (): void => {
    try {
      openScenario(
        withLoad({ serviceRate: 1, classes: table!.classes, goal: scenario.goal }, load),
      );
      useIncoming.setState({ text: "", notes: [] });
    } catch (error) {
      setRefusal(toFailure(error).message);
    }
  };
  return (
    <div className="group">
      <textarea
        rows={text ? 6 : 3}
        aria-label="Table to import"
        placeholder="Paste cells from a spreadsheet here, or drop a file. Headings: name, demand rate, base stock, weight, unit cost, holding cost, backorder cost."
        spellCheck={false}
        readOnly={text.length > MOST_SHOWN}
        value={text.slice(0, MOST_SHOWN)}
        onChange={(event) => {
          setRefusal(undefined);
          useIncoming.setState({ text: event.target.value, notes: [] });
        }}
      />
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      {[...notes, ...(table?.notes ?? [])].map((note) => (
        <p key={note} className="hint">
          {note}
        </p>
      ))}
      <div className="row wrap">
        {table && (
          <button className="primary" onClick={accept}>
            Use these {counted(table.classes.length, "item")}
          </button>
        )}
        <FileButton>Open file…</FileButton>
        <a href="./sample-items.csv" download>
          Download a sample
        </a>
      </div>
      {table && (
        <p className="hint">
          The machine's rate will be set to keep the load at {significant(load)}. You can change
          either below.
        </p>
      )}
    </div>
  );
}
