import { max } from "d3";
import { useMemo, type ReactNode } from "react";
import type { Cell } from "../../../engine/text/index.ts";
import { Select } from "../../controls/Choice.tsx";
import { Scroller } from "../../controls/DataTable.tsx";
import { Figure } from "../../controls/Figure.tsx";
import { Work } from "../../controls/Work.tsx";
import { setView, useOffers, useView } from "../../state/store.ts";
import { describeError } from "../../words/describe.ts";
import { missingAnswer, type Answer } from "../../words/warnings.ts";
import type { Task } from "../../workers/channel.ts";
import { gather, type Slot } from "../../workers/tasks.ts";
import { useTask } from "../../workers/use-task.ts";
import { CELLS, recompute, type Recomputed } from "./cells.ts";
import { gridOf, LAYOUTS, NOTES } from "./layouts.ts";
import { agrees, cellText, TableCell } from "./TableCell.tsx";
import "./tables.css";

const tableTask: Task<string, Slot<Recomputed>[]> = (table, { ask, publish }) =>
  gather(
    CELLS.filter((cell) => cell.table === table).map((cell) => recompute(cell, ask)),
    publish,
  );

export default function Tables(): ReactNode {
  const chosen = useView().table;
  const table = Object.hasOwn(LAYOUTS, chosen) ? chosen : "3.1";
  return (
    <div className="page centred-page">
      <div className="group">
        {useOffers()("options") && (
          <Select
            label="Table"
            value={table}
            options={Object.entries(LAYOUTS).map(
              ([id, { title }]) => [id, `${id}  ${title}`] as const,
            )}
            onChange={(table) => setView({ table })}
          />
        )}
        <p className="hint">
          From Bora Kat,{" "}
          <cite>
            On the Service Models for Dynamic Scheduling of Multi-Class Base-Stock Controlled
            Systems
          </cite>
          , 2005. In each cell the upper figure is computed here and now, and the lower is as
          printed. Click a cell to open its scenario.
        </p>
      </div>
      <Table key={table} table={table} />
    </div>
  );
}

function Table({ table }: { table: string }): ReactNode {
  const task = useTask(tableTask, table);
  const slots = task.shown?.output ?? [];
  const { cells, rowTitles, rows, columns, find } = useMemo(() => gridOf(table), [table]);
  const { title, reading } = LAYOUTS[table];
  const notes = [...new Set(cells.map((cell) => cell.note))].filter(Boolean);
  const matches = cells.filter((cell, k) => slots[k]?.value && agrees(cell, slots[k].value)).length;
  const tally = `${matches} of ${cells.filter((cell) => cell.printed).length} printed figures agree to one unit of their last digit, or to 0.0001.`;
  const everyCell = <T,>(write: (k?: number) => T[]): (string | T)[][] =>
    rows.map((row) => [...row, ...columns.flatMap((column) => write(find(row, column)))]);
  const headings = (...parts: string[]): string[] => [
    ...rowTitles,
    ...columns.flatMap((column) =>
      parts.map((part) => [...column, part].filter(Boolean).join(", ")),
    ),
  ];

  return (
    <Work task={task} className="stack" announcement={tally}>
      <Figure
        title={`Table ${table}: ${title}`}
        caption={`Recomputed, with the figure printed in Kat (2005) in brackets. Largest ${describeError(max(slots, (slot) => slot.value?.error) ?? 0)}.`}
        answers={slots.flatMap<Answer>(
          ({ value, failure }) => value ?? (failure ? missingAnswer(failure.message) : []),
        )}
        rows={() => [
          headings("computed", "printed", "base stocks", "error estimate"),
          ...everyCell<Cell>((k = -1) => [
            slots[k]?.value?.value,
            cells[k]?.printed,
            slots[k]?.value?.stocks.join(" "),
            slots[k]?.value?.error,
          ]),
        ]}
        shownRows={() => [
          headings(""),
          ...everyCell((k = -1) => [
            slots[k]?.value
              ? `${cellText(cells[k], slots[k].value)} (${cells[k].printed || "blank"})`
              : "",
          ]),
        ]}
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
          <table className="thesis">
            <thead>
              <tr>
                {rowTitles.map((text) => (
                  <th key={text} scope="col" className="stub">
                    {text}
                  </th>
                ))}
                {columns.map((column) => (
                  <th key={column.join()} scope="col">
                    {column[0]}
                    {column[1] && <small>{column[1]}</small>}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row, r) => (
                <tr
                  key={row.join()}
                  className={row.length > 1 && row[0] !== rows[r - 1]?.[0] ? "first" : undefined}
                >
                  {row.map((label, k) => (
                    <th key={k} scope="row">
                      <span
                        className={
                          k === 0 && row.length > 1 && label === rows[r - 1]?.[0]
                            ? "unseen"
                            : undefined
                        }
                      >
                        {label}
                      </span>
                    </th>
                  ))}
                  {columns.map((column) => {
                    const k = find(row, column);
                    return (
                      <td key={column.join()}>
                        {k !== undefined && (
                          <TableCell
                            cell={cells[k]}
                            slot={slots[k]}
                            mark={"abcdefg"[notes.indexOf(cells[k].note)]}
                          />
                        )}
                      </td>
                    );
                  })}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      </Figure>
    </Work>
  );
}
