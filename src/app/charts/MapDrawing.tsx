import { curveBasis, line, range, scaleLinear } from "d3";
import { memo, useId, type ReactNode } from "react";
import { clamp } from "../../engine/model/arithmetic.ts";
import type { Curve, Point } from "../../engine/solver/curves.ts";
import { indexed, shorten } from "../words/describe.ts";
import { Axes, type Tick } from "./Axis.tsx";
import { Cells } from "./Cells.tsx";
import type { Layer } from "./layers.ts";
import { placeLabels, type MapGeometry } from "./map-labels.ts";
import type { Plane } from "./plane.ts";
import { Hatch } from "./Svg.tsx";

export interface Picture {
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

const NO_CURVES: Curve[] = [];

/** All of a map that stays the same while the cursor moves. */
export const MapDrawing = memo(function MapDrawing(
  props: Picture & { geometry: MapGeometry },
): ReactNode {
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
      <Cells columns={cells} rows={cells} hatchId={`${id}tie`} {...{ layer, toX, toY }} />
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
