/** Tells the rows that are items from totals, section titles, remarks and repeated headings. */
import { sum } from "../../model/arithmetic.ts";
import { ScenarioError } from "../../model/errors.ts";
import type { DecimalMark } from "../numbers.ts";
import { isNumber, roughNumber } from "./cells.ts";
import type { Row } from "./grid.ts";
import type { Remarks } from "./remarks.ts";
import { listed, quoted, wordSet, wordsOf } from "./words.ts";

const TOTAL = wordSet(`total totals subtotal subtotals sum summe zwischensumme gesamtsumme gesamt
  gesamtergebnis ergebnis toplam totaal totale totalt`);
/** Words that stand beside "total" or "all" without naming anything. */
const FILLER = wordSet(`grand sub overall all of the items products parts skus materials articles
  demand general genel ara sous`);
const MEAN = /^(average|avg|mean)\W*$/i;
/** A total may be rounded, or be the sum of figures that were rounded afterwards. */
const ROUNDING = 0.01;
const ROWS_NAMED = 6;

/** Whether the text can only mean a total: "Grand total", but not "Total Care" or "All". */
export function isTotalLabel(cell: string): boolean {
  return mentionsTotal(cell) && wordsOf(cell).every((word) => TOTAL.has(word) || FILLER.has(word));
}

function mentionsTotal(cell: string): boolean {
  return (
    /tota|sum|gesamt|ergebnis|toplam/i.test(cell) && wordsOf(cell).some((word) => TOTAL.has(word))
  );
}

function mentionsAll(cell: string): boolean {
  return /^\(?(all|overall)(\s|\)?:?$)/i.test(cell);
}

export interface Layout {
  headings: readonly string[];
  /** The places of the columns that hold demands, and of the one that holds names. */
  demands: readonly number[];
  name?: number;
  mark?: DecimalMark;
}

/** A row is dropped only for its words. Its numbers then confirm that it is a total. */
export function itemRows(all: readonly Row[], layout: Layout, remarks: Remarks): Row[] {
  const { demands, name, mark } = layout;
  const rows = withoutText(all, layout, remarks);
  const demandOf = ({ cells }: Row): number =>
    sum(demands.map((k) => roughNumber(cells[k], mark) ?? 0));
  const labelOf = ({ cells }: Row): string | undefined => {
    const named = name === undefined ? "" : cells[name];
    // A remark such as "total redesign" beside a named item does not make it a total.
    const labels = named ? [named, ...cells.slice(0, name).filter(isTotalLabel)] : cells;
    return labels.find((cell) => mentionsTotal(cell) || mentionsAll(cell) || MEAN.test(cell));
  };
  const labels = rows.map(labelOf);
  const values = rows.map(demandOf);
  const plainTotal = sum(values.filter((_, k) => !labels[k]));
  const plainCount = labels.filter((label) => !label).length;

  const items: Row[] = [];
  const totals: Row[] = [];
  /** The demand of the items so far, at each total that has been passed. */
  const marks = [0];
  let running = 0;
  let sinceTotal = 0;
  rows.forEach((row, k) => {
    const label = labels[k];
    if (label) {
      const equals = (total: number): boolean =>
        Math.abs(total - values[k]) <= ROUNDING * values[k];
      const isSure = isTotalLabel(label);
      const endsInTotal =
        TOTAL.has(wordsOf(label).at(-1)!) || /^sub-?\s?total|^total\s*(for\b|:)/i.test(label);
      // "Total Care" may well sell as much as the one item above it.
      const enoughRows = isSure || endsInTotal || sinceTotal !== 1 || totals.length > 0;
      const confirmed = MEAN.test(label)
        ? equals(plainTotal / plainCount) || equals(running / items.length)
        : (enoughRows &&
            marks
              .slice(-ROWS_NAMED)
              .concat(0)
              .some((before) => equals(running - before))) ||
          (equals(plainTotal) && (isSure || plainCount > 1)) ||
          (endsInTotal && equals(sumUntilLabel(values, labels, k + 1)));
      const isBlank = demands.every((place) => !row.cells[place]);
      if (confirmed || isBlank || isSure) {
        if (!confirmed && !isBlank)
          remarks.warn(
            `${row.place}, ${quoted(label)}, was skipped as a total, though it is not the sum of the rows.`,
          );
        else totals.push(row);
        marks.push(running);
        sinceTotal = 0;
        return;
      }
      if (endsInTotal)
        remarks.warn(
          `${row.place}, ${quoted(label)}, was kept as an item, since it is not the sum of other rows.`,
        );
    } else if (
      name !== undefined &&
      !row.cells[name] &&
      sinceTotal > 1 &&
      values[k] === running - marks.at(-1)!
    ) {
      remarks.warn(
        `${row.place} has no name and equals the sum of the rows above. It was kept as an item: write “Total” in it if it is none.`,
      );
    }
    items.push(row);
    running += values[k];
    sinceTotal++;
  });
  if (totals.length > 0) remarks.note(`Skipped as totals: ${placesOf(totals)}.`);
  const long = items.find(({ cells }) => cells.slice(layout.headings.length).some(Boolean));
  if (long) {
    throw new ScenarioError(
      "",
      `${long.place} has more cells than there are headings. Put quotation marks around text or numbers that hold a comma.`,
    );
  }
  return items;
}

/** For a subtotal that stands over its rows. */
function sumUntilLabel(
  values: readonly number[],
  labels: readonly unknown[],
  start: number,
): number {
  let total = 0;
  for (let k = start; k < values.length && !labels[k]; k++) total += values[k];
  return total;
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
  const subtotals = new Set(
    rows.flatMap(({ cells }) =>
      cells.filter(mentionsTotal).map((cell) =>
        wordsOf(cell)
          .filter((word) => !TOTAL.has(word))
          .join(),
      ),
    ),
  );
  const isText = ({ cells }: Row, k: number): boolean => {
    if (
      cells.every((cell, place) => (headings[place] ?? "").startsWith(cell)) &&
      demands.some((place) => cells[place]) &&
      !cells.some(isNumber)
    )
      return true;
    const filled = cells.filter(Boolean);
    if (filled.length > 1 || isNumber(filled[0])) return false;
    const place = cells.indexOf(filled[0]);
    return (
      /^(#|\*|\/\/|(notes?|sources?)\s*:)/i.test(filled[0]) ||
      (footStart >= 0 && k >= footStart) ||
      (name !== undefined && place !== name && !demands.includes(place)) ||
      subtotals.has(wordsOf(filled[0]).join())
    );
  };
  const skipped = new Set(rows.filter(isText));
  if (skipped.size > 0)
    remarks.note(`Skipped as titles, remarks or repeated headings: ${placesOf([...skipped])}.`);
  return rows.filter((row) => !skipped.has(row));
}

function placesOf(rows: readonly Row[]): string {
  const places = rows
    .slice(0, ROWS_NAMED)
    .map((row) => `${row.place} (${quoted(row.cells.find(Boolean)!)})`);
  return listed(
    rows.length > ROWS_NAMED ? [...places, `${rows.length - ROWS_NAMED} more`] : places,
  );
}
