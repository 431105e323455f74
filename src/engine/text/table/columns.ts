/** Gives each column of a table its role, from its heading, its cells and its neighbours. */
import { ScenarioError } from "../../model/errors.ts";
import { isNumber, splitUnit } from "./cells.ts";
import type { Grid } from "./grid.ts";
import { coreOf, readHeading, STRENGTH, type Heading } from "./headings.ts";
import { readPeriod, spansOf } from "./periods.ts";
import { fieldOf, ROLE_NAMES, timeKind, type ColumnChoice, type Role } from "./roles.ts";
import type { TimeUnit } from "./time.ts";
import { isTotalLabel } from "./totals.ts";
import { unitsAlone, unitsOf } from "./units.ts";
import { DIMENSIONS, PRICE_UNIT, QUANTITIES, SALES } from "./vocabulary.ts";
import { listed, quoted, wordsOf } from "./words.ts";

export interface Column extends Heading {
  index: number;
  heading: string;
  /** What a `ColumnChoice` calls it: the heading, or its place if that is blank or repeated. */
  key: string;
  /** Its first cells that are not blank, leaving out totals. */
  sample: string[];
  /** The unit that is written in its cells. */
  cellUnit: string;
  time?: TimeUnit;
  /** The role that it might have, if that is in doubt. */
  mayBe?: Role;
}

/** Enough rows to hold every item of a table that is within the limit, with its subtotals. */
const ROWS_SAMPLED = 500;
/** As many headings as one sentence can list. */
export const MOST_LISTED = 12;

/** What each column claims to be. Several may still claim one role. */
export function describeColumns(
  { headings, rows, sideways }: Grid,
  choices: readonly ColumnChoice[],
): Column[] {
  const sampled = rows
    .slice(0, ROWS_SAMPLED)
    .filter(({ cells }) => cells.filter(Boolean).length > 1 || headings.length === 1)
    .filter(({ cells }) => !cells.some(isTotalLabel) && cells.join() !== headings.join());
  const columns = headings.map((heading, index): Column => {
    const sample = sampled.flatMap(({ cells }) => cells[index] || []);
    const cellUnit = sample.map((cell) => splitUnit(cell).unit).find(Boolean) ?? "";
    const percent = sample.length > 0 && sample.every((cell) => /\d\s?%/.test(cell));
    const evidence = cellUnit || percent ? ` (${percent ? "% " : ""}${cellUnit})` : "";
    // In a table that was turned, the corner heads the names whatever it says.
    const plain = readHeading(sideways && index === 0 ? "name" : heading);
    const read = plain.role === "name" ? plain : readHeading(heading + evidence);
    const isUnique = heading && headings.indexOf(heading) === headings.lastIndexOf(heading);
    const key = isUnique ? heading : `#${index + 1}`;
    const column = { ...read, index, heading, key, sample, cellUnit };
    return { ...column, time: timeOf(column) };
  });
  columns.forEach(weighCells);
  weighDimensions(columns);
  weighSales(columns);
  findPriceUnit(columns);
  for (const choice of choices) applyChoice(columns, choice);
  return columns;
}

/** A unit in the cells overrules that of the heading. */
function timeOf({
  role,
  units,
  cellUnit,
}: Pick<Column, "role" | "units" | "cellUnit">): TimeUnit | undefined {
  const time = unitsAlone(wordsOf(cellUnit)).time ?? units.time;
  return time && timeKind(role) ? { name: time.name, count: time.count } : undefined;
}

export function setAside(column: Column, reason?: string): void {
  Object.assign(column, { role: "unused", strength: STRENGTH.none, time: undefined, reason });
}

/** For a message: the heading in quotation marks, or the place of a column that has none. */
export function titleOf({ heading, index }: Column): string {
  return heading ? quoted(heading) : `column ${index + 1}`;
}

export function withRole(columns: readonly Column[], role: Role): Column[] {
  return columns.filter((column) => column.role === role);
}

function weighCells(column: Column): void {
  const { role, strength, sample, heading } = column;
  if (role === "name" || (role === "period" && sample.length > 0)) return;
  if (role === "unused") {
    const couldBeDates = !/last|creat|updat|modif|chang|expir|valid|launch|since/i.test(heading);
    const areDates =
      !sample.some(isNumber) && sample.every((cell) => readPeriod(cell)?.rest.length === 0);
    // P1 and M2 are more often parts than periods.
    const areCodes = sample.some((cell) => /^\p{L}\W?\d+$/u.test(cell));
    if (couldBeDates && areDates && !areCodes && spansOf(sample).length > 0)
      Object.assign(column, { role: "period", strength: STRENGTH.faint });
    return;
  }
  // Under a plain heading, text is a fault to report. Under any other it shows another meaning.
  const isPlain = strength >= STRENGTH.known || strength === STRENGTH.bare;
  if (!isPlain && !sample.some(isNumber)) setAside(column, "it holds no numbers");
  else if (sample.length === 0 && role !== "demandRate") setAside(column, "it is empty");
}

/** Beside a length, W and H are a width and a height. */
function weighDimensions(columns: Column[]): void {
  const core = (column: Column): string => coreOf(column.heading).join("");
  if (!columns.some((column) => DIMENSIONS.has(core(column)))) return;
  const letters = columns.filter((column) => /^[wh]$/.test(core(column)));
  for (const column of columns) {
    if (column.role === "unused") continue;
    if ((letters.length > 1 || core(column) === "w") && letters.includes(column))
      setAside(column, "it is a size");
    else if (core(column) === "weight") column.strength = STRENGTH.guess;
  }
}

/** Beside a column that counts units, "Sales" is their value. */
function weighSales(columns: Column[]): void {
  const demands = withRole(columns, "demandRate");
  const mentions = ({ heading }: Column, words: Set<string>): boolean =>
    wordsOf(heading).some((word) => words.has(word));
  const counts = demands.filter(
    (column) => mentions(column, QUANTITIES) || !mentions(column, SALES),
  );
  for (const column of demands) {
    if (counts.includes(column)) continue;
    if (counts.some(({ strength }) => strength >= STRENGTH.loose))
      setAside(column, "it may be money");
    else if (counts.length > 0 && !column.time) column.strength = STRENGTH.guess;
  }
}

/** ERP lists give the price of 1, 100 or 1,000 units, and say which in another column. */
function findPriceUnit(columns: Column[]): void {
  const column = columns.find(
    ({ heading, sample }) =>
      PRICE_UNIT.test(wordsOf(heading).join(" ")) &&
      sample.length > 0 &&
      sample.every((cell) => /^1[0.,]*$/.test(cell)),
  );
  if (column) Object.assign(column, { role: "priceUnit", strength: STRENGTH.known });
}

function findColumn(columns: readonly Column[], name: string): Column | undefined {
  const plain = (text: string): string => wordsOf(text).join(" ");
  return (
    columns.find((column) => column.heading === name) ??
    (/^#\d+$/.test(name) ? columns[Number(name.slice(1)) - 1] : undefined) ??
    columns.find((column) => plain(column.heading) === plain(name))
  );
}

function applyChoice(columns: Column[], { heading, role, time }: ColumnChoice): void {
  const column = findColumn(columns, heading);
  if (!column) {
    const known = listed(columns.slice(0, MOST_LISTED).map(titleOf));
    throw new ScenarioError("", `No column is headed ${quoted(heading)}. The table has ${known}.`);
  }
  for (const other of columns) {
    const isDemand = (one: Role, another: Role): boolean =>
      one === "history" && another === "demandRate";
    const displaced =
      (fieldOf(role) && fieldOf(other.role) === fieldOf(role)) ||
      isDemand(role, other.role) ||
      isDemand(other.role, role);
    if (displaced) setAside(other, `${titleOf(column)} is the ${ROLE_NAMES[role]}`);
  }
  const units = unitsOf(
    wordsOf(`${column.heading} ${column.cellUnit}`),
    timeKind(role) === "duration",
  );
  const chosen = { role, strength: STRENGTH.chosen, units, reason: undefined };
  Object.assign(column, chosen, {
    time: (timeKind(role) && time) || timeOf({ ...column, ...chosen }),
  });
}

export function choose({ key }: Column, role: Role): ColumnChoice {
  return { heading: key, role };
}
