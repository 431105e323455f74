import { groups, max } from "d3";
import { useMemo, type ReactNode } from "react";
import type { Cell } from "../../../../engine/text/index.ts";
import { Scroller } from "../../../ui/DataTable.tsx";
import { Figure } from "../../../ui/Figure.tsx";
import { Work } from "../../../ui/Work.tsx";
import { describeError } from "../../../words/describe.ts";
import { missingAnswer, type Answer } from "../../../words/warnings.ts";
import type { Task } from "../../../workers/channel.ts";
import { gather, type Slot } from "../../../workers/tasks.ts";
import { useTask } from "../../../workers/use-task.ts";
import { CELLS, recompute, type Recomputed } from "./cells.ts";
import { gridOf, type Grid } from "./grid.ts";
import { LAYOUTS, NOTES } from "./layouts.ts";
import { agrees, computedText, printedText, TableCell } from "./TableCell.tsx";

const tableTask: Task<string, Slot<Recomputed>[]> = (table, { ask, publish }) =>
  gather(
    CELLS.filter((cell) => cell.table === table).map((cell) => recompute(cell, ask)),
    publish,
  );

const MARKS = "abcdefg";

export function Table({ table }: { table: string }): ReactNode {
  const task = useTask(tableTask, table);
  const slots = task.shown?.output ?? [];
  const grid = useMemo(() => gridOf(table), [table]);
  const { cells, rowTitles, rows, columns, find } = grid;
  const { title, reading } = LAYOUTS[table];
  const notes = [...new Set(cells.map((cell) => cell.note))].filter(Boolean);
  const printed = cells.filter((cell) => cell.printed).length;
  const matches = cells.filter((cell, k) => slots[k]?.value && agrees(cell, slots[k].value)).length;
  const tally =
    printed > 0
      ? `${matches} of ${printed} printed figures agree to one unit of their last digit, or to 0.0001. The lower figure of each cell is as printed.`
      : "These follow from the recomputed table J.1, and have no printed figure beside them.";
  const everyCell = <T,>(write: (k?: number) => T[]): (string | T)[][] =>
    rows.map((row) => [...row, ...columns.flatMap((column) => write(find(row, column)))]);
  const headings = (...parts: string[]): string[] => [
    ...rowTitles,
    ...columns.flatMap((column) =>
      parts.map((part) => [...column, part].filter(Boolean).join(", ")),
    ),
  ];
  const shownCell = (k?: number): string[] => {
    if (k === undefined) return [""];
    const mark = MARKS[notes.indexOf(cells[k].note)];
    const asPrinted = printed ? `\n${mark ? `[${mark}] ` : ""}${printedText(cells[k])}` : "";
    return [computedText(cells[k], slots[k]) + asPrinted];
  };

  return (
    <Work task={task} className="stack" announcement={tally}>
      <Figure
        title={`Table ${table}: ${title}`}
        caption={`Recomputed from Kat (2005)${printed ? ", with each printed figure second" : ""}. Largest ${describeError(max(slots, (slot) => slot.value?.error) ?? 0)}.`}
        answers={slots.flatMap<Answer>(
          ({ value, failure }) => value ?? (failure ? missingAnswer(failure.message) : []),
        )}
        rows={() => [
          headings("computed", "printed", "base stocks", "error estimate"),
          ...everyCell<Cell>((k = -1) => [
            slots[k]?.value?.value,
            cells[k]?.printed,
            slots[k]?.value?.stocks.join(" "),
            slots[k]?.value?.margin ?? slots[k]?.value?.error,
          ]),
        ]}
        shownRows={() => [headings(""), ...everyCell(shownCell)]}
        keyColumns={rowTitles.length}
        footnotes={() => [reading ?? "", ...notes.map((note, k) => `[${MARKS[k]}] ${NOTES[note]}`)]}
      >
        <p className="hint" data-testid="tally">
          {task.status === "done" ? tally : "Computing…"} {reading}
        </p>
        {notes.length > 0 && (
          <ol className="notes hint" type="a">
            {notes.map((note) => (
              <li key={note}>{NOTES[note]}</li>
            ))}
          </ol>
        )}
        <Scroller label={`Table ${table}`}>
          <Cells {...{ grid, slots, notes }} />
        </Scroller>
      </Figure>
    </Work>
  );
}

/** On A4, a table with more columns is set in smaller type. */
const MOST_ROOMY_COLUMNS = 7;

/** On paper a longer group of rows may break, as it would leave most of a page blank. */
const MOST_UNBROKEN_ROWS = 8;

interface CellsProps {
  grid: Grid;
  slots: Slot<Recomputed>[];
  notes: string[];
}

/** The first of several keys heads a group of rows. The rest share one column, which stays in view. */
function Cells({ grid, slots, notes }: CellsProps): ReactNode {
  const { cells, rowTitles, rows, columns, find } = grid;
  const grouped = rowTitles.length > 1;
  const ownKeys = (keys: string[]): string[] => keys.slice(Number(grouped));
  const cellAt = (k?: number): ReactNode =>
    k !== undefined && (
      <TableCell cell={cells[k]} slot={slots[k]} mark={MARKS[notes.indexOf(cells[k].note)]} />
    );
  return (
    <table className="thesis" data-wide={columns.length > MOST_ROOMY_COLUMNS}>
      <thead>
        <tr>
          <th scope="col" className="stub">
            <Stacked labels={ownKeys(rowTitles)} />
          </th>
          {columns.map((column) => (
            <th key={column.join()} scope="col">
              {column[0]}
              {column[1] && <small>{column[1]}</small>}
            </th>
          ))}
        </tr>
      </thead>
      {groups(rows, (row) => (grouped ? row[0] : "")).map(([label, members]) => (
        <tbody key={label} data-long={members.length > MOST_UNBROKEN_ROWS}>
          {grouped && (
            <tr>
              <th scope="rowgroup" colSpan={1 + columns.length}>
                <span>
                  {rowTitles[0]} = {label}
                </span>
              </th>
            </tr>
          )}
          {members.map((row) => (
            <tr key={row.join()}>
              <th scope="row" className="stub">
                <Stacked labels={ownKeys(row)} />
              </th>
              {columns.map((column) => (
                <td key={column.join()}>{cellAt(find(row, column))}</td>
              ))}
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}

function Stacked({ labels }: { labels: string[] }): ReactNode {
  return labels.map((label, k) => <div key={k}>{label}</div>);
}
