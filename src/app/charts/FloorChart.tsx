import type { ReactNode } from "react";
import { drawFloor, type FloorData } from "./floor/draw-floor.ts";
import "./floor/floor.css";
import { useChart } from "./use-chart.ts";

export function FloorChart(props: FloorData): ReactNode {
  return <div ref={useChart(drawFloor, props)} className="floor" />;
}
