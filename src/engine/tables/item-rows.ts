/** Tells the rows that are items from section titles, remarks, repeated headings and totals. */
import { LIMITS, ScenarioError } from "../common/index.ts";
import { isNumber } from "./cells.ts";
import type { Row } from "./grid.ts";
import { placesOf, type Remarks } from "./remarks.ts";
import { isTotalLabel, subjectOfTotal, withoutTotals, type Layout } from "./totals.ts";
import { wordsOf } from "./words.ts";

/** An item takes a few rows at most, with its subtotal and remarks. */
const ROWS_PER_ITEM = 10;

/** Refuses at once a list that is far too long. Only a history has many rows for one item. */
export function checkRowCount(rows: readonly Row[]): void {
  if (rows.length <= ROWS_PER_ITEM * LIMITS.items) return;
  throw new ScenarioError(
    "",
    `The table has ${rows.length.toLocaleString("en")} rows, and the limit is ${LIMITS.items} items. Keep the busiest. A demand history needs a column of dates.`,
  );
}

export function itemRows(rows: readonly Row[], layout: Layout, remarks: Remarks): Row[] {
  const items = withoutTotals(withoutText(rows, layout, remarks), layout, remarks);
  const long = items.find(({ cells }) => cells.slice(layout.headings.length).some(Boolean));
  if (long) {
    throw new ScenarioError(
      "",
      `${long.place} has more cells than there are headings. Put quotation marks around text or numbers that hold a comma.`,
    );
  }
  return items;
}

/** A name with nothing beside it may be an item whose demand is missing, so it needs more proof. */
function withoutText(
  rows: readonly Row[],
  { headings, demands, name }: Layout,
  remarks: Remarks,
): Row[] {
  const last = rows.findLastIndex(({ cells }) => demands.some((k) => isNumber(cells[k])));
  const footStart = rows.findIndex(
    (row, k) => k > last && (row.afterGap || rows[k - 1]?.cells.some(isTotalLabel)),
  );
  const sections = new Set(
    rows.flatMap(({ cells }) => cells.flatMap((cell) => subjectOfTotal(cell) ?? [])),
  );
  const repeatsHeadings = (cells: string[]): boolean =>
    cells.every((cell, place) => (headings[place] ?? "").startsWith(cell)) &&
    demands.some((place) => cells[place]) &&
    !cells.some(isNumber);
  const isText = ({ cells }: Row, k: number): boolean => {
    if (repeatsHeadings(cells)) return true;
    const filled = cells.filter(Boolean);
    if (filled.length > 1 || isNumber(filled[0])) return false;
    const place = cells.indexOf(filled[0]);
    return (
      /^(#|\*|\/\/|(notes?|sources?)\s*:)/i.test(filled[0]) ||
      (footStart >= 0 && k >= footStart) ||
      (name !== undefined && place !== name && !demands.includes(place)) ||
      sections.has(wordsOf(filled[0]).join())
    );
  };
  const skipped = new Set(rows.filter(isText));
  if (skipped.size > 0)
    remarks.note(`Skipped as titles, remarks or repeated headings: ${placesOf([...skipped])}.`);
  return rows.filter((row) => !skipped.has(row));
}
