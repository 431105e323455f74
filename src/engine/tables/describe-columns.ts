/** Gives each column its first role, from its heading, the evidence and the user's choices. */
import { ScenarioError } from "../common/index.ts";
import { isNumber, sharedMark, splitUnit } from "./cells.ts";
import { STRENGTH } from "./claims.ts";
import { MOST_LISTED, setAside, titleOf, type Column } from "./columns.ts";
import { weighEvidence } from "./evidence.ts";
import type { Grid } from "./grid.ts";
import { isInterval, readHeading } from "./headings.ts";
import { fieldOf, ROLE_NAMES, timeKind, type ColumnChoice, type Role } from "./roles.ts";
import { termsOf } from "./terms.ts";
import type { TimeUnit } from "./time.ts";
import { isStars, isTotalLabel } from "./totals.ts";
import { unitsAlone, unitsOf } from "./units.ts";
import { listed, quoted, wordsOf } from "./words.ts";

/** Enough rows to hold every item of a table that is within the limit, with its subtotals. */
const ROWS_SAMPLED = 500;
/** Enough to show a decimal mark, and quick with a thousand columns. */
const ROWS_FOR_MARK = 20;

/** What each column claims to be. Several may still claim one role. */
export function describeColumns(
  { headings, rows, sideways }: Grid,
  choices: readonly ColumnChoice[],
): Column[] {
  const sampled = rows
    .slice(0, ROWS_SAMPLED)
    .filter(({ cells }) => cells.filter(Boolean).length > 1 || headings.length === 1)
    .filter(({ cells }) => !cells.some(isTotalLabel) && cells.join() !== headings.join())
    .filter(({ cells }) => !(isStars(cells[0]) && cells.includes("")));
  const first = sampled.slice(0, ROWS_FOR_MARK).map(({ cells }) => cells);
  const tableMark = sharedMark(first.flat().filter(isNumber));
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
    const mark = sharedMark(sample.slice(0, ROWS_FOR_MARK)) ?? tableMark;
    const column = { ...read, index, heading, key, sample, mark, cellUnit };
    return { ...column, time: timeOf(column) };
  });
  weighEvidence(columns);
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

function findColumn(columns: readonly Column[], name: string): Column | undefined {
  const plain = (text: string): string => wordsOf(text).join(" ");
  return (
    columns.find((column) => column.heading === name) ??
    (/^#\d+$/.test(name) ? columns[Number(name.slice(1)) - 1] : undefined) ??
    columns.find((column) => plain(column.heading) === plain(name))
  );
}

function applyChoice(columns: Column[], { heading, role, time, counted }: ColumnChoice): void {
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
    termsOf(`${column.heading} ${column.cellUnit}`),
    timeKind(role) === "duration" || isInterval(column.heading),
  );
  const chosen = { role, strength: STRENGTH.chosen, units, reason: undefined, caution: undefined };
  Object.assign(column, chosen, {
    counted,
    time: (timeKind(role) && time) || timeOf({ ...column, ...chosen }),
  });
}
