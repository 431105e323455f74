import { max } from "d3";
import { clamp } from "../../engine/common/index.ts";
import type { Point } from "../../engine/policies/index.ts";
import { many, one, setChanged, translate, type Group, type Size } from "./svg.ts";
import { textWidth, wrapText } from "./text.ts";

export interface Readout {
  /** The first line is the answer, and the others are its details. */
  lines: readonly string[];
  at: Point;
}

const SIZE = 12;
const LINE = 16;
const PADDING = 7;
/** From the point to the note: enough to clear a fingertip. */
const OFFSET = 16;

/** A note beside a point, above it where there is room, and always inside the chart. */
export function drawReadout(group: Group, readout: Readout | undefined, chart: Size): void {
  group.attr("data-export", "no").attr("aria-hidden", true);
  if (!readout) return void group.selectChildren().remove();
  const [x, y] = readout.at;
  const lines = readout.lines.flatMap((line, k) =>
    wrapText(line, SIZE, chart.width - 3 * PADDING).map((text) => ({ text, leads: k === 0 })),
  );
  const width = 2 * PADDING + max(lines, ({ text }) => textWidth(text, SIZE))!;
  const height = PADDING + LINE * lines.length;
  const left = x + OFFSET + width < chart.width ? x + OFFSET : x - OFFSET - width;
  const top = y - OFFSET - height > 0 ? y - OFFSET - height : y + OFFSET;
  setChanged(group, {
    transform: translate(
      clamp(left, 1, chart.width - width - 1),
      clamp(top, 1, chart.height - height - 1),
    ),
  });
  setChanged(one(group, "rect"), { width, height, rx: 4 });
  setChanged(many(group, "text", lines), { x: PADDING, y: (_, k) => LINE * (k + 1) })
    .classed("leads", ({ leads }) => leads)
    .text(({ text }) => text);
}
