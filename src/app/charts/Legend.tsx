import { max, select, sum } from "d3";
import type { ReactNode } from "react";
import type { Look } from "./palette.ts";
import { hasChanged, many, one, startChart, translate, type Draw, type Group } from "./svg.ts";
import { paintSwatches, type Swatch } from "./swatches.ts";
import { textWidth, wrapText } from "./text.ts";
import { useChart } from "./use-chart.ts";

/** A key is one swatch, a ramp of them between two end labels, a kind of line, or a series. */
export type Key = { label: string } & (
  | { swatch: Swatch }
  | { ramp: readonly Swatch[]; ends: readonly [string, string] }
  | { line: string }
  | { look: Look }
);

export interface LegendData {
  keys: readonly Key[];
  /** Keys whose labels are sentences. Each has a row of its own, under the others. */
  notes?: readonly Key[];
}

interface Entry {
  key: Key;
  lines: string[];
  /** Where the label starts, and ends. */
  indent: number;
  length: number;
  x: number;
  y: number;
}

const ROW = 19;
const LINE = 15;
const RAMP = 96;
const GAP = 16;
const SIZE = 12;
const END_SIZE = 11;
const SWATCH = 13;
const STROKE = 22;
/** In less room a sentence always gets two lines, so that nothing below it moves as it changes. */
const WIDTH_OF_SENTENCE = 560;

/** A legend is SVG, so that it goes with its figure into an export. */
const drawLegend: Draw<LegendData> = (svg, { keys, notes = [] }, room) => {
  // Setting even the same text or attribute again makes the browser lay the legend out afresh.
  if (!hasChanged(svg, [JSON.stringify([keys, notes]), room])) return;
  const { width } = room;
  const rows = fillRows(
    keys.map((key) => entryOf(key, width)),
    width,
  );
  const sentences = notes.map((key) => entryOf(key, width));
  const longest = max(sentences, ({ length }) => length) ?? 0;
  let y = 0;
  for (const row of [...rows, ...sentences.map((sentence) => [sentence])]) {
    // Rows are centred, and the sentences share a left edge.
    const isSentence = sentences.includes(row[0]);
    let x = (width - (isSentence ? longest : lengthOf(row))) / 2;
    for (const entry of row) {
      Object.assign(entry, { x, y: y + ROW / 2 });
      x += entry.length + GAP;
    }
    const reserved = isSentence && width < WIDTH_OF_SENTENCE ? 2 : 1;
    y += ROW + LINE * (Math.max(reserved, ...row.map(({ lines }) => lines.length)) - 1);
  }
  const labels = [...keys, ...notes].map(({ label }) => label);
  startChart(svg, { width, height: Math.max(ROW, y) }, `Legend: ${labels.join("; ")}`);
  many(one(svg, "g.keys"), "g", [...rows.flat(), ...sentences])
    .attr("transform", (entry) => translate(entry.x, entry.y))
    .each(function ({ key, lines, indent }) {
      const group = select(this) as Group;
      drawSwatches(svg, one(group, "g.swatches"), key);
      drawStroke(one(group, "g.stroke"), key);
      many(group, "text.key", lines)
        .attr("x", indent)
        .attr("y", (_, k) => 4 + LINE * k)
        .text((line) => line);
    });
};

function entryOf(key: Key, width: number): Entry {
  const markWidth =
    "ramp" in key
      ? RAMP + 14 + sum(key.ends, (end) => textWidth(end, END_SIZE))
      : "swatch" in key
        ? SWATCH
        : STROKE;
  const indent = markWidth + 6;
  const lines = wrapText(key.label, SIZE, width - indent);
  const length = indent + max(lines, (line) => textWidth(line, SIZE))!;
  return { key, lines, indent, length, x: 0, y: 0 };
}

function lengthOf(row: readonly Entry[]): number {
  return sum(row, ({ length }) => length + GAP) - GAP;
}

function fillRows(entries: readonly Entry[], width: number): Entry[][] {
  const rows: Entry[][] = [];
  for (const entry of entries) {
    const last = rows.at(-1);
    if (last && lengthOf([...last, entry]) <= width) last.push(entry);
    else rows.push([entry]);
  }
  return rows;
}

function drawSwatches(svg: Group, group: Group, key: Key): void {
  const [swatches, ends] =
    "ramp" in key ? [key.ramp, key.ends] : ["swatch" in key ? [key.swatch] : [], []];
  const start = ends.length > 0 ? textWidth(ends[0], END_SIZE) + 4 : 0;
  const step = ends.length > 0 ? RAMP / swatches.length : SWATCH;
  const areas = swatches.map((swatch, k) => ({ ...swatch, x: start + k * step }));
  paintSwatches(svg, group, areas, (layer, some) =>
    many(layer, "path.cells", some).attr("d", ({ x }) => `M${x},-6h${step}v12h${-step}Z`),
  );
  many(group, "path.swatch", areas.slice(0, 1)).attr(
    "d",
    `M${start},-6h${step * areas.length}v12H${start}Z`,
  );
  many(one(group, "g.ends"), "text.tick", [...ends])
    .attr("x", (_, k) => (k === 0 ? start - 4 : start + RAMP + 4))
    .attr("y", 4)
    .attr("text-anchor", (_, k) => (k === 0 ? "end" : "start"))
    .text((end) => end);
}

function drawStroke(group: Group, key: Key): void {
  const [across, dot] = [`M0,0h${STROKE}`, `M${STROKE / 2},0h0.01`];
  many(one(group, "g.line"), "path", "line" in key ? [key.line] : [])
    .attr("class", (line) => line)
    .attr("d", (line) => (line === "dabs" ? dot : across));
  const looks = "look" in key ? [key.look] : [];
  many(one(group, "g.look"), "path.series", looks)
    .attr("d", ({ bare }) => (bare ? null : across))
    .attr("stroke", ({ color }) => color)
    .classed("dashed", ({ dashed = false }) => dashed);
  many(group, "path.marker", looks)
    .attr("d", ({ marker }) => marker ?? null)
    .attr("transform", translate(STROKE / 2, 0))
    .attr("fill", ({ color }) => color);
}

export function seriesKey(series: Look & { label: string }): Key {
  return { label: series.label, look: series };
}

export function Legend(props: LegendData): ReactNode {
  return <div ref={useChart(drawLegend, props)} className="legend" />;
}
