import { min } from "d3";
import type { ReactNode } from "react";
import { formatInterval } from "../../../engine/text/digits.ts";
import { Legend, seriesKey } from "../../charts/Legend.tsx";
import { LineChart, type Series } from "../../charts/LineChart.tsx";
import { policyLook } from "../../charts/palette.ts";
import { Figure } from "../../controls/Figure.tsx";
import { counted, policyLabel } from "../../words/describe.ts";
import { describeRun, type RunProps } from "./Shops.tsx";
import { FAST_FORWARD } from "./use-player.ts";

export function RunningChart({ request, contenders, frame }: RunProps): ReactNode {
  const { history, demands, shops } = frame;
  const samples =
    history.length > 0
      ? [...history, { demands, measures: shops.map((shop) => shop.measures) }]
      : [];
  const series: Series[] = contenders.map(({ policy }, k) => ({
    label: policyLabel(policy),
    color: policyLook(policy).color,
    data: samples.map(
      ({
        demands: x,
        measures: {
          [k]: { fillRate, halfWidth },
        },
      }) => ({
        x,
        y: 100 * fillRate,
        margin: 100 * halfWidth,
        note: `${formatInterval(fillRate, halfWidth)} after ${counted(x, "demand")}`,
      }),
    ),
  }));
  const lowest = min(
    contenders,
    ({ exact }, k) => exact?.fillRate ?? (demands > 1000 ? shops[k].measures.fillRate : 0.75),
  )!;
  const floor = Math.max(0, 100 - 5 * Math.ceil(40 * (1 - lowest) + 1e-9));
  return (
    <Figure
      className="short-chart"
      title="The running fill rate"
      caption={describeRun({ request, frame })}
      rows={() => [
        ["demands", ...series.flatMap(({ label }) => [label, `${label}: half-width`])],
        ...samples.map(({ demands, measures }) => [
          demands,
          ...measures.flatMap(({ fillRate, halfWidth }) => [fillRate, halfWidth]),
        ]),
      ]}
    >
      <LineChart
        series={series}
        x={{ title: "Demands", log: true, domain: [10, Math.max(FAST_FORWARD, demands)] }}
        y={{ title: "Fill rate (%)", domain: [floor, 100] }}
        summary="Each policy's running fill rate, with its interval, closing in on the exact value"
        overlay={({ box, toY }) =>
          contenders.map(
            ({ exact }, k) =>
              exact && (
                <path
                  key={k}
                  className="exact"
                  stroke={series[k].color}
                  d={`M${box.left},${toY(100 * exact.fillRate)}H${box.right}`}
                />
              ),
          )
        }
      />
      <Legend
        keys={[
          ...series.map(seriesKey),
          { label: "Exact", look: { color: "var(--muted)", dashed: true } },
        ]}
      />
    </Figure>
  );
}
