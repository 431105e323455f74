/** Reads a report of what is in stock: a table with headings, whose rows name known items. */
import { toFailure } from "../common/index.ts";
import { readNumber } from "../text/index.ts";
import { isNumber, sharedMark, splitUnit } from "./cells.ts";
import { findGrid, type Grid, type Row } from "./grid.ts";
import { DEMAND, isUnitRow, type Fit } from "./heading-row.ts";
import { termsOf } from "./terms.ts";
import { unitsOf } from "./units.ts";
import { BESIDE_STOCK, STOCK_HEADINGS } from "./vocabulary.ts";
import { listed, quoted } from "./words.ts";

export type StockRole = "name" | "net" | "onHand" | "backorders" | "unused";

/** The roles that the user gave, by the place of the column. */
export type StockChoices = Readonly<Record<number, StockRole>>;

export interface StockColumn {
  index: number;
  /** Its heading, or its place if it has none. */
  title: string;
  sample: string[];
  role: StockRole;
}

/** The columns are there even with a `problem`, so that the user can settle it. */
export interface StockReport {
  columns: StockColumn[];
  /** The net stock in each row that names an item. With no column of names, `item` is the row's number. */
  lines: { item: number; place: string; stock: number }[];
  /** The names that are no item's. */
  unknown: string[];
  problem?: string;
}

/** `itemOf` gives the number of the item with a name, or −1. Text with no headings is no report. */
export function readStockReport(
  text: string,
  itemOf: (name: string) => number,
  choices: StockChoices = {},
): StockReport | undefined {
  const isItem = (cell = ""): boolean => itemOf(cell) >= 0;
  const grid = findGrid(text, (cells, below) => fitOf(cells, below, isItem));
  if (!grid) return undefined;
  const columns = grid.headings.map((heading, index): StockColumn => ({
    index,
    title: heading || `Column ${index + 1}`,
    sample: grid.rows.flatMap(({ cells }) => cells[index] || []),
    role: choices[index] ?? "unused",
  }));
  try {
    assignRoles(columns, choices, isItem);
    return { columns, ...readLines(grid, columns, itemOf) };
  } catch (error) {
    return { columns, lines: [], unknown: [], problem: toFailure(error).message };
  }
}

/** The headings are the last row of words above the first item. */
function fitOf(
  cells: string[],
  below: readonly string[][],
  isItem: (cell: string) => boolean,
): Fit {
  const width = (row: string[]): number => row.filter(Boolean).length;
  const isWords = (row: string[]): boolean =>
    !row.some((cell) => isNumber(cell) || isItem(cell)) && !isUnitRow(row);
  const named = below.findIndex((row) => row.some(isItem) && row.some((cell) => isNumber(cell)));
  const first = named >= 0 ? named : below.findIndex((row) => row.some((cell) => isNumber(cell)));
  const least = Math.min(2, width(below[first] ?? []));
  const fits = (row: string[]): boolean => width(row) >= least && isWords(row);
  // A row of units is the headings if it is the only row above: "Item, Pcs".
  const isTop = width(cells) >= least && !cells.some((cell) => isNumber(cell) || isItem(cell));
  const isLast = first >= 0 && isTop && !below.slice(0, first).some(fits);
  // Splitting at the right separator finds the names.
  const score = width(cells) + (named >= 0 ? cells.length + below[named].length : 0);
  return { demand: DEMAND.absent, score: isLast ? score : 0 };
}

/** The place in `STOCK_HEADINGS` of the kind that the heading is, or −1. Any other word makes it something else. */
function kindOf({ title }: StockColumn): number {
  const { rest, money, percent, time } = unitsOf(
    termsOf(title.replace(/back[ -]order/i, "backorder")),
  );
  const terms = rest.filter((term) => term.length > 1 && !/^\d+$/.test(term));
  if (money || percent || time) return -1;
  return STOCK_HEADINGS.findIndex(
    ({ words }) =>
      terms.some((term) => words.has(term)) &&
      terms.every((term) => words.has(term) || BESIDE_STOCK.has(term)),
  );
}

function assignRoles(
  columns: StockColumn[],
  choices: StockChoices,
  isItem: (cell: string) => boolean,
): void {
  const has = (...roles: StockRole[]): boolean => columns.some(({ role }) => roles.includes(role));
  const free = (): StockColumn[] =>
    columns.filter(({ index, role }) => role === "unused" && !(index in choices));
  const matches = ({ sample }: StockColumn): number => new Set(sample.filter(isItem)).size;
  const [name] = free()
    .filter((column) => kindOf(column) < 0 && matches(column) > 0)
    .sort((a, b) => matches(b) - matches(a));
  if (name && !has("name")) name.role = "name";

  const ofKind = STOCK_HEADINGS.map((_, kind) =>
    free().filter(
      (column) => kindOf(column) === kind && column.sample.some((cell) => /\d/.test(cell)),
    ),
  );
  STOCK_HEADINGS.forEach(({ role }, kind) => {
    const rivals = ofKind[kind];
    const isWanted = role === "backorders" ? has("onHand") && !has(role) : !has("net", "onHand");
    if (!isWanted || rivals.length === 0) return;
    if (rivals.length > 1)
      throw new Error(
        `${listed(rivals.map(({ title }) => quoted(title)))} could each be the ${role === "backorders" ? role : "stock"}. Choose one below.`,
      );
    rivals[0].role = role;
  });
}

function readLines(
  { rows, delimiter }: Grid,
  columns: readonly StockColumn[],
  itemOf: (name: string) => number,
): Pick<StockReport, "lines" | "unknown"> {
  const [name, stock, owed] = [["name"], ["net", "onHand"], ["backorders"]].map((roles) =>
    columns.find(({ role }) => roles.includes(role)),
  );
  const numeric = columns.filter(
    (one) => one !== name && one.sample.some((cell) => isNumber(cell)),
  );
  if (!stock) {
    const titles = listed(
      numeric.map(({ title }) => quoted(title)),
      "or",
    );
    throw new Error(
      `No column is headed “Net stock” or “On hand”.${titles && ` If ${titles} is today's stock, say so below.`}`,
    );
  }
  if (owed && stock.role === "net")
    throw new Error(
      `A net stock has the backorders in it. Read ${quoted(stock.title)} as on hand, or leave ${quoted(owed.title)} unused.`,
    );

  const numberIn = ({ place, cells }: Row, column: StockColumn): number => {
    // SAP puts the minus sign last.
    const cell = (cells[column.index] ?? "").replace(/^(.*\d)-$/, "-$1");
    try {
      const count = readNumber(splitUnit(cell).digits, marks.get(column));
      if (column === owed && count < 0) throw new Error("Backorders cannot be negative.");
      return count;
    } catch (error) {
      throw new Error(`${place}, column ${quoted(column.title)}: ${toFailure(error).message}`, {
        cause: error,
      });
    }
  };
  const tableMark = sharedMark(numeric.flatMap(({ sample }) => sample));
  const marks = new Map(
    [stock, owed ?? stock].map((column) => [
      column,
      sharedMark(column.sample) ?? tableMark ?? (delimiter === "," ? "." : undefined),
    ]),
  );
  // With no names, only a single column can be known to be in the order of the items.
  const isList = columns.every((column) => column.role !== "unused" || column.sample.length === 0);
  const labels = name ?? columns.find(({ role }) => role === "unused");
  const items = rows.map(({ cells }, k) =>
    name ? itemOf(cells[name.index] ?? "") : isList ? k : -1,
  );
  return {
    lines: rows.flatMap((row, k) => {
      if (items[k] < 0) return [];
      const backorders =
        owed && !/^[-–—]?$/.test(row.cells[owed.index] ?? "") ? numberIn(row, owed) : 0;
      return { item: items[k], place: row.place, stock: numberIn(row, stock) - backorders };
    }),
    unknown: rows.flatMap(({ cells }, k) => (items[k] < 0 && labels && cells[labels.index]) || []),
  };
}
