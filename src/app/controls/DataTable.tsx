import { ascending, descending } from "d3";
import { useState, type ReactNode } from "react";
import type { Cell } from "../../engine/text/csv.ts";
import { Figure } from "./Figure.tsx";

export interface Column<Row> {
  title: string;
  /** The full value, for sorting and for CSV. */
  value(row: Row): Cell;
  /** As it reads. Left out, the column is in the CSV alone. */
  text?(row: Row): string;
  /** Something richer to show in place of the text. */
  render?(row: Row): ReactNode;
}

interface Props<Row> {
  title: string;
  caption: string;
  heading?: ReactNode;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  sortable?: boolean;
  /** Text that stands in for all of a row's figures, such as why there are none. */
  excuse?(row: Row): string | undefined;
}

export function DataTable<Row>({
  title,
  caption,
  heading,
  columns,
  rows,
  sortable,
  excuse,
}: Props<Row>): ReactNode {
  const [sort, setSort] = useState<{ index: number; down: boolean }>();
  const shown = columns.filter((column) => column.text);
  const by = sort && shown[sort.index];
  const valueOf = (row: Row, column: Column<Row>): Cell =>
    column === columns[0] || !excuse?.(row) ? column.value(row) : undefined;
  const order = sort?.down ? descending : ascending;
  const sorted = by
    ? rows.toSorted((a, b) => order(valueOf(a, by) ?? -Infinity, valueOf(b, by) ?? -Infinity) || 0)
    : rows;
  const cell = (row: Row, column: Column<Row>): ReactNode =>
    column.render?.(row) ?? column.text!(row);

  return (
    <Figure
      {...{ title, caption, heading }}
      rows={() => [
        columns.map((column) => column.title),
        ...sorted.map((row) => columns.map((column) => valueOf(row, column))),
      ]}
      shownRows={() => [
        shown.map((column) => column.title),
        ...sorted.map((row) =>
          shown.map((column, k) => (k > 0 && excuse?.(row) ? "" : column.text!(row))),
        ),
      ]}
    >
      <Scroller label={title}>
        <table>
          <thead>
            <tr>
              {shown.map((column, index) => (
                <th
                  key={index}
                  scope="col"
                  aria-sort={column === by ? (sort?.down ? "descending" : "ascending") : undefined}
                >
                  {sortable ? (
                    <button
                      className="sort"
                      onClick={() => setSort({ index, down: column !== by || !sort?.down })}
                    >
                      {column.title}
                    </button>
                  ) : (
                    column.title
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sorted.map((row) => (
              <tr key={rows.indexOf(row)}>
                <th scope="row">{cell(row, shown[0])}</th>
                {excuse?.(row) ? (
                  <td className="excuse" colSpan={shown.length - 1}>
                    {excuse(row)}
                  </td>
                ) : (
                  shown.slice(1).map((column, k) => <td key={k}>{cell(row, column)}</td>)
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </Figure>
  );
}

/** Lets a wide table scroll within the page, by keyboard too. */
export function Scroller({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="scroller" tabIndex={0} role="group" aria-label={label}>
      {children}
    </div>
  );
}
