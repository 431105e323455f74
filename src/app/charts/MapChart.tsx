import { create } from "d3";
import { useMemo, useState, type ReactNode } from "react";
import { drawMap } from "./map/draw-map.ts";
import type { MapData } from "./map/map-types.ts";
import type { Viewport, Zoom } from "./map/viewport.ts";
import type { Draw, Group } from "./svg.ts";
import { useChart } from "./use-chart.ts";

export type MapChartProps = MapData;

const drawFullMap = withWarmUp(drawMap);

export function MapChart(props: MapData): ReactNode {
  const { detail = "full", onPaint } = props;
  return (
    <div
      ref={useChart(detail === "full" ? drawFullMap : drawMap, props)}
      className={`map map-${detail}`}
      data-paints={onPaint && true}
    />
  );
}

/** The `given` zoom, or one that the figure keeps for itself and that stays within its plane. */
export function useZoom(given?: Zoom): Zoom {
  const [viewport, setViewport] = useState<Viewport>();
  return useMemo(
    () => given ?? { viewport, onChange: (next) => setViewport(next) },
    [given, viewport],
  );
}

/** The warm-up ends at either limit, so a large map or a slow device gets a short one. */
const MOST = { drawings: 30, milliseconds: 200 };

/** Repeats the first drawing off the page, a task at a time, while its chart is on the page. */
function withWarmUp<Data>(draw: Draw<Data>): Draw<Data> {
  let drawings = 0;
  let milliseconds = 0;
  let spare: Group | undefined;
  return (svg, data, room) => {
    draw(svg, data, room);
    if (spare) return;
    spare = create("svg") as unknown as Group;
    setTimeout(function repeat(): void {
      if (!svg.node()!.isConnected) return;
      const began = performance.now();
      // A drawing skips most of its work if the room is the one that it last had.
      draw(spare!, data, { ...room });
      milliseconds += performance.now() - began;
      if (++drawings < MOST.drawings && milliseconds < MOST.milliseconds) setTimeout(repeat);
    });
  };
}
