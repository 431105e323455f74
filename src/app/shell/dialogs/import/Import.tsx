/** Takes a pasted or opened table, shows how it was read, and lets the user correct that. */
import { useMemo, type ReactNode } from "react";
import type { Reading, TableReader } from "../../../../engine/tables/index.ts";
import { Select } from "../../../ui/Choice.tsx";
import { setIncoming, useIncoming } from "../../incoming.ts";
import { FileButton } from "../FileButton.tsx";
import { Accept } from "./Accept.tsx";
import "./import.css";
import { Mapping } from "./Mapping.tsx";
import { Refusal, WorkingTimeFields } from "./Questions.tsx";

/** A text box is slow with more characters than this, and only a long history has more. */
const MOST_SHOWN = 200_000;

export function Import({ reader }: { reader: TableReader }): ReactNode {
  const { text, notes, columns, workingTime } = useIncoming();
  const reading = useMemo(() => {
    if (text.trim() === "") return undefined;
    // Plan finds the base stocks, so a column that cannot be those need not stop the import.
    const needs = reader.ITEM_FIELDS.filter((field) => field !== "baseStock");
    return reader.readTable(text, { ...workingTime, columns, needs, reports: ["baseStock"] });
  }, [reader, text, columns, workingTime]);

  const type = (typed: string): void => {
    const headings = (table: Reading): string => table.columns.map(({ key }) => key).join("\n");
    // What was said of the columns holds for as long as their headings stay.
    const holds =
      columns.length > 0 &&
      reading &&
      headings(reader.readTable(typed, { columns })) === headings(reading);
    useIncoming.setState({ text: typed, notes: [], columns: holds ? columns : [] });
  };
  return (
    <div className="group import">
      <textarea
        rows={4}
        wrap={text ? "off" : "soft"}
        aria-label="Table to import"
        placeholder="Paste cells from a spreadsheet here, with their headings, or drop a CSV or .xlsx file. Only a column of demands is needed."
        spellCheck={false}
        readOnly={text.length > MOST_SHOWN}
        value={text.slice(0, MOST_SHOWN)}
        onChange={(event) => type(event.target.value)}
      />
      <div className="row wrap">
        <FileButton>Open file…</FileButton>
        {text && <button onClick={() => setIncoming()}>Clear</button>}
        <SheetPicker />
        <a href="./sample-items.csv" download>
          Download a sample
        </a>
      </div>
      {reading && (
        <>
          <Refusal reader={reader} refusal={reading.refusal} />
          <Mapping reader={reader} columns={reading.columns} />
          <p className="hint">{[...notes, ...reading.notes].join(" ")}</p>
          {reading.warnings.map((warning) => (
            <p key={warning} className="import-warning">
              {warning}
            </p>
          ))}
          <WorkingTimeFields reader={reader} settings={reading.workingTime} />
          {reading.items && <Accept reading={reading} />}
        </>
      )}
    </div>
  );
}

function SheetPicker(): ReactNode {
  const { sheets, sheet } = useIncoming();
  if (sheets.length < (sheet === undefined ? 1 : 2)) return null;
  const names = sheets.map(
    ({ name, isHidden }) => [name, isHidden ? `${name} (hidden)` : name] as const,
  );
  return (
    <Select
      label={sheet === undefined ? "Which sheet holds the items?" : "Sheet"}
      value={sheet ?? ""}
      options={sheet === undefined ? [["", "Choose…"], ...names] : names}
      onChange={(chosen) => {
        const { text, notes } = sheets.find(({ name }) => name === chosen)!;
        setIncoming({ sheets, sheet: chosen, text, notes });
      }}
    />
  );
}
