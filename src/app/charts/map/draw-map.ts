/** A policy map: shaded cells under switching curves, with its axes, labels and gestures. */
import { line, pairs, range } from "d3";
import { clamp } from "../../../engine/common/index.ts";
import type { Point } from "../../../engine/policies/index.ts";
import { drawAxes } from "../axes.ts";
import { drawCells } from "../cells.ts";
import { isOnPlane } from "../plane.ts";
import { drawReadout } from "../readout.ts";
import {
  clipTo,
  fitToBox,
  hasChanged,
  isInside,
  many,
  one,
  setChanged,
  startChart,
  translate,
  type Draw,
  type Group,
} from "../svg.ts";
import { drawCurves } from "./curves.ts";
import { axisOf, geometryOf, type MapGeometry } from "./geometry.ts";
import { listenToKeys, listenToPointer } from "./input.ts";
import { drawLabels, markCoveredLabels } from "./labels.ts";
import type { MapData } from "./map-types.ts";
import { drawStockLines, drawStockTags } from "./stock-lines.ts";
import { listenToZoom } from "./zoom.ts";

/** Seams between smaller cells would grey the map. */
const SMALLEST_SEAMED_CELL = 9;
const SMALLEST_CURSOR = 6;

export const drawMap: Draw<MapData> = (svg, map, room) => {
  const { plane, layer, curves, ghost, family, netStock, regions, stockLines, detail } = map;
  const geometry = geometryOf(map, room);
  const { chart, box, viewport } = geometry;
  startChart(svg, chart, map.summary);
  setChanged(svg, { "data-detail": detail ?? "full" });
  const plot = setChanged(one(svg, "g.clipped"), { "clip-path": clipTo(svg, box) });

  // The cursor moves far more often than the picture under it.
  const picture = [plane, layer, curves, ghost, family, netStock, regions, stockLines, detail];
  if (hasChanged(plot, [...picture, map.path, room, viewport.size, ...viewport.from])) {
    drawCells(svg, one(plot, "g.shading"), layer, geometry);
    setChanged(one(plot, "path.seams"), { d: seamsOf(geometry) });
    drawCurves(one(plot, "g.curves"), map, geometry);
    drawPath(one(plot, "g.path"), map, geometry);
    fitToBox(one(svg, "rect.frame"), box);
    if (detail !== "thumbnail") {
      drawAxes(one(svg, "g.axes"), box, axisOf(map, geometry, 0), axisOf(map, geometry, 1));
      drawLabels(one(svg, "g.labels"), map, geometry);
    }
  }
  drawStockLines(one(plot, "path.base-stock"), map, geometry);
  drawMarks(one(plot, "g.marks"), map, geometry);

  const input = one(svg, "g.input");
  if (map.onPick) {
    fitToBox(one(input, "rect.surface"), box).attr("data-export", "no");
    svg.attr("tabindex", 0).attr("role", "application").attr("aria-roledescription", "policy map");
    listenToPointer(svg, input, map, geometry);
    listenToKeys(svg, map, geometry);
    listenToZoom(input, map, geometry);
  }
  drawStockTags(input, map, geometry);
  drawCursor(one(plot, "g.pointed"), one(svg, "g.readout"), map, geometry);
  markCoveredLabels(svg);
};

function seamsOf({ box, side, viewport, columns, rows, toX, toY }: MapGeometry): string {
  if (side / viewport.size < SMALLEST_SEAMED_CELL) return "";
  return [
    ...range(...columns).map((x) => `M${toX(x + 0.5).toFixed(1)},${box.top}v${side}`),
    ...range(...rows).map((y) => `M${box.left},${toY(y + 0.5).toFixed(1)}h${side}`),
  ].join("");
}

/** A shorter leg, in pixels, has no room for an arrow. */
const SHORTEST_ARROWED = 22;

function drawPath(group: Group, { path = [] }: MapData, { toX, toY }: MapGeometry): void {
  const corners = path.map(([x, y]): [number, number] => [toX(x), toY(y)]);
  const legs = pairs(corners).filter(
    ([a, b]) => Math.hypot(b[0] - a[0], b[1] - a[1]) > SHORTEST_ARROWED,
  );
  many(group, "path.trail", corners.length > 0 ? [corners] : []).attr("d", line().digits(1));
  many(group, "path.arrow", legs)
    .attr("d", "M5,0L-4,-4L-2,0L-4,4Z")
    .attr("transform", ([a, b]) => {
      const degrees = (180 / Math.PI) * Math.atan2(b[1] - a[1], b[0] - a[0]);
      return `${translate((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)} rotate(${degrees.toFixed(0)})`;
    });
}

function drawMarks(group: Group, map: MapData, { toX, toY }: MapGeometry): void {
  const { dots = [], markers = [], trail = [], plane } = map;
  // A state past the map's edge is drawn on the edge.
  const place = ([x, y]: Point): [number, number] => [
    toX(clamp(x, 0, plane.window)),
    toY(clamp(y, 0, plane.window)),
  ];
  one(group, "path.dabs").attr("d", dots.map((dot) => `M${place(dot)}h0.01`).join(""));
  one(group, "path.trail").attr("d", line()(trail.map(place)));
  many(one(group, "g.markers"), "path.marker", markers)
    .attr("d", ({ marker }) => marker!)
    .attr("fill", ({ color }) => color)
    .attr("transform", ({ at }) => translate(...place(at)));
  many(group, "circle.walker", trail.slice(-1))
    .attr("transform", (now) => translate(...place(now)))
    .attr("r", 4.5);
}

function drawCursor(group: Group, readout: Group, map: MapData, geometry: MapGeometry): void {
  const { cursor, plane, describe } = map;
  const { box, chart, side, viewport, toX, toY } = geometry;
  const half = Math.max(SMALLEST_CURSOR, side / viewport.size) / 2;
  const at = cursor && isOnPlane(plane, cursor) && ([toX(cursor[0]), toY(cursor[1])] as const);
  setChanged(many(group.attr("data-export", "no"), "rect.cursor", at ? [at] : []), {
    x: ([x]) => x - half,
    y: ([, y]) => y - half,
    width: 2 * half,
    height: 2 * half,
  });
  const reach = { left: box.left - half, right: box.right + half };
  const inView =
    at && isInside({ ...reach, top: box.top - half, bottom: box.bottom + half }, ...at);
  drawReadout(readout, inView && describe ? { lines: describe(cursor), at } : undefined, chart);
}
