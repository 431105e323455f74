import { area, least, line, pointer } from "d3";
import { useId, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from "react";
import { clamp } from "../../engine/model/arithmetic.ts";
import { Axes, type Box } from "./Axis.tsx";
import { Callout } from "./Callout.tsx";
import type { Look } from "./palette.ts";
import { scaleOf, ticksOf, type AxisSpec, type Scale } from "./plot-scales.ts";
import { Svg } from "./Svg.tsx";
import { fitText, textWidth } from "./text.ts";
import { useSize } from "./use-size.ts";

export interface Datum {
  x: number;
  y: number;
  /** Half the height of a band around the line. */
  margin?: number;
  /** What to say when the point is pointed at. */
  note?: string;
}

export interface Series extends Look {
  label: string;
  data: readonly Datum[];
}

export interface Plot {
  box: Box;
  toX: Scale;
  toY: Scale;
}

interface Props {
  series: readonly Series[];
  x: AxisSpec;
  y: AxisSpec;
  summary: string;
  /** Names each line at its end, if the chart is wide enough. */
  endLabels?: boolean;
  onPick?(series: number, datum: Datum): void;
  overlay?(plot: Plot): ReactNode;
  /** Whether the overlay holds something to operate. */
  hasControls?: boolean;
}

export function LineChart({
  series,
  x,
  y,
  summary,
  endLabels,
  onPick,
  overlay,
  hasControls,
}: Props): ReactNode {
  const [ref, { width, height }] = useSize();
  const clip = useId();
  const [focus, setFocus] = useState<{ line: number; index: number }>();
  const data = series.flatMap((one) => one.data);

  const toY = scaleOf(
    y,
    data.map((datum) => datum.y),
    [height - 40, 8],
  );
  const up = ticksOf(y, toY, clamp(height / 55, 3, 7));
  const labelRoom =
    endLabels && width > 560
      ? Math.min(170, 14 + Math.max(0, ...series.map(({ label }) => textWidth(label, 12))))
      : 0;
  const left = 26 + Math.max(14, ...up.map(({ label }) => textWidth(label, 11)));
  const box = { left, top: 8, right: width - 14 - labelRoom, bottom: height - 40 };
  const toX = scaleOf(
    x,
    data.map((datum) => datum.x),
    [box.left + 6, box.right],
  );
  const path = line<Datum>(
    (datum) => toX(datum.x),
    (datum) => toY(datum.y),
  );
  const band = area<Datum>(
    (datum) => toX(datum.x),
    ({ y, margin = 0 }) => toY(y - margin),
    ({ y, margin = 0 }) => toY(y + margin),
  );
  const inView = (datum: Datum): boolean =>
    toY(datum.y) >= box.top - 1 &&
    toY(datum.y) <= box.bottom + 1 &&
    toX(datum.x) >= box.left &&
    toX(datum.x) <= box.right + 1;

  const nearest = (event: MouseEvent): typeof focus => {
    const [px, py] = pointer(event.nativeEvent, event.currentTarget);
    const spots = series.flatMap((one, k) =>
      one.data.flatMap((datum, index) =>
        datum.note && inView(datum) ? [{ line: k, index, datum }] : [],
      ),
    );
    return least(spots, ({ datum }) => Math.hypot(toX(datum.x) - px, toY(datum.y) - py));
  };
  const pick = (spot: typeof focus): void => {
    const datum = spot && series[spot.line]?.data[spot.index];
    if (datum) onPick?.(spot.line, datum);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter") pick(focus);
    if (!event.key.startsWith("Arrow") || series.length === 0) return;
    event.preventDefault();
    const { line: from = 0, index = 0 } = focus ?? {};
    const to = clamp(
      from + Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp"),
      0,
      series.length - 1,
    );
    const step = focus ? Number(event.key === "ArrowRight") - Number(event.key === "ArrowLeft") : 0;
    setFocus({ line: to, index: clamp(index + step, 0, series[to].data.length - 1) });
  };
  const focused = focus && series[focus.line]?.data[focus.index];
  const interactive = onPick && {
    tabIndex: 0,
    role: "application",
    "aria-roledescription": "chart",
    onKeyDown,
    onBlur: () => setFocus(undefined),
  };

  return (
    <div ref={ref} className="plot">
      {width > 100 && (
        <Svg
          width={width}
          height={height}
          role={hasControls ? "group" : "img"}
          aria-label={summary}
          {...interactive}
        >
          <clipPath id={clip}>
            <rect
              x={box.left}
              y={box.top - 1}
              width={box.right - box.left + 6}
              height={box.bottom - box.top + 2}
            />
          </clipPath>
          <Axes
            grid
            box={box}
            up={up}
            across={ticksOf(x, toX, clamp((box.right - left) / 75, 2, 9))}
            titles={[x.title, y.title]}
          />
          {/* The first series is drawn last, and so on top. */}
          {series.toReversed().map(({ label, color, marker, dashed, data: points }, k) => (
            <g key={k} data-series={label}>
              <g clipPath={`url(#${clip})`}>
                {points.some((datum) => datum.margin) && (
                  <path d={band(points)!} fill={color} fillOpacity={0.14} />
                )}
                <path
                  className="series"
                  d={path(points) ?? ""}
                  stroke={color}
                  strokeDasharray={dashed ? "5 4" : undefined}
                />
              </g>
              {marker &&
                points
                  .filter(inView)
                  .map((datum, index) => (
                    <path
                      key={index}
                      d={marker}
                      fill={color}
                      transform={`translate(${toX(datum.x)},${toY(datum.y)})`}
                    />
                  ))}
            </g>
          ))}
          {labelRoom > 0 && <EndLabels {...{ series, box, toY, labelRoom }} />}
          <rect
            className="surface"
            data-export="no"
            data-picks={onPick && true}
            x={box.left}
            width={Math.max(0, box.right - box.left + 8)}
            height={box.bottom}
            onPointerMove={(event) => setFocus(nearest(event))}
            onPointerLeave={() => setFocus(undefined)}
            onClick={(event) => pick(nearest(event))}
          />
          {overlay?.({ box, toX, toY })}
          {focused?.note && (
            <Callout text={focused.note} x={toX(focused.x)} y={toY(focused.y)} width={width} />
          )}
        </Svg>
      )}
      {onPick && (
        <span className="unseen" aria-live="polite">
          {focused?.note}
        </span>
      )}
    </div>
  );
}

/** Each name sits level with its line's end, or as near as the others allow. */
function EndLabels({
  series,
  box,
  toY,
  labelRoom,
}: {
  series: readonly Series[];
  box: Box;
  toY: Scale;
  labelRoom: number;
}): ReactNode {
  const ends = series
    .filter(({ data }) => data.length > 0)
    .map(({ label, color, data }) => ({
      label,
      color,
      y: clamp(toY(data[data.length - 1].y), box.top, box.bottom),
    }))
    .sort((a, b) => a.y - b.y);
  const spacing = 14;
  const pushedDown = ends.map((_, k) =>
    Math.max(...ends.slice(0, k + 1).map((end, j) => end.y + (k - j) * spacing)),
  );
  return ends.map(({ label, color }, k) => (
    <text
      key={k}
      className="end-label"
      x={box.right + 10}
      y={Math.min(pushedDown[k], box.bottom - (ends.length - 1 - k) * spacing) + 4}
      fill={color}
    >
      {fitText(label, 12, labelRoom)}
    </text>
  ));
}
