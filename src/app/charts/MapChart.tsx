import { useMemo, useState, type ReactNode } from "react";
import { drawMap } from "./map/draw-map.ts";
import type { MapData } from "./map/map-types.ts";
import type { Viewport, Zoom } from "./map/viewport.ts";
import { useChart } from "./use-chart.ts";
import { withWarmUp } from "./warm-up.ts";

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
