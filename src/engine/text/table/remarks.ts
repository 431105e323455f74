import type { WorkingTime } from "./time.ts";

/** More than this would bury the answer. */
const MOST_KEPT = 12;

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
