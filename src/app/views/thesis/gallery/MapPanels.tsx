import { useMemo, useState, type ReactNode } from "react";
import type { Point } from "../../../../engine/policies/index.ts";
import type { Cell } from "../../../../engine/text/index.ts";
import { Heading } from "../../../charts/Heading.tsx";
import { decisionKeys, decisionLayer } from "../../../charts/layers.ts";
import { Legend } from "../../../charts/Legend.tsx";
import { MapChart, useZoom } from "../../../charts/MapChart.tsx";
import { curvesOn } from "../../../charts/plane.ts";
import { mapRows, readState, STOCK_KEY, summarizeMap } from "../../../figures/map-data.ts";
import { SHOWN_MEASURES } from "../../../figures/measures.ts";
import { usePlane } from "../../../figures/optimum.ts";
import { Figure } from "../../../ui/Figure.tsx";
import { fillRateText } from "../../../words/fill-rate.ts";
import type { ChartProps } from "./charts.tsx";
import type { Solved } from "./solve.ts";

/** Maps of one window and one pair of stocks. A rule's map lies under the optimum's curves. */
export function MapPanels({ frame, solved }: ChartProps): ReactNode {
  const [{ scenario, optimum }] = solved;
  const plane = usePlane({ scenario, window: scenario.window! });
  const [cursor, setCursor] = useState<Point>();
  const zoom = useZoom();
  const panels = useMemo(
    () =>
      solved.map((one) => {
        const map = one.map!;
        const curves = curvesOn(plane, one.optimum?.map ?? map);
        const summary = summarizeMap(one.label, plane, map);
        return { curves, summary, layer: decisionLayer(plane, map) };
      }),
    [solved, plane],
  );
  const rows = (): Cell[][] =>
    solved.flatMap(({ label, map }, k) => {
      const [header, ...body] = mapRows(plane, map!, {
        "error estimate": () => map!.errorEstimate,
      });
      return [...(k === 0 ? [["panel", ...header]] : []), ...body.map((row) => [label, ...row])];
    });
  return (
    <Figure {...frame} rows={rows}>
      <div className="panels" data-count={solved.length}>
        {solved.map((one, k) => (
          <div key={one.label}>
            <Heading title={one.label} note={outcomeOf(one)} />
            <MapChart
              detail="small"
              {...{ plane, cursor, zoom, ...panels[k] }}
              describe={(cell) => readState(plane, one.map!, cell)}
              onHover={setCursor}
              onPick={setCursor}
            />
          </div>
        ))}
      </div>
      <Legend
        keys={[
          ...decisionKeys(plane),
          { label: optimum ? "The optimum's curve A" : "Curve A", line: "curve curve-A" },
          { label: optimum ? "Its curve B" : "Curve B", line: "curve curve-B" },
          STOCK_KEY,
        ]}
      />
    </Figure>
  );
}

function outcomeOf({ scenario, run, optimum }: Solved): string | undefined {
  if (!run) return undefined;
  const gap =
    optimum && `, gap ${SHOWN_MEASURES.gap.text({ scenario, run, reference: optimum })} points`;
  return `Fill rate ${fillRateText(run)}${gap ?? ""}`;
}
