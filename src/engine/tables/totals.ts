/** Finds the rows that are totals, subtotals or means. */
import { sum } from "../common/index.ts";
import type { DecimalMark } from "../text/index.ts";
import { roughNumber } from "./cells.ts";
import type { Row } from "./grid.ts";
import { placesOf, type Remarks } from "./remarks.ts";
import { quoted, wordSet, wordsOf } from "./words.ts";

const TOTAL = wordSet(`total totals subtotal subtotals sum summe zwischensumme gesamtsumme gesamt
  gesamtergebnis ergebnis toplam totaal totale totalt`);
/** Words that stand beside "total" or "all" without naming anything. */
const FILLER = wordSet(`grand sub overall all of the items products parts skus materials articles
  demand general genel ara sous`);
const MEAN = /^(average|avg|mean)\W*$/i;
/** A total may be rounded, or be the sum of figures that were rounded afterwards. */
const ROUNDING = 0.01;
/** A label that could be an item's name must be the sum but for floating point. */
const EXACT = 1e-9;
/** A total of subtotals is looked for over this many of them, which bounds the work for a row. */
const SECTIONS_SUMMED = 20;

/** Whether the text can only mean a total: "Grand total", but not "Total Care" or "All". */
export function isTotalLabel(cell: string): boolean {
  return mentionsTotal(cell) && wordsOf(cell).every((word) => TOTAL.has(word) || FILLER.has(word));
}

/** SAP marks its totals so. Beside a name, a star is only a flag. */
export const isStars = (cell: string): boolean => /^\*+$/.test(cell);

function mentionsTotal(cell: string): boolean {
  return (
    /tota|sum|gesamt|ergebnis|toplam/i.test(cell) && wordsOf(cell).some((word) => TOTAL.has(word))
  );
}

/** "Chairs total", "Subtotal chairs" or "Total for chairs". */
function namesSubtotal(label: string): boolean {
  return TOTAL.has(wordsOf(label).at(-1)!) || /^sub-?\s?total|^total\s*(for\b|:)/i.test(label);
}

/** The other words of a cell that mentions a total, joined by commas: "chairs" for "Chairs total". */
export function subjectOfTotal(cell: string): string | undefined {
  return mentionsTotal(cell)
    ? wordsOf(cell)
        .filter((word) => !TOTAL.has(word))
        .join()
    : undefined;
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
export function withoutTotals(rows: readonly Row[], layout: Layout, remarks: Remarks): Row[] {
  const { demands, name, mark } = layout;
  const labels = rows.map((row) => labelOf(row, name));
  const values = rows.map(({ cells }) => sum(demands.map((k) => roughNumber(cells[k], mark) ?? 0)));
  const unlabelled = values.filter((_, k) => !labels[k]);
  const unlabelledSum = sum(unlabelled);

  const items: Row[] = [];
  const totals: Row[] = [];
  /** The demand of the items so far, and what that was at each total. */
  let running = 0;
  const runningAtTotals: number[] = [];
  let sinceTotal = 0;

  /** The figures that row `k` would have if it were what its label says. */
  const expected = (label: string, k: number): number[] => {
    if (MEAN.test(label)) return [unlabelledSum / unlabelled.length, running / items.length];
    const isPlain = isTotalLabel(label) || isStars(label) || namesSubtotal(label);
    // "Total Care" may well sell as much as the one item above it.
    const above =
      isPlain || sinceTotal !== 1 || totals.length > 0
        ? [0, ...runningAtTotals.slice(-SECTIONS_SUMMED)]
        : [];
    return [
      ...above.map((before) => running - before),
      ...(isPlain || unlabelled.length > 1 ? [unlabelledSum] : []),
      ...(isPlain ? [sumUntilLabel(values, labels, k + 1)] : []),
    ];
  };
  const isTotal = (row: Row, label: string, k: number): boolean => {
    const agrees = (share: number): boolean =>
      expected(label, k).some((figure) => Math.abs(figure - values[k]) <= share * values[k]);
    const isCertain = isTotalLabel(label) || isStars(label);
    const couldBeName = !isCertain && !namesSubtotal(label) && !MEAN.test(label);
    const subject = `${row.place}, ${quoted(label)},`;
    if (agrees(couldBeName ? EXACT : ROUNDING) || demands.every((place) => !row.cells[place])) {
      totals.push(row);
      return true;
    }
    if (isCertain)
      remarks.warn(
        `${subject} was skipped as a total, though it is not the sum of the rows.`,
        [],
        [row],
      );
    else if (namesSubtotal(label) || agrees(ROUNDING))
      remarks.warn(
        `${subject} was kept as an item, since it is not the sum of other rows.`,
        ["demandRate"],
        [row],
      );
    return isCertain;
  };

  rows.forEach((row, k) => {
    const label = labels[k];
    if (label && isTotal(row, label, k)) {
      runningAtTotals.push(running);
      sinceTotal = 0;
      return;
    }
    const isUnnamed = name !== undefined && !row.cells[name];
    if (isUnnamed && sinceTotal > 1 && values[k] === running - (runningAtTotals.at(-1) ?? 0)) {
      remarks.warn(
        `${row.place} has no name and equals the sum of the rows above. It was kept as an item: write “Total” in it if it is none.`,
        ["demandRate"],
        [row],
      );
    }
    items.push(row);
    running += values[k];
    sinceTotal++;
  });
  if (totals.length > 0) remarks.note(`Skipped as totals: ${placesOf(totals)}.`);
  return items;
}

/** The cell whose words suggest that the row is a total or a mean, if there is one. */
function labelOf({ cells }: Row, name: number | undefined): string | undefined {
  const named = name === undefined ? "" : cells[name];
  // A remark such as "total redesign" beside a named item does not make it a total.
  const labels = named ? [named, ...cells.slice(0, name).filter(isTotalLabel)] : cells;
  const label = labels.find((cell) => mentionsTotal(cell) || mentionsAll(cell) || MEAN.test(cell));
  return label ?? (name === undefined ? undefined : labels.find(isStars));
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
