import type { Row } from "./grid.ts";
import type { Field } from "./roles.ts";
import type { WorkingTime } from "./time.ts";
import { listed, quoted } from "./words.ts";

/** More notes than this, or more warnings about single rows, would bury the answer. */
const MOST_KEPT = 12;
/** As many rows as one sentence can list. */
const ROWS_NAMED = 6;

export interface Warning {
  text: string;
  /** It ends when any one of these fields is edited in all its items. With none it must be dismissed. */
  fields: readonly Field[];
  /** A row of each item that it is about, if that is not all of them. */
  rows?: readonly Row[];
}

/** What a reading has to tell the user. */
export class Remarks {
  /** What was skipped or converted, to show with the reading. */
  readonly notes: string[] = [];
  /** What may make the answer differ from the one wanted. These travel with the answer. */
  readonly warnings: Warning[] = [];
  /** The figures of the working time that a conversion rested on. */
  readonly workingTime = new Set<keyof WorkingTime>();

  note(text: string): void {
    if (this.notes.length < MOST_KEPT && !this.notes.includes(text)) this.notes.push(text);
  }

  warn(text: string, fields: readonly Field[] = [], rows?: readonly Row[]): void {
    const isRepeat = this.warnings.some(
      (other) => other.text === text && other.fields[0] === fields[0],
    );
    if (!isRepeat && !(rows && this.warnings.length >= MOST_KEPT))
      this.warnings.push({ text, fields, rows });
  }
}

export function placesOf(rows: readonly Row[]): string {
  const places = rows
    .slice(0, ROWS_NAMED)
    .map((row) => `${row.place} (${quoted(row.cells.find(Boolean)!)})`);
  return listed(
    rows.length > ROWS_NAMED ? [...places, `${rows.length - ROWS_NAMED} more`] : places,
  );
}
