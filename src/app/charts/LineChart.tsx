import { useState, type ReactNode } from "react";
import { drawLines, type LinesData } from "./lines/draw-lines.ts";
import { useChart } from "./use-chart.ts";

export type { Datum, Rule, Series } from "./lines/series.ts";

export function LineChart(props: Omit<LinesData, "onRead">): ReactNode {
  const [note, setNote] = useState<string>();
  const ref = useChart(drawLines, { ...props, onRead: setNote });
  return (
    <>
      <div ref={ref} className="plot" />
      {props.onPick && (
        <span className="unseen" aria-live="polite">
          {note}
        </span>
      )}
    </>
  );
}
