import {
  batchesOf,
  marksInOrder,
  reportOf,
  type Assignment,
  type ClassReport,
  type Pile,
} from "../../../../../engine/classroom/index.ts";
import type { Task } from "../../../../workers/channel.ts";
import { gather } from "../../../../workers/tasks.ts";

/** Marks a class on every core. It gives no report until all are marked, as places could change. */
export const checkTask: Task<
  { assignment: Assignment; pile: Pile },
  ClassReport | undefined
> = async ({ assignment, pile }, { ask, publish }) => {
  const batches = batchesOf(assignment, pile.received);
  const slots = await gather(
    batches.map(({ request }) => ask("markAnswers", request)),
    (_, progress) => publish(undefined, { ...progress, note: "Marking" }),
  );
  const marks = slots.map(
    ({ value, failure }, b) => value ?? batches[b].places.map(() => ({ error: failure! })),
  );
  return reportOf(assignment, pile, marksInOrder(batches, marks));
};
