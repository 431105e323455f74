/** A column of a table, and the small things that every step of the reading does with one. */
import { STRENGTH, type Heading } from "./claims.ts";
import type { ColumnChoice, Role } from "./roles.ts";
import type { TimeUnit } from "./time.ts";
import { quoted } from "./words.ts";

export interface Column extends Heading {
  index: number;
  heading: string;
  /** What a `ColumnChoice` calls it: the heading, or its place if that is blank or repeated. */
  key: string;
  /** Its first cells that are not blank, leaving out totals. */
  sample: string[];
  /** The unit that is written in its cells. */
  cellUnit: string;
  time?: TimeUnit;
  /** The role that it might have, if that is in doubt. */
  mayBe?: Role;
}

/** As many headings as one sentence can list. */
export const MOST_LISTED = 12;

export function setAside(column: Column, reason?: string): void {
  Object.assign(column, { role: "unused", strength: STRENGTH.none, time: undefined, reason });
}

/** For a message: the heading in quotation marks, or the place of a column that has none. */
export function titleOf({ heading, index }: Column): string {
  return heading ? quoted(heading) : `column ${index + 1}`;
}

export function withRole(columns: readonly Column[], role: Role): Column[] {
  return columns.filter((column) => column.role === role);
}

export function choose({ key }: Column, role: Role): ColumnChoice {
  return { heading: key, role };
}
