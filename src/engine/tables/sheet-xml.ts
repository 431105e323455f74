/**
 * Prepares a sheet's XML for read-excel-file. That library drops number formats and error values,
 * so that 25% would arrive as 0.25 and #N/A as a blank, takes a length of time for a date, and
 * fills in every skipped cell. It does not report merged cells or hidden sheets, so they are found here.
 */

/** The formats that Excel numbers itself, by the sign that they show. */
const BUILT_IN_PERCENT = ["9", "10"];
const BUILT_IN_CURRENCY = ["5", "6", "7", "8", "42", "44"];
const BUILT_IN_TIME = ["14", "15", "16", "17", "18", "19", "20", "21", "22", "45", "46", "47"];

/** The sign of a length of time, which is stored in days. */
export const DURATION = ":";
/** A date in the first year of either date system is a length of time. */
const LONGEST_DURATION = 366;

/** Rows and columns count from 0, and both ends are included. */
export interface Range {
  address: string;
  top: number;
  left: number;
  bottom: number;
  right: number;
}

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag)?.[2];
}

function tagsOf(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(?:\\w{1,9}:)?${name}(?=[\\s/>])[^<>]{0,2000}>`, "g")) ?? [];
}

/** For each cell style, the per cent or currency sign that it shows, `DURATION`, or "". */
export function signsOfStyles(stylesXml: string): string[] {
  const signs = new Map([
    ...BUILT_IN_PERCENT.map((id) => [id, "%"] as const),
    ...BUILT_IN_CURRENCY.map((id) => [id, "$"] as const),
    ...BUILT_IN_TIME.map((id) => [id, DURATION] as const),
  ]) as Map<string | undefined, string>;
  for (const tag of tagsOf(stylesXml, "numFmt")) {
    // [$-409] names a language, and [$€-407] a currency.
    const code = (attribute(tag, "formatCode") ?? "").replaceAll("[$", "[");
    // A per cent sign in quotation marks is only text, and does not scale the number.
    const bare = code.replace(/&quot;.*?&quot;|\\./g, "");
    const isTime = /[hms]\]?:[ms]|\[(h+|m+|s+)\]|^s+\.0/i.test(bare);
    const sign = isTime ? DURATION : bare.includes("%") ? "%" : /\p{Sc}/u.exec(code)?.[0];
    signs.set(attribute(tag, "numFmtId"), sign ?? "");
  }
  const cellStyles = stylesXml.split(/<\/?(?:\w{1,9}:)?cellXfs/)[1] ?? "";
  return tagsOf(cellStyles, "xf").map((tag) => signs.get(attribute(tag, "numFmtId")) ?? "");
}

const EMPTY_CELL = /<(?:\w{1,9}:)?c\s[^<>]{0,2000}\/>/g;
const EMPTY_ROW = /<(?:\w{1,9}:)?row\s+r=[^<>]{0,2000}(?:\/>|>\s*<\/(?:\w{1,9}:)?row>)/g;
/** A cell's opening tag, then its formula if it has one, then its value. */
const CELL_START =
  /(<(?:\w{1,9}:)?c\s[^<>]{0,2000}>)(\s*(?:<(?:\w{1,9}:)?f\b[^<>]*>[^<]*(?:<\/(?:\w{1,9}:)?f>\s*)?)?<(?:\w{1,9}:)?v>)([^<]+)/g;

/** Puts its style's sign before each number, turns errors into text, and drops empty cells. */
export function annotated(sheetXml: string, signs: readonly string[]): string {
  return sheetXml
    .replace(EMPTY_CELL, "")
    .replace(EMPTY_ROW, "")
    .replace(CELL_START, (whole, tag: string, toValue: string, value: string) => {
      const type = /\st=["'](\w+)/.exec(tag)?.[1] ?? "n";
      if (type === "e") return tag.replace(/(\st=["'])e/, "$1str") + toValue + value;
      const style = Number(/\ss=["'](\d+)/.exec(tag)?.[1] ?? 0);
      const sign = signs[style] ?? "";
      if (type !== "n" || (sign === DURATION && Number(value) >= LONGEST_DURATION)) return whole;
      return (
        (sign === DURATION ? tag.replace(/\ss=["']\d+["']/, "") : tag) + toValue + sign + value
      );
    });
}

/** The cells in the rectangle from A1 to the last one. Infinite if an address is not valid. */
export function areaOf(sheetXml: string): number {
  let rows = 0;
  let columns = 1;
  for (const [, name, tag] of sheetXml.matchAll(/<(?:[^\s<>:]*:)?(row|c)(?=[\s/>])([^<]*)/g)) {
    if (name === "row") rows++;
    for (const [, address] of tag.matchAll(/[\s"':]r\s*=\s*["']([^"']*)/g)) {
      const [, letters, digits] = /^([A-Z]{0,3})(\d{1,7})$/.exec(address) ?? [];
      if (!digits) return Infinity;
      rows = Math.max(rows, Number(digits));
      columns = Math.max(columns, columnNumber(letters));
    }
  }
  return rows * columns;
}

function columnNumber(letters: string): number {
  return [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0);
}

/** What the workbook says of each of its sheets, in their order. */
export function describeSheets(
  parts: ReadonlyMap<string, string>,
): { isHidden: boolean; merged: Range[] }[] {
  const relations = tagsOf(parts.get("xl/_rels/workbook.xml.rels") ?? "", "Relationship");
  const targets = new Map(relations.map((tag) => [attribute(tag, "Id"), attribute(tag, "Target")]));
  return tagsOf(parts.get("xl/workbook.xml") ?? "", "sheet").map((tag) => {
    const target = targets.get(attribute(tag, "\\w+:id")) ?? "";
    const xml = parts.get(target.startsWith("/") ? target.slice(1) : `xl/${target}`) ?? "";
    return {
      isHidden: /hidden/i.test(attribute(tag, "state") ?? ""),
      merged: tagsOf(xml, "mergeCell").flatMap((cell) => rangeAt(attribute(cell, "ref") ?? "")),
    };
  });
}

function rangeAt(address: string): Range | [] {
  const match = /^([A-Z]{1,3})([1-9]\d*):([A-Z]{1,3})(\d+)$/.exec(address);
  if (!match) return [];
  const [left, right] = [match[1], match[3]].map((letters) => columnNumber(letters) - 1);
  return { address, top: +match[2] - 1, left, bottom: +match[4] - 1, right };
}
