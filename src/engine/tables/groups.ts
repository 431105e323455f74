/** Gathers the rows of each item: one row, or one for each period of a demand history. */
import { LIMITS, ScenarioError } from "../common/index.ts";
import { isNumber } from "./cells.ts";
import { choose, titleOf, withRole, type Column } from "./columns.ts";
import { countedRows } from "./counted-rows.ts";
import type { Row } from "./grid.ts";
import { periodLabel, readPeriod, spansOf, type Span } from "./periods.ts";
import { MOST_SUGGESTED, Question } from "./question.ts";
import type { Remarks } from "./remarks.ts";
import { timeInWords } from "./time.ts";
import { quoted } from "./words.ts";

export interface Group {
  name?: string;
  rows: Row[];
  /** If its rows are in several units, those in the one that it is counted in. Its prices are theirs. */
  inBaseUnit?: Row[];
}

export interface Groups {
  groups: Group[];
  /** What an item's demands are summed over, if the table is a history. */
  span?: Span;
  /** The period of a row, if the rows are dated. */
  periodOf?: (row: Row) => string;
}

export function groupRows(allRows: Row[], columns: readonly Column[], remarks: Remarks): Groups {
  const [nameColumn] = withRole(columns, "name");
  const dates = withRole(columns, "period");
  if (allRows.length === 0) throw new ScenarioError("", "The table has headings but no items.");
  if (dates.length > 0 && !nameColumn) {
    const others = withRole(columns, "unused").filter(({ sample }) => sample.length > 0);
    if (others.length > 0) {
      throw new Question(
        `${titleOf(dates[0])} makes this a demand history. Which column names the items?`,
        [
          ...others.slice(0, MOST_SUGGESTED).map((column) => choose(column, "name")),
          choose(dates[0], "unused"),
        ],
      );
    }
  }

  const rows = countedRows(allRows, columns, remarks);
  const byName = new Map<string | Row, Group>();
  for (const row of rows) {
    // An export guards a name such as =1+1 with an apostrophe, which is not part of it.
    const name =
      (nameColumn && row.cells[nameColumn.index]?.replace(/^'(?=[=+\-@])/, "")) || undefined;
    if (dates.length > 0 && nameColumn && !name) throw blank(row, nameColumn);
    const key = dates.length > 0 ? spellingOf(name ?? "") : (name ?? row);
    const group = byName.get(key);
    if (group && group.name !== name)
      remarks.warn(
        `${quoted(name!)} and ${quoted(group.name!)} were taken for one item.`,
        ["demandRate"],
        [row],
      );
    if (!group) byName.set(key, { name, rows: [row] });
    else if (dates.length > 0) group.rows.push(row);
    else
      throw repeated(
        group,
        row,
        "Merge the rows or rename one. A demand history needs a column of dates.",
      );
  }
  const groups = [...byName.values()];
  if (groups.length > LIMITS.items) {
    throw new ScenarioError(
      "",
      `The table has ${groups.length} items, and the limit is ${LIMITS.items}. Keep the busiest.`,
    );
  }

  const history = withRole(columns, "history");
  const span =
    dates.length > 0
      ? spanOfRows(groups, allRows, columns)
      : history.length > 0
        ? { count: history.length, listed: history.length, time: history[0].time }
        : undefined;
  if (span) remarks.note(describeSpan(span));
  return { groups, span, periodOf: (row) => periodOf(row, dates) };
}

/** A history is often typed row by row, so that case, spaces and a full stop vary within one name. */
function spellingOf(name: string): string {
  return name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").replace(/\.$/, "");
}

function describeSpan({ count, listed, time }: Span): string {
  const periods = time ? timeInWords({ ...time, count }) : `${count} periods`;
  const gaps = listed < count ? `, of which ${count - listed} have no row` : "";
  return `Each demand is the mean over ${count === 1 ? "one period" : periods}${gaps}. A missing period counts as zero.`;
}

function blank(row: Row, column: Column): ScenarioError {
  return new ScenarioError(
    "",
    `${row.place} has nothing under ${titleOf(column)}. A demand history needs it in every row.`,
  );
}

function repeated({ name = "", rows }: Group, row: Row, advice: string): ScenarioError {
  return new ScenarioError(
    "",
    `${row.place} repeats ${quoted(name)} from ${rows[0].place.toLowerCase()}. ${advice}`,
  );
}

function periodOf(row: Row, dates: readonly Column[]): string {
  return dates
    .map((column) => {
      const cell = row.cells[column.index];
      if (!cell) throw blank(row, column);
      return periodLabel(cell, column.units.time?.name, dates.length > 1);
    })
    .join(" ");
}

function spanOfRows(groups: readonly Group[], allRows: Row[], columns: readonly Column[]): Span {
  const dates = withRole(columns, "period");
  const labelOf = (row: Row): string => periodOf(row, dates);
  // A receipt is no demand, but shows that the history covers its date. A forecast does not.
  const isPast = ({ cells }: Row): boolean =>
    dates.every(({ index }) => cells[index]) &&
    !withRole(columns, "rowType").some(({ index }) =>
      /forecast|budget|plan(ned)?$|opening/i.test(cells[index]),
    );
  const covered = [...groups.flatMap(({ rows }) => rows), ...allRows.filter(isPast)];
  const labels = [...new Set(covered.map(labelOf))];
  const spans = spansOf(labels);
  if (spans.length > 1) {
    throw new ScenarioError(
      "",
      `The dates under ${titleOf(dates[0])}, such as ${quoted(labels[0])}, could have the day or the month first. Write them as 2026-01-31.`,
    );
  }
  const odd = labels.find((label) => !readPeriod(label) && !readPeriod(label, false));
  if (odd && !isNumber(odd) && labels.some((label) => readPeriod(label)))
    throw new ScenarioError(
      "",
      `${quoted(odd)} under ${titleOf(dates[0])} is not a date or a period.`,
    );
  const span = spans[0] ?? { count: labels.length, listed: labels.length };

  // Orders of one day, or of several customers, add up. One month given twice is a mistake.
  const others = columns.filter(({ role }) => /^(unused|rowType|unitOfMeasure)$/.test(role));
  for (const group of span.time?.name === "day" ? [] : groups) {
    const seen = new Map<string, Row>();
    for (const row of group.rows) {
      const key = [labelOf(row), ...others.map(({ index }) => row.cells[index])].join("\n");
      const first = seen.get(key);
      if (first && !group.name)
        throw new ScenarioError(
          "",
          `${first.place} and ${row.place.toLowerCase()} are both for ${quoted(labelOf(row))}. Add a column that names the items, or merge the rows.`,
        );
      if (first)
        throw repeated(
          { ...group, rows: [first] },
          row,
          `Both are for ${quoted(labelOf(row))}: merge them.`,
        );
      seen.set(key, row);
    }
  }
  return span;
}
