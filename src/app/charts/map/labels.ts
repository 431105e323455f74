/** Writes on a map the names of its regions, of its areas and of its curves. */
import { clamp } from "../../../engine/common/index.ts";
import type { Curve, Point } from "../../../engine/policies/index.ts";
import { isInside, many, one, setChanged, type Group } from "../svg.ts";
import { nameAreas, nameRegions } from "./area-labels.ts";
import { nameCurves, nameMembers } from "./curve-labels.ts";
import type { MapGeometry } from "./geometry.ts";
import { densify, LabelSpace, type Label } from "./label-space.ts";
import type { MapData } from "./map-types.ts";

export function drawLabels(group: Group, map: MapData, geometry: MapGeometry): void {
  const labels = placeLabels(map, geometry);
  one(group, "path.leader").attr("d", labels.map(leaderOf).join(""));
  // A member's value is written on its curve, as a height is on a contour.
  const onCurves = labels.filter(({ kind, anchor }) => kind === "member-name" && !anchor);
  many(one(group, "g.backings"), "rect.backing", onCurves)
    .attr("x", ({ x, halfWidth }) => x - halfWidth)
    .attr("y", ({ y, halfHeight }) => y - halfHeight)
    .attr("width", ({ halfWidth }) => 2 * halfWidth)
    .attr("height", ({ halfHeight }) => 2 * halfHeight)
    .attr("rx", 3);
  setChanged(many(group, "text", labels), {
    class: ({ kind }) => kind,
    x: ({ x }) => x.toFixed(1),
    y: ({ y }) => y.toFixed(1),
    dy: "0.35em",
    "text-anchor": "middle",
    fill: ({ color }) => color ?? null,
  }).text(({ text }) => text);
}

/** Those with the least choice of place go first. */
function placeLabels(map: MapData, geometry: MapGeometry): Label[] {
  const { box, toX, toY, corner } = geometry;
  const { curves = [], family = [], regions = true, stockLines = true } = map;
  const { areas = [] } = map.layer;
  const inView = (some: readonly Curve[]): Curve[] =>
    some.map(({ name, points }) => ({
      name,
      points: densify(points.map(([x, y]) => [toX(x), toY(y)])).filter((point) =>
        isInside(box, ...point),
      ),
    }));
  const own = inView(curves);
  const members = family.map((member) => ({ ...member, curves: inView(member.curves) }));
  const path = densify((map.path ?? []).map(([x, y]) => [toX(x), toY(y)]));
  const obstacles = [...own, ...inView(map.ghost ?? []), ...members.flatMap((m) => m.curves)];
  const crossing: Point = [toX(corner[0]), toY(corner[1])];
  const space = new LabelSpace(box, stockLines ? crossing : undefined, [
    ...obstacles.flatMap(({ points }) => points),
    ...path,
  ]);
  nameMembers(space, members);
  // The regions are what tells A from B, and say nothing of the curves of a machine with set-ups.
  const hasChanges = obstacles.some(({ name }) => name.startsWith("to "));
  if (regions && stockLines && !hasChanges) nameRegions(space, areas, geometry);
  nameAreas(space, areas, geometry);
  nameCurves(space, own, crossing, geometry.side);
  return space.labels;
}

/** A line from the edge of the label to a dot on what it names. */
function leaderOf({ x, y, halfWidth, halfHeight, anchor }: Label): string {
  if (!anchor) return "";
  const edge = [
    clamp(anchor[0], x - halfWidth, x + halfWidth),
    clamp(anchor[1], y - halfHeight, y + halfHeight),
  ];
  return `M${edge}L${anchor}m-1,0a1,1 0 1 0 2,0a1,1 0 1 0 -2,0`;
}

/** The half of the square's outline that lies outside it. */
const OUTLINE = 1;

/** Marks the labels that the picked state's square touches. The page hides them, and exports do not. */
export function markCoveredLabels(svg: Group): void {
  const square = svg.select("rect.cursor");
  const [left, top, side] = ["x", "y", "width"].map((name) =>
    square.empty() ? NaN : Number(square.attr(name)),
  );
  const reach = side / 2 + OUTLINE;
  svg
    .selectAll<SVGElement, Label>(".labels text, .labels .backing")
    .attr("data-covered", ({ x, y, halfWidth, halfHeight }) =>
      Math.abs(left + side / 2 - x) < halfWidth + reach &&
      Math.abs(top + side / 2 - y) < halfHeight + reach
        ? ""
        : null,
    );
}
