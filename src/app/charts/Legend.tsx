import { useId, type ReactNode } from "react";
import type { Look } from "./palette.ts";
import { Hatch, Svg } from "./Svg.tsx";
import { fitText, textWidth } from "./text.ts";
import { useSize } from "./use-size.ts";

export interface Swatch {
  /** Left out, the swatch is hatched. */
  color?: string;
  opacity?: number;
}

/** A key is one swatch, a ramp of them between two end labels, a kind of line, or a series. */
export type Key = { label: string } & (
  | { swatch: Swatch }
  | { ramp: readonly Swatch[]; ends: readonly [string, string] }
  | { line: string }
  | { look: Look }
);

const ROW = 20;
const RAMP = 96;
const GAP = 16;
const SIZE = 12;

export function swatchPaint(
  { color, opacity }: Swatch,
  hatchId: string,
): { fill: string; fillOpacity?: number } {
  return color ? { fill: color, fillOpacity: opacity } : { fill: `url(#${hatchId})` };
}

export function seriesKey(series: Look & { label: string }): Key {
  return { label: series.label, look: series };
}

/** Drawn in SVG, so that it goes with its figure into an export. */
export function Legend({ keys, rows = 1 }: { keys: readonly Key[]; rows?: number }): ReactNode {
  const [ref, { width }] = useSize();
  const hatchId = useId();
  const placed = arrange(keys, width);
  const height = Math.max(rows, (placed.at(-1)?.row ?? 0) + 1) * ROW;
  return (
    <div ref={ref} className="legend">
      {width > 0 && (
        <Svg
          width={width}
          height={height}
          role="img"
          aria-label={`Legend: ${keys.map((key) => key.label).join("; ")}`}
        >
          <Hatch id={hatchId} />
          {placed.map(({ key, x, row, markWidth }, k) => (
            <g key={k} transform={`translate(${x},${(row + 0.5) * ROW})`}>
              <Mark item={key} hatchId={hatchId} />
              <text className="key" x={markWidth + 6} y={4}>
                {fitText(key.label, SIZE, width - markWidth - 6)}
              </text>
            </g>
          ))}
        </Svg>
      )}
    </div>
  );
}

/** Fills rows from the left, and centres each. */
function arrange(
  keys: readonly Key[],
  width: number,
): { key: Key; x: number; row: number; markWidth: number }[] {
  const rowWidths = [0];
  const placed = keys.map((key) => {
    const markWidth =
      "ramp" in key ? RAMP + 14 + textWidth(key.ends.join(""), 11) : "swatch" in key ? 13 : 20;
    const length = Math.min(width, markWidth + 6 + textWidth(key.label, SIZE));
    if (rowWidths.at(-1)! > 0 && rowWidths.at(-1)! + length > width) rowWidths.push(0);
    const row = rowWidths.length - 1;
    rowWidths[row] += length + GAP;
    return { key, row, markWidth, x: rowWidths[row] - length - GAP };
  });
  return placed.map((place) => ({
    ...place,
    x: place.x + (width - rowWidths[place.row] + GAP) / 2,
  }));
}

function Mark({ item, hatchId }: { item: Key; hatchId: string }): ReactNode {
  if ("swatch" in item)
    return (
      <rect
        className="swatch"
        y={-6.5}
        width={13}
        height={13}
        {...swatchPaint(item.swatch, hatchId)}
      />
    );
  if ("line" in item)
    return <path className={item.line} d={item.line === "dabs" ? "M10,0h0.01" : "M0,0h20"} />;
  if ("look" in item) {
    return (
      <>
        <path
          className="series"
          d={item.look.bare ? "" : "M0,0h20"}
          stroke={item.look.color}
          strokeDasharray={item.look.dashed ? "5 4" : undefined}
        />
        <path d={item.look.marker} transform="translate(10,0)" fill={item.look.color} />
      </>
    );
  }
  const start = textWidth(item.ends[0], 11) + 4;
  const step = RAMP / item.ramp.length;
  return (
    <>
      <text className="tick" x={start - 4} y={4} textAnchor="end">
        {item.ends[0]}
      </text>
      {item.ramp.map((swatch, k) => (
        <rect
          key={k}
          x={start + k * step}
          y={-5}
          width={step}
          height={10}
          shapeRendering="crispEdges"
          {...swatchPaint(swatch, hatchId)}
        />
      ))}
      <text className="tick" x={start + RAMP + 4} y={4}>
        {item.ends[1]}
      </text>
    </>
  );
}
