import { range } from "d3";
import type { ReactNode } from "react";

export function GoalList({ goals, standing }: { goals: Goals; standing: Standing }): ReactNode {
  return (
    <div className="result">
      <dl className="facts" aria-live="polite">
        {Object.entries(goals).flatMap(([goal, isMet]) => [
          <dt key={goal}>{goal}</dt>,
          <dd key={`${goal}:`} className="ruling" data-right={isMet(standing) || undefined}>
            {isMet(standing) ? "Done" : "Not\u00a0yet"}
          </dd>,
        ])}
      </dl>
    </div>
  );
}

/** Wide enough that a policy painted on it can meet both goals. */
export const CHALLENGE_WINDOW = 14;

/** A fill rate is solved to about this, so a smaller gain may be none. */
const LEAST_GAIN = 1e-6;

/** The fill rates of the student's policy, of the one that it began as, and of the optimum. */
export type Standing = Record<"own" | "start" | "optimal", number>;
export type Goals = Record<string, (standing: Standing) => boolean>;

export const PAINT_GOALS: Goals = {
  "Beat longest queue": ({ own, start }) => own > start + LEAST_GAIN,
  "Within 0.1 points of the optimum": ({ own, optimal }) => optimal - own <= 0.001,
};

export const RULE_GOALS: Goals = {
  "Beat run-out time": ({ own, start }) => own > start + LEAST_GAIN,
  "Within 0.5 points of the optimum": ({ own, optimal }) => optimal - own <= 0.005,
};

const SIDE = CHALLENGE_WINDOW + 1;

/** One digit a cell, row by row: the number of the item that is painted there, or 0. */
export function writePainting(cells: readonly number[][]): string {
  const digits = range(SIDE * SIDE).fill(0);
  for (const [x, y, item] of cells) digits[y * SIDE + x] = item;
  return digits.join("").replace(/0+$/, "");
}

/** Leaves out what no brush could have painted: cells off the map, and items with no order. */
export function readPainting(digits: string): number[][] {
  return [...digits.slice(0, SIDE * SIDE)]
    .map((digit, k) => [k % SIDE, Math.floor(k / SIDE), Number(digit)])
    .filter((cell) => cell[2] > 0 && cell[cell[2] - 1] > 0);
}
