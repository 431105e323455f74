/** Turns each sheet of an .xlsx workbook into CSV, so that one reader serves both. */
import { strToU8, zipSync } from "fflate";
import Papa from "papaparse";
import readExcelFile from "read-excel-file/universal";
import { ScenarioError } from "../../model/index.ts";
import { checkFileSize } from "../decode.ts";
import { withoutRoundingError } from "./cells.ts";
import { annotated, areaOf, signsOfStyles } from "./sheet-xml.ts";
import { unzipXml } from "./unzip.ts";

export interface Sheet {
  name: string;
  text: string;
}

/** Counting the empty ones between the filled ones, each of which takes memory too. */
const MOST_CELLS = 5_000_000;
/** A spreadsheet keeps a length of time, such as 0:30, as that long after this moment. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const FIRST_REAL_DATE = Date.UTC(1901, 0, 1);

export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  checkFileSize(bytes.length);
  try {
    const sheets = await readExcelFile(prepared(bytes), { parseNumber: numberAsText });
    return sheets
      .filter(({ data }) => data.length > 0)
      .map(({ sheet, data }) => ({
        name: sheet,
        text: Papa.unparse(
          data.map((row) => row.map(cellAsText)),
          { newline: "\n" },
        ),
      }));
  } catch (error) {
    if (error instanceof ScenarioError) throw error;
    throw new ScenarioError(
      "",
      "This is not an .xlsx workbook, or it is damaged. Save it again as .xlsx or CSV, or copy its cells and paste them.",
    );
  }
}

/** The workbook within the limits, and packed again without compression, which needs no worker. */
function prepared(bytes: Uint8Array): ArrayBuffer {
  const parts = unzipXml(bytes);
  const signs = signsOfStyles([...parts].find(([name]) => /styles\.xml$/.test(name))?.[1] ?? "");
  let cells = 0;
  const files = [...parts].map(([name, xml]) => {
    const isSheet = xml.includes("sheetData");
    const text = isSheet ? annotated(xml, signs) : xml;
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
  const sign = /^[%\p{Sc}]/u.exec(stored)?.[0] ?? "";
  const value = Number(stored.slice(sign.length));
  // A last zero keeps 1.234 from being read as having a thousands separator.
  const digits = String(withoutRoundingError(sign === "%" ? 100 * value : value)).replace(
    /^-?[1-9]\d{0,2}\.\d{3}$/,
    (text) => `${text}0`,
  );
  return sign === "%" ? `${digits}%` : sign + digits;
}

function cellAsText(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? "");
  const time = cell.getTime();
  if (Number.isNaN(time)) return "#DATE";
  if (time < FIRST_REAL_DATE) return `${Math.round((time - DAY_ZERO) / 1000)} seconds`;
  return cell.toISOString().slice(0, 10);
}
