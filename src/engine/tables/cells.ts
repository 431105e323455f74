/** Numbers in cells, which may carry a unit: "12 kg", "USD 4.50", "30 min". */
import { decimalMarkOf, readNumber, type DecimalMark } from "../text/index.ts";
import { CURRENCIES, unitsAlone } from "./units.ts";
import { NEUTRAL } from "./vocabulary.ts";
import { wordsOf } from "./words.ts";

/** No number with its unit is longer. */
const LONGEST_NUMBER = 80;

const CLOCK = /^(\d{1,4}):([0-5]\d)$/;

/** Whether the cell is like 1:15, which is hours and minutes, or minutes and seconds. */
export const isClock = (cell: string): boolean => CLOCK.test(cell);

/** A cell's digits, and the known unit that is written with them. */
export function splitUnit(cell: string): { digits: string; unit: string } {
  // A length of time is given as a fraction, which holds no decimal mark to mislead the other cells.
  const [, hours, minutes, seconds, decimals = ""] =
    /^(\d{1,4}):([0-5]\d):([0-5]\d)(?:[.,](\d{1,6}))?$/.exec(cell) ?? [];
  if (hours) {
    const digits = `${3600 * +hours + 60 * +minutes + +seconds}${decimals}/${10 ** decimals.length}`;
    return { digits, unit: "seconds" };
  }
  const [, units, sixtieths] = CLOCK.exec(cell) ?? [];
  if (units) return { digits: `${60 * +units + +sixtieths}/60`, unit: "" };
  const whole = { digits: cell, unit: /\p{Sc}/u.test(cell) ? "money" : "" };
  if (cell.length > LONGEST_NUMBER || !/\d/.test(cell) || !/\p{L}/u.test(cell)) return whole;
  const [, before = "", digits, after] =
    /^(?:(\p{L}{2,3})\.? ?)?(\p{Sc}?[-−+]?[\d.,'\s]*\d\s?%?)\s*((?:[\p{L}/][\p{L}\s/.]*)?)$/u.exec(
      cell,
    ) ?? [];
  if (!digits || (before && !CURRENCIES.has(before.toLowerCase()))) return whole;
  const words = wordsOf(`${whole.unit} ${before} ${after}`);
  const { rest } = unitsAlone(words);
  const known = rest.every((word) => NEUTRAL.has(word));
  // "5 M" may be metres or millions.
  return known && !/^m$/i.test(after) ? { digits, unit: words.join(" ") } : whole;
}

/** The cell's number if it has one, without regard to how sure its decimal mark is. */
export function roughNumber(cell = "", mark: DecimalMark = "."): number | undefined {
  const { digits } = splitUnit(cell);
  if (!/\d/.test(digits) || /[^\P{L}e]/iu.test(digits)) return undefined;
  try {
    return readNumber(digits, mark);
  } catch {
    return undefined;
  }
}

export const isNumber = (cell?: string): boolean => roughNumber(cell) !== undefined;

/** The one decimal mark that these cells show. */
export function sharedMark(cells: readonly string[]): DecimalMark | undefined {
  const marks = new Set(cells.flatMap((cell) => decimalMarkOf(splitUnit(cell).digits) ?? []));
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** Drops the last bits of rounding that a conversion leaves. */
export function withoutRoundingError(value: number): number {
  return Number(value.toPrecision(14));
}
