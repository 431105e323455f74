/** A strip for each series, with a dot for each case along one shared axis. */
import { max, scaleLinear } from "d3";
import { useState, type ReactNode } from "react";
import { AXIS_HEIGHT, drawAxes } from "./axes.ts";
import { followPoints, type Pointing } from "./lines/points.ts";
import type { Datum, Plot, Series } from "./lines/series.ts";
import type { Look } from "./palette.ts";
import { scaleOf, ticksOf, type AxisSpec } from "./plot-scales.ts";
import "./strips.css";
import { many, one, startChart, translate, type Draw, type Group } from "./svg.ts";
import { fitName, textWidth } from "./text.ts";
import { useChart } from "./use-chart.ts";

export interface Dot {
  /** The case's number. A case sits at the same height in every strip. */
  id: number;
  value: number;
  note: string;
}

export interface Strip extends Look {
  label: string;
  dots: readonly Dot[];
  mean: number;
}

export interface StripsData extends Pick<Pointing, "onRead"> {
  strips: readonly Strip[];
  axis: AxisSpec;
  summary: string;
  /** Which end has the worst case, which gets a ring. */
  worst: "largest" | "smallest";
  onPick?(id: number, strip: number): void;
}

/** Tall enough that two hundred dots can be told apart. */
const STRIP_HEIGHT = 42;
/** The share of that height over which the dots are spread. */
const SPREAD = 0.62;
/** Its multiples fill an interval evenly, however many there are. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
/** A narrower chart writes each name above its strip, and not beside it. */
const WIDTH_FOR_MARGIN = 560;
const WIDEST_NAME = 180;
const NAME_HEIGHT = 14;
const MARKER_ROOM = 18;
const TICK_SPACING = 55;
/** With more dots than this in a strip, they are drawn smaller. */
const MOST_LARGE_DOTS = 400;

const drawStrips: Draw<StripsData> = (svg, chart, { width }) => {
  const { axis, summary, onRead } = chart;
  // The worst comes first, so that the keys reach it first.
  const order = chart.worst === "largest" ? -1 : 1;
  const strips = chart.strips.map((strip) => ({
    ...strip,
    dots: strip.dots.toSorted((a, b) => order * (a.value - b.value)),
  }));
  const hasMargin = width >= WIDTH_FOR_MARGIN;
  const longest = max(strips, ({ label }) => textWidth(label, 12)) ?? 0;
  const nameWidth = hasMargin ? Math.min(WIDEST_NAME, longest) : width - MARKER_ROOM;
  const above = hasMargin ? 0 : NAME_HEIGHT;
  const pitch = STRIP_HEIGHT + above;
  const left = hasMargin ? MARKER_ROOM + nameWidth + 8 : 1;
  const box = { left, top: 0, right: width - 12, bottom: pitch * strips.length };
  const size = { width, height: box.bottom + AXIS_HEIGHT };
  const values = strips.flatMap(({ dots }) => dots.map(({ value }) => value));
  const toX = scaleOf(axis, values, [left + 8, box.right]);
  const plot: Plot = { box, toX, toY: scaleLinear() };
  const middleOf = (k: number): number => k * pitch + above + STRIP_HEIGHT / 2;
  const series = strips.map((strip, k): Series => ({
    ...strip,
    data: strip.dots.map(({ id, value, note }) => ({
      x: value,
      y: middleOf(k) + (((id * GOLDEN_RATIO) % 1) - 0.5) * SPREAD * STRIP_HEIGHT,
      note,
    })),
  }));

  startChart(svg, size, summary);
  const across = ticksOf(axis, toX, (box.right - left) / TICK_SPACING);
  const gridLines = across.values.flatMap((value) =>
    strips.map((_, k) => `M${toX(value)},${k * pitch + above + 2}v${STRIP_HEIGHT - 4}`),
  );
  one(svg, "path.grid").attr("d", gridLines.join(""));
  drawAxes(one(svg, "g.axes"), { ...box, top: box.bottom }, across, {
    scale: plot.toY,
    values: [],
    format: String,
  });
  const nameAt = (k: number): number => (hasMargin ? middleOf(k) : k * pitch + NAME_HEIGHT / 2 + 2);
  many(one(svg, "g.markers"), "path.marker", strips)
    .attr("d", ({ marker }) => marker ?? null)
    .attr("fill", ({ color }) => color)
    .attr("transform", (_, k) => translate(6, nameAt(k)));
  many(one(svg, "g.names"), "text", strips)
    .attr("x", MARKER_ROOM)
    .attr("y", (_, k) => nameAt(k) + 4)
    .text(({ label }) => fitName(label, 12, nameWidth));
  drawDots(one(svg, "g.strips"), series, plot);
  one(svg, "path.strip-mean").attr(
    "d",
    strips
      .flatMap(({ mean }, k) =>
        Number.isFinite(mean) ? `M${toX(mean).toFixed(1)},${middleOf(k) - 17}v34` : [],
      )
      .join(""),
  );
  const onPick =
    chart.onPick &&
    ((k: number, datum: Datum): void =>
      chart.onPick!(strips[k].dots[series[k].data.indexOf(datum)].id, k));
  followPoints(svg, one(svg, "rect.surface"), { series, onPick, onRead }, plot, size);
};

/** A strip's dots are the round ends of one path, which stays light with thousands of them. */
function drawDots(group: Group, series: readonly Series[], { toX }: Plot): void {
  many(group, "path.strip-dots", series)
    .attr("data-series", ({ label }) => label)
    .attr("stroke", ({ color }) => color)
    .attr("stroke-width", ({ data }) => (data.length > MOST_LARGE_DOTS ? 2.6 : 4.6))
    .attr("d", ({ data }) =>
      data.map(({ x, y }) => `M${toX(x).toFixed(1)},${y.toFixed(1)}h0.01`).join(""),
    );
  many(
    group,
    "circle.strip-largest",
    series.flatMap(({ data }) => data.slice(0, 1)),
  )
    .attr("cx", ({ x }) => toX(x).toFixed(1))
    .attr("cy", ({ y }) => y.toFixed(1))
    .attr("r", 5.5);
}

export function StripChart(props: Omit<StripsData, "onRead">): ReactNode {
  const [note, setNote] = useState<string>();
  return (
    <>
      <div ref={useChart(drawStrips, { ...props, onRead: setNote })} className="strip-chart" />
      <span className="unseen" aria-live="polite">
        {note}
      </span>
    </>
  );
}
