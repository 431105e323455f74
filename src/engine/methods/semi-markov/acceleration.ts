/**
 * Anderson acceleration. Value iteration is slow only in a few directions, those of the work that
 * waits. So after each round of steps it jumps to where the last rounds say that it is heading.
 */
import { integers, zeros } from "../../common/index.ts";
import type { Space, Vector } from "./space.ts";

/** The rounds that are remembered. */
export const MEMORY = 10;
/** The steps of a round at first, and at most. */
const STEPS = { first: 10, most: 400 };
/** A round this many times worse than the best so far follows a bad jump. */
const SETBACK = 4;
/** So many rounds that do not halve what is left are a stall. */
const PATIENCE = 16;
/** After a bad jump or a stall the rounds get so many times as long, and so more like plain iteration. */
const LENGTHENING = 1.4;
/** Keeps the least squares regular where rounds are nearly alike. */
const RIDGE = 1e-12;

/**
 * Brings `count` arrays at `point` to a fixed point of `round`, which takes some steps in place and says
 * whether they are close enough. `spare` has room for 2 · `memory` + 4 times as many.
 */
export function accelerate(
  space: Space,
  point: Vector,
  { count, spare, memory }: { count: number; spare: Vector; memory: number },
  round: (steps: number) => boolean,
): void {
  const [change, lastChange, lastPoint, fallback] = [0, 1, 2, 3].map((k) =>
    space.part(spare, k * count),
  );
  const slot = (k: number): Vector => space.part(spare, (4 + k) * count);
  const inner = (a: Vector, b: Vector): number =>
    space.kernel.innerProduct(a, b, count * space.bytes);
  const gram = integers(1, memory).map(() => zeros(memory));
  let [steps, rounds, least] = [STEPS.first, 0, Infinity];
  let halved = { size: Infinity, rounds };
  for (;;) {
    space.set(change, point, -1, count);
    if (round(steps)) return;
    space.add(change, point, 1, count);
    const size = Math.sqrt(inner(change, change));
    if (size <= halved.size / 2) halved = { size, rounds };
    if (rounds > 1 && (!(size <= SETBACK * least) || rounds > halved.rounds + PATIENCE)) {
      space.set(point, fallback, 1, count);
      [steps, rounds, least] = [Math.min(STEPS.most, Math.ceil(LENGTHENING * steps)), 0, Infinity];
      halved = { size: Infinity, rounds };
      continue;
    }
    if (size < least) space.set(fallback, point, 1, count);
    least = Math.min(least, size);

    const known = Math.min(rounds, memory);
    if (known > 0) {
      const newest = (rounds - 1) % memory;
      for (const [to, now, before] of [
        [slot(newest), change, lastChange],
        [slot(memory + newest), point, lastPoint],
      ]) {
        space.set(to, now, 1, count);
        space.add(to, before, -1, count);
      }
      for (let k = 0; k < known; k++)
        gram[k][newest] = gram[newest][k] = inner(slot(k), slot(newest));
    }
    space.set(lastChange, change, 1, count);
    space.set(lastPoint, point, 1, count);
    const sides = integers(0, known - 1).map((k) => inner(slot(k), change));
    solveSymmetric(gram, sides).forEach((weight, k) =>
      space.add(point, slot(memory + k), -weight, count),
    );
    rounds++;
  }
}

/** Gaussian elimination on the leading rows of a matrix that is positive but for rounding. */
function solveSymmetric(matrix: readonly number[][], sides: readonly number[]): number[] {
  const rows = sides.map((side, k) => [
    ...matrix[k].slice(0, sides.length).with(k, matrix[k][k] * (1 + RIDGE)),
    side,
  ]);
  rows.forEach((pivot, k) => {
    for (const row of rows) {
      const factor = row === pivot || !(pivot[k] > 0) ? 0 : row[k] / pivot[k];
      for (let j = k; j < row.length; j++) row[j] -= factor * pivot[j];
    }
  });
  return rows.map((row, k) => (row[k] > 0 ? row.at(-1)! / row[k] : 0));
}
