import { axisBottom, axisLeft, type Axis, type NumberValue, type Selection } from "d3";
import type { Scale } from "./plot-scales.ts";
import { hasChanged, many, one, setChanged, translate, type Box, type Group } from "./svg.ts";
import { fitText } from "./text.ts";

export interface AxisTicks {
  scale: Scale;
  values: readonly number[];
  format(value: number): string;
  title?: string;
}

/** The room that the axis along the bottom needs, with its title. */
export const AXIS_HEIGHT = 37;
const TICK_LENGTH = 4;
const TITLE_SIZE = 12;

/** Both axes of a plot. The margins around `box` must leave room for them. */
export function drawAxes(group: Group, box: Box, across: AxisTicks, up: AxisTicks): void {
  const { left, top, right, bottom } = box;
  group.attr("aria-hidden", true);
  setChanged(one(group, "path.axis"), { d: `M${left},${top}V${bottom}H${right}` });
  const moved = (kind: string, x: number, y: number): Group =>
    setChanged(one(group, kind), { transform: translate(x, y) });
  drawTicks(moved("g.across", 0, bottom), axisBottom, across);
  drawTicks(moved("g.up", left, 0), axisLeft, up);
  const titles = [
    { ...across, length: right - left, place: translate((left + right) / 2, bottom + 32) },
    { ...up, length: bottom - top, place: `${translate(12, (top + bottom) / 2)} rotate(-90)` },
  ].filter(({ title }) => title);
  setChanged(many(group, "text.axis-title", titles), {
    transform: ({ place }) => place,
    "text-anchor": "middle",
  }).text(({ title, length }) => fitText(title!, TITLE_SIZE, length + 16));
}

function drawTicks(
  group: Group,
  axisOf: (scale: Scale) => Axis<NumberValue>,
  { scale, values, format }: AxisTicks,
): void {
  if (
    !hasChanged(
      group,
      values.flatMap((value) => [scale(value), format(value)]),
    )
  )
    return;
  const axis = axisOf(scale)
    .tickValues(values)
    .tickFormat((value) => format(Number(value)))
    .tickSize(TICK_LENGTH)
    .offset(0);
  axis(group as unknown as Selection<SVGGElement, unknown, null, undefined>);
  // The page's styles set the type, and one line is drawn for both axes.
  group.attr("font-family", null).attr("font-size", null).select(".domain").attr("d", null);
}
