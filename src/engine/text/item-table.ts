/** Reads a table of items: CSV, TSV, or cells copied from a spreadsheet. */
import Papa from "papaparse";
import { ScenarioError, toFailure } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import type { ScenarioItem } from "../model/scenario.ts";
import { itemSchema } from "../model/schema.ts";
import { columnOf, HEADINGS, nearMiss, type Column } from "./columns.ts";
import { checkFileSize } from "./decode.ts";
import { decimalMarkOf, readNumber, type DecimalMark } from "./numbers.ts";

export interface ItemTable {
  classes: ScenarioItem[];
  /** What was skipped or assumed, for the user to check. */
  notes: string[];
}

interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

const DELIMITERS = ["\t", ";", ",", "|"];
const TITLE_ROWS = 50;

export function readItemTable(text: string): ItemTable {
  checkFileSize(text.length);
  const notes: string[] = [];
  const { delimiter, header, rows } = split(text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
  const columns = placeColumns(header, notes);
  const items = rows.filter(({ number, cells }) => {
    const name = cells[columns.get("name") ?? 0] ?? "";
    const stray =
      /^(totals?|sum)\s*:?$/i.test(name) ||
      (/^#/.test(cells[0]) && cells.slice(1).every((cell) => !cell)) ||
      cells.join() === header.cells.join();
    if (stray)
      notes.push(`Row ${number} is a total, a comment or the headings again, and was skipped.`);
    return !stray;
  });
  if (items.length === 0) refuse("The table has headings but no items.");
  if (items.length > LIMITS.items)
    refuse(
      `The table has ${items.length} items, and the limit is ${LIMITS.items}. Keep the busiest.`,
    );

  const mark = decimalMark(items, columns, delimiter);
  const classes = items.map((row) => readItem(row, header, columns, mark, items));
  return { classes, notes: notes.slice(0, 10) };
}

function refuse(message: string, field = ""): never {
  throw new ScenarioError(field, message);
}

/** The right delimiter is the one under which some early row reads as the most headings. */
function split(text: string): { delimiter: string; header: Row; rows: Row[] } {
  let best = { delimiter: "", index: 0, score: 0 };
  for (const delimiter of DELIMITERS) {
    Papa.parse<string[]>(text, { delimiter, newline: "\n", preview: TITLE_ROWS }).data.forEach(
      (cells, index) => {
        const known = cells
          .slice(0, 1000)
          .flatMap((cell) => (cell.length < 60 && columnOf(cell)?.column) || nearMiss(cell) || []);
        const score = known.includes("demandRate")
          ? known.length + (delimiter === "," ? 0.5 : 0)
          : 0;
        if (score > best.score) best = { delimiter, index, score };
      },
    );
  }
  if (best.score === 0) {
    refuse(
      "No column is headed “demand rate”. A table needs a row of headings such as: name, demand rate, base stock.",
    );
  }
  const { delimiter, index } = best;
  // A space before an opening quotation mark would make it part of the text.
  const parsed = Papa.parse<string[]>(
    text.replace(new RegExp(`(?<=[${delimiter}]) {1,9}"(?!")`, "g"), '"'),
    { delimiter, newline: "\n" },
  );
  const broken = parsed.errors.find(
    (error) => error.type === "Quotes" && (error.row ?? 0) >= index,
  );
  if (broken)
    refuse(`Row ${(broken.row ?? 0) + 1} has a quotation mark that is not closed properly.`);
  const [header, ...rows] = parsed.data
    .map((cells, k) => ({ number: k + 1, cells: cells.map((cell) => cell.trim()) }))
    .slice(index)
    .filter((row) => row.cells.some(Boolean));
  return { delimiter, header, rows };
}

function placeColumns({ number, cells }: Row, notes: string[]): Map<Column, number> {
  const columns = new Map<Column, number>();
  const named = cells.map((cell) => columnOf(cell));
  named.forEach((heading, k) => {
    if (!heading) return;
    const rivals = named.flatMap((other, j) =>
      j !== k && other?.column === heading.column ? [{ j, rank: other.rank }] : [],
    );
    if (rivals.some(({ rank }) => rank === 0) && heading.rank > 0) return;
    const clash = rivals.find(({ rank }) => rank === 0 || heading.rank > 0);
    if (clash && heading.column !== "name") {
      refuse(
        `Row ${number}: both “${cells[k]}” and “${cells[clash.j]}” could be the ${HEADINGS[heading.column][0]}. Remove or rename one.`,
      );
    }
    if (!columns.has(heading.column)) columns.set(heading.column, k);
  });
  const unused = cells.filter((cell, k) => cell && ![...columns.values()].includes(k));
  for (const cell of unused) {
    const meant = nearMiss(cell);
    if (meant && !columns.has(meant))
      refuse(`Row ${number}: the heading “${cell}” is not known. Is it “${HEADINGS[meant][0]}”?`);
  }
  if (unused.length > 0)
    notes.push(
      `Columns not used: ${unused
        .slice(0, 12)
        .map((cell) => `“${cell.slice(0, 40)}”`)
        .join(", ")}.`,
    );
  return columns;
}

/** The table's decimal mark, from the cells that show theirs. */
function decimalMark(
  rows: readonly Row[],
  columns: Map<Column, number>,
  delimiter: string,
): DecimalMark | undefined {
  const numeric = [...columns].filter(([column]) => column !== "name").map(([, k]) => k);
  const marks = new Set(
    rows.flatMap(({ cells }) => numeric.flatMap((k) => decimalMarkOf(cells[k] ?? "") ?? [])),
  );
  if (marks.size === 1) return [...marks][0];
  const hasComma = rows.some(({ cells }) => numeric.some((k) => cells[k]?.includes(",")));
  return delimiter === "," && !hasComma ? "." : undefined;
}

/** A blank among filled cells must not quietly become a default. A backorder cost has none. */
function mayBeBlank(column: Column, k: number, all: readonly Row[]): boolean {
  if (column === "backorderCost") return true;
  return column !== "demandRate" && all.every((row) => !row.cells[k]);
}

function readItem(
  row: Row,
  header: Row,
  columns: Map<Column, number>,
  mark: DecimalMark | undefined,
  all: readonly Row[],
): ScenarioItem {
  const { number, cells } = row;
  if (cells.slice(header.cells.length).some(Boolean)) {
    refuse(
      `Row ${number} has more cells than there are headings. Put quotation marks around text or numbers that hold a comma.`,
    );
  }
  const fault = (column: Column, cause: string): never =>
    refuse(
      `Row ${number}, column “${header.cells[columns.get(column)!]}”: ${cause}`,
      `classes[${all.indexOf(row)}].${column}`,
    );

  const item: Partial<Record<Column, string | number>> = {};
  for (const [column, k] of columns) {
    const cell = cells[k] ?? "";
    if (column === "name") {
      // An export guards a name such as =1+1 with an apostrophe, which is not part of it.
      if (cell) item.name = cell.replace(/^'(?=[=+\-@])/, "");
    } else if (cell || !mayBeBlank(column, k, all)) {
      try {
        item[column] = readNumber(cell, mark);
      } catch (error) {
        fault(column, toFailure(error).message);
      }
    }
  }
  const parsed = itemSchema.safeParse(item);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const column = path[0] as Column;
  return fault(column, `“${cells[columns.get(column)!].slice(0, 30)}” must be ${message}.`);
}
