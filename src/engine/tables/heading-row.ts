/** Tells a row of headings from a title, a row of units or a row of data. */
import { isNumber } from "./cells.ts";
import { STRENGTH } from "./claims.ts";
import { readHeading } from "./headings.ts";
import { nearMiss } from "./near-miss.ts";
import { readPeriod } from "./periods.ts";
import { unitsAlone } from "./units.ts";
import { NEUTRAL } from "./vocabulary.ts";
import { wordsOf } from "./words.ts";

/** How surely a row of headings has the demand in it. */
export const DEMAND = { absent: 0, hinted: 1, named: 2 } as const;

/** How much a row looks like headings over numbers. The demand counts before the score. */
export interface Fit {
  demand: number;
  score: number;
}

/** A ruled line, or the fence around a block of Markdown, counts as empty. */
export function isEmpty(cells: readonly string[]): boolean {
  return cells.every((cell) => !cell || /^([-=_:+|]{3,}|```\w*)$/.test(cell));
}

/** A second row of headings, such as: pcs/week, min, EUR. */
export function isUnitRow(cells: readonly string[]): boolean {
  const units = cells.filter((cell) => cell && cell !== "-").map(wordsOf);
  const rests = units.map((words) => unitsAlone(words).rest);
  return (
    rests.every((rest) => rest.every((word) => NEUTRAL.has(word) || word === "text")) &&
    rests.some((rest, k) => rest.length < units[k].length)
  );
}

/** `named` are headings that the user has mentioned, in lower case. */
export function fitOf(cells: string[], below: readonly string[][], named: readonly string[]): Fit {
  const filled = cells.filter(Boolean);
  const isNamed = (cell: string): boolean => named.includes(cell.toLowerCase());
  const numeric = filled.filter((cell) => isNumber(cell) && !isNamed(cell));
  // Years can head the columns of a history, but one alone is a figure.
  const years = numeric.filter((cell) => readPeriod(cell));
  const numbers = numeric.length - (years.length > 1 ? years.length : 0);
  if (2 * numbers >= filled.length) return { demand: DEMAND.absent, score: 0 };
  const [next = [], after = []] = below.filter((row) => !isEmpty(row));
  const data = isUnitRow(next) ? after : next;
  // An order line may say "Shipped". It has a figure or a date, and no word that heads a number.
  const hasFigure =
    numbers > 0 || filled.filter((cell) => readPeriod(cell)?.unit === "day").length === 1;
  const headsNumber = cells.some((cell, k) => cell && !numeric.includes(cell) && isNumber(data[k]));
  if (hasFigure && !headsNumber) return { demand: DEMAND.absent, score: 0 };

  let score = 0;
  let demand: number = DEMAND.absent;
  let periods = 0;
  cells.forEach((cell, k) => {
    // Another separator in the cell means that the text was split at the wrong one.
    if (!cell || /[\t;|]/.test(cell.replace(/\(.*\)/, ""))) return;
    const { role, strength } = readHeading(cell);
    const overNumber = isNumber(data[k]);
    const slip = strength === STRENGTH.none ? nearMiss(cell) : undefined;
    if (isNamed(cell)) [demand, score] = [DEMAND.named, score + STRENGTH.chosen];
    if (readPeriod(cell)) periods++;
    // A title may mention demand too, but has no number under it.
    const isTitle = filled.length === 1 && data.filter(Boolean).length > 1;
    const isPlain =
      strength >= STRENGTH.known || (strength > STRENGTH.loose && !cell.includes(","));
    const isSure = overNumber || (isPlain && !isTitle);
    if ((role === "demandRate" && isSure) || slip === "demandRate")
      demand = Math.max(demand, strength === STRENGTH.guess ? DEMAND.hinted : DEMAND.named);
    score += (role === "period" ? 1 : strength) + (overNumber ? STRENGTH.bare : 0);
  });
  if (periods > 1 && data.some(isNumber)) demand = Math.max(demand, DEMAND.hinted);
  return { demand, score };
}
