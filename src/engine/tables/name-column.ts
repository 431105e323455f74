/** Finds the column that names the items. */
import { isNumber } from "./cells.ts";
import { setAside, withRole, type Column } from "./columns.ts";
import { STRENGTH } from "./claims.ts";
import { periodLabel, readPeriod, YEAR_CELL } from "./periods.ts";

const isDistinct = ({ sample }: Column): boolean => new Set(sample).size === sample.length;
/** The letters of an ABC or XYZ analysis. */
const isGrade = ({ sample }: Column): boolean => sample.every((cell) => /^[A-DXYZ]$/.test(cell));
const isText = ({ sample }: Column): boolean => sample.some((cell) => !isNumber(cell));
const areOrderNumbers = ({ heading, sample }: Column): boolean =>
  /^name$/i.test(heading) && sample.every((cell) => /^\D{0,5}\d{3,}$/.test(cell));

/** Leaves at most one column of names. Names that repeat beside dates make the rows a history. */
export function findName(columns: Column[]): void {
  const name = nameColumn(columns);
  for (const column of withRole(columns, "name")) if (column !== name) setAside(column);
  if (name) Object.assign(name, { role: "name", reason: undefined });
  settleDates(columns, name);
}

function nameColumn(columns: Column[]): Column | undefined {
  const hasDates = withRole(columns, "period").length > 0;
  const headed = withRole(columns, "name")
    .filter(({ sample }) => sample.length > 0)
    .sort((a, b) => nameRank(b) - nameRank(a));
  // A web shop's export has its order numbers under "Name".
  if (hasDates && headed.length > 1 && areOrderNumbers(headed[0])) headed.shift();
  const [best] = headed;
  if (best && best.strength > STRENGTH.faint) {
    if (hasDates || best.strength === STRENGTH.chosen) return best;
    // Two products may share a name and differ in their SKU.
    const least = Math.min(best.strength, STRENGTH.synonym);
    return headed.find((column) => column.strength >= least && isDistinct(column)) ?? best;
  }
  const texts = withRole(columns, "unused").filter(
    (column) => column.strength !== STRENGTH.chosen && isText(column),
  );
  const likely = [...headed.filter((column) => !isGrade(column)), ...texts];
  if (likely.length === 0) return best;
  // Beside dates, text that repeats may be the item, and text that does not an order number.
  if (hasDates) return likely.length === 1 || likely.every(isDistinct) ? likely[0] : undefined;
  return [...likely, ...headed].find(isDistinct) ?? (texts.length === 0 ? best : undefined);
}

/** Keeps the columns that date a history's rows. Where there is no history, dates are unused. */
function settleDates(columns: Column[], name: Column | undefined): void {
  const dates = withRole(columns, "period");
  const isHistory =
    withRole(columns, "history").length === 0 &&
    (!name || !isDistinct(name) || dates.some(({ strength }) => strength === STRENGTH.chosen));
  const surest = Math.max(...dates.map(({ strength }) => strength));
  const sure = dates.filter(({ strength }) => strength === surest);
  // One column of full dates says it all. A year and a month need each other.
  const whole = sure.find(({ sample }) =>
    sample.every((cell) => /\d{4}/.test(cell) && !isNumber(cell) && !/^FY ?\d+$/i.test(cell)),
  );
  // Whatever their heading, years beside months or weeks are part of the date.
  const years = columns.find(
    (column) =>
      (column.role === "period" ||
        (column.role === "unused" && column.strength !== STRENGTH.chosen)) &&
      !isDistinct(column) &&
      column.sample.every((cell) => YEAR_CELL.test(cell)),
  );
  const lacksYear = sure.some(({ sample: [cell = ""], units }) => {
    const period = readPeriod(periodLabel(cell, units.time?.name));
    return period?.cycle ?? period?.unit === "period";
  });
  const used = whole ? [whole] : years && lacksYear ? [...sure, years] : sure;
  for (const column of dates) if (!isHistory || !used.includes(column)) setAside(column);
  if (isHistory) for (const column of used) column.role = "period";
}

/** Among the known headings only "Name" itself comes before the first in the table. */
function nameRank({ strength }: Column): number {
  return strength === STRENGTH.knownWithin ? STRENGTH.synonym : strength;
}
