/** Sorts a table's cells into its rows and columns. */
import { group } from "d3";
import { CELLS, numbers, type PrintedCell } from "./cells.ts";
import { FACETS, LAYOUTS, type Facet } from "./layouts.ts";

export interface Grid {
  cells: PrintedCell[];
  rowTitles: string[];
  /** Each row and column by its labels. */
  rows: string[][];
  columns: string[][];
  /** The place in `cells` of the one in this row and column, if the thesis has it. */
  find(row: readonly string[], column: readonly string[]): number | undefined;
}

export function gridOf(table: string): Grid {
  const layout = LAYOUTS[table];
  const cells = CELLS.filter((cell) => cell.table === table);
  const labels = (cell: PrintedCell, facets: Facet[]): string[] =>
    facets.map((facet) => FACETS[facet][1](cell));
  /** In the printed order, but with stocks and offsets rising, as some cells are not available. */
  const distinct = (facets: Facet[]): string[][] => {
    const rank = (cell: PrintedCell): number =>
      facets.join() === "stock" && !cells.some((other) => other.delta)
        ? numbers(cell.baseStock)[0]
        : facets.join() === "policy" && cell.delta
          ? 1e5 + Number(cell.delta)
          : 0;
    const ordered = cells.toSorted((a, b) => rank(a) - rank(b));
    const nested = [...group(ordered, (cell) => labels(cell, facets)[0]).values()].flat();
    return [
      ...new Map(
        nested.map((cell) => [labels(cell, facets).join("|"), labels(cell, facets)]),
      ).values(),
    ];
  };
  const places = new Map(
    cells.map((cell, k) => [labels(cell, [...layout.rows, ...layout.columns]).join("|"), k]),
  );
  return {
    cells,
    rowTitles: layout.rows.map((facet) => FACETS[facet][0]),
    rows: distinct(layout.rows),
    columns: distinct(layout.columns),
    find: (row, column) => places.get([...row, ...column].join("|")),
  };
}
