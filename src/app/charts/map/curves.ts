/** The switching curves, which glide from where they were to where they now are. */
import { curveBasis, easeCubicOut, line, range, select } from "d3";
import type { Curve, Point } from "../../../engine/policies/index.ts";
import { hasChanged, many, mayMove, type Group } from "../svg.ts";
import type { MapGeometry } from "./geometry.ts";
import type { MapData } from "./map-types.ts";

interface Stroke extends Curve {
  /** The same from one drawing to the next for the curve that it continues. */
  id: string;
  kind: string;
  color?: string;
}

/** Long enough to follow by eye, and short enough not to feel like a wait. */
const GLIDE_MS = 140;
/** Changes closer together than this come from a drag, and a glide would only lag behind it. */
const DRAG_INTERVAL_MS = 250;
/** A gliding curve is drawn through this many points, which looks smooth at any size. */
const GLIDE_POINTS = 64;

/** In cells: where each path is on the page now, which in mid-glide is not yet its curve. */
const shownPoints = new WeakMap<Element, readonly Point[]>();
const lastDrawnAt = new WeakMap<Element, number>();

/** The classes that give a curve its look. */
export function curveKind(name: Curve["name"]): string {
  return `curve curve-${name.replace(" ", "-")}`;
}

export function drawCurves(group: Group, map: MapData, geometry: MapGeometry): void {
  const { toX, toY, viewport, side } = geometry;
  const path = line<Point>(
    ([x]) => toX(x),
    ([, y]) => toY(y),
  )
    .curve(curveBasis)
    .digits(1);
  const show = (node: Element, points: readonly Point[]): void => {
    shownPoints.set(node, points);
    node.setAttribute("d", path(points)!);
  };
  // When the axes themselves move, the curves move with them at once.
  const axesMoved = hasChanged(group, [side, map.netStock, viewport.size, ...viewport.from]);
  const dragged = performance.now() - (lastDrawnAt.get(group.node()!) ?? 0) < DRAG_INTERVAL_MS;
  lastDrawnAt.set(group.node()!, performance.now());
  const glides = !axesMoved && !dragged && mayMove();

  many(group, "path", strokesOf(map), ({ id }) => id)
    .attr("class", ({ kind }) => kind)
    .style("stroke", ({ color }) => color ?? null)
    .each(function ({ points }) {
      const from = shownPoints.get(this);
      const stroke = select(this).interrupt();
      if (!glides || !from || from === points) return show(this, points);
      const between = interpolateCurve(from, points);
      stroke
        .transition()
        .duration(GLIDE_MS)
        .ease(easeCubicOut)
        .tween("glide", () => (share) => show(this, share < 1 ? between(share) : points));
    });
}

function strokesOf({ ghost = [], family = [], curves = [] }: MapData): Stroke[] {
  const strokes = (set: string, some: readonly Curve[], kind?: string, color?: string): Stroke[] =>
    some.map((curve, k) => ({
      ...curve,
      id: `${set} ${curve.name} ${some.slice(0, k).filter(({ name }) => name === curve.name).length}`,
      kind: kind ?? curveKind(curve.name),
      color,
    }));
  return [
    ...strokes("ghost", ghost, "ghost"),
    ...family.flatMap((member, k) =>
      strokes(`member ${k}`, member.curves, undefined, member.color),
    ),
    ...strokes("own", curves),
  ];
}

/** Curves differ in their number of points, and may have been traced from opposite ends. */
export function interpolateCurve(
  from: readonly Point[],
  to: readonly Point[],
): (share: number) => Point[] {
  const [start, end] = [resample(from), resample(to)];
  const travel = (points: Point[]): number =>
    distance(points[0], end[0]) + distance(points.at(-1)!, end.at(-1)!);
  if (travel(start.toReversed()) < travel(start)) start.reverse();
  return (share) => start.map((point, k) => mix(point, end[k], share));
}

/** Points at even distances along a line. */
function resample(points: readonly Point[]): Point[] {
  const along = [0];
  for (let k = 1; k < points.length; k++)
    along.push(along[k - 1] + distance(points[k - 1], points[k]));
  let k = 1;
  return range(GLIDE_POINTS).map((step) => {
    const wanted = (along.at(-1)! * step) / (GLIDE_POINTS - 1);
    while (k < points.length - 1 && along[k] < wanted) k++;
    return mix(points[k - 1], points[k], (wanted - along[k - 1]) / (along[k] - along[k - 1] || 1));
  });
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

function mix(a: Point, b: Point, share: number): Point {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}
