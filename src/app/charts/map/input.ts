/** Points at, picks and paints the states of a map, and gives each gesture its keys. */
import { local, pointer, range } from "d3";
import { clamp } from "../../../engine/common/index.ts";
import type { Point } from "../../../engine/policies/index.ts";
import { isInside, type Group } from "../svg.ts";
import type { MapGeometry } from "./geometry.ts";
import type { MapData } from "./map-types.ts";
import { showing, within, ZOOM_STEP, zoomed, type Viewport } from "./viewport.ts";

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};
const ZOOMS: Record<string, number | undefined> = {
  "+": ZOOM_STEP,
  "=": ZOOM_STEP,
  "-": 1 / ZOOM_STEP,
};
/** The share of the view that one key press pans by. */
const PAN_STEP = 0.2;

/** What the fingers on a canvas are doing. It outlasts a redraw. */
const touch = local<{ waiting?: Point; pinches?: boolean }>();

function nearestCell({ plane }: MapData, [x, y]: readonly number[]): Point {
  return [clamp(Math.round(x), 0, plane.window), clamp(Math.round(y), 0, plane.window)];
}

export function listenToPointer(svg: Group, input: Group, map: MapData, at: MapGeometry): void {
  const { cursor, onHover, onPick, onPaint } = map;
  /** There is none under a tag in the margin. */
  const cellUnder = (event: MouseEvent): Point | undefined => {
    const [x, y] = pointer(event);
    if (isInside(at.box, x, y)) return nearestCell(map, [at.toX.invert(x), at.toY.invert(y)]);
  };
  const pick = (event: MouseEvent): void => {
    const cell = cellUnder(event);
    if (!cell || event.button !== 0) return;
    svg.node()!.focus({ preventScroll: true });
    onPick?.(cell);
    onPaint?.([cell], true);
  };
  // A finger paints once it moves or lifts, as until then a second one may join it for a pinch.
  const press = (event: PointerEvent): void => {
    if (event.pointerType !== "touch") return pick(event);
    touch.set(input.node()!, event.isPrimary ? { waiting: cellUnder(event) } : { pinches: true });
  };
  const paintWaiting = (to?: Point): void => {
    const { waiting } = touch.get(input.node()!) ?? {};
    if (!waiting) return;
    touch.remove(input.node()!);
    onPick?.(to ?? waiting);
    onPaint?.([waiting, ...(to ? cellsBetween(map, waiting, to) : [])], true);
  };
  const move = (event: PointerEvent): void => {
    const cell = cellUnder(event);
    // A press that moves is a pan, a drag or a scroll, unless it paints.
    if (!cell || (event.buttons !== 0 && !onPaint)) return onHover?.(undefined);
    const { waiting, pinches } = touch.get(input.node()!) ?? {};
    if (pinches && event.pointerType === "touch") return;
    if (cell.join() === (waiting ?? cursor)?.join()) return;
    if (waiting) return paintWaiting(cell);
    onHover?.(cell);
    if (event.buttons === 1) onPaint?.(cellsBetween(map, cursor ?? cell, cell), false);
  };
  input
    .on(onPaint ? "pointerdown.pick" : "click.pick", onPaint ? press : pick)
    .on("pointerup", () => paintWaiting())
    .on("pointercancel", () => touch.remove(input.node()!))
    .on("pointermove", move)
    .on("pointerleave", () => onHover?.(undefined));
}

/** A quick stroke skips cells between its events. */
function cellsBetween(map: MapData, from: Point, to: Point): Point[] {
  const steps = Math.max(1, Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]));
  return range(1, steps + 1).map((k) =>
    nearestCell(
      map,
      from.map((start, axis) => start + ((to[axis] - start) * k) / steps),
    ),
  );
}

export function listenToKeys(svg: Group, map: MapData, geometry: MapGeometry): void {
  const { plane, zoom, onPaint } = map;
  const { viewport, reach, corner } = geometry;
  const cursor = nearestCell(map, map.cursor ?? corner);
  const look = (next: Viewport): void => zoom?.onChange(within(next, reach), "zoom by keys");
  const moveCursor = (step: Point): Point => {
    const to = nearestCell(map, [cursor[0] + step[0], cursor[1] + step[1]]);
    const followed = showing(viewport, plane.ordersAt(to));
    map.onHover?.(undefined);
    map.onPick?.(to);
    if (followed.from.join() !== viewport.from.join()) look(followed);
    return to;
  };
  const pan = (step: Point): void => {
    const shift = (i: number): number => (step[plane.axes.indexOf(i)] ?? 0) * PAN_STEP;
    look({ ...viewport, from: viewport.from.map((start, i) => start + shift(i) * viewport.size) });
  };

  const actionOf = ({ key, shiftKey }: KeyboardEvent): (() => void) | undefined => {
    const [arrow, factor] = [ARROWS[key], ZOOMS[key]];
    const step: Point | undefined = arrow && map.netStock ? [-arrow[0], -arrow[1]] : arrow;
    if (step && !shiftKey) return () => moveCursor(step);
    if (step) return onPaint ? () => onPaint([moveCursor(step)], false) : () => pan(step);
    if (onPaint && (key === " " || key === "Enter"))
      return () => onPaint([moveCursor([0, 0])], true);
    if (zoom && factor) return () => look(zoomed(viewport, factor, plane.ordersAt(cursor)));
    if (zoom && key === "0") return () => zoom.onChange(undefined);
  };
  svg.on("keydown", (event: KeyboardEvent) => {
    // With a modifier these keys are the browser's: its own zoom, and Back.
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actionOf(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
