/** Dates and periods as tables write them, and how many periods a list of them spans. */
import type { TimeUnit } from "./time.ts";
import { wordsOf } from "./words.ts";

export interface Period {
  /** "period" is one that is numbered but has no stated length. */
  unit: "day" | "week" | "month" | "quarter" | "year" | "period";
  /** Neighbouring periods differ by one. */
  index: number;
  /** With no year given, the index starts again after this many. */
  cycle?: number;
  /** The label's other words, such as "sales" in "Jan sales". */
  rest: string[];
}

const MONTHS = [
  "jan january januar janvier janv enero ene ocak",
  "feb february februar fevrier fevr febrero subat",
  "mar march marz mrz mars marzo mart",
  "apr april avril avr abril abr nisan",
  "may mai mayo mayis",
  "jun june juni juin junio haziran",
  "jul july juli juillet juil julio temmuz",
  "aug august aout agosto ago agustos",
  "sep sept september septembre septiembre eylul",
  "oct october okt oktober octobre octubre ekim",
  "nov november novembre noviembre kasim",
  "dec december dez dezember decembre dic diciembre aralik",
];
const MONTH_OF = new Map(MONTHS.flatMap((names, k) => names.split(" ").map((name) => [name, k])));
const WEEKDAYS = /^(?:(mon)|(tue)s?|(wed)(?:nes)?|(thu)(?:rs?)?|(fri)|(sat)(?:ur)?|(sun))(?:day)?$/;
const NUMBERED: [RegExp, Period["unit"], cycle?: number][] = [
  [/^(w|wk|week|kw|cw|woche|semaine|semana|hafta)$/, "week", 52],
  [/^(m|month|monat|mois|mes|ay)$/, "month", 12],
  [/^(q|qtr|quarter|quartal)$/, "quarter", 4],
  [/^day$/, "day"],
  [/^(y|yr|year|fy|jahr)$/, "year"],
  [/^(p|period|periode|t)$/, "period"],
];
const MS_PER_DAY = 86_400_000;

const isYear = (digits: string): boolean => /^(19|20)\d\d$/.test(digits);
const fullYear = (digits: string): number => Number(digits) + (digits.length <= 2 ? 2000 : 0);

/** `dayFirst` says how 03/04/2026 is meant. */
export function readPeriod(label: string, dayFirst = true): Period | undefined {
  const words = wordsOf(
    label
      .slice(0, 80)
      .replace(/[ T]\d\d?:\d\d.*/, "")
      .replaceAll("/", " ")
      .replace(/(?<=\d)(st|nd|rd|th)\b/g, "")
      .replace(/\b((?:19|20)\d\d)(\d\d)(\d\d)?\b/, "$1 $2 $3"),
  );
  const numbers = words.filter((word) => /^\d+$/.test(word));
  const letters = words.filter((word) => !/^\d+$/.test(word));
  const without = (used?: string): string[] => letters.filter((word) => word !== used);
  const year = numbers.find(isYear);
  const small = numbers.filter((digits) => !isYear(digits));
  if (numbers.length > 3 || small.some((digits) => digits.length > 3)) return undefined;

  const monthName = letters.find((word) => MONTH_OF.has(word));
  if (monthName) {
    const [month, rest] = [MONTH_OF.get(monthName)!, without(monthName)];
    if (numbers.length === 0) return { unit: "month", index: month, cycle: 12, rest };
    if (numbers.length > 1) return dayOf(fullYear(year ?? small[1]), month + 1, +small[0], rest);
    // "5 Jan" is a day, and "Jan-25" a month. A leap year lets every day exist.
    if (!year && words[0] === small[0]) return dayOf(2000, month + 1, +small[0], rest);
    return { unit: "month", index: 12 * fullYear(numbers[0]) + month, rest };
  }
  if (numbers.length === 3) {
    const [a, b, c] = numbers;
    if (isYear(a)) return dayOf(+a, +b, +c, letters);
    return dayOf(fullYear(c), dayFirst ? +b : +a, dayFirst ? +a : +b, letters);
  }
  for (const [pattern, unit, cycle] of NUMBERED) {
    const at = words.findIndex((word, k) => pattern.test(word) && /^\d+$/.test(words[k + 1]));
    if (at < 0 || (unit === "year" && numbers.length > 1)) continue;
    const rest = without(words[at]).filter((word) => !/^(year|fy)$/.test(word));
    const number = Number(unit === "year" ? numbers[0] : small[0]);
    if (Number.isNaN(number)) return undefined;
    const inYear = year ?? small[1];
    if (!inYear || unit === "year") return { unit, index: number, cycle, rest };
    if (unit === "week") return { unit, index: firstWeekOf(fullYear(inYear)) + number, rest };
    return { unit, index: (cycle ?? 12) * fullYear(inYear) + number - 1, rest };
  }
  if (year && numbers.length === 1) return { unit: "year", index: +year, rest: letters };
  if (year && small.length === 1 && +small[0] >= 1 && +small[0] <= 12)
    return { unit: "month", index: 12 * +year + +small[0] - 1, rest: letters };
  const weekday = WEEKDAYS.exec(words.join(" "))?.slice(1).findIndex(Boolean);
  return weekday === undefined ? undefined : { unit: "day", index: weekday, cycle: 7, rest: [] };
}

/** Such as 2026, FY26 or 2025/26. */
export const YEAR_CELL = /^(?:FY ?(\d\d|\d{4})|((?:19|20)\d\d)(?:\/\d\d)?)$/i;

/**
 * A cell of a column of periods as `readPeriod` takes it. A bare number has its meaning from the
 * heading: "Week" over 12. `isPart` says that another column gives the rest of the date.
 */
export function periodLabel(cell: string, unit = "period", isPart = false): string {
  const year =
    isPart &&
    (unit === "year" && /^\d\d$/.test(cell) ? cell : YEAR_CELL.exec(cell)?.findLast(Boolean));
  if (year) return String(fullYear(year));
  const isBare = /^\d{1,3}$/.test(cell) || (unit === "week" && /^\d{4}\D?\d\d?$/.test(cell));
  return isBare ? `${unit} ${cell}` : cell;
}

function dayOf(year: number, month: number, day: number, rest: string[]): Period | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined;
  return { unit: "day", index: date.getTime() / MS_PER_DAY, rest };
}

/** Counts weeks from 1970. By ISO 8601 a year's first week holds 4 January. */
function firstWeekOf(year: number): number {
  return Math.floor((Date.UTC(year, 0, 4) / MS_PER_DAY + 3) / 7);
}

export interface Span {
  /** The periods from the first to the last, with those that are not listed. */
  count: number;
  /** How many of them are listed. */
  listed: number;
  time?: TimeUnit;
}

/**
 * The ways in which these labels can be read: none if one is no period, and two if the days and
 * months could be exchanged and it matters.
 */
export function spansOf(labels: readonly string[]): Span[] {
  const dotted = labels.some((label) => /\d\.\d+\.\d/.test(label));
  const spans = (dotted ? [true] : [true, false]).flatMap((dayFirst) => {
    const periods = labels.map((label) => readPeriod(label, dayFirst));
    const alike = periods.every((period) => period && period.unit === periods[0]!.unit);
    return alike && periods.length > 0 ? [spanOf(periods as Period[])] : [];
  });
  // The wrong order scatters the dates, so a reading without gaps is the right one. If neither has
  // any, as with 01/01, 01/02 and 01/03, the firsts of months are likelier than days of January.
  const whole = spans.filter((span) => span.count === span.listed);
  if (whole.length > 0) return [whole.find((span) => span.time?.name !== "day") ?? whole[0]];
  return spans.length === 2 && spans[0].count === spans[1].count ? [spans[0]] : spans;
}

function spanOf(periods: readonly Period[]): Span {
  const { unit, cycle } = periods[0];
  const indices = [...new Set(periods.map((period) => period.index))].sort((a, b) => a - b);
  if (unit === "day" && !cycle && indices.length > 1) return spanOfDates(indices);
  const time = unit === "period" ? undefined : { name: unit, count: 1 };
  const count = indices.at(-1)! - indices[0] + 1;
  // Nov, Dec, Jan are three months: the history lies outside the widest gap.
  const widest = gapsOf(indices).reduce((a, b) => Math.max(a, b), 0);
  const wrapped = cycle && count <= cycle && widest > cycle / 2 ? cycle - widest + 1 : count;
  return {
    count: Math.max(indices.length, Math.min(count, wrapped)),
    listed: indices.length,
    time,
  };
}

/** Dates may stand for months, for weeks, for working days or for days. */
function spanOfDates(days: readonly number[]): Span {
  const listed = days.length;
  const dates = days.map((day) => new Date(day * MS_PER_DAY));
  const stepped = (indices: readonly number[], name: TimeUnit["name"], step: number): Span => ({
    count: (indices.at(-1)! - indices[0]) / step + 1,
    listed,
    time: { name, count: 1 },
  });
  const monthly =
    dates.every((date) => date.getUTCDate() === dates[0].getUTCDate()) ||
    days.every((day) => new Date((day + 1) * MS_PER_DAY).getUTCDate() === 1);
  if (monthly) {
    const months = dates.map((date) => 12 * date.getUTCFullYear() + date.getUTCMonth());
    const every = (step: number): boolean => gapsOf(months).every((gap) => gap === step);
    if (every(12)) return stepped(months, "year", 12);
    return every(3) ? stepped(months, "quarter", 3) : stepped(months, "month", 1);
  }
  const gaps = gapsOf(days);
  if (gaps.every((gap) => gap % 7 === 0)) return stepped(days, "week", 7);
  const skipsWeekends = gaps.every((gap, k) => gap === (dates[k].getUTCDay() === 5 ? 3 : 1));
  if (skipsWeekends && gaps.includes(3))
    return { count: listed, listed, time: { name: "working day", count: 1 } };
  return stepped(days, "day", 1);
}

function gapsOf(sorted: readonly number[]): number[] {
  return sorted.slice(1).map((value, k) => value - sorted[k]);
}
