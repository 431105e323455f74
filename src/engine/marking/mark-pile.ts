import {
  batchesOf,
  reportOf,
  type Assignment,
  type ClassReport,
  type Marked,
  type Pile,
} from "../classroom/index.ts";
import { markAnswers } from "./mark.ts";

/** Marks a whole class on this thread. `onProgress` is told how many hand-ins are done. */
export function markPile(
  assignment: Assignment,
  pile: Pile,
  onProgress?: (done: number) => void,
): ClassReport {
  const marks: Marked[] = [];
  let done = 0;
  for (const { request, places } of batchesOf(assignment, pile.received)) {
    markAnswers(request).forEach((mark, k) => (marks[places[k]] = mark));
    onProgress?.((done += places.length));
  }
  return reportOf(assignment, pile, marks);
}
