import type { ReactNode } from "react";
import { drawHeading, type HeadingData } from "./draw-heading.ts";
import { useChart } from "./use-chart.ts";

export function Heading(props: HeadingData): ReactNode {
  return <div ref={useChart(drawHeading, props)} className="panel-heading" />;
}
