import type { ReactNode } from "react";
import { drawLegend, type Key, type LegendData } from "./draw-legend.ts";
import type { Look } from "./palette.ts";
import { useChart } from "./use-chart.ts";

export type { Key };

export function seriesKey(series: Look & { label: string }): Key {
  return { label: series.label, look: series };
}

export function Legend(props: LegendData): ReactNode {
  return <div ref={useChart(drawLegend, props)} className="legend" />;
}
