/** Where the cells of a map fall on the page. */
import { scaleLinear } from "d3";
import { clamp } from "../../../engine/common/index.ts";
import type { Point } from "../../../engine/policies/index.ts";
import { indexed } from "../../words/format.ts";
import { AXIS_HEIGHT, type AxisTicks } from "../axes.ts";
import type { Grid } from "../cells.ts";
import type { Box, Size } from "../svg.ts";
import { namedTitle } from "../text.ts";
import type { MapData } from "./map-types.ts";
import { wholeView, within, type Viewport } from "./viewport.ts";

/** Its columns and rows are those that are both solved and in view. */
export interface MapGeometry extends Grid {
  chart: Size;
  box: Box;
  side: number;
  viewport: Viewport;
  /** How many cells from the origin the view may go. */
  reach: number;
  /** Where the two base-stock lines cross, in cells. */
  corner: Point;
  /** The cell at a place on the page. Placing labels asks thousands of times, too often for `invert`. */
  columnAt(x: number): number;
  rowAt(y: number): number;
}

/** A full map has tags for the base stocks at its top and right. */
const MARGINS = {
  full: { left: 44, top: 21, right: 22, bottom: AXIS_HEIGHT },
  small: { left: 42, top: 6, right: 10, bottom: AXIS_HEIGHT },
  thumbnail: { left: 1, top: 1, right: 1, bottom: 1 },
};
const MINUS_WIDTH = 7;
const TICK_SPACING = 60;

/** Square cells, as large as fit the room. */
export function geometryOf(map: MapData, room: Size): MapGeometry {
  const { plane, zoom, netStock, detail = "full" } = map;
  const { top, right, bottom } = MARGINS[detail];
  const left = MARGINS[detail].left + (netStock ? MINUS_WIDTH : 0);
  const side = Math.max(1, Math.min(room.width - left - right, room.height - top - bottom));
  const box = { left, top, right: left + side, bottom: top + side };
  const [reach, items] = [zoom?.reach ?? plane.window + 1, plane.baseStocks.length];
  const viewport = zoom?.viewport
    ? within(zoom.viewport, reach, items)
    : wholeView(plane.window, items);
  const [across, up] = plane.axes.map((i) => {
    const [from, to] = [viewport.from[i], viewport.from[i] + viewport.size];
    const domain = netStock ? [to - 0.5, from - 0.5] : [from - 0.5, to - 0.5];
    const cellsPerUnit = (domain[1] - domain[0]) / side;
    return {
      domain,
      cellAt: (distance: number) => Math.round(domain[0] + distance * cellsPerUnit),
      cells: [Math.floor(from), Math.min(plane.window, Math.ceil(to) - 1)] as const,
      stockLine: plane.baseStocks[i] - 0.5,
    };
  });
  return {
    chart: { width: box.right + right, height: box.bottom + bottom },
    box,
    side,
    viewport,
    reach,
    toX: scaleLinear(across.domain, [box.left, box.right]),
    toY: scaleLinear(up.domain, [box.bottom, box.top]),
    columns: across.cells,
    rows: up.cells,
    corner: [across.stockLine, up.stockLine],
    columnAt: (x) => across.cellAt(x - box.left),
    rowAt: (y) => up.cellAt(box.bottom - y),
  };
}

/** The ticks and title of the axis across (0) or up (1). */
export function axisOf(map: MapData, { toX, toY, side }: MapGeometry, k: 0 | 1): AxisTicks {
  const { plane, netStock } = map;
  const [item, cells] = [plane.axes[k], [toX, toY][k]];
  const shown = (orders: number): number => (netStock ? plane.baseStocks[item] - orders : orders);
  const scale = scaleLinear(cells.domain().map(shown), cells.range());
  const nouns = netStock ? ["net stock"] : ["outstanding orders", "orders"];
  const held = k === 0 ? heldOrders(map) : "";
  const endings = nouns.map((noun) => `: ${noun} ${indexed(netStock ? "x" : "n", item)}${held}`);
  return {
    scale,
    values: scale.ticks(clamp(side / TICK_SPACING, 2, 8)).filter(Number.isInteger),
    format: (value) => String(value).replace("-", "−"),
    title: namedTitle(plane.names[item], endings, side),
  };
}

/** Says which slice of three items this is. */
function heldOrders({ plane, netStock }: MapData): string {
  const held = plane.ordersAt([0, 0]).flatMap((orders, i) => {
    if (plane.axes.includes(i)) return [];
    const [symbol, value] = netStock ? ["x", plane.baseStocks[i] - orders] : ["n", orders];
    return `, with ${indexed(symbol, i)} = ${value}`.replace("-", "−");
  });
  return held.join("");
}
