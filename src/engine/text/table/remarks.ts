import type { Row } from "./grid.ts";
import type { WorkingTime } from "./time.ts";
import { listed, quoted } from "./words.ts";

/** More notes than this, or more warnings, would bury the answer. */
const MOST_KEPT = 12;
/** As many rows as one sentence can list. */
const ROWS_NAMED = 6;

/** What a reading has to tell the user. */
export class Remarks {
  /** What was skipped or converted, to show with the reading. */
  readonly notes: string[] = [];
  /** What may make the answer differ from the one wanted. These travel with the answer. */
  readonly warnings: string[] = [];
  /** The figures of the working time that a conversion rested on. */
  readonly workingTime = new Set<keyof WorkingTime>();

  note(text: string): void {
    keep(this.notes, text);
  }

  warn(text: string): void {
    keep(this.warnings, text);
  }
}

function keep(list: string[], text: string): void {
  if (list.length < MOST_KEPT && !list.includes(text)) list.push(text);
}

export function placesOf(rows: readonly Row[]): string {
  const places = rows
    .slice(0, ROWS_NAMED)
    .map((row) => `${row.place} (${quoted(row.cells.find(Boolean)!)})`);
  return listed(
    rows.length > ROWS_NAMED ? [...places, `${rows.length - ROWS_NAMED} more`] : places,
  );
}
