import { pointer, range, scaleLinear } from "d3";
import { useMemo, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { clamp } from "../../engine/model/arithmetic.ts";
import type { Point } from "../../engine/solver/curves.ts";
import type { MapGeometry } from "./map-labels.ts";
import { MapDrawing, type Picture } from "./MapDrawing.tsx";
import { isOnPlane, type Plane } from "./plane.ts";
import { Svg } from "./Svg.tsx";
import { useSize } from "./use-size.ts";

export interface MapChartProps extends Picture {
  /** What the map shows, for those who cannot see it. */
  summary: string;
  cursor?: Point;
  onHover?(cell?: Point): void;
  onPick?(cell: Point): void;
  /** Makes the map a canvas: called with the cells of a stroke as it goes, and for Space or Enter. */
  onPaint?(cells: Point[], begins: boolean): void;
  /** Further marks, drawn over the map. */
  overlay?(geometry: MapGeometry): ReactNode;
}

const MARGINS = {
  full: { left: 44, top: 18, right: 22, bottom: 40 },
  small: { left: 28, top: 4, right: 8, bottom: 22 },
  thumbnail: { left: 1, top: 1, right: 1, bottom: 1 },
};
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

/** A policy map with square cells, as large as fits its box. */
export function MapChart(props: MapChartProps): ReactNode {
  const {
    plane,
    layer,
    curves,
    ghost,
    netStock,
    regions = true,
    detail = "full",
    summary,
    cursor,
    onHover,
    onPick,
    onPaint,
    overlay,
  } = props;
  const [ref, room] = useSize();
  const margin = MARGINS[detail];
  const side = Math.min(
    room.width - margin.left - margin.right,
    room.height - margin.top - margin.bottom,
  );
  const geometry = useMemo(
    () => geometryOf(plane, margin, side, netStock),
    [plane, margin, side, netStock],
  );
  const { toX, toY, box } = geometry;
  const onMap = (cell: readonly number[]): Point => [
    clamp(Math.round(cell[0]), 0, plane.window),
    clamp(Math.round(cell[1]), 0, plane.window),
  ];

  const cellUnder = (event: PointerEvent): Point => {
    const [x, y] = pointer(event.nativeEvent, event.currentTarget);
    return onMap([toX.invert(x), toY.invert(y)]);
  };
  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    onPick?.(cellUnder(event));
    onPaint?.([cellUnder(event)], true);
  };
  const onPointerMove = (event: PointerEvent): void => {
    const cell = cellUnder(event);
    if (cell.join() === cursor?.join()) return;
    onHover?.(cell);
    if (!onPaint || event.buttons !== 1) return;
    // A quick stroke skips cells between events.
    const [fromX, fromY] = cursor ?? cell;
    const steps = Math.max(1, Math.abs(cell[0] - fromX), Math.abs(cell[1] - fromY));
    onPaint(
      range(1, steps + 1).map((k) =>
        onMap([fromX + ((cell[0] - fromX) * k) / steps, fromY + ((cell[1] - fromY) * k) / steps]),
      ),
      false,
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const from = cursor ?? onMap(geometry.corner);
    const arrow = ARROWS[event.key];
    const paints = onPaint && (arrow ? event.shiftKey : event.key === " " || event.key === "Enter");
    if (!arrow && !paints) return;
    event.preventDefault();
    const to = onMap(from.map((orders, k) => orders + (arrow?.[k] ?? 0) * (netStock ? -1 : 1)));
    onHover?.(undefined);
    onPick?.(to);
    if (paints) onPaint([to], !arrow);
  };

  const interactive = onPick && {
    tabIndex: 0,
    role: "application",
    "aria-roledescription": "policy map",
    onKeyDown,
  };
  const cell = Math.max(5, side / (plane.window + 1));
  return (
    <div ref={ref} className={`map map-${detail}`} data-paints={onPaint && true}>
      {side > 20 && (
        <Svg
          width={box.right + margin.right}
          height={box.bottom + margin.bottom}
          role="img"
          aria-label={summary}
          {...interactive}
        >
          <MapDrawing {...{ plane, layer, curves, ghost, netStock, regions, detail, geometry }} />
          {overlay?.(geometry)}
          {cursor && isOnPlane(plane, cursor) && (
            <rect
              className="cursor"
              data-export="no"
              x={toX(cursor[0]) - cell / 2}
              y={toY(cursor[1]) - cell / 2}
              width={cell}
              height={cell}
            />
          )}
          {onPick && (
            <rect
              className="surface"
              data-export="no"
              x={box.left}
              y={box.top}
              width={side}
              height={side}
              {...{ onPointerDown, onPointerMove }}
              onPointerLeave={() => onHover?.(undefined)}
            />
          )}
        </Svg>
      )}
    </div>
  );
}

function geometryOf(
  plane: Plane,
  { left, top }: { left: number; top: number },
  side: number,
  netStock = false,
): MapGeometry {
  const box = { left, top, right: left + side, bottom: top + side };
  const domain = netStock ? [plane.window + 0.5, -0.5] : [-0.5, plane.window + 0.5];
  const [across, up] = plane.axes.map((i) => plane.baseStocks[i] - 0.5);
  return {
    box,
    toX: scaleLinear(domain, [box.left, box.right]),
    toY: scaleLinear(domain, [box.bottom, box.top]),
    corner: [across, up],
  };
}
