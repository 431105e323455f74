import { extent, pointer, range, scaleLinear } from "d3";
import { useState, type PointerEvent, type ReactNode } from "react";
import { clamp } from "../../engine/model/arithmetic.ts";
import type { Point } from "../../engine/solver/curves.ts";
import { Axes, type Tick } from "./Axis.tsx";
import { Callout } from "./Callout.tsx";
import { Cells } from "./Cells.tsx";
import type { Layer } from "./layers.ts";
import { Svg } from "./Svg.tsx";
import { useSize } from "./use-size.ts";

interface Props {
  /** The evenly spaced values that the columns and the rows stand for. */
  columns: readonly number[];
  rows: readonly number[];
  titles: readonly [string, string];
  layer: Pick<Layer, "swatches" | "swatchAt">;
  /** A line is drawn between the cells that pass and those that fail. Undefined is not known yet. */
  passes(column: number, row: number): boolean | undefined;
  marked: Point;
  noteAt(column: number, row: number): string | undefined;
  summary: string;
}

export function GridChart({
  columns,
  rows,
  titles,
  layer,
  passes,
  marked,
  noteAt,
  summary,
}: Props): ReactNode {
  const [ref, { width, height }] = useSize();
  const [hovered, setHovered] = useState<Point>();
  const box = { left: 46, top: 8, right: width - 10, bottom: height - 40 };
  const toX = scaleLinear([-0.5, columns.length - 0.5], [box.left, box.right]);
  const toY = scaleLinear([-0.5, rows.length - 0.5], [box.bottom, box.top]);
  const placeOf = (values: readonly number[], value: number): number =>
    scaleLinear(extent(values) as [number, number], [0, values.length - 1])(value);
  const ticks = (values: readonly number[], scale: typeof toX): Tick[] =>
    range(0, values.length, Math.ceil(values.length / 8)).map((k) => ({
      at: scale(k),
      label: String(values[k]),
    }));

  const differs = (a?: boolean, b?: boolean): boolean =>
    a !== undefined && b !== undefined && a !== b;
  const edge = range(rows.length).flatMap((y) =>
    range(columns.length).flatMap((x) => [
      x > 0 && differs(passes(x - 1, y), passes(x, y))
        ? `M${toX(x - 0.5)},${toY(y - 0.5)}V${toY(y + 0.5)}`
        : "",
      y > 0 && differs(passes(x, y - 1), passes(x, y))
        ? `M${toX(x - 0.5)},${toY(y - 0.5)}H${toX(x + 0.5)}`
        : "",
    ]),
  );
  const onPointerMove = (event: PointerEvent): void => {
    const [x, y] = pointer(event.nativeEvent, event.currentTarget);
    setHovered([
      clamp(Math.round(toX.invert(x)), 0, columns.length - 1),
      clamp(Math.round(toY.invert(y)), 0, rows.length - 1),
    ]);
  };
  const note = hovered && noteAt(...hovered);
  return (
    <div ref={ref} className="plot">
      {width > 100 && (
        <Svg
          width={width}
          height={height}
          role="img"
          aria-label={summary}
          onPointerDown={onPointerMove}
          onPointerMove={onPointerMove}
          onPointerLeave={() => setHovered(undefined)}
        >
          <Cells columns={columns.length} rows={rows.length} {...{ layer, toX, toY }} />
          <path className="curve" d={edge.join("")} />
          <circle
            className="chosen"
            cx={toX(placeOf(columns, marked[0]))}
            cy={toY(placeOf(rows, marked[1]))}
            r={6.5}
          />
          <Axes box={box} across={ticks(columns, toX)} up={ticks(rows, toY)} titles={titles} />
          {note && <Callout text={note} x={toX(hovered[0])} y={toY(hovered[1])} width={width} />}
        </Svg>
      )}
    </div>
  );
}
