import type { ReactNode } from "react";
import { drawGrid, type GridData } from "./draw-grid.ts";
import { useChart } from "./use-chart.ts";

export function GridChart(props: GridData): ReactNode {
  return <div ref={useChart(drawGrid, props)} className="plot" />;
}
