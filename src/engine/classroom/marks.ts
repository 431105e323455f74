/** What marking asks for and gives. The marking itself needs the solver, and is in ../marking. */
import type { Failure } from "../common/index.ts";
import type { Trust } from "../objectives/index.ts";
import type { Assignment } from "./assignment.ts";
import type { StudentAnswer } from "./hand-in.ts";
import type { Received } from "./pile.ts";
import { variantFor } from "./variants.ts";

/** Answers on one variant, which share the solve of its optimum. */
export interface MarkRequest {
  assignment: Assignment;
  variant: number;
  answers: StudentAnswer[];
}

/** What was lost in one state, in the unit of the score. */
export interface Loss {
  orders: number[];
  cost: number;
}

export interface Mark {
  /**
   * Zero is the best. It is in customers for a round, in points of fill rate under the optimum for
   * a painting or a rule, and in investment over the least for stocks. Stocks that miss the target
   * have none.
   */
  score?: number;
  scoreError: number;
  /** In the long run. For a round, the share of its demands that were met. */
  fillRate: number;
  fillRateError: number;
  /** Of stocks. */
  investment?: number;
  /** What the best answer gives. */
  best: { fillRate: number; baseStocks?: number[] };
  losses: Loss[];
  trust: Trust;
}

export type Marked = Mark | { error: Failure };

/** Small enough to keep every core busy and to show progress, and large enough to share a solve. */
const BATCH = 20;

/** A request, and which hand-in each of its answers is from. */
interface Batch {
  request: MarkRequest;
  places: number[];
}

/** The marks of each batch, put back in the order of the hand-ins. */
export function marksInOrder(batches: readonly Batch[], marks: readonly Marked[][]): Marked[] {
  const inOrder: Marked[] = [];
  batches.forEach(({ places }, b) => places.forEach((place, k) => (inOrder[place] = marks[b][k])));
  return inOrder;
}

/** Splits the marking into requests. */
export function batchesOf(assignment: Assignment, received: readonly Received[]): Batch[] {
  const batches: Batch[] = [];
  received.forEach(({ handIn: { name, answer } }, place) => {
    const variant = variantFor(assignment, name);
    let batch = batches.find(
      ({ request }) => request.variant === variant && request.answers.length < BATCH,
    );
    if (!batch)
      batches.push((batch = { request: { assignment, variant, answers: [] }, places: [] }));
    batch.request.answers.push(answer);
    batch.places.push(place);
  });
  return batches;
}
