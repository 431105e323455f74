/** Marks a class in this thread, or spread over several. */
import {
  batchesOf,
  marksInOrder,
  reportOf,
  type Assignment,
  type ClassReport,
  type Marked,
  type Pile,
} from "../engine/classroom/index.ts";
import { markAnswers } from "../engine/studies/index.ts";
import { startThreads } from "./threads.ts";

/** `onProgress` is told how many hand-ins are done. */
export async function markClass(
  assignment: Assignment,
  pile: Pile,
  jobs: number,
  onProgress: (done: number) => void,
): Promise<ClassReport> {
  const batches = batchesOf(assignment, pile.received);
  const threads = Math.min(jobs, batches.length);
  const module = new URL("../engine/studies/marking.js", import.meta.url);
  const pool = threads > 1 ? await startThreads(threads, module, "markAnswers") : undefined;
  let done = 0;
  try {
    const marks = await Promise.all(
      batches.map(async ({ request }): Promise<Marked[]> => {
        const own = pool ? await pool.run(request) : markAnswers(request);
        onProgress((done += own.length));
        return own;
      }),
    );
    return reportOf(assignment, pile, marksInOrder(batches, marks));
  } finally {
    await pool?.destroy();
  }
}
