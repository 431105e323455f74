import { ascending, descending } from "d3";
import { useState, type ReactNode } from "react";
import type { Cell } from "../../engine/text/index.ts";
import { inPlainWords } from "../words/refusal.ts";
import { missingAnswer, type Answer } from "../words/warnings.ts";
import { Figure } from "./Figure.tsx";
import { useItemNames } from "./item-names.ts";

export interface Column<Row> {
  title: string;
  /** The full value, for sorting and for CSV. */
  value(row: Row): Cell;
  /** As it reads. Left out, the column is in the CSV alone. */
  text?(row: Row): string;
  /** Something richer to show in place of the text. */
  render?(row: Row): ReactNode;
  /** Whether a phone leaves it out, to make room for the columns after it. */
  minor?: boolean;
}

interface Props<Row> {
  title: string;
  caption: string;
  heading?: ReactNode;
  tools?: ReactNode;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** The answers that a row's figures come from. */
  answersOf(row: Row): Answer[];
  sortable?: boolean;
  /** Text that stands in for all of a row's figures, such as why there are none. */
  whyEmpty?(row: Row): string | undefined;
}

export function DataTable<Row>({
  title,
  caption,
  heading,
  tools,
  columns,
  rows,
  answersOf,
  sortable,
  whyEmpty,
}: Props<Row>): ReactNode {
  const names = useItemNames();
  // By title, as columns come and go with the items. Two items can have one name.
  const [sort, setSort] = useState<{ title: string; index: number; down: boolean }>();
  const shown = columns.filter((column) => column.text);
  const sortColumn =
    sort && [shown[sort.index], ...shown].find((column) => column?.title === sort.title);
  const valueOf = (row: Row, column: Column<Row>): Cell =>
    column === columns[0] || !whyEmpty?.(row) ? column.value(row) : undefined;
  const order = sort?.down ? descending : ascending;
  const sorted = sortColumn
    ? rows.toSorted(
        (a, b) =>
          order(valueOf(a, sortColumn) ?? -Infinity, valueOf(b, sortColumn) ?? -Infinity) || 0,
      )
    : rows;
  const cell = (row: Row, column: Column<Row>): ReactNode =>
    column.render?.(row) ?? column.text!(row);

  return (
    <Figure
      {...{ title, caption, heading, tools }}
      footnotes={() =>
        sorted.flatMap((row) =>
          whyEmpty?.(row) ? `${shown[0].text!(row)}: ${inPlainWords(whyEmpty(row)!, names)}` : [],
        )
      }
      answers={rows.flatMap((row) => (whyEmpty?.(row) ? [] : answersOf(row)))}
      rowAnswers={() =>
        sorted.map((row) => (whyEmpty?.(row) ? [missingAnswer(whyEmpty(row)!)] : answersOf(row)))
      }
      rows={() => [
        columns.map((column) => column.title),
        ...sorted.map((row) => columns.map((column) => valueOf(row, column))),
      ]}
      shownRows={() => [
        shown.map((column) => column.title),
        ...sorted.map((row) =>
          shown.map((column, k) => (k > 0 && whyEmpty?.(row) ? "no answer" : column.text!(row))),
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
                  data-minor={column.minor || undefined}
                  aria-sort={
                    column === sortColumn ? (sort?.down ? "descending" : "ascending") : undefined
                  }
                >
                  {sortable ? (
                    <button
                      className="sort"
                      onClick={() =>
                        setSort({
                          title: column.title,
                          index,
                          down: column !== sortColumn || !sort?.down,
                        })
                      }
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
                {whyEmpty?.(row) ? (
                  <td className="why-empty" colSpan={shown.length - 1}>
                    {inPlainWords(whyEmpty(row)!, names)}
                  </td>
                ) : (
                  shown.slice(1).map((column, k) => (
                    <td key={k} data-minor={column.minor || undefined}>
                      {cell(row, column)}
                    </td>
                  ))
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
