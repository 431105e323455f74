/** Places a map's labels so that they touch no curve, no base-stock line and no other label. */
import { cross, greatest, range, type ScaleLinear } from "d3";
import { regionOf } from "../../engine/model/system.ts";
import type { Curve, Point } from "../../engine/solver/curves.ts";
import type { Box } from "./Axis.tsx";
import type { Layer } from "./layers.ts";
import { textWidth } from "./text.ts";

export interface Label {
  text: string;
  kind: "curve-name" | "area-name" | "region-name";
  x: number;
  y: number;
  halfWidth: number;
}

export interface MapGeometry {
  box: Box;
  toX: ScaleLinear<number, number>;
  toY: ScaleLinear<number, number>;
  /** Where the two base-stock lines cross, in cells. */
  corner: Point;
}

const HALF_HEIGHT = 8;
const SIZES = { "curve-name": 16, "area-name": 12.5, "region-name": 11 };

export function placeLabels(
  geometry: MapGeometry,
  curves: readonly Curve[],
  layer: Layer,
  { small, regions }: { small: boolean; regions?: boolean },
): Label[] {
  const { box, toX, toY, corner } = geometry;
  const pixels = (points: readonly Point[]): Point[] => points.map(([x, y]) => [toX(x), toY(y)]);
  const obstacles = curves.flatMap((curve) => densify(pixels(curve.points)));
  const [lineX, lineY] = [toX(corner[0]), toY(corner[1])];
  const labels: Label[] = [];

  /** The room around a label. Below zero it touches something. */
  const clearance = ({ x, y, halfWidth }: Label): number => {
    const apart = (px: number, py: number, width = 0, height = 0): number =>
      Math.max(Math.abs(px - x) - halfWidth - width, Math.abs(py - y) - HALF_HEIGHT - height);
    let room = Math.min(
      apart(box.left, y),
      apart(box.right, y),
      apart(x, box.top),
      apart(x, box.bottom),
      apart(lineX, y),
      apart(x, lineY),
    );
    if (x < box.left || x > box.right || y < box.top || y > box.bottom) return -1;
    for (const other of labels)
      room = Math.min(room, apart(other.x, other.y, other.halfWidth, HALF_HEIGHT));
    for (let k = 0; k < obstacles.length && room > 0; k++)
      room = Math.min(room, apart(obstacles[k][0], obstacles[k][1]));
    return room;
  };
  const at = (text: string, kind: Label["kind"]): ((spot: Point) => Label) => {
    const halfWidth = textWidth(text, SIZES[kind]) / 2 + (kind === "region-name" ? 10 : 0);
    return ([x, y]) => ({ text, kind, x, y, halfWidth });
  };
  const keep = (label?: Label): boolean =>
    label !== undefined && clearance(label) > 1 && labels.push(label) > 0;

  if (!small) {
    for (const { name, points } of curves) {
      const spots = besideCurve(densify(pixels(points)), [lineX, lineY]).map(
        at(name, "curve-name"),
      );
      // A long curve is named on both of its arms.
      const apart = (label: Label): boolean =>
        labels.every(
          (other) =>
            other.text !== name ||
            Math.hypot(other.x - label.x, other.y - label.y) > 0.45 * (box.right - box.left),
        );
      for (let arm = 0; arm < 2; arm++)
        keep(spots.find((label) => apart(label) && clearance(label) > 3));
    }
  }
  if (!small && regions) {
    for (const [x, y] of cross([box.left + 40, box.right - 40], [box.top + 13, box.bottom - 13])) {
      const region = regionOf(toX.invert(x) > corner[0], toY.invert(y) > corner[1]);
      const [inwardX, inwardY] = [Math.sign(lineX - x), Math.sign(lineY - y)];
      const spots = range(region === 1 ? 32 : 0, 120, 8).flatMap((shift): Point[] => [
        [x + inwardX * shift, y],
        [x, y + inwardY * shift],
      ]);
      const inRegion = spots.filter(
        ([px, py]) => regionOf(toX.invert(px) > corner[0], toY.invert(py) > corner[1]) === region,
      );
      const text = `Region ${region}`;
      if (!labels.some((label) => label.text === text))
        keep(inRegion.map(at(text, "region-name")).find((label) => clearance(label) > 2));
    }
  }

  const step = (box.right - box.left) / (small ? 10 : 18);
  const grid = cross(
    range(box.left + step / 2, box.right, step),
    range(box.top + step / 2, box.bottom, step),
  );
  for (const area of layer.areas ?? []) {
    const covered = (px: number, py: number): boolean =>
      area.covers(Math.round(toX.invert(px)), Math.round(toY.invert(py)));
    const inside = ({ x, y, halfWidth }: Label): boolean =>
      [-1, 0, 1].every(
        (side) =>
          covered(x + side * halfWidth, y - HALF_HEIGHT) &&
          covered(x + side * halfWidth, y + HALF_HEIGHT),
      );
    const best = (text: string): Label | undefined =>
      greatest(grid.map(at(text, "area-name")).filter(inside), clearance);
    const text =
      !small && keep(best(area.label))
        ? area.label
        : keep(best(area.short))
          ? area.short
          : undefined;
    // An item's cells often lie in two patches, and a second label goes well away from the first.
    if (text === undefined || small) continue;
    const first = labels[labels.length - 1];
    const far = grid
      .filter(([x, y]) => Math.hypot(x - first.x, y - first.y) > 9 * step)
      .map(at(text, "area-name"));
    const second = greatest(far.filter(inside), clearance);
    if (second && clearance(second) > 14) labels.push(second);
  }
  return labels;
}

/** Points every few pixels along a line. */
function densify(points: readonly Point[]): Point[] {
  const dense = [points[0]];
  for (const [x, y] of points) {
    const [fromX, fromY] = dense[dense.length - 1];
    const steps = Math.floor(Math.hypot(x - fromX, y - fromY) / 6);
    for (let k = 1; k <= steps; k++)
      dense.push([fromX + ((x - fromX) * k) / steps, fromY + ((y - fromY) * k) / steps]);
  }
  return dense;
}

/** Spots on either side of a curve, starting well out from where the curves cross. */
function besideCurve(points: readonly Point[], [centreX, centreY]: Point): Point[] {
  if (points.length < 7) return [];
  const distance = ([x, y]: Point): number => Math.hypot(x - centreX, y - centreY);
  const wanted = 0.7 * Math.max(...points.map(distance));
  return range(2, points.length - 2)
    .sort((a, b) => Math.abs(distance(points[a]) - wanted) - Math.abs(distance(points[b]) - wanted))
    .flatMap((k) => {
      const angle = Math.atan2(
        points[k + 2][1] - points[k - 2][1],
        points[k + 2][0] - points[k - 2][0],
      );
      return [19, -19].map((side): Point => [
        points[k][0] + side * Math.sin(angle),
        points[k][1] - side * Math.cos(angle),
      ]);
    });
}
