/** Reads today's stock from pasted text: a number for each item in order, or names with numbers. */
import { dsvFormat } from "d3";
import { ScenarioError, toFailure } from "../../../../engine/model/index.ts";
import { readTyped } from "../../../../engine/text/index.ts";
import { counted, shorten } from "../../../words/format.ts";

/** An item that was given no stock is null. */
export type NetStocks = (number | null)[];

export interface StockReading {
  stocks: NetStocks;
  /** What was read, and what was passed over. */
  note: string;
}

/** Beyond any real stock or backlog. */
const MOST_UNITS = 1e6;
const NAME_LENGTH = 30;
const MOST_LISTED = 3;

const HEADINGS = {
  net: /\bnet\b/i,
  owed: /back.?(order|log)|owed|short/i,
  held: /on.?hand|stock|inventory|quantity|\bqty\b|\bcount/i,
  /** These are targets or money, though they may have the word “stock” in them. */
  other: /base|target|safety|\b(min|max)|value|cost|code|weight|\bno\b/i,
};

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

export function readStocks(text: string, names: readonly string[]): StockReading {
  const rows = rowsOf(text, names);
  const hasHeadings = rows.length > 1 && !rows[0].some(isNumber) && itemOf(rows[0], names) < 0;
  const body = rows.slice(Number(hasHeadings));
  if (hasHeadings) checkHeadings(rows[0], body);
  const isList = body.length === 1 || body.every((row) => row.length === 1);
  const isOneItem =
    body.length === 1 && body[0].length !== names.length && itemOf(body[0], names) >= 0;
  if (isList && !isOneItem && body.flat().every(isNumber)) return inOrder(body.flat(), names);
  return byName(body, names, hasHeadings ? rows[0] : undefined);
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

/** The item that a row is about, or −1. */
function itemOf(row: readonly string[], names: readonly string[]): number {
  const known = names.map(plain);
  const name = row.find((cell) => known.includes(plain(cell)));
  return name === undefined ? -1 : known.indexOf(plain(name));
}

function inOrder(cells: readonly string[], names: readonly string[]): StockReading {
  if (cells.length !== names.length)
    refuse(
      `This has ${counted(cells.length, "number")} for ${counted(names.length, "item")}. Give one for each in order, or put its name before each.`,
    );
  return {
    stocks: cells.map((cell, i) => stockIn(cell, names[i])),
    note: `Read ${counted(cells.length, "number")}, in the order of the items.`,
  };
}

function stockIn(cell: string, name: string): number {
  try {
    return checkNetStock(readTyped(cell));
  } catch (error) {
    return refuse(`For ${quoted(name)}: ${toFailure(error).message}`);
  }
}

function byName(rows: string[][], names: readonly string[], headings?: string[]): StockReading {
  const columns = columnsOf(headings ?? []);
  const stocks: NetStocks = names.map(() => null);
  const unknown: string[] = [];
  for (const row of rows) {
    const i = itemOf(row, names);
    if (i < 0) {
      unknown.push(row.find((cell) => cell && !isNumber(cell)) ?? row[0]);
      continue;
    }
    if (stocks[i] !== null) refuse(`${quoted(names[i])} comes twice. Give each item one line.`);
    stocks[i] = columns ? netOf(row, columns, names[i]) : loneStockIn(row, names[i]);
  }
  if (unknown.length === rows.length)
    refuse(`No line names one of your items, such as ${quoted(names[0])}.`);
  const used = columns?.filter((column) => column >= 0).map((column) => quoted(headings![column]));
  const from = used ? `, from ${used.join(" less ")}` : "";
  const more = unknown.length > MOST_LISTED ? `, and ${unknown.length - MOST_LISTED} more` : "";
  const passed = ` Passed over, as no item has the name: ${unknown.slice(0, MOST_LISTED).map(quoted).join(", ")}${more}.`;
  return {
    stocks,
    note: `Read the stock of ${counted(rows.length - unknown.length, "item")}${from}.${unknown.length > 0 ? passed : ""}`,
  };
}

/** A lone column of numbers is taken for the stock, unless its heading says that it is something else. */
function checkHeadings(headings: readonly string[], body: readonly string[][]): void {
  const other = headings.find(
    (heading, k) =>
      (HEADINGS.owed.test(heading) || HEADINGS.other.test(heading)) && isNumber(body[0][k] ?? ""),
  );
  if (other && !columnsOf(headings))
    refuse(`${quoted(other)} is not today's stock. Give a column headed “Net stock” or “On hand”.`);
}

/** The column of stock, and that of the backorders to take from it or −1. */
function columnsOf(headings: readonly string[]): [number, number] | undefined {
  const find = (wanted: RegExp, unless?: RegExp): number[] =>
    headings.flatMap((heading, k) =>
      wanted.test(heading) && !HEADINGS.other.test(heading) && !unless?.test(heading) ? k : [],
    );
  const [net, held] = [find(HEADINGS.net), find(HEADINGS.held, HEADINGS.owed)];
  if (net.length === 1) return [net[0], -1];
  return held.length === 1 ? [held[0], find(HEADINGS.owed)[0] ?? -1] : undefined;
}

function netOf(row: readonly string[], [held, owed]: [number, number], name: string): number {
  const backorders = row[owed] ? stockIn(row[owed], name) : 0;
  if (backorders < 0) refuse(`For ${quoted(name)}: backorders cannot be negative.`);
  return checkNetStock(stockIn(row[held] ?? "", name) - backorders);
}

function loneStockIn(row: readonly string[], name: string): number {
  const others = row
    .toSpliced(
      row.findIndex((cell) => plain(cell) === plain(name)),
      1,
    )
    .filter(Boolean);
  const numbers = others.filter(isNumber);
  if (numbers.length > 1)
    refuse(
      `${quoted(name)} has ${numbers.length} numbers. Paste one column of stock, or head the columns “Net stock”, or “On hand” and “Backorders”.`,
    );
  return stockIn(numbers[0] ?? others.at(-1) ?? "", name);
}
