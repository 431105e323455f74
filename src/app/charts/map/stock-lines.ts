/** The dotted lines at the base stocks, and the tags that name and move them. */
import { clamp } from "../../../engine/common/index.ts";
import type { Point } from "../../../engine/policies/index.ts";
import { indexed } from "../../words/format.ts";
import { drawHandles, tagWidth, type Handle } from "../handles.ts";
import { many, one, setChanged, translate, type Group } from "../svg.ts";
import type { MapGeometry } from "./geometry.ts";
import type { MapData } from "./map-types.ts";

/** From the map's edge to the middle of a tag. */
const TAG_OFFSET = 11;

/** In cells. A line that is moved follows at once, and the picture under it follows when it is solved. */
function placesOf({ plane, stocks, netStock }: MapData): number[] {
  const values = (netStock ? undefined : stocks?.values) ?? plane.baseStocks;
  return plane.axes.map((i) => values[i] - 0.5);
}

export function drawStockLines(path: Group, map: MapData, geometry: MapGeometry): void {
  const { box, side, toX, toY } = geometry;
  const corner = placesOf(map);
  const d = `M${toX(corner[0])},${box.top}v${side}M${box.right},${toY(corner[1])}h${-side}`;
  setChanged(path, { d: map.stockLines === false ? null : d });
}

/** On axes of net stock the lines are at zero whatever the stocks, so they have no tags. */
export function drawStockTags(group: Group, map: MapData, geometry: MapGeometry): void {
  const { detail = "full", netStock, stockLines = true, stocks } = map;
  const tagged = detail === "full" && stockLines && !netStock;
  const handles = tagged ? [handleOf(map, geometry, 0), handleOf(map, geometry, 1)] : [];
  drawHandles(one(group, "g.stock-handles"), stocks ? handles : [], geometry.box);
  many(one(group, "g.stock-names"), "text.key", stocks ? [] : handles)
    .attr("transform", ({ tag, upright }) => translate(...tag) + (upright ? " rotate(-90)" : ""))
    .attr("dy", "0.35em")
    .attr("text-anchor", "middle")
    .text(({ text }) => text);
}

function handleOf(map: MapData, geometry: MapGeometry, k: 0 | 1): Handle {
  const { plane, stocks } = map;
  const { box, toX, toY } = geometry;
  const corner = placesOf(map);
  const [item, scale, value] = [plane.axes[k], [toX, toY][k], corner[k] + 0.5];
  const [low, high] = scale.domain();
  const at = scale(clamp(corner[k], low, high));
  const name = `${indexed("S", item)} = ${value}`;
  // The tag of a line that is out of view waits at the edge, and points to it.
  const text = corner[k] < low ? `← ${name}` : corner[k] > high ? `${name} →` : name;
  const half = tagWidth(text) / 2;
  const tag: Point =
    k === 0
      ? [clamp(at, box.left - 8 + half, box.right - half), box.top - TAG_OFFSET]
      : [box.right + TAG_OFFSET, clamp(at, box.top + half, box.bottom - half)];
  return {
    axis: k === 0 ? "x" : "y",
    name: `Stock line of ${plane.names[item]}`,
    text,
    value,
    limits: [0, stocks?.most ?? value],
    step: 1,
    at,
    tag,
    upright: k === 1,
    valueAt: (place) => Math.round(clamp(scale.invert(place), low, high) + 0.5),
    onChange: (baseStock) => stocks?.onChange(item, baseStock),
    onHold: stocks?.onHold,
  };
}
