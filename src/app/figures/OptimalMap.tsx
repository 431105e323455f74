import { memo, useMemo, type ReactNode } from "react";
import { advantageAt, type Point } from "../../engine/policies/index.ts";
import { systemOf } from "../../engine/scenario/index.ts";
import { formatPercent } from "../../engine/text/index.ts";
import {
  advantageLayer,
  decisionLayer,
  timeLayer,
  valueLayer,
  type Layer,
} from "../charts/layers.ts";
import { Legend } from "../charts/Legend.tsx";
import { MapChart, useZoom, type MapChartProps } from "../charts/MapChart.tsx";
import { curvesOn, type Plane, type Slice } from "../charts/plane.ts";
import type { View } from "../state/view.ts";
import { Figure } from "../ui/Figure.tsx";
import { describeError, describeScenario } from "../words/describe.ts";
import { explainFillRate } from "../words/fill-rate.ts";
import { indexed } from "../words/format.ts";
import { curveNotes, mapRows, readState, STOCK_KEY, summarizeMap } from "./map-data.ts";
import { meanPath } from "./mean-path.ts";
import { usePlane, type MapRequest, type Optimum } from "./optimum.ts";

const LAYERS: Record<View["layer"], (plane: Plane, optimum: Optimum) => Layer> = {
  decision: (plane, { map }) => decisionLayer(plane, map),
  advantage: (plane, { map }) => advantageLayer(plane, map),
  // Only the long run has a share of time in each state.
  time: (plane, { longRun }) => timeLayer(plane, longRun.map!),
  value: (plane, { map }) => valueLayer(plane, map),
};

/** The held items of three slices, in the order in which two of them share each axis. */
const HELD_ITEMS = [2, 1, 0];

/** A cell, and the slice that it is in. */
export interface Spot extends Slice {
  cursor: Point;
}

interface Props extends Pick<MapChartProps, "netStock" | "cursor" | "zoom" | "stocks"> {
  request: MapRequest;
  optimum: Optimum;
  /** With three items, the slice that `cursor` is in. The other two go through the same state. */
  plane: Plane;
  layer?: View["layer"];
  ghost?: { label: string; curvesOn(plane: Plane): MapChartProps["ghost"] };
  onHover?(spot?: Spot): void;
  onPick?(spot: Spot): void;
}

export const OptimalMap = memo(function OptimalMap(props: Props): ReactNode {
  const { request, optimum, plane, layer = "decision", ghost, cursor = [0, 0] } = props;
  const { scenario, horizon } = request;
  const { map, longRun, wider } = optimum;
  const zoom = useZoom(props.zoom);
  const title = horizon ? `Optimal policy with ${horizon} periods to go` : "Optimal policy";
  const keys = useMemo(() => LAYERS[layer](plane, optimum).keys, [layer, plane, optimum]);
  const notes = useMemo(() => curveNotes(plane, map, wider), [plane, map, wider]);
  const state = plane.ordersAt(cursor);
  const sliced = state.length === 3;
  const through = sliced
    ? `, slices through ${state.map((orders, i) => `${indexed("n", i)} = ${orders}`).join(", ")}`
    : "";
  const fillRate = `${formatPercent(longRun.fillRate, longRun.trust.error)} (${describeError(longRun.trust.error)})`;
  const rows = (): ReturnType<typeof mapRows> =>
    mapRows(plane, map, {
      advantage: (n) => advantageAt(map.excess!, n, ...plane.axes),
      "relative value": (n) => map.value![n],
      "long-run share of time": (n) => longRun.map!.probability![n],
      "error estimate": () => map.errorEstimate,
    });
  const parts = (
    <>
      {(sliced ? HELD_ITEMS : [2]).map((held) => (
        <Panel key={held} {...props} {...{ title, state, held, zoom }} />
      ))}
      <Legend
        keys={[
          ...keys,
          STOCK_KEY,
          ...(map.bySetup && !sliced && layer === "decision"
            ? [{ label: "Path at mean rates", line: "trail" }]
            : []),
          ...(ghost ? [{ label: `Pinned: ${ghost.label}`, line: "ghost" }] : []),
        ]}
        notes={notes}
      />
    </>
  );
  return (
    <Figure
      className="hero"
      heading={false}
      title={title}
      caption={`${describeScenario(scenario)}${through}. Long-run fill rate ${fillRate}. ${explainFillRate(scenario, longRun)}`.trim()}
      answers={[optimum]}
      rows={rows}
    >
      {sliced ? <div className="slices">{parts}</div> : parts}
    </Figure>
  );
});

/** The whole map of two items, or the slice of three in which the `held` item stays as in `state`. */
function Panel(props: Props & { title: string; state: number[]; held: number }): ReactNode {
  const { request, optimum, layer: layerName = "decision", title, state, held, ghost } = props;
  const { netStock, zoom, stocks, onHover, onPick } = props;
  const slice = { held, depth: state[held] ?? 0 };
  const plane = usePlane(request, slice);
  const layer = useMemo(() => LAYERS[layerName](plane, optimum), [layerName, plane, optimum]);
  const pinned = useMemo(() => ghost?.curvesOn(plane), [ghost, plane]);
  const curves = curvesOn(plane, optimum.map);
  const path = useMemo(
    () =>
      layerName === "decision"
        ? meanPath(systemOf(request.scenario), plane, optimum.map)
        : undefined,
    [layerName, request, plane, optimum],
  );
  const summary = useMemo(
    () => summarizeMap(title, plane, optimum.map, curves),
    [title, plane, optimum, curves],
  );
  return (
    <MapChart
      {...{ plane, layer, curves, path, netStock, zoom, stocks }}
      ghost={pinned}
      cursor={props.cursor && [state[plane.axes[0]], state[plane.axes[1]]]}
      summary={`${summary} Arrow keys pick a state, Shift with them pans, and plus and minus zoom.`}
      describe={(cell) => readState(plane, optimum.map, cell, netStock)}
      onHover={(cursor) => onHover?.(cursor && { ...slice, cursor })}
      onPick={onPick && ((cursor) => onPick({ ...slice, cursor }))}
    />
  );
}
