import { useState, type ReactNode } from "react";
import { drawStrips, type StripsData } from "./strips/draw-strips.ts";
import "./strips/strips.css";
import { useChart } from "./use-chart.ts";

export function StripChart(props: Omit<StripsData, "onRead">): ReactNode {
  const [note, setNote] = useState<string>();
  return (
    <>
      <div ref={useChart(drawStrips, { ...props, onRead: setNote })} className="strip-chart" />
      <span className="unseen" aria-live="polite">
        {note}
      </span>
    </>
  );
}
