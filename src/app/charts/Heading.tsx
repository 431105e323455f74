import type { ReactNode } from "react";
import type { Look } from "./palette.ts";
import { hasChanged, many, one, startChart, translate, type Draw } from "./svg.ts";
import { fitText, textWidth, wrapText } from "./text.ts";
import { useChart } from "./use-chart.ts";

export interface HeadingData {
  title: string;
  look?: Look;
  /** A figure set at the right of the title, or under it if the panel is narrow. */
  figure?: string;
  note?: string;
}

/** In a narrower panel the figure always goes under the title, so that a row of panels is even. */
const NARROW = 400;
const TITLE_SIZE = 13.5;
const NOTE_SIZE = 11;
const NOTE_LINE = 14;

/** The title of one panel of a figure. It is SVG, so that it goes into an export. */
const drawHeading: Draw<HeadingData> = (svg, data, room) => {
  if (!hasChanged(svg, [JSON.stringify(data), room])) return;
  const { width } = room;
  const { title, look, figure = "", note } = data;
  const indent = look ? 16 : 0;
  const lines = note === undefined ? [] : wrapText(note, NOTE_SIZE, width);
  const stacked = textWidth(title + figure, TITLE_SIZE) + indent + 8 > width || width < NARROW;
  const top = stacked && figure ? 35 : 18;
  const summary = [title, figure, note].filter(Boolean).join(". ");
  startChart(svg, { width, height: top + 2 + NOTE_LINE * lines.length }, summary);
  one(svg, "path.marker")
    .attr("d", look?.marker ?? null)
    .attr("fill", look?.color ?? null)
    .attr("transform", translate(6, 9));
  one(svg, "text.panel-title")
    .attr("x", indent)
    .attr("y", 13)
    .text(fitText(title, TITLE_SIZE, width - indent));
  one(svg, "text.panel-figure")
    .attr("x", stacked ? 0 : width)
    .attr("y", top - 5)
    .attr("text-anchor", stacked ? "start" : "end")
    .text(fitText(figure, TITLE_SIZE, width));
  many(svg, "text.tick", lines)
    .attr("y", (_, k) => top + 10 + NOTE_LINE * k)
    .text((line) => line);
};

export function Heading(props: HeadingData): ReactNode {
  return <div ref={useChart(drawHeading, props)} className="panel-heading" />;
}
