/** Zooms and pans a map by wheel, pinch and drag. */
import { zoom, zoomIdentity, type D3ZoomEvent } from "d3";
import { clamp } from "../../../engine/common/index.ts";
import type { Group } from "../svg.ts";
import type { MapGeometry } from "./geometry.ts";
import type { MapData } from "./map-types.ts";
import { SMALLEST_VIEW, within } from "./viewport.ts";

/** Powers of two for each pixel of scrolling. A pinch on a trackpad comes as small steps with Ctrl. */
const WHEEL_RATE = { plain: 0.002, withControl: 0.02 };
/** One notch of a mouse wheel zooms by no more than this power of two. */
const LARGEST_WHEEL_STEP = 0.3;
const PIXELS_PER_WHEEL_LINE = 25;
/** A press that moves less than this is a click. */
const CLICK_DISTANCE = 4;
const MIDDLE_BUTTON = 1;

/**
 * The viewport is the truth, and D3's transform is set from it at each drawing. The transform maps
 * distances in cells from the map's origin onto the page.
 */
export function listenToZoom(surface: Group, map: MapData, geometry: MapGeometry): void {
  const { box, side, viewport, reach, toX, toY } = geometry;
  const { netStock, plane } = map;
  if (!map.zoom) return void surface.on(".zoom", null);

  const start = zoomIdentity.translate(toX(-0.5), toY(-0.5)).scale(side / viewport.size);
  let moved = false;
  const onZoom = ({ transform, sourceEvent }: D3ZoomEvent<SVGElement, unknown>): void => {
    // A hand that shakes during a click must not pan the map.
    const shift = Math.hypot(transform.x - start.x, transform.y - start.y);
    moved ||= transform.k !== start.k || shift > CLICK_DISTANCE;
    if (!moved) return;
    const starts = netStock
      ? [-transform.invertX(box.right), transform.invertY(box.top)]
      : [transform.invertX(box.left), -transform.invertY(box.bottom)];
    const from = viewport.from.map((cells, i) => starts[plane.axes.indexOf(i)] ?? cells);
    map.zoom!.onChange(
      within({ size: side / transform.k, from }, reach),
      `zoom by ${sourceEvent.type}`,
    );
  };
  const [left, top] = netStock ? [-reach, 0] : [0, -reach];
  const behavior = zoom<SVGElement, unknown>()
    .extent([
      [box.left, box.top],
      [box.right, box.bottom],
    ])
    .translateExtent([
      [left, top],
      [left + reach, top + reach],
    ])
    .scaleExtent([side / reach, side / Math.min(SMALLEST_VIEW, reach)])
    .clickDistance(CLICK_DISTANCE)
    .wheelDelta(wheelDelta)
    .filter((event: Event) => startsZoom(event, map.onPaint !== undefined))
    .on("zoom", onZoom);
  // Set directly, because `behavior.transform` would report it as a gesture.
  surface.property("__zoom", start).call(behavior).on("dblclick.zoom", null);
}

/** The page keeps the gestures that scroll it, and a canvas keeps those that paint it. */
function startsZoom(event: Event, paints: boolean): boolean {
  if (event instanceof WheelEvent)
    return event.ctrlKey || event.metaKey || !isInScrollingBox(event.currentTarget as Element);
  return event instanceof MouseEvent
    ? event.button === (paints ? MIDDLE_BUTTON : 0)
    : (event as TouchEvent).touches.length > 1;
}

function isInScrollingBox(element: Element): boolean {
  for (let box = element.parentElement; box; box = box.parentElement) {
    const mayScroll =
      box === document.scrollingElement || /auto|scroll/.test(getComputedStyle(box).overflowY);
    if (mayScroll && box.scrollHeight > box.clientHeight + 1) return true;
  }
  return false;
}

function wheelDelta({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const pixels = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? deltaY : deltaY * PIXELS_PER_WHEEL_LINE;
  const step = -pixels * (ctrlKey ? WHEEL_RATE.withControl : WHEEL_RATE.plain);
  return clamp(step, -LARGEST_WHEEL_STEP, LARGEST_WHEEL_STEP);
}
