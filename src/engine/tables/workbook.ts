/** Turns each sheet of an .xlsx workbook into CSV, so that one reader serves both. */
import { strToU8, zipSync } from "fflate";
import Papa from "papaparse";
import readExcelFile from "read-excel-file/universal";
import { ScenarioError } from "../common/index.ts";
import { checkFileSize } from "../text/index.ts";
import { isNumber, withoutRoundingError } from "./cells.ts";
import { TITLE_ROWS } from "./grid.ts";
import { YEAR_CELL } from "./periods.ts";
import {
  annotated,
  areaOf,
  describeSheets,
  DURATION,
  signsOfStyles,
  type Range,
} from "./sheet-xml.ts";
import { unzipXml } from "./unzip.ts";
import { listed } from "./words.ts";

export interface Sheet {
  name: string;
  text: string;
  isHidden: boolean;
  /** What was assumed in turning it into text. */
  notes: string[];
}

/** Counting the empty ones between the filled ones, each of which takes memory too. */
const MOST_CELLS = 5_000_000;
const SECONDS_PER_DAY = 86_400;
const RANGES_NAMED = 6;

export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  checkFileSize(bytes.length);
  try {
    const parts = unzipXml(bytes);
    const sheets = await readExcelFile(prepared(parts), { parseNumber: numberAsText });
    const described = describeSheets(parts);
    // A sheet that is a chart has no data.
    return sheets.flatMap(({ sheet, data = [] }, k) => {
      if (data.length === 0) return [];
      const rows = data.map((row) => row.map(cellAsText));
      const { isHidden, merged } = described[k];
      joinHeadings(rows, merged);
      const notes = fillDown(rows, merged);
      return { name: sheet, text: Papa.unparse(rows, { newline: "\n" }), isHidden, notes };
    });
  } catch (error) {
    if (error instanceof ScenarioError) throw error;
    throw new ScenarioError(
      "",
      "This is not an .xlsx workbook, or it is damaged. Save it again as .xlsx or CSV, or copy its cells and paste them.",
    );
  }
}

/** The workbook within the limits, and packed again without compression, which needs no worker. */
function prepared(parts: ReadonlyMap<string, string>): ArrayBuffer {
  const signs = signsOfStyles([...parts].find(([name]) => /styles\.xml$/.test(name))?.[1] ?? "");
  let cells = 0;
  const files = [...parts].map(([name, xml]) => {
    const isSheet = xml.includes("sheetData");
    // The library knows only one way to write that the dates start in 1904.
    const text = isSheet ? annotated(xml, signs) : xml.replace('date1904="true"', 'date1904="1"');
    if (isSheet) cells += areaOf(text);
    return [name, strToU8(text)] as const;
  });
  if (cells > MOST_CELLS) {
    throw new ScenarioError(
      "",
      `The workbook's sheets span more than the limit of ${MOST_CELLS / 1e6} million cells. Save the one sheet that is needed as CSV.`,
    );
  }
  return zipSync(Object.fromEntries(files), { level: 0 }).slice().buffer;
}

/** `stored` is the number, after the sign that `annotated` may have put before it. */
function numberAsText(stored: string): string {
  const sign = /^[%:\p{Sc}]/u.exec(stored)?.[0] ?? "";
  const value = Number(stored.slice(sign.length)) * (sign === "%" ? 100 : 1);
  const shown = sign === DURATION ? Number((value * SECONDS_PER_DAY).toFixed(6)) : value;
  // A last zero keeps 1.234 from being read as having a thousands separator.
  const digits = String(withoutRoundingError(shown)).replace(
    /^-?[1-9]\d{0,2}\.\d{3}$/,
    (text) => `${text}0`,
  );
  if (sign === DURATION) return `${digits} seconds`;
  return sign === "%" ? `${digits}%` : sign + digits;
}

function cellAsText(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? "");
  return Number.isNaN(cell.getTime()) ? "#DATE" : cell.toISOString().slice(0, 10);
}

/** Makes one row of headings from two, where "Set-up" is merged over "time" and "cost". */
function joinHeadings(rows: string[][], merged: readonly Range[]): void {
  for (let top = 0; top < Math.min(TITLE_ROWS, rows.length - 1); top++) {
    const [upper, lower] = [rows[top], rows[top + 1]];
    const groups = merged.filter(
      ({ left, right, ...range }) =>
        range.top === top && range.bottom === top && upper[left] && lower[left] && lower[right],
    );
    // The names have one heading. A title has a heading under it, and a section a name.
    const first = upper.findIndex((cell, k) => cell || lower[k]);
    if (groups.length === 0 || (upper[first] && lower[first])) continue;
    if (lower.some((cell) => isNumber(cell) && !YEAR_CELL.test(cell))) continue;
    for (const { left, right } of groups) upper.fill(upper[left], left, right + 1);
    rows[top + 1] = lower.map((cell, k) => `${upper[k]} ${cell}`.trim());
    upper.fill("");
    return;
  }
}

/** Repeats a cell that is merged down in each of its rows, and says so if it is a number. */
function fillDown(rows: string[][], merged: readonly Range[]): string[] {
  const numbers: string[] = [];
  for (const { address, top, bottom, left } of merged) {
    const cell = rows[top]?.[left];
    if (!cell || bottom === top) continue;
    for (let k = top + 1; k <= bottom && rows[k]?.[left] === ""; k++) rows[k][left] = cell;
    if (isNumber(cell)) numbers.push(address);
  }
  const named =
    numbers.length > RANGES_NAMED ? [...numbers.slice(0, RANGES_NAMED), "others"] : numbers;
  return named.length > 0
    ? [`A merged number was taken to hold for each of its rows: ${listed(named)}.`]
    : [];
}
