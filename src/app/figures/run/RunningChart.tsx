import { min } from "d3";
import type { ReactNode } from "react";
import { formatInterval } from "../../../engine/text/index.ts";
import { Legend, seriesKey } from "../../charts/Legend.tsx";
import { LineChart, type Series } from "../../charts/LineChart.tsx";
import { policyLook } from "../../charts/palette.ts";
import { Figure } from "../../ui/Figure.tsx";
import { policyLabel } from "../../words/describe.ts";
import { counted } from "../../words/format.ts";
import { FAST_FORWARD_DEMANDS } from "./playback.ts";
import { answersOfRun, describeRun, type RunProps } from "./Shops.tsx";

/** Until so many demands an estimate swings too much to set the axis by, and a guess is used. */
const STEADY_DEMANDS = 1000;
/** It starts the axis near 50 %. */
const GUESSED_FILL_RATE = 0.75;

/** In percent: twice the distance from the lowest line to 100 %, rounded up to a step of five. */
function axisFloor(lowestFillRate: number): number {
  const span = 2 * 100 * (1 - lowestFillRate);
  return Math.max(0, 100 - 5 * (Math.floor(span / 5) + 1));
}

export function RunningChart({ request, contenders, frame }: RunProps): ReactNode {
  const { history, demands, shops } = frame;
  const samples =
    history.length > 0
      ? [
          ...history,
          {
            demands,
            measures: shops.map(({ measures: { fillRate, trust } }) => ({
              fillRate,
              halfWidth: trust.error,
            })),
          },
        ]
      : [];
  const series: Series[] = contenders.map(({ policy }, k) => ({
    label: policyLabel(policy),
    color: policyLook(policy).color,
    data: samples
      .map(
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
      )
      // An unstable machine has no fill rate, so its earlier estimates go too.
      .filter(({ y }) => !Number.isNaN(y) && !shops[k].measures.run!.unstable),
  }));
  const lowest = min(
    contenders,
    ({ exact }, k) =>
      exact?.fillRate ??
      (demands > STEADY_DEMANDS ? shops[k].measures.fillRate : GUESSED_FILL_RATE),
  );
  const floor = axisFloor(lowest ?? 0);
  return (
    <Figure
      className="short-chart"
      title="The running fill rate"
      caption={describeRun({ request, frame })}
      answers={answersOfRun({ contenders, frame })}
      rows={() => [
        ["demands", ...series.flatMap(({ label }) => [label, `${label}: half-width`])],
        ...samples.map(({ demands, measures }) => [
          demands,
          ...measures.flatMap(({ fillRate, halfWidth }) =>
            [fillRate, halfWidth].map((value) => (Number.isNaN(value) ? "" : value)),
          ),
        ]),
      ]}
    >
      <LineChart
        series={series}
        x={{ title: "Demands", log: true, domain: [10, Math.max(FAST_FORWARD_DEMANDS, demands)] }}
        y={{ title: "Fill rate (%)", domain: [floor, 100] }}
        summary="Each policy's running fill rate, with its interval, closing in on the exact value"
        rules={contenders.flatMap(({ exact }, k) =>
          exact ? { y: 100 * exact.fillRate, kind: "exact", color: series[k].color } : [],
        )}
      />
      <Legend
        keys={[
          ...series.map(seriesKey),
          ...(contenders.some(({ exact }) => exact)
            ? [{ label: "Exact", look: { color: "var(--muted)", dashed: true } }]
            : []),
        ]}
      />
    </Figure>
  );
}
