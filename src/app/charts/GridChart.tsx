/** A shaded grid of evenly spaced values, such as the plane of base stocks. */
import { cross, extent, pointer, range, scaleLinear } from "d3";
import type { ReactNode } from "react";
import { clamp } from "../../engine/common/index.ts";
import type { Point } from "../../engine/policies/index.ts";
import { AXIS_HEIGHT, drawAxes, type AxisTicks } from "./axes.ts";
import { drawCells } from "./cells.ts";
import type { Layer } from "./layers.ts";
import type { Scale } from "./plot-scales.ts";
import { drawReadout } from "./readout.ts";
import { fitToBox, one, startChart, type Draw } from "./svg.ts";
import { namedTitle } from "./text.ts";
import { useChart } from "./use-chart.ts";

export interface GridData {
  /** The evenly spaced values that the columns and the rows stand for. */
  columns: readonly number[];
  rows: readonly number[];
  /** The title of each axis: a name, which is shortened to fit, and what follows it. */
  titles: readonly (readonly [name: string, ending: string])[];
  layer: Pick<Layer, "swatches" | "swatchAt">;
  /** A line is drawn between the cells that pass and those that fail. Undefined is not known yet. */
  passes?(column: number, row: number): boolean | undefined;
  /** A pair of values to ring. */
  marked?: Point;
  noteAt(column: number, row: number): string | undefined;
  summary: string;
}

const MOST_TICKS = 8;

const drawGrid: Draw<GridData> = (svg, data, room) => {
  const { columns, rows, titles, layer, marked, noteAt } = data;
  const box = { left: 46, top: 8, right: room.width - 10, bottom: room.height - AXIS_HEIGHT };
  const toX = scaleLinear([-0.5, columns.length - 0.5], [box.left, box.right]);
  const toY = scaleLinear([-0.5, rows.length - 0.5], [box.bottom, box.top]);
  startChart(svg, room, data.summary);
  drawCells(svg, one(svg, "g.shading"), layer, {
    columns: [0, columns.length - 1],
    rows: [0, rows.length - 1],
    toX,
    toY,
  });
  one(svg, "path.curve").attr("d", edgeOf(data, toX, toY));
  one(svg, "circle.chosen")
    .attr("cx", marked ? toX(placeOf(columns, marked[0])) : null)
    .attr("cy", marked ? toY(placeOf(rows, marked[1])) : null)
    .attr("r", marked ? 6.5 : 0);
  const [across, up] = [box.right - box.left, box.bottom - box.top].map((length, k) =>
    namedTitle(titles[k][0], [titles[k][1]], length),
  );
  drawAxes(one(svg, "g.axes"), box, ticks(columns, toX, across), ticks(rows, toY, up));

  const cursor = one(svg, "rect.cursor").attr("data-export", "no");
  const surface = fitToBox(one(svg, "rect.surface"), box).attr("data-export", "no");
  const readout = one(svg, "g.readout");
  const show = (cell?: Point): void => {
    const [x, y] = cell ?? [0, 0];
    const note = cell && noteAt(x, y);
    const [left, right, bottom, top] = [toX(x - 0.5), toX(x + 0.5), toY(y - 0.5), toY(y + 0.5)];
    fitToBox(cursor, { left, top, bottom, right: note ? right : left });
    drawReadout(readout, note ? { lines: [note], at: [toX(x), toY(y)] } : undefined, room);
  };
  surface
    .on("pointerdown pointermove", (event: PointerEvent) => {
      const [x, y] = pointer(event);
      show([
        clamp(Math.round(toX.invert(x)), 0, columns.length - 1),
        clamp(Math.round(toY.invert(y)), 0, rows.length - 1),
      ]);
    })
    // A finger leaves as it is lifted, which is when its note can be read.
    .on("pointerleave", (event: PointerEvent) => event.pointerType === "touch" || show());
  show();
};

function placeOf(values: readonly number[], value: number): number {
  return scaleLinear(extent(values) as [number, number], [0, values.length - 1])(value);
}

function ticks(values: readonly number[], scale: Scale, title: string): AxisTicks {
  const places = range(0, values.length, Math.ceil(values.length / MOST_TICKS));
  return { scale, title, values: places, format: (k) => String(values[k]) };
}

function edgeOf({ columns, rows, passes }: GridData, toX: Scale, toY: Scale): string {
  if (!passes) return "";
  const differ = (a?: boolean, b?: boolean): boolean =>
    a !== undefined && b !== undefined && a !== b;
  return cross(range(columns.length), range(rows.length), (x, y) => {
    const corner = `M${toX(x - 0.5)},${toY(y - 0.5)}`;
    return (
      (x > 0 && differ(passes(x - 1, y), passes(x, y)) ? `${corner}V${toY(y + 0.5)}` : "") +
      (y > 0 && differ(passes(x, y - 1), passes(x, y)) ? `${corner}H${toX(x + 0.5)}` : "")
    );
  }).join("");
}

export function GridChart(props: GridData): ReactNode {
  return <div ref={useChart(drawGrid, props)} className="plot" />;
}
