/** Finds places for labels at which they touch no curve, no base-stock line and no other label. */
import { cross, range } from "d3";
import type { Point } from "../../../engine/policies/index.ts";
import type { Box } from "../svg.ts";
import { textWidth } from "../text.ts";

/** The type size of each kind of label, as marks.css sets it. */
const SIZES = { "curve-name": 15, "member-name": 12, "area-name": 12.5, "region-name": 11 };

export interface Label {
  text: string;
  kind: keyof typeof SIZES;
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
  color?: string;
  /** What a line leads to, from a label that found no room beside it. */
  anchor?: Point;
}

/** Curves are kept as points this far apart, which no label can slip between. */
const POINT_SPACING = 5;
const LEADER_LENGTHS = [24, 36, 50, 70, 95, 125];
const LEADER_ANGLES = range(12).map((k) => ((k + 0.5) * Math.PI) / 6);

export function labelOf(text: string, kind: Label["kind"], color?: string): Label {
  const size = SIZES[kind];
  const [halfWidth, halfHeight] = [textWidth(text, size) / 2 + 1, 0.62 * size];
  return { text, kind, color, x: 0, y: 0, halfWidth, halfHeight };
}

export class LabelSpace {
  readonly labels: Label[] = [];
  private readonly box: Box;
  private readonly crossing?: Point;
  private readonly obstacles: Point[];

  /** `crossing` is where the base-stock lines meet, and `obstacles` are the points of the curves. */
  constructor(box: Box, crossing: Point | undefined, obstacles: readonly Point[]) {
    this.box = box;
    this.crossing = crossing;
    this.obstacles = [...obstacles];
  }

  /** The room around a label at a spot, or some number up to `floor` if there is no more than that. */
  clearance(
    label: Label,
    [x, y]: Point,
    floor: number,
    obstacles: readonly Point[] = this.obstacles,
  ): number {
    const { box, crossing } = this;
    const { halfWidth, halfHeight } = label;
    const apart = (px: number, py: number, width = 0, height = 0): number =>
      Math.max(Math.abs(px - x) - halfWidth - width, Math.abs(py - y) - halfHeight - height);
    let room = Math.min(
      Math.min(x - box.left, box.right - x) - halfWidth,
      Math.min(y - box.top, box.bottom - y) - halfHeight,
    );
    if (crossing) room = Math.min(room, apart(crossing[0], y), apart(x, crossing[1]));
    for (const other of this.labels)
      room = Math.min(room, apart(other.x, other.y, other.halfWidth, other.halfHeight));
    for (let k = 0; k < obstacles.length && room > floor; k++)
      room = Math.min(room, apart(obstacles[k][0], obstacles[k][1]));
    return room;
  }

  put(label: Label, [x, y]: Point): void {
    this.labels.push({ ...label, x, y });
    if (label.anchor) this.obstacles.push(...densify([label.anchor, [x, y]]));
  }

  /** Takes the first spot that has the first of the `margins` that any has. Says whether one did. */
  place(
    label: Label,
    spots: readonly Point[],
    margins: readonly number[],
    suits: (label: Label, spot: Point) => boolean = () => true,
  ): boolean {
    return margins.some((margin) => {
      const spot = spots.find(
        (spot) => suits(label, spot) && this.clearance(label, spot, margin) > margin,
      );
      if (spot) this.put(label, spot);
      return spot !== undefined;
    });
  }

  /** The last resort: the nearest free spot, with a line from there. */
  placeWithLeader(label: Label, anchor: Point): boolean {
    const spots = cross(LEADER_LENGTHS, LEADER_ANGLES, (length, angle): Point => [
      anchor[0] + (length + label.halfWidth / 2) * Math.cos(angle),
      anchor[1] - length * Math.sin(angle),
    ]);
    return this.place({ ...label, anchor }, spots, [2]);
  }
}

/** Points every few pixels along a line. */
export function densify(points: readonly Point[]): Point[] {
  const dense = points.slice(0, 1);
  for (const [x, y] of points) {
    const [fromX, fromY] = dense[dense.length - 1];
    const steps = Math.floor(Math.hypot(x - fromX, y - fromY) / POINT_SPACING);
    for (let k = 1; k <= steps; k++)
      dense.push([fromX + ((x - fromX) * k) / steps, fromY + ((y - fromY) * k) / steps]);
  }
  return dense;
}

/** The spots, nearest first. `upward` counts a distance up or down that many times. */
export function nearestFirst(spots: readonly Point[], [x, y]: Point, upward = 1): Point[] {
  const distances = spots.map((spot) => (spot[0] - x) ** 2 + (upward * (spot[1] - y)) ** 2);
  return range(spots.length)
    .sort((a, b) => distances[a] - distances[b])
    .map((k) => spots[k]);
}
