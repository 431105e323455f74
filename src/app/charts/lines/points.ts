/** Reads and picks the points of a line chart, by pointer or by keys. */
import { least, local, pointer } from "d3";
import { clamp } from "../../../engine/common/index.ts";
import { drawReadout } from "../readout.ts";
import { fitToBox, many, one, type Group, type Size } from "../svg.ts";
import { isInView, type Datum, type Plot, type Series } from "./series.ts";

export interface Pointing {
  series: readonly Series[];
  /** Makes the points into buttons, and the chart a stop for the keyboard. */
  onPick?(series: number, datum: Datum): void;
  /** Told the note of each point that the keys reach. */
  onRead?(note?: string): void;
}

interface Spot {
  line: number;
  index: number;
}

/** Kept on the chart's element, so that it outlasts a redraw. */
const currentSpot = local<Spot | undefined>();

export function followPoints(
  svg: Group,
  surface: Group,
  chart: Pointing,
  plot: Plot,
  room: Size,
): void {
  const { series, onPick, onRead } = chart;
  const { box, toX, toY } = plot;
  const node = svg.node()!;
  const datumAt = (spot?: Spot): Datum | undefined => spot && series[spot.line]?.data[spot.index];
  fitToBox(surface, { ...box, top: 0, right: box.right + 8 });
  const [ring, readout] = [one(svg, "g.pointed"), one(svg, "g.readout")];

  const show = (spot?: Spot): void => {
    currentSpot.set(node, spot);
    const datum = datumAt(spot);
    const at = datum?.note ? ([toX(datum.x), toY(datum.y)] as const) : undefined;
    many(ring.attr("data-export", "no"), "circle.cursor", at ? [at] : [])
      .attr("cx", ([x]) => x)
      .attr("cy", ([, y]) => y)
      .attr("r", 6);
    drawReadout(readout, at && { lines: [datum!.note!], at }, room);
  };
  const pick = (spot?: Spot): void => {
    const datum = datumAt(spot);
    if (datum) onPick?.(spot!.line, datum);
  };
  const nearest = (event: MouseEvent): Spot | undefined => {
    const [x, y] = pointer(event);
    const spots = series.flatMap(({ data }, line) =>
      data.flatMap((datum, index) =>
        datum.note && isInView(plot, datum) ? [{ line, index, datum }] : [],
      ),
    );
    return least(spots, ({ datum }) => Math.hypot(toX(datum.x) - x, toY(datum.y) - y));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const from = currentSpot.get(node);
    if (event.key === "Enter") pick(from);
    if (!event.key.startsWith("Arrow") || series.length === 0) return;
    event.preventDefault();
    const towards = (more: string, less: string): number =>
      Number(event.key === more) - Number(event.key === less);
    const line = clamp((from?.line ?? 0) + towards("ArrowDown", "ArrowUp"), 0, series.length - 1);
    const index = from ? from.index + towards("ArrowRight", "ArrowLeft") : 0;
    const spot = { line, index: clamp(index, 0, series[line].data.length - 1) };
    show(spot);
    onRead?.(datumAt(spot)?.note);
  };

  surface
    .attr("data-export", "no")
    .classed("picks", onPick !== undefined)
    .on("pointerdown pointermove", (event: PointerEvent) => show(nearest(event)))
    // A finger leaves as it is lifted, which is when its note can be read.
    .on("pointerleave", (event: PointerEvent) => event.pointerType === "touch" || show())
    .on("pointercancel", () => show())
    .on("click", (event: MouseEvent) => pick(nearest(event)));
  if (onPick)
    svg
      .attr("tabindex", 0)
      .attr("role", "application")
      .attr("aria-roledescription", "chart")
      .on("keydown", onKeyDown)
      .on("blur", () => show());
  show(currentSpot.get(node));
}
