/**
 * Prepares a sheet's XML for read-excel-file. That library drops number formats and error values,
 * so that 25% would arrive as 0.25 and #N/A as a blank, and it fills in every skipped cell.
 */

/** The formats that Excel numbers itself, by the sign that they show. */
const BUILT_IN_PERCENT = ["9", "10"];
const BUILT_IN_CURRENCY = ["5", "6", "7", "8", "42", "44"];

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag)?.[2];
}

function tagsOf(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(?:\\w{1,9}:)?${name}(?=[\\s/>])[^<>]{0,2000}>`, "g")) ?? [];
}

/** For each cell style, the per cent or currency sign that it shows, or "". */
export function signsOfStyles(stylesXml: string): string[] {
  const signs = new Map([
    ...BUILT_IN_PERCENT.map((id) => [id, "%"] as const),
    ...BUILT_IN_CURRENCY.map((id) => [id, "$"] as const),
  ]) as Map<string | undefined, string>;
  for (const tag of tagsOf(stylesXml, "numFmt")) {
    // [$-409] names a language, and [$€-407] a currency.
    const code = (attribute(tag, "formatCode") ?? "").replaceAll("[$", "[");
    // A per cent sign in quotation marks is only text, and does not scale the number.
    const isPercent = code.replace(/&quot;.*?&quot;|\\./g, "").includes("%");
    signs.set(attribute(tag, "numFmtId"), isPercent ? "%" : (/\p{Sc}/u.exec(code)?.[0] ?? ""));
  }
  const cellStyles = stylesXml.split(/<\/?(?:\w{1,9}:)?cellXfs/)[1] ?? "";
  return tagsOf(cellStyles, "xf").map((tag) => signs.get(attribute(tag, "numFmtId")) ?? "");
}

const EMPTY_CELL = /<(?:\w{1,9}:)?c\s[^<>]{0,2000}\/>/g;
const EMPTY_ROW = /<(?:\w{1,9}:)?row\s+r=[^<>]{0,2000}(?:\/>|>\s*<\/(?:\w{1,9}:)?row>)/g;
/** A cell's opening tag, then its formula if it has one, up to where its value starts. */
const CELL_START =
  /(<(?:\w{1,9}:)?c\s[^<>]{0,2000}>)(\s*(?:<(?:\w{1,9}:)?f\b[^<>]*>[^<]*(?:<\/(?:\w{1,9}:)?f>\s*)?)?<(?:\w{1,9}:)?v>)(?!<)/g;

/** Puts its style's sign before each number, turns errors into text, and drops empty cells. */
export function annotated(sheetXml: string, signs: readonly string[]): string {
  return sheetXml
    .replace(EMPTY_CELL, "")
    .replace(EMPTY_ROW, "")
    .replace(CELL_START, (whole, tag: string, toValue: string) => {
      const type = /\st=["'](\w+)/.exec(tag)?.[1] ?? "n";
      if (type === "e") return tag.replace(/(\st=["'])e/, "$1str") + toValue;
      const style = Number(/\ss=["'](\d+)/.exec(tag)?.[1] ?? 0);
      return type === "n" ? whole + (signs[style] ?? "") : whole;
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
      const column = [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0);
      rows = Math.max(rows, Number(digits));
      columns = Math.max(columns, column);
    }
  }
  return rows * columns;
}
