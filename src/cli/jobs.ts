/** Answers a file's scenarios in order, in this thread or spread over several. */
import { ScenarioError, toFailure } from "../engine/common/index.ts";
import type { AnswerRequest } from "./arguments.ts";
import type { Input } from "./input.ts";
import { linesFor, type Line, type Task } from "./lines.ts";
import { startThreads } from "./threads.ts";

/** Hears what share of the file is done, which scenario is awaited, and what is being done. */
type Listener = (fraction: number, index: number, note: string) => void;

/** How far each thread may run ahead of a slow scenario. The answers wait in memory until their turn. */
const AHEAD_PER_THREAD = 200;

/**
 * With a second task at hand, a thread need not wait for the main thread to send it the next. That is
 * only for a file with many, as a few may each be long, and none should then wait behind another.
 */
const TASKS_PER_THREAD = 2;
const MANY_PER_THREAD = 25;

export async function* answersTo(
  { scenarios, ...reading }: Input,
  request: AnswerRequest,
  onProgress: Listener,
): AsyncGenerator<Line[]> {
  const count = scenarios.length;
  const run = async (
    k: number,
    work: (task: Task) => Line[] | Promise<Line[]>,
  ): Promise<Line[]> => {
    const given = scenarios[k];
    try {
      if (given instanceof ScenarioError) throw given;
      return await work({ ...reading, given, request });
    } catch (error) {
      return [{ error: toFailure(error) }];
    }
  };

  const threads = Math.min(request.jobs, count);
  if (threads === 1) {
    for (let k = 0; k < count; k++)
      yield run(k, (task) =>
        linesFor(task, {
          onProgress: ({ fraction, note }) => onProgress((k + fraction) / count, k, note),
        }),
      );
    return;
  }

  const queued = count > MANY_PER_THREAD * threads ? TASKS_PER_THREAD : 1;
  const pool = await startThreads(
    threads,
    new URL("lines.js", import.meta.url),
    "linesFor",
    queued,
  );
  const waiting: Promise<Line[]>[] = [];
  try {
    for (let k = 0, sent = 0; k < count; k++) {
      while (sent < Math.min(count, k + threads * AHEAD_PER_THREAD))
        waiting.push(run(sent++, (task) => pool.run(task)));
      onProgress(k / count, k, `Working in ${threads} threads`);
      yield waiting.shift()!;
    }
  } finally {
    await pool.destroy();
  }
}
