import { memo, useMemo, type ReactNode } from "react";
import { advantageAt } from "../../engine/solver/policy-map.ts";
import { formatPercent } from "../../engine/text/digits.ts";
import { advantageLayer, decisionLayer, timeLayer, valueLayer } from "../charts/layers.ts";
import { Legend } from "../charts/Legend.tsx";
import { MapChart, type MapChartProps } from "../charts/MapChart.tsx";
import { curvesOn, type Plane } from "../charts/plane.ts";
import { Figure } from "../controls/Figure.tsx";
import type { View } from "../state/view.ts";
import { describeError, describeScenario, indexed } from "../words/describe.ts";
import { explainFillRate } from "../words/fill-rate.ts";
import { CURVE_KEYS, mapRows, summarizeMap } from "./map-data.ts";
import { type MapRequest, type Optimum } from "./optimum.ts";

const LAYERS = {
  decision: decisionLayer,
  advantage: advantageLayer,
  time: timeLayer,
  value: valueLayer,
};

interface Props extends Pick<
  MapChartProps,
  "ghost" | "netStock" | "cursor" | "onHover" | "onPick"
> {
  request: MapRequest;
  optimum: Optimum;
  plane: Plane;
  layer?: View["layer"];
  ghostLabel?: string;
}

export const OptimalMap = memo(function OptimalMap({
  request,
  optimum,
  plane,
  layer: layerName = "decision",
  ghostLabel,
  ...chart
}: Props): ReactNode {
  const { scenario, horizon } = request;
  const { map, longRun } = optimum;
  // Only the long run has a share of time in each state.
  const layer = useMemo(
    () => LAYERS[layerName](plane, layerName === "time" ? longRun.map! : map),
    [layerName, plane, map, longRun],
  );
  const curves = curvesOn(plane, map);
  const title = horizon ? `Optimal policy with ${horizon} periods to go` : "Optimal policy";
  const summary = useMemo(
    () => summarizeMap(title, plane, map, curves),
    [title, plane, map, curves],
  );
  const held = plane
    .ordersAt([0, 0])
    .flatMap((orders, i) =>
      plane.axes.includes(i) ? [] : `, slice ${indexed("n", i)} = ${orders}`,
    );
  const fillRate = `${formatPercent(longRun.fillRate, longRun.errorEstimate)} (${describeError(longRun.errorEstimate)})`;
  const rows = (): ReturnType<typeof mapRows> =>
    mapRows(plane, map, {
      advantage: (n) => advantageAt(map.excess!, n, ...plane.axes),
      "relative value": (n) => map.value![n],
      "long-run share of time": (n) => longRun.map!.probability![n],
      "error estimate": () => map.errorEstimate,
    });
  return (
    <Figure
      className="hero"
      heading={false}
      title={title}
      caption={`${describeScenario(scenario)}${held.join("")}. Long-run fill rate ${fillRate}. ${explainFillRate(scenario, longRun)}`.trim()}
      answers={[optimum]}
      rows={rows}
    >
      <MapChart
        {...chart}
        {...{ plane, layer, curves }}
        summary={`${summary} Arrow keys pick a state.`}
      />
      <Legend
        keys={[
          ...layer.keys,
          ...(layerName === "decision" ? CURVE_KEYS : []),
          ...(chart.ghost ? [{ label: `Pinned: ${ghostLabel}`, line: "ghost" }] : []),
        ]}
      />
    </Figure>
  );
});
