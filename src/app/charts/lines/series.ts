/** The marks of a line chart. */
import { area, line, select } from "d3";
import { clamp } from "../../../engine/common/index.ts";
import type { Look } from "../palette.ts";
import type { Scale } from "../plot-scales.ts";
import { many, one, translate, type Box, type Group } from "../svg.ts";
import { fitText } from "../text.ts";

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

/** A straight line across the plot, at one value of x or of y. `kind` names its style. */
export type Rule = ({ x: number } | { y: number }) & {
  kind: "axis" | "guide" | "base-stock" | "exact" | "goal";
  color?: string;
};

export interface Plot {
  box: Box;
  toX: Scale;
  toY: Scale;
}

const LABEL_SPACING = 15;

/** A point on the plot's edge may be a rounding error outside it. */
export function isInView({ box, toX, toY }: Plot, { x, y }: Datum): boolean {
  return (
    toY(y) >= box.top - 1 &&
    toY(y) <= box.bottom + 1 &&
    toX(x) >= box.left &&
    toX(x) <= box.right + 1
  );
}

export function drawSeries(
  group: Group,
  series: readonly Series[],
  plot: Plot,
  clip: string,
): void {
  const { toX, toY } = plot;
  const path = line<Datum>(
    ({ x }) => toX(x),
    ({ y }) => toY(y),
  ).digits(1);
  const band = area<Datum>(
    ({ x }) => toX(x),
    ({ y, margin = 0 }) => toY(y - margin),
    ({ y, margin = 0 }) => toY(y + margin),
  ).digits(1);
  // The first series is drawn last, and so on top.
  many(group, "g", series.toReversed())
    .attr("data-series", ({ label }) => label)
    .each(function ({ color, marker, dashed = false, bare, data }) {
      const marks = select(this) as Group;
      const clipped = one(marks, "g").attr("clip-path", clip);
      one(clipped, "path.band")
        .attr("d", data.some(({ margin }) => margin) ? band(data) : null)
        .attr("fill", color);
      one(clipped, "path.series")
        .attr("d", bare ? null : path(data))
        .attr("stroke", color)
        .classed("dashed", dashed);
      many(marks, "path.marker", marker ? data.filter((datum) => isInView(plot, datum)) : [])
        .attr("d", marker!)
        .attr("fill", color)
        .attr("transform", ({ x, y }) => translate(toX(x), toY(y)));
    });
}

export function drawRules(group: Group, rules: readonly Rule[], { box, toX, toY }: Plot): void {
  const pathOf = (rule: Rule): string | null => {
    const [at, low, high] =
      "x" in rule ? [toX(rule.x), box.left, box.right] : [toY(rule.y), box.top, box.bottom];
    if (!(at >= low - 1 && at <= high + 1)) return null;
    return "x" in rule ? `M${at},${box.top}V${box.bottom}` : `M${box.left},${at}H${box.right}`;
  };
  many(group, "path", rules)
    .attr("class", ({ kind }) => kind)
    .attr("stroke", ({ color }) => color ?? null)
    .attr("d", pathOf);
}

/** Each name sits level with its line's end, or as near as the others allow. */
export function drawEndLabels(
  group: Group,
  series: readonly Series[],
  { box, toY }: Plot,
  width: number,
): void {
  const ends = series
    .filter(({ data }) => data.length > 0)
    .map((one) => ({ ...one, y: clamp(toY(one.data.at(-1)!.y), box.top, box.bottom) }))
    .sort((a, b) => a.y - b.y);
  const heightOf = (k: number): number => {
    const pushedDown = ends.slice(0, k + 1).map(({ y }, j) => y + (k - j) * LABEL_SPACING);
    return Math.min(Math.max(...pushedDown), box.bottom - (ends.length - 1 - k) * LABEL_SPACING);
  };
  many(group, "text.end-label", ends)
    .attr("x", box.right + 10)
    .attr("y", (_, k) => heightOf(k) + 4)
    .attr("fill", ({ color }) => color)
    .text(({ label }) => fitText(label, 12, width));
}

/** Whether the names of so many lines can be stacked beside a plot of this height. */
export function endLabelsFit(count: number, height: number): boolean {
  return (count - 1) * LABEL_SPACING <= height;
}
