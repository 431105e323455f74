/** Reads numbers as people type them: 0,9 or .9 or 90% or 2/3 or 1 200. */
import { ScenarioError } from "../common/index.ts";

export type DecimalMark = "." | ",";

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** 1,200 is twelve hundred to some and 1.2 to others. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** Only the start of a long text is looked at, which is enough to refuse it. */
const LONGEST_TEXT = 200;
/** Far more digits than a double holds. */
const LONGEST_NUMBER = 60;

/** The decimal mark that this text must be using, if it shows. */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  const digits = tidy(text).replace(/%$/, "");
  const marks = /^[\d\s.,'+\-e]+$/i.test(digits)
    ? (digits.match(/[.,]/g) as DecimalMark[] | null)
    : null;
  if (!marks || AMBIGUOUS.test(digits)) return undefined;
  const last = marks[marks.length - 1];
  const repeated = marks.indexOf(last) < marks.length - 1;
  return repeated ? otherMark(last) : last;
}

/** `assumed` settles text like 1,200, which is refused without it. Errors name the cause. */
export function readNumber(text: string, assumed?: DecimalMark): number {
  const typed = tidy(text);
  const refuse = (cause: string): never => {
    throw new ScenarioError("", `“${typed.slice(0, 30)}” ${cause}`);
  };
  if (typed === "") throw new ScenarioError("", "This is empty. Enter a number.");
  const percent = typed.endsWith("%");
  const parts = typed.length > LONGEST_NUMBER ? [] : typed.replace(/%$/, "").split("/");
  const values = parts.map((part) => {
    const digits = part.trim();
    if (AMBIGUOUS.test(digits) && !assumed) {
      const whole = digits.replace(/[.,]/, "");
      refuse(
        `could be ${whole} or ${Number(whole) / 1000}. Write ${whole}, or add a zero at the end.`,
      );
    }
    return readDecimal(
      digits,
      decimalMarkOf(digits) ?? assumed ?? ".",
      percent && parts.length === 1,
    );
  });
  if (values.length === 0 || values.length > (percent ? 1 : 2) || values.some(Number.isNaN))
    refuse("is not a number.");
  if (values[1] === 0) refuse("divides by zero.");
  const value = values[0] / (values[1] ?? 1);
  if (!Number.isFinite(value)) refuse("is too large.");
  // Adding zero turns −0 into 0.
  return value + 0;
}

/** For one typed value: a point is always a decimal point, and only 1,200 is in doubt. */
export function readTyped(text: string): number {
  return readNumber(text, text.includes(",") ? undefined : ".");
}

function readDecimal(digits: string, mark: DecimalMark, percent: boolean): number {
  const grouped = new RegExp(`^[+-]?[1-9]\\d{0,2}([\\s'${otherMark(mark)}]\\d{3})+(?=[${mark}]|$)`);
  const plain = digits
    .replace(grouped, (whole) => whole.replace(/[\s'.,]/g, ""))
    .replace(mark, ".");
  if (!PLAIN.test(plain)) return NaN;
  return percent ? Number((Number(plain) / 100).toPrecision(15)) : Number(plain);
}

function otherMark(mark: DecimalMark): DecimalMark {
  return mark === "." ? "," : ".";
}

/**
 * Drops a currency sign and a spreadsheet's leading apostrophe, and makes full-width digits and the
 * minus plain.
 */
function tidy(text: string): string {
  return text
    .slice(0, LONGEST_TEXT)
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/^\s*'|\p{Sc}/gu, "")
    .replace("−", "-")
    .trim();
}

const SIZE_PAIR = /(\S+?)\s*[x×*]\s*([^\s,;]+)[\s,;]*/gi;

/**
 * A list of sizes is written as units times how often, such as `1x3 4x1`. Undefined if the text is
 * no such list.
 */
export function readSizeList(text: string): [number, number][] | undefined {
  if (!/\d\s*[x×*]/i.test(text)) return undefined;
  if (text.trim().replace(SIZE_PAIR, "") !== "")
    throw new ScenarioError("", "Write each size with how often it comes, such as 1x3 4x1.");
  return [...text.trim().matchAll(SIZE_PAIR)].map(([, units, frequency]) => [
    readTyped(units),
    readTyped(frequency),
  ]);
}

export function writeOrderSize(size: number | readonly (readonly number[])[]): string {
  return typeof size === "number" ? String(size) : size.map((pair) => pair.join("x")).join(" ");
}
