import { curveBasis, line, pointer, range, scaleLinear } from "d3";
import { memo, useId, useMemo, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { clamp } from "../../engine/model/arithmetic.ts";
import type { Curve, Point } from "../../engine/solver/curves.ts";
import { indexed, shorten } from "../words/describe.ts";
import { Axes, type Tick } from "./Axis.tsx";
import { cellPaths } from "./cells.ts";
import type { Layer } from "./layers.ts";
import { swatchPaint } from "./Legend.tsx";
import { placeLabels, type MapGeometry } from "./map-labels.ts";
import type { Plane } from "./plane.ts";
import { Hatch, Svg } from "./Svg.tsx";
import { useSize } from "./use-size.ts";

interface Picture {
  plane: Plane;
  layer: Layer;
  curves?: readonly Curve[];
  /** Curves of another scenario, drawn faintly. */
  ghost?: readonly Curve[];
  /** Labels the axes in net stock, rising to the right and upward. */
  netStock?: boolean;
  /** Whether to number the four regions. */
  regions?: boolean;
  /** A small multiple has fewer labels, and a thumbnail none. */
  detail?: "full" | "small" | "thumbnail";
}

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
const NO_CURVES: Curve[] = [];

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
          <Drawing {...{ plane, layer, curves, ghost, netStock, regions, detail, geometry }} />
          {overlay?.(geometry)}
          {cursor && Math.max(...cursor) <= plane.window && (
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

/** All that stays the same while the cursor moves. */
const Drawing = memo(function Drawing(props: Picture & { geometry: MapGeometry }): ReactNode {
  const {
    plane,
    layer,
    curves = NO_CURVES,
    ghost = NO_CURVES,
    netStock,
    regions,
    detail,
    geometry,
  } = props;
  const { box, toX, toY, corner } = geometry;
  const id = useId();
  const cells = plane.window + 1;
  const side = box.right - box.left;
  const path = line<Point>(
    ([x]) => toX(x),
    ([, y]) => toY(y),
  ).curve(curveBasis);
  const seams =
    side / cells >= 9
      ? range(0.5, plane.window).map(
          (k) => `M${toX(k)},${box.top}v${side}M${box.left},${toY(k)}h${side}`,
        )
      : [];
  const [lineX, lineY] = [toX(corner[0]), toY(corner[1])];
  const [hasX, hasY] = corner.map((orders) => orders < plane.window);

  const ticks = (k: 0 | 1): Tick[] => {
    const labelOf = (orders: number): number =>
      netStock ? plane.baseStocks[plane.axes[k]] - orders : orders;
    const values = scaleLinear()
      .domain([labelOf(0), labelOf(plane.window)])
      .ticks(clamp(side / 65, 2, 8));
    return values.filter(Number.isInteger).map((value) => ({
      at: [toX, toY][k](labelOf(value)),
      label: String(value).replace("-", "−"),
    }));
  };
  const [titleX, titleY] = plane.axes.map(
    (i) =>
      `${shorten(plane.names[i], 18)}: ${netStock ? `net stock ${indexed("x", i)}` : `outstanding orders ${indexed("n", i)}`}`,
  );

  return (
    <>
      <Hatch id={`${id}tie`} />
      <clipPath id={`${id}plot`}>
        <rect x={box.left} y={box.top} width={side} height={side} />
      </clipPath>
      {[...cellPaths(cells, cells, layer.swatchAt, toX, toY)].map(([swatch, d]) => (
        <path
          key={swatch}
          className="cells"
          d={d}
          {...swatchPaint(layer.swatches[swatch], `${id}tie`)}
        />
      ))}
      <path className="seams" d={seams.join("")} />
      <g clipPath={`url(#${id}plot)`}>
        <path
          className="base-stock"
          d={`M${lineX},${box.top}v${side}M${box.left},${lineY}h${side}`}
        />
        {ghost.map(({ points }, k) => (
          <path key={k} className="ghost" d={path(points)!} />
        ))}
        {curves.map(({ name, points }, k) => (
          <path key={k} className={`curve curve-${name}`} d={path(points)!} />
        ))}
      </g>
      <rect className="frame" x={box.left} y={box.top} width={side} height={side} />
      {detail !== "thumbnail" && (
        <>
          <Axes
            box={box}
            across={ticks(0)}
            up={ticks(1)}
            titles={detail === "full" ? [titleX, titleY] : undefined}
          />
          {placeLabels(geometry, curves, layer, { small: detail === "small", regions }).map(
            ({ text, kind, x, y }, k) => (
              <text key={k} className={kind} x={x} y={y} dy="0.35em" textAnchor="middle">
                {text}
              </text>
            ),
          )}
        </>
      )}
      {detail === "full" && !netStock && (
        <g className="key">
          {hasX && (
            <text x={lineX} y={box.top - 6} textAnchor="middle">
              {indexed("S", plane.axes[0])}
            </text>
          )}
          {hasY && (
            <text x={box.right + 5} y={lineY + 4}>
              {indexed("S", plane.axes[1])}
            </text>
          )}
        </g>
      )}
    </>
  );
});
