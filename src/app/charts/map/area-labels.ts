/** Names the four regions of a map, and each patch in which one item is made. */
import { cross, mean, range } from "d3";
import { clamp } from "../../../engine/common/index.ts";
import type { Point } from "../../../engine/policies/index.ts";
import { regionOf } from "../../../engine/process/index.ts";
import type { Area } from "../layers.ts";
import type { MapGeometry } from "./geometry.ts";
import { labelOf, nearestFirst, type Label, type LabelSpace } from "./label-space.ts";

const INSET = 5;
/** Spots are tried on a grid with this many to a side. A step is then about a line of text. */
const REGION_GRID = 12;
const AREA_GRID = 26;
/** More labels than this for one item are clutter. */
const MOST_PATCHES = 3;
/** The room around an item's name: what looks best, and the least that will do. */
const AREA_MARGINS = [10, 2];

/** A region's name goes in its outer corner, on one colour if it can. */
export function nameRegions(
  space: LabelSpace,
  areas: readonly Area[],
  geometry: MapGeometry,
): void {
  const { corner, toX, toY } = geometry;
  // Along one axis, the stretch in view on each side of the stock line, from its outer end.
  const [across, up] = [toX, toY].map((scale, k) => {
    const [low, high] = scale.domain().toSorted((a, b) => a - b);
    const line = clamp(corner[k], low, high);
    return [low, high].flatMap((outer, past) =>
      outer === line ? [] : { out: past === 1, outer: scale(outer), inner: scale(line) },
    );
  });
  for (const [x, y] of cross(across, up)) {
    const region = regionOf(x.out, y.out);
    const fits = (label: Label): boolean => {
      const [xs, ys] = [stops(x, label.halfWidth), stops(y, label.halfHeight)];
      const onOneColour = (spots: Point[]): boolean =>
        space.place(label, spots, [INSET - 1], (_, spot) =>
          areas.some((area) => liesIn(area, label, spot, geometry)),
        );
      if (onOneColour(cross(xs.slice(0, 1), ys.slice(0, 1)))) return true;
      const tried = nearestFirst(cross(xs, ys), [x.outer, y.outer], 3);
      return (
        onOneColour(tried.slice(0, 2 * REGION_GRID)) || space.place(label, tried, [INSET - 1, 1])
      );
    };
    const [full, short] = [`Region ${region}`, `R${region}`].map((text) =>
      labelOf(text, "region-name"),
    );
    const middle: Point = [(x.outer + x.inner) / 2, (y.outer + y.inner) / 2];
    if (!fits(full) && !fits(short)) space.placeWithLeader(full, middle);
  }
}

/** Places along a stretch for the middle of a label that reaches `half` to each side. */
function stops({ outer, inner }: { outer: number; inner: number }, half: number): number[] {
  const spare = Math.abs(inner - outer) - 2 * half;
  if (spare < 0) return [];
  const inset = Math.min(INSET, spare / 2);
  return range(REGION_GRID).map(
    (k) =>
      outer + Math.sign(inner - outer) * (half + inset + (k * (spare - 2 * inset)) / REGION_GRID),
  );
}

/** An item's name goes near the middle of each patch of its cells that has room. */
export function nameAreas(space: LabelSpace, areas: readonly Area[], geometry: MapGeometry): void {
  const { box, side } = geometry;
  const step = side / AREA_GRID;
  const spotOf = (k: number): Point => [
    box.left + step * (0.5 + (k % AREA_GRID)),
    box.top + step * (0.5 + Math.floor(k / AREA_GRID)),
  ];
  for (const area of areas) {
    const holds = (label: Label, spot: Point): boolean => liesIn(area, label, spot, geometry);
    const names = area.labels.map((text) => labelOf(text, "area-name"));
    const roomy = range(AREA_GRID ** 2).filter((k) => holds(names.at(-1)!, spotOf(k)));
    for (const patch of patchesOf(roomy).slice(0, MOST_PATCHES)) {
      const spots = patch.map(spotOf);
      const middle: Point = [mean(spots, ([x]) => x)!, mean(spots, ([, y]) => y)!];
      if (space.place(names[0], [middle], AREA_MARGINS.slice(0, 1), holds)) continue;
      const tried = [middle, ...nearestFirst(spots, middle)];
      names.some((name) => space.place(name, tried, AREA_MARGINS, holds));
    }
  }
}

/** Whether the top and bottom of a label at a spot, at its middle and ends, are in an area. */
function liesIn({ covers }: Area, label: Label, [x, y]: Point, geometry: MapGeometry): boolean {
  const { columnAt, rowAt, columns, rows } = geometry;
  const above = rowAt(y - label.halfHeight);
  const below = rowAt(y + label.halfHeight);
  if (Math.min(above, below) < rows[0] || Math.max(above, below) > rows[1]) return false;
  for (let end = -1; end <= 1; end++) {
    const column = columnAt(x + end * label.halfWidth);
    if (column < columns[0] || column > columns[1]) return false;
    if (!covers(column, above) || !covers(column, below)) return false;
  }
  return true;
}

/** Groups places of the grid that touch, largest group first. */
function patchesOf(places: readonly number[]): number[][] {
  const isLeft = new Uint8Array(AREA_GRID ** 2);
  for (const k of places) isLeft[k] = 1;
  const patches: number[][] = [];
  for (const start of places) {
    if (!isLeft[start]) continue;
    isLeft[start] = 0;
    const patch = [start];
    for (const k of patch) {
      const column = k % AREA_GRID;
      for (let x = column > 0 ? -1 : 0; x <= 1 && column + x < AREA_GRID; x++) {
        for (let next = k + x - AREA_GRID; next <= k + x + AREA_GRID; next += AREA_GRID) {
          if (isLeft[next]) patch.push(next);
          isLeft[next] = 0;
        }
      }
    }
    patches.push(patch);
  }
  return patches.sort((a, b) => b.length - a.length);
}
