/** Traces the switching curves: the places where the advantage d changes sign. */
import { clamp, leastBy } from "../common/index.ts";

export type Point = readonly [number, number];

/**
 * A is the boundary in regions 1 and 3, and B in regions 2 and 4. With set-ups, “to 2” is where the
 * machine changes to item 2. Any of them can come in pieces.
 */
export interface Curve {
  name: "A" | "B" | `to ${number}`;
  points: Point[];
}

type Segment = readonly [Point, Point];
type Step = { segment: Segment; from: Point; to: Point };
type Advantage = (first: number, second: number) => number;

/** A curve keeps this far, in cells, from the centre of a state, so that its side of the curve shows. */
const CLEARANCE = 0.02;
/** Points are rounded to a millionth of a cell, as segments are joined where their ends are equal. */
const STEPS_PER_CELL = 1e6;
const BOTH_SIGNS = signBit(-1) | signBit(1);

/** The curves for 1 ≤ n₁, n₂ ≤ `window`. An advantage of exactly zero is a tie. */
export function traceCurves(
  advantage: Advantage,
  window: number,
  baseStocks: readonly number[],
): Curve[] {
  return traceBoundaries(advantage, window).flatMap((points) => nameStretches(points, baseStocks));
}

/** The same lines without names. Beside an infinite advantage they run halfway, and at NaN they end. */
export function traceBoundaries(advantage: Advantage, window: number): Point[][] {
  const segments: Segment[] = [];
  let [low, high] = [new Float64Array(window + 1), new Float64Array(window + 1)];
  for (let y = 0; y < window; y++) {
    [low, high] = [high, low];
    // One bit for each sign that is found on a square's left edge, and on its right one.
    for (let x = 0, left = 0; x < window; x++) {
      high[x + 1] = advantage(x + 1, y + 1);
      const right = signBit(low[x + 1]) | signBit(high[x + 1]);
      if (x > 0 && y > 0 && (left | right) === BOTH_SIGNS)
        segments.push(...crossSquare([low[x], low[x + 1], high[x + 1], high[x]], x, y));
      left = right;
    }
  }
  return chain(segments);
}

function signBit(d: number): number {
  return d < 0 ? 1 : d > 0 ? 2 : 0;
}

/**
 * Marching squares. It is not left to d3-contour, whose contours close around regions: a curve
 * here has to run through tied states, cross another, and stop at a field of ties. `d` has the
 * advantage at the square's corners, anticlockwise from (x, y), and has both signs.
 */
function crossSquare(d: readonly number[], x: number, y: number): Segment[] {
  if (d.some(Number.isNaN)) return [];
  const corner = (k: number): Point => [x + (((k + 1) % 4) >> 1), y + ((k % 4) >> 1)];
  const crossings: Point[] = [];
  for (let from = 0; from < 4; from++) {
    let to = from + 1;
    while (d[to % 4] === 0) to++;
    if (Math.sign(d[from]) * Math.sign(d[to % 4]) >= 0) continue;
    const drop = d[from] - d[to % 4];
    const share = Number.isFinite(drop) ? clamp(d[from] / drop, CLEARANCE, 1 - CLEARANCE) : 0.5;
    crossings.push(
      to === from + 1
        ? between(corner(from), corner(to), share)
        : between(corner(from + 1), corner(to - 1), 0.5),
    );
  }
  const [a, b, c, e] = crossings;
  if (crossings.length === 2) return [[a, b]];
  const joinsFirstCorner = d[0] > 0 === d[0] + d[1] + d[2] + d[3] > 0;
  return joinsFirstCorner
    ? [
        [a, b],
        [c, e],
      ]
    : [
        [e, a],
        [b, c],
      ];
}

function between(from: Point, to: Point, share: number): Point {
  return [
    Math.round(STEPS_PER_CELL * (from[0] + share * (to[0] - from[0]))) / STEPS_PER_CELL,
    Math.round(STEPS_PER_CELL * (from[1] + share * (to[1] - from[1]))) / STEPS_PER_CELL,
  ];
}

/** Joins segments end to end, going as straight as it can where curves cross. */
function chain(segments: readonly Segment[]): Point[][] {
  // Each segment both ways, by the column that it starts from.
  const byColumn = new Map<number, Step[]>();
  const addStep = (step: Step): void => {
    const others = byColumn.get(step.from[0]);
    if (others) others.push(step);
    else byColumn.set(step.from[0], [step]);
  };
  for (const segment of segments) {
    addStep({ segment, from: segment[0], to: segment[1] });
    addStep({ segment, from: segment[1], to: segment[0] });
  }
  const unused = new Set(segments);
  const extend = (points: Point[]): Point[] => {
    for (;;) {
      const [before, end] = [points[points.length - 2], points[points.length - 1]];
      const onward = byColumn
        .get(end[0])!
        .filter(({ segment, from }) => from[1] === end[1] && unused.has(segment));
      if (onward.length === 0) return points;
      const bend = ({ to }: Step): number => -Math.cos(heading(before, end) - heading(end, to));
      const next = onward.length === 1 ? onward[0] : leastBy(onward, bend);
      unused.delete(next.segment);
      points.push(next.to);
    }
  };
  const chains: Point[][] = [];
  for (const segment of unused) {
    unused.delete(segment);
    chains.push(extend(extend([...segment]).reverse()).reverse());
  }
  return chains;
}

function heading(from: Point, to: Point): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0]);
}

/** Splits a chain by region. A stretch along a region's edge belongs to the curve it continues. */
function nameStretches(points: readonly Point[], baseStocks: readonly number[]): Curve[] {
  const steps = points.slice(1).map((point, k) => {
    const past = between(points[k], point, 0.5).map((orders, i) => orders - (baseStocks[i] - 0.5));
    const name: Curve["name"] = past[0] >= 0.5 === past[1] >= 0.5 ? "A" : "B";
    return { k, name, onEdge: past.some((distance) => Math.abs(distance) < 0.5) };
  });
  const inside = steps.filter((step) => !step.onEdge);
  const curves: Curve[] = [];
  for (const step of steps) {
    const { name } =
      step.onEdge && inside.length > 0 ? leastBy(inside, ({ k }) => Math.abs(k - step.k)) : step;
    if (curves.at(-1)?.name !== name) curves.push({ name, points: [points[step.k]] });
    curves.at(-1)!.points.push(points[step.k + 1]);
  }
  return curves;
}
