/** Each item's demand: one cell, orders times their size, or the mean of a history. */
import { sum } from "../common/index.ts";
import { withoutRoundingError } from "./cells.ts";
import { STRENGTH } from "./claims.ts";
import { choose, mentions, titleOf, withRole, type Column } from "./columns.ts";
import type { Row } from "./grid.ts";
import type { Group, Groups } from "./groups.ts";
import { isInterval } from "./headings.ts";
import { countsOrders } from "./inferences.ts";
import { readPeriod } from "./periods.ts";
import { Question } from "./question.ts";
import { placesOf, type Remarks } from "./remarks.ts";
import { termsOf } from "./terms.ts";
import { measureOf } from "./units.ts";
import { SINGLE_UNITS, TOO_LOW } from "./unmodelled.ts";
import type { Values } from "./values.ts";
import { OF_ORDER_LINES, UNIT_OF_MEASURE } from "./vocabulary.ts";
import { listed, quoted } from "./words.ts";

/** Fewer periods say little about the variance. */
const PERIODS_FOR_VARIANCE = 6;
/** Poisson demand passes its mean variance by this many standard errors about once in a hundred. */
const STANDARD_ERRORS = 3;
const ITEMS_NAMED = 3;

interface Table extends Groups {
  columns: readonly Column[];
  values: Values;
  remarks: Remarks;
}

/** An item's demands in each period that has some, and how many periods there are in all. */
interface History {
  totals: number[];
  periods: number;
}

export function readDemands(table: Table): number[] {
  const { groups, span, columns, values, remarks } = table;
  const [demand] = withRole(columns, "demandRate");
  let means: number[];
  if (span) {
    const histories = demand ? historiesDown(table, demand) : historiesAcross(table);
    warnOfVariance(table, histories);
    means = histories.map(({ totals, periods }) => sum(totals) / periods);
  } else means = groups.map(({ rows }, item) => values.cell(rows[0], demand, item));

  if (demand && isInterval(demand.heading)) {
    remarks.note(`Each demand rate is one over ${titleOf(demand)}.`);
    means = means.map((mean) => 1 / mean);
  }
  const [size] = withRole(columns, "orderSize");
  if (!size || !demand || !countsOrders(demand)) return means;
  const sizes = groups.map((group, item) => values.single(group, size, item));
  remarks.note(`Each demand is the number of orders times ${titleOf(size)}.`);
  return means.map((mean, item) => withoutRoundingError(mean * sizes[item]));
}

/** A history with a column for each period. */
function historiesAcross({ groups, columns, values, remarks }: Table): History[] {
  const periods = inTimeOrder(withRole(columns, "history"));
  const filled = groups.map(({ rows }) =>
    periods.map(({ index }) => Boolean(rows[0].cells[index])),
  );
  // Periods that are still to come are blank for every item. One item's blanks do not show that.
  const lastFilled = periods.findLastIndex((_, k) => filled.some((cells) => cells[k]));
  const end = groups.length > 1 && lastFilled >= 0 ? lastFilled + 1 : periods.length;
  if (end < periods.length)
    remarks.note(`The periods from ${titleOf(periods[end])} on are blank, and were left out.`);
  // A table with a blank after a figure writes zero as a blank, as a pivot table does.
  const starts = filled.map((cells) => Math.max(0, cells.indexOf(true)));
  const blankIsZero = filled.some(
    (cells, item) => cells.includes(true) && cells.slice(starts[item], end).includes(false),
  );
  return groups.map(({ rows, name }, item) => {
    const start = blankIsZero ? 0 : starts[item];
    if (start > 0)
      remarks.warn(
        `${name ? quoted(name) : rows[0].place} is blank before ${titleOf(periods[start])}, and was taken to be new then. If it was on sale before, its demand is too high: write 0 in those cells.`,
        ["demandRate"],
        rows,
      );
    const totals = periods.slice(start, end).map((column) => values.amount(rows[0], column, item));
    return { totals, periods: totals.length };
  });
}

/** Reports may put the newest period first. */
function inTimeOrder(periods: Column[]): Column[] {
  const indices = periods.map(({ heading }) => readPeriod(heading)?.index ?? NaN);
  const falls = indices.slice(1).filter((index, k) => index < indices[k]).length;
  return 2 * falls > indices.length ? periods.toReversed() : periods;
}

/** A history with a row for each period, or for each order. */
function historiesDown(table: Table, demand: Column): History[] {
  const { groups, span, periodOf, columns, values, remarks } = table;
  const unitColumn = findUnitColumn(columns);
  const lines = groups.map((group, item) => {
    const factors = unitColumn && unitFactors(group, unitColumn, remarks);
    return group.rows.map((row, k) => ({
      row,
      amount: values.amount(row, demand, item) * (factors?.[k] ?? 1),
    }));
  });
  const units = new Set(
    groups.flatMap(
      ({ rows, inBaseUnit = rows }) => (unitColumn && inBaseUnit[0].cells[unitColumn.index]) || [],
    ),
  );
  if (units.size > 1)
    remarks.note(`Each item is counted in its own unit: ${listed([...units].map(quoted), "or")}.`);
  const all = lines.flat();
  const negative = all.filter(({ amount }) => amount < 0).map(({ row }) => row);
  // A ledger may write what leaves the stock as negative.
  const sign =
    withRole(columns, "rowType").length > 0 && all.every(({ amount }) => amount <= 0) ? -1 : 1;
  if (sign < 0) remarks.note(`The minus signs under ${titleOf(demand)} were dropped.`);
  else if (negative.length > 0)
    remarks.warn(
      `${titleOf(demand)} is negative in ${placesOf(negative)}, and was subtracted as a return. If those rows are issues and the others receipts, the demands are wrong: keep only the issues.`,
      ["demandRate"],
    );

  const largest = all.reduce((most, { amount }) => Math.max(most, sign * amount), 0);
  const areOrders =
    span!.time?.name === "day" &&
    withRole(columns, "unused").some(
      (column) => mentions(column, OF_ORDER_LINES) || /^#\d+$/.test(column.sample[0]),
    );
  if (areOrders && largest > 1)
    remarks.warn(
      `The order sizes under ${titleOf(demand)}, of up to ${withoutRoundingError(largest)}, were used only for the mean demand. ${SINGLE_UNITS} ${TOO_LOW}`,
    );
  return lines.map((ofItem) => {
    const totals = new Map<string, number>();
    for (const { row, amount } of ofItem) {
      const period = periodOf!(row);
      totals.set(period, (totals.get(period) ?? 0) + sign * amount);
    }
    return { totals: [...totals.values()], periods: span!.count };
  });
}

function findUnitColumn(columns: readonly Column[]): Column | undefined {
  const holdsUnits = ({ heading, sample, strength }: Column): boolean =>
    strength !== STRENGTH.chosen &&
    sample.some((cell) => !/\d/.test(cell)) &&
    (UNIT_OF_MEASURE.test(termsOf(heading).join(" ")) ||
      sample.every((cell) => cell.length > 1 && measureOf(cell)));
  return withRole(columns, "unitOfMeasure")[0] ?? withRole(columns, "unused").find(holdsUnits);
}

/** What brings each of an item's rows to one unit: the smallest count, or else the unit that comes first. */
function unitFactors(group: Group, column: Column, remarks: Remarks): number[] | undefined {
  const unitOf = ({ cells }: Row): string => cells[column.index] ?? "";
  const rows = [
    ...new Map(group.rows.map((row) => [unitOf(row).toLowerCase(), row])).values(),
  ].filter(unitOf);
  if (rows.length < 2) return undefined;
  Object.assign(column, { role: "unitOfMeasure", reason: undefined });
  const measures = rows.map((row) => measureOf(unitOf(row)));
  const subject = group.name ? quoted(group.name) : "The item";
  const odd = measures.findIndex((measure) => !measure || measure.kind !== measures[0]?.kind);
  if (odd >= 0) {
    const places = [rows[0], rows[odd || 1]].map(
      (row) => `${quoted(unitOf(row))} (${row.place.toLowerCase()})`,
    );
    throw new Question(
      `Under ${titleOf(column)}, ${subject} is counted in ${listed(places)}, and their ratio is not known. Bring its rows to one unit, or leave the column unused if they are the same.`,
      [choose(column, "unused")],
    );
  }
  const sizes = measures.map((measure) => measure!.size);
  const base = measures[0]!.kind === "count" ? sizes.indexOf(Math.min(...sizes)) : 0;
  const factors = group.rows.map(
    (row) => (measureOf(unitOf(row))?.size ?? sizes[base]) / sizes[base],
  );
  if (factors.some((factor) => factor !== 1))
    remarks.note(`The rows of ${subject} were converted to ${quoted(unitOf(rows[base]))}.`);
  group.inBaseUnit = group.rows.filter((_, k) => factors[k] === 1);
  return factors;
}

/** Demands that come one at a time have a variance equal to their mean. */
function warnOfVariance({ groups, remarks }: Table, histories: readonly History[]): void {
  const lumpy = groups.filter((_, item) => {
    const { totals, periods } = histories[item];
    const mean = sum(totals) / periods;
    const variance = (sum(totals.map((total) => total ** 2)) - periods * mean ** 2) / (periods - 1);
    const allowed = 1 + STANDARD_ERRORS * Math.sqrt(2 / (periods - 1));
    return periods >= PERIODS_FOR_VARIANCE && variance > allowed * mean;
  });
  if (lumpy.length === 0 || remarks.warnings.some(({ text }) => text.includes(SINGLE_UNITS)))
    return;
  const names = lumpy
    .slice(0, ITEMS_NAMED)
    .map(({ name, rows }) => (name ? quoted(name) : rows[0].place.toLowerCase()));
  const more = lumpy.length > ITEMS_NAMED ? [`${lumpy.length - ITEMS_NAMED} more`] : [];
  remarks.warn(
    `Only the mean of the history was used. ${SINGLE_UNITS} That of ${listed([...names, ...more])} varies more. ${TOO_LOW}`,
    ["demandRate"],
    lumpy.map(({ rows }) => rows[0]),
  );
}
