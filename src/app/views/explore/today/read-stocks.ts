/** Reads today's stock from pasted text: a report with headings, a number for each item in order, or names with numbers. */
import { dsvFormat } from "d3";
import { ScenarioError, toFailure } from "../../../../engine/common/index.ts";
import type { StockChoices, StockColumn, TableReader } from "../../../../engine/tables/index.ts";
import { readTyped } from "../../../../engine/text/index.ts";
import { counted, shorten } from "../../../words/format.ts";

/** An item that was given no stock is null. */
export type NetStocks = (number | null)[];

export interface StockReading {
  /** Missing if the text was refused. */
  stocks?: NetStocks;
  /** What was read and what was passed over, or why the text was refused. */
  message: string;
  /** How a report's columns were read. */
  columns?: StockColumn[];
}

interface Line {
  item: number;
  stock: number;
  place?: string;
}

/** Beyond any real stock or backlog. */
const MOST_UNITS = 1e6;
const NAME_LENGTH = 30;
const MOST_LISTED = 3;

export function checkNetStock(stock: number): number {
  if (Number.isInteger(stock) && Math.abs(stock) <= MOST_UNITS) return stock;
  throw new ScenarioError(
    "",
    `A net stock must be a whole number within ±${MOST_UNITS.toLocaleString("en")}.`,
  );
}

function refuse(message: string): never {
  throw new ScenarioError("", message);
}

const plain = (name: string): string => name.normalize("NFKC").replace(/\s+/g, " ").toLowerCase();
const isNumber = (cell: string): boolean => /^[-−+]?[\d.,' ]*\d$/.test(cell);
const quoted = (name: string): string => `“${shorten(name, NAME_LENGTH)}”`;

export function readStocks(
  reader: TableReader,
  text: string,
  names: readonly string[],
  choices?: StockChoices,
): StockReading {
  const items = new Map(names.map((name, i) => [plain(name), i] as const).reverse());
  const itemOf = (name: string): number => items.get(plain(name)) ?? -1;
  let columns: StockColumn[] | undefined;
  try {
    const rows = rowsOf(text, names);
    const isSpaced = !/[\t;,|]/.test(text);
    const table = isSpaced ? rows.map((row) => row.join("\t")).join("\n") : text;
    const report = reader.readStockReport(table, itemOf, choices);
    if (!report) return withoutHeadings(rows, names, itemOf);
    const { lines, unknown, problem } = report;
    columns = report.columns;
    if (problem) refuse(problem);
    if (lines.length > 0 && !columns.some(({ role }) => role === "name")) checkCount(lines, names);
    const used = ["net", "onHand", "backorders"].flatMap((wanted) =>
      report.columns.flatMap(({ role, title }) => (role === wanted ? quoted(title) : [])),
    );
    return { ...gathered(lines, unknown, names, `, from ${used.join(" less ")}`), columns };
  } catch (error) {
    return { message: toFailure(error).message, columns };
  }
}

function rowsOf(text: string, names: readonly string[]): string[][] {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== "");
  const known = new Set(names.map(plain));
  const spaced = lines.map((line) => /^(.*?\S)[\s:=]+(\S+)$/.exec(line.trim().slice(0, 300)));
  // A name may hold a comma, so lines that are a known name and one number are never split at it.
  const isSpaced =
    spaced.some((match) => match && known.has(plain(match[1]))) && !text.includes("\t");
  const delimiter = isSpaced ? undefined : ["\t", ";", ","].find((mark) => text.includes(mark));
  const rows = delimiter
    ? dsvFormat(delimiter).parseRows(lines.join("\n"))
    : lines.map((line, k) =>
        !isSpaced && /^[-−+\d\s]+$/.test(line)
          ? line.trim().split(/\s+/)
          : (spaced[k]?.slice(1) ?? [line]),
      );
  return rows.map((row) => row.map((cell) => cell.trim())).filter((row) => row.some(Boolean));
}

function withoutHeadings(
  rows: string[][],
  names: readonly string[],
  itemOf: (name: string) => number,
): StockReading {
  const nameAt = (row: string[]): number => row.findIndex((cell) => itemOf(cell) >= 0);
  const isList = rows.length === 1 || rows.every((row) => row.length === 1);
  const isOneItem = rows.length === 1 && rows[0].length !== names.length && nameAt(rows[0]) >= 0;
  if (isList && !isOneItem && rows.flat().every(isNumber)) {
    checkCount(rows.flat(), names);
    const lines = rows.flat().map((cell, item) => ({ item, stock: stockIn(cell, names[item]) }));
    return gathered(lines, [], names, ", in their order");
  }
  const lines = rows
    .filter((row) => nameAt(row) >= 0)
    .map((row) => {
      const item = itemOf(row[nameAt(row)]);
      return { item, stock: loneStockIn(row.toSpliced(nameAt(row), 1), names[item]) };
    });
  const unknown = rows
    .filter((row) => nameAt(row) < 0)
    .map((row) => row.find((cell) => cell && !isNumber(cell)) ?? row[0]);
  return gathered(lines, unknown, names, "");
}

function checkCount(numbers: readonly unknown[], names: readonly string[]): void {
  if (numbers.length !== names.length)
    refuse(
      `This has ${counted(numbers.length, "number")} for ${counted(names.length, "item")}. Give one for each in order, or put its name before each.`,
    );
}

function gathered(
  lines: readonly Line[],
  unknown: readonly string[],
  names: readonly string[],
  source: string,
): StockReading {
  if (lines.length === 0) refuse(`No line names one of your items, such as ${quoted(names[0])}.`);
  const stocks: NetStocks = names.map(() => null);
  for (const { item, stock, place } of lines) {
    const where = place ? ` (${place.toLowerCase()})` : "";
    if (stocks[item] !== null)
      refuse(`${quoted(names[item])} comes twice${where}. Give each item one line.`);
    stocks[item] = forItem(names[item], () => checkNetStock(stock));
  }
  const more = unknown.length > MOST_LISTED ? `, and ${unknown.length - MOST_LISTED} more` : "";
  const passed = ` Passed over, as no item has the name: ${unknown.slice(0, MOST_LISTED).map(quoted).join(", ")}${more}.`;
  return {
    stocks,
    message: `Read the stock of ${counted(lines.length, "item")}${source}.${unknown.length > 0 ? passed : ""}`,
  };
}

function forItem(name: string, read: () => number): number {
  try {
    return read();
  } catch (error) {
    return refuse(`For ${quoted(name)}: ${toFailure(error).message}`);
  }
}

function stockIn(cell: string, name: string): number {
  return forItem(name, () => readTyped(cell));
}

function loneStockIn(cells: readonly string[], name: string): number {
  const numbers = cells.filter(isNumber);
  if (numbers.length > 1)
    refuse(
      `${quoted(name)} has ${numbers.length} numbers. Paste one column of stock, or the columns with their headings.`,
    );
  return stockIn(numbers[0] ?? cells.findLast(Boolean) ?? "", name);
}
