/** A column of a table, and the small things that every step of the reading does with one. */
import type { DecimalMark } from "../text/index.ts";
import { roughNumber } from "./cells.ts";
import { STRENGTH, type Heading } from "./claims.ts";
import type { ColumnChoice, Role } from "./roles.ts";
import { termsOf } from "./terms.ts";
import type { TimeUnit } from "./time.ts";
import { quoted } from "./words.ts";

export interface Column extends Heading {
  index: number;
  heading: string;
  /** What a `ColumnChoice` calls it: the heading, or its place if that is blank or repeated. */
  key: string;
  /** Its first cells that are not blank, leaving out totals. */
  sample: string[];
  /** The decimal mark that its first cells show or, failing that, those of the other columns. */
  mark?: DecimalMark;
  /** The unit that is written in its cells. */
  cellUnit: string;
  time?: TimeUnit;
  /** For `rowType`: the values that it has, and those whose rows are demands. */
  types?: string[];
  counted?: string[];
  /** The role that it might have, if that is in doubt. */
  mayBe?: Role;
  /** A warning for any answer that rests on it or, if it is unused, for every answer. */
  caution?: string;
}

/** As many headings as one sentence can list. */
export const MOST_LISTED = 12;

export function setAside(column: Column, reason?: string): void {
  const cleared = { time: undefined, caution: undefined };
  Object.assign(column, { role: "unused", strength: STRENGTH.none, reason, ...cleared });
}

/** For a message: the heading in quotation marks, or the place of a column that has none. */
export function titleOf({ heading, index }: Column): string {
  return heading ? quoted(heading) : `column ${index + 1}`;
}

export function withRole(columns: readonly Column[], role: Role): Column[] {
  return columns.filter((column) => column.role === role);
}

export function mentions({ heading }: Column, terms: ReadonlySet<string>): boolean {
  return termsOf(heading).some((term) => terms.has(term));
}

/** Its sample as numbers, good enough to judge the column by. Text is NaN. */
export function numbersOf({ sample, mark }: Column): number[] {
  return sample.map((cell) => roughNumber(cell, mark) ?? NaN);
}

export function choose({ key }: Column, role: Role): ColumnChoice {
  return { heading: key, role };
}
