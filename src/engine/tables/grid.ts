/** Finds the table in a text: its separator, its row of headings, and which way it runs. */
import Papa from "papaparse";
import { ScenarioError } from "../common/index.ts";
import { isNumber } from "./cells.ts";
import { DEMAND, isEmpty, isUnitRow, type Fit } from "./heading-row.ts";
import { readHeading } from "./headings.ts";
import { periodLabel, readPeriod, YEAR_CELL } from "./periods.ts";

export interface Row {
  /** As a spreadsheet would call it: "Row 3", or "Column 3" if the items run across. */
  place: string;
  cells: string[];
  /** Whether an empty row precedes it. */
  afterGap: boolean;
}

export interface Grid {
  delimiter: string;
  headings: string[];
  rows: Row[];
  /** Whether each item has a column of the file, and each heading a row. */
  sideways: boolean;
}

/** In a tie the first wins, so that one column of 0,9 is not read as a decimal comma unasked. */
const DELIMITERS = [",", "\t", ";", "|"];
/** The headings are looked for this far down, which is past any report's title block. */
export const TITLE_ROWS = 50;
/** Two years of daily demands for 200 items fit, and take a few seconds to read. */
const MOST_ROWS = 200_000;
/** Enough for two years of daily demands. */
const MOST_COLUMNS = 1000;
/** The first cells of a row are enough to tell whether it holds the headings. */
const CELLS_JUDGED = 100;

interface Placing extends Fit {
  delimiter: string;
  start: number;
  sideways: boolean;
}

/** Judges a row as the headings of the rows below it. */
type Judge = (cells: string[], below: readonly string[][]) => Fit;

/** Undefined if no row could be the headings. */
export function findGrid(content: string, judge: Judge): Grid | undefined {
  const text = withoutEmptyEnd(content.normalize())
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n");
  if (text.split("\n", MOST_ROWS + 1).length > MOST_ROWS) {
    throw new ScenarioError(
      "",
      `The table has over ${MOST_ROWS.toLocaleString("en")} rows. Sum its demands by week or by month first.`,
    );
  }
  const present = DELIMITERS.filter((delimiter, k) => k === 0 || text.includes(delimiter));
  const placings = present.flatMap((delimiter) => placingsOf(text, delimiter, judge));
  const [best] = placings.sort(
    (a, b) => b.demand - a.demand || Number(a.sideways) - Number(b.sideways) || b.score - a.score,
  );
  return best?.score ? gridFrom(text, best) : undefined;
}

/** A spreadsheet may save a million empty rows after the last filled one. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ",;|\t\r\n ".includes(text[end - 1])) end--;
  return text.slice(0, end);
}

/** Each early row may hold the headings, and so may the first column. */
function placingsOf(text: string, delimiter: string, judge: Judge): Placing[] {
  const rows = parse(text, delimiter, TITLE_ROWS).rows.map((cells) => cells.slice(0, CELLS_JUDGED));
  const upright = rows.map((cells, start) => ({
    ...judge(cells, rows.slice(start + 1)),
    ...{ delimiter, start, sideways: false },
  }));
  const start = rows.findIndex((cells) => cells.slice(1).some(Boolean));
  if (start < 0) return upright;
  const [first, ...others] = transpose(rows.slice(start));
  const fit = judge(
    first,
    isCalendar(first) ? others.filter((cells) => !isCalendar(cells)) : others,
  );
  const hasDatesAcross = others.some(([top]) => /\d{4}|^\D+$/.test(top) && readPeriod(top));
  // Dates down the side need their heading, since P1 and P2 are more often parts than periods.
  const isHistory =
    isCalendar(first) &&
    others.every(
      (cells) => isCalendar(cells) || cells.slice(1).every((cell) => !cell || isNumber(cell)),
    );
  const fits = fit.demand === DEMAND.named || (fit.demand === DEMAND.hinted && isHistory);
  return fits && !hasDatesAcross
    ? [...upright, { ...fit, delimiter, start, sideways: true }]
    : upright;
}

function gridFrom(text: string, { delimiter, start, sideways }: Placing): Grid {
  const parsed = parse(text, delimiter);
  const broken = parsed.errors.find(
    (error) => error.type === "Quotes" && (error.row ?? 0) >= start,
  );
  if (broken) {
    const row = (broken.row ?? 0) + 1;
    throw new ScenarioError("", `Row ${row} has a quotation mark that is not closed properly.`);
  }
  const body = parsed.rows.slice(start);
  if (
    body.some((cells) => cells.slice(MOST_COLUMNS).some(Boolean)) ||
    (sideways && body.length > MOST_COLUMNS)
  )
    throw new ScenarioError(
      "",
      `The table has over ${MOST_COLUMNS} columns. Remove those not needed.`,
    );
  const lines = sideways ? transpose(body.map((cells) => cells.slice(0, MOST_COLUMNS))) : body;
  const placed = lines
    .map((cells, k) => ({
      place: sideways ? `Column ${k + 1}` : `Row ${start + k + 1}`,
      cells,
      afterGap: k > 0 && isEmpty(lines[k - 1]),
    }))
    .filter((row) => !isEmpty(row.cells));
  const [header, ...rows] =
    sideways && isCalendar(placed[0].cells) ? withOneCalendar(placed) : placed;
  // A heading that is merged over two rows is in both.
  const second = rows[0]?.cells.map((cell, k) => (cell === header.cells[k] ? "" : cell));
  const units = rows.length > 1 && isUnitRow(second) ? second : [];
  if (units.length > 0) rows.shift();
  const headings = header.cells
    .slice(0, MOST_COLUMNS)
    .map((heading, k) =>
      units[k] ? `${heading} (${units[k].replace(/^[([]|[)\]]$/g, "")})` : heading,
    )
    .map((heading) => heading.replace(/\s+/g, " "));
  return { delimiter, headings, rows, sideways };
}

function isCalendar([heading]: readonly string[]): boolean {
  return (
    readHeading(heading).role === "period" || /^(weekday|day of (the )?week|fy)$/i.test(heading)
  );
}

/** Where the items run across, "Week" and "Year" are not among them, but part of the date. */
function withOneCalendar(lines: Row[]): Row[] {
  const calendar = lines.filter(({ cells }) => isCalendar(cells));
  const whole = calendar.find(({ cells }) => /\d{4}/.test(cells[1]) && !YEAR_CELL.test(cells[1]));
  const parts = (whole ? [whole] : calendar).map(({ cells }) => {
    const unit = readHeading(cells[0]).units.time?.name;
    return cells.map((cell) => periodLabel(cell, unit, !whole));
  });
  const [first] = calendar;
  const cells = first.cells.map((_, k) =>
    parts
      .map((part) => part[k])
      .join(" ")
      .trim(),
  );
  const header = calendar.length > 1 ? { ...first, cells } : first;
  return [header, ...lines.filter((line) => !calendar.includes(line))];
}

function parse(
  text: string,
  delimiter: string,
  preview = 0,
): { rows: string[][]; errors: Papa.ParseError[] } {
  // A space before an opening quotation mark would make it part of the text.
  const tight = text.replace(new RegExp(`(?<=[${delimiter}]) {1,9}"(?!")`, "g"), '"');
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: "\n", preview });
  return { rows: data.map((cells) => cells.map(plainCell)), errors };
}

/** East Asian keyboards type full-width digits. They stay as they are in a name with letters. */
function plainCell(cell: string): string {
  return (/[０-９]/.test(cell) && !/\p{L}/u.test(cell) ? cell.normalize("NFKC") : cell).trim();
}

function transpose(rows: readonly string[][]): string[][] {
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  return Array.from({ length: width }, (_, k) => rows.map((cells) => cells[k] ?? ""));
}
