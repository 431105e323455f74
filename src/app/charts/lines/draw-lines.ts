import { max } from "d3";
import { clamp } from "../../../engine/common/index.ts";
import { AXIS_HEIGHT, drawAxes } from "../axes.ts";
import { drawHandles, tagWidth, type Handle, type Setting } from "../handles.ts";
import { scaleOf, ticksOf, type AxisSpec } from "../plot-scales.ts";
import { clipTo, many, one, startChart, type Draw } from "../svg.ts";
import { textWidth } from "../text.ts";
import { followPoints, type Pointing } from "./points.ts";
import {
  drawEndLabels,
  drawRules,
  drawSeries,
  endLabelsFit,
  type Datum,
  type Plot,
  type Rule,
} from "./series.ts";

export interface LinesData extends Pointing {
  x: AxisSpec;
  y: AxisSpec;
  summary: string;
  /** Names each line at its end, if the chart has room. */
  endLabels?: boolean;
  rules?: readonly Rule[];
  /** Points to draw a ring around. */
  rings?: readonly Datum[];
  /** A line that the user moves. */
  goal?: Setting;
}

const TOP = 8;
/** A narrower chart cannot spare the room for names, and leaves them to its legend. */
const WIDTH_FOR_LABELS = 560;
const WIDEST_LABEL = 170;
/** Least distances between ticks, at which their labels stay apart. */
const TICK_SPACING = { across: 75, up: 55 };

export const drawLines: Draw<LinesData> = (svg, chart, room) => {
  const { series, x, y, endLabels, rules = [], rings = [], goal } = chart;
  const data = series.flatMap((line) => line.data);
  const bottom = room.height - AXIS_HEIGHT;
  const toY = scaleOf(
    y,
    data.map((datum) => datum.y),
    [bottom, TOP],
  );
  const up = ticksOf(y, toY, clamp(room.height / TICK_SPACING.up, 3, 7));
  const labelled =
    endLabels && room.width > WIDTH_FOR_LABELS && endLabelsFit(series.length, bottom - TOP);
  const longestName = max(series, ({ label }) => textWidth(label, 12)) ?? 0;
  const labelRoom = labelled ? Math.min(WIDEST_LABEL, 14 + longestName) : 0;
  const left = 26 + Math.max(14, ...up.values.map((value) => textWidth(up.format(value), 11)));
  const box = { left, top: TOP, right: room.width - 16 - labelRoom, bottom };
  const toX = scaleOf(
    x,
    data.map((datum) => datum.x),
    [left + 6, box.right],
  );
  const across = ticksOf(x, toX, clamp((box.right - left) / TICK_SPACING.across, 2, 9));
  const plot = { box, toX, toY };

  startChart(svg, room, chart.summary);
  one(svg, "path.grid").attr(
    "d",
    up.values.map((value) => `M${left},${toY(value)}H${box.right}`).join(""),
  );
  drawAxes(one(svg, "g.axes"), box, across, up);
  const goalRule = goal && ({ kind: "goal", [goal.axis]: valueInView(goal, plot) } as Rule);
  drawRules(one(svg, "g.rules"), goalRule ? [...rules, goalRule] : rules, plot);
  const clip = clipTo(svg, { left, top: TOP - 1, right: box.right + 6, bottom: bottom + 1 });
  drawSeries(one(svg, "g.lines"), series, plot, clip);
  drawEndLabels(one(svg, "g.names"), labelled ? series : [], plot, labelRoom);
  many(one(svg, "g.rings"), "circle.chosen", rings)
    .attr("cx", (ring) => toX(ring.x))
    .attr("cy", (ring) => toY(ring.y))
    .attr("r", 6.5);
  const surface = one(svg, "rect.surface");
  drawHandles(one(svg, "g.goals"), goal ? [handleOf(goal, plot)] : [], box);
  followPoints(svg, surface, chart, plot, room);
  if (goal) svg.attr("role", "group");
};

function valueInView({ axis, value }: Setting, { toX, toY }: Plot): number {
  const [low, high] = (axis === "x" ? toX : toY).domain();
  return clamp(value, low, high);
}

function handleOf(goal: Setting, plot: Plot): Handle {
  const { box, toX, toY } = plot;
  const scale = goal.axis === "x" ? toX : toY;
  const at = scale(valueInView(goal, plot));
  const half = tagWidth(goal.text) / 2;
  return {
    ...goal,
    at,
    valueAt: scale.invert,
    tag:
      goal.axis === "x"
        ? [clamp(at, box.left + half, box.right - half), box.bottom - 16]
        : [box.left + half + 8, clamp(at, box.top + 2, box.bottom - 8)],
  };
}
