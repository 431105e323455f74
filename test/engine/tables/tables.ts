/** Ways to write and read item tables in tests. */
import { strToU8, zipSync } from "fflate";
import { ScenarioError } from "../../../src/engine/common/errors.ts";
import { readTable } from "../../../src/engine/tables/reader.ts";

/** A reading with its items spread out. A refusal is thrown. */
export function readItems(text, options) {
  const { items, refusal, ...reading } = readTable(text, options);
  if (refusal) throw Object.assign(new ScenarioError(refusal.field, refusal.message), refusal);
  return { ...items, ...reading };
}

const escaped = (text) => text.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);
const STYLES = { percent: 1, date: 2, clock: 3, euro: 4, tenths: 5, hours: 6 };

/** A cell is text, a number, an error as `{ error }`, or a formatted number such as `{ percent: 0.25 }`. */
function cellXml(cell, address) {
  if (cell === "" || cell === undefined) return `<c r="${address}" s="0"/>`;
  if (typeof cell === "number") return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell === "string")
    return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  const [[kind, value]] = Object.entries(cell);
  const mark = kind === "error" ? 't="e"' : `s="${STYLES[kind]}"`;
  return `<c r="${address}" ${mark}><f>0+${value}</f><v>${value}</v></c>`;
}

export function sheetXml(rows, merged = []) {
  const rowXml = (row, r) =>
    `<row r="${r + 1}">${row.map((cell, c) => cellXml(cell, String.fromCharCode(65 + c) + (r + 1))).join("")}</row>`;
  const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join("");
  return `<worksheet><sheetData>${rows.map(rowXml).join("")}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
}

/** An .xlsx file. Each sheet is its rows, or its XML. */
export function workbook(sheets, { hidden = [], date1904 = "0" } = {}) {
  const names = Object.keys(sheets);
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="r"><workbookPr date1904="${date1904}"/><sheets>${names.map((name, k) => `<sheet name="${name}" sheetId="${k + 1}" state="${hidden.includes(name) ? "hidden" : "visible"}" r:id="s${k}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, k) => relation(`s${k}`, "worksheet", `worksheets/sheet${k}.xml`)).join("")}${relation("styles", "styles", "styles.xml")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="#,##0.00\\ [$€-407]"/><numFmt numFmtId="165" formatCode="[h]:mm"/></numFmts><cellXfs>${[0, 9, 14, 20, 164, 47, 165].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
  };
  Object.values(sheets).forEach((rows, k) => {
    parts[`xl/worksheets/sheet${k}.xml`] = typeof rows === "string" ? rows : sheetXml(rows);
  });
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { level: 1 });
}
