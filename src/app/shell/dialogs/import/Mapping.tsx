/** Each column of the table, with its first values and what it was taken for. */
import { useState, type ReactNode } from "react";
import type { Column, TableReader } from "../../../../engine/tables/index.ts";
import { Select } from "../../../ui/Choice.tsx";
import { counted } from "../../../words/format.ts";
import { chooseColumn } from "../../incoming.ts";

/** Enough to recognise a column by. */
const VALUES_SHOWN = 3;
/** The periods of a long history that are listed until the user asks for the rest. */
const PERIODS_SHOWN = 4;

interface Props {
  reader: TableReader;
  column: Column;
}

export function Mapping({
  reader,
  columns,
}: {
  reader: TableReader;
  columns: Column[];
}): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const folded = showsAll
    ? []
    : columns.filter(({ role }) => role === "history").slice(PERIODS_SHOWN);
  const shown = columns.filter(
    (column) => (column.heading || column.sample.length > 0) && !folded.includes(column),
  );
  if (shown.length === 0) return null;
  return (
    <ul className="import-columns" aria-label="How each column was read">
      {shown.map((column) => (
        <li key={column.index} data-unused={column.role === "unused"}>
          <strong>{nameOf(column)}</strong>
          <small className="import-values">
            {column.sample.slice(0, VALUES_SHOWN).join(" · ") || "empty"}
          </small>
          <Select
            bare
            label={`Read ${nameOf(column)} as`}
            value={column.role}
            options={reader.ROLE_NAMES}
            onChange={(role) => chooseColumn({ heading: column.key, role })}
          />
          <TimeSelect reader={reader} column={column} />
          <CountedTypes column={column} />
          {column.reason && <small>{column.reason}</small>}
        </li>
      ))}
      {folded.length > 0 && (
        <li>
          <button className="link" onClick={() => setShowsAll(true)}>
            Show {counted(folded.length, "more period")}
          </button>
        </li>
      )}
    </ul>
  );
}

function nameOf({ heading, index }: Column): string {
  return heading || `Column ${index + 1}`;
}

function CountedTypes({ column }: { column: Column }): ReactNode {
  const { role, key, types = [], counted = [] } = column;
  const toggle = (type: string): void =>
    chooseColumn({
      heading: key,
      role,
      counted: types.filter((one) => counted.includes(one) !== (one === type)),
    });
  return types.map((type) => (
    <label key={type} className="import-type">
      <input type="checkbox" checked={counted.includes(type)} onChange={() => toggle(type)} />
      {type}
    </label>
  ));
}

/** The periods of a history are in its headings, so it has no choice of unit. */
function TimeSelect({ reader, column }: Props): ReactNode {
  const { role, time, key } = column;
  const kind = reader.timeKind(role);
  if (!kind || role === "history") return null;
  const usual = reader.TIME_NAMES.map((name) => ({ name, count: 1 }));
  const times = time && time.count > 1 ? [time, ...usual] : usual;
  const options = times.map(
    (one) => [reader.timeInWords(one), reader.unitInWords(role, one)] as const,
  );
  return (
    <Select
      bare
      label={`Unit of time of ${nameOf(column)}`}
      value={time ? reader.timeInWords(time) : ""}
      options={time ? options : [["", kind === "rate" ? "per period" : "in periods"], ...options]}
      onChange={(words) =>
        chooseColumn({
          heading: key,
          role,
          time: times.find((one) => reader.timeInWords(one) === words),
        })
      }
    />
  );
}
