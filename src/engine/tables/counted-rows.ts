/** A column may classify the rows, as issues and receipts or as shipped and cancelled. It is used or asked about. */
import { STRENGTH } from "./claims.ts";
import { choose, MOST_LISTED, titleOf, withRole, type Column } from "./columns.ts";
import type { Row } from "./grid.ts";
import { MOST_SUGGESTED, Question } from "./question.ts";
import type { Remarks } from "./remarks.ts";
import { termsOf } from "./terms.ts";
import { DEMAND_ROW, OTHER_ROW, ROW_TYPE } from "./vocabulary.ts";
import { listed, quoted } from "./words.ts";

/** What a choice calls an empty cell. */
const BLANK = "(blank)";
/** A column with more values than this names things, and does not classify them. */
const MOST_TYPES = 30;

const typeOf = ({ cells }: Row, { index }: Column): string => cells[index] || BLANK;
const saysThat = (pattern: RegExp, text: string): boolean => pattern.test(termsOf(text).join(" "));

/** The rows that are demands. */
export function countedRows(rows: Row[], columns: readonly Column[], remarks: Remarks): Row[] {
  const isHistory = withRole(columns, "period").length > 0;
  const [name] = withRole(columns, "name");
  let counted = rows;
  for (const column of columns) {
    const isChosen = column.strength === STRENGTH.chosen;
    if (isChosen ? column.role !== "rowType" : !isHistory || column.role !== "unused") continue;
    const types = [...new Set((isChosen ? rows : counted).map((row) => typeOf(row, column)))];
    if (!isChosen && !classifies(column, types, counted, name)) continue;
    Object.assign(column, {
      role: "rowType",
      reason: undefined,
      types: types.slice(0, MOST_TYPES),
    });
    column.counted = countedTypes(column, types);
    const kept = new Set(column.counted);
    const before = counted.length;
    counted = counted.filter((row) => kept.has(typeOf(row, column)));
    const skipped = before - counted.length;
    if (skipped > 0)
      remarks.note(
        `Skipped ${skipped} ${skipped > 1 ? "rows" : "row"} with ${inWords(
          types.filter((type) => !kept.has(type)),
          "or",
        )} under ${titleOf(column)}.`,
      );
  }
  if (counted.length > 0 || rows.length === 0) return counted;
  const filters = withRole(columns, "rowType");
  throw new Question(
    `No row is left to count by ${listed(filters.map(titleOf))}.`,
    filters.map((column) => choose(column, "unused")),
  );
}

/** By a value that is plainly no demand, or by its heading if it varies within an item. */
function classifies(column: Column, types: string[], rows: readonly Row[], name?: Column): boolean {
  if (types.length <= MOST_TYPES && types.some((type) => saysThat(OTHER_ROW, type))) return true;
  if (!saysThat(ROW_TYPE, column.heading) || types.every(isDemand)) return false;
  const itemOf = (row: Row): string => (name ? row.cells[name.index] : "");
  const lastTypes = new Map(rows.map((row) => [itemOf(row), typeOf(row, column)]));
  return rows.some((row) => lastTypes.get(itemOf(row)) !== typeOf(row, column));
}

const isDemand = (type: string): boolean =>
  type === BLANK || (saysThat(DEMAND_ROW, type) && !saysThat(OTHER_ROW, type));

function countedTypes(column: Column, types: string[]): string[] {
  const possible = types.filter((type) => !saysThat(OTHER_ROW, type));
  const chosen = column.counted?.map((wanted) =>
    types.find((type) => type.toLowerCase() === wanted.toLowerCase()),
  );
  if (chosen?.every((type) => type !== undefined)) return chosen;
  if (!chosen && possible.length < types.length && possible.every(isDemand)) return possible;
  const missing = chosen
    ? `No row has ${quoted(column.counted![chosen.indexOf(undefined)])}. `
    : "";
  const offered = possible.slice(0, MOST_SUGGESTED).map((type) => [type]);
  if (possible.length > 1 && possible.length < types.length) offered.unshift(possible);
  throw new Question(
    `${missing}${titleOf(column)} marks the rows as ${inWords(types, "or")}. Which of them are demands?`,
    [
      ...offered.map((counted) => ({ ...choose(column, "rowType"), counted })),
      choose(column, "unused"),
    ],
  );
}

function inWords(types: readonly string[], conjunction: string): string {
  const shown = types.slice(0, MOST_LISTED).map(quoted);
  return listed(types.length > MOST_LISTED ? [...shown, "others"] : shown, conjunction);
}
