/** Two views of value iteration, linked to the state that is picked on the map. */
import { range } from "d3";
import type { ReactNode } from "react";
import { advantageAt, type Point } from "../../engine/policies/index.ts";
import { Legend, seriesKey } from "../charts/Legend.tsx";
import { LineChart, type Series } from "../charts/LineChart.tsx";
import { locator, type Plane } from "../charts/plane.ts";
import { ERRORS_PER_AXIS } from "../charts/plot-scales.ts";
import { Figure } from "../ui/Figure.tsx";
import { Term } from "../ui/Term.tsx";
import { describeError, describeScenario } from "../words/describe.ts";
import { indexed, significant } from "../words/format.ts";
import type { MapRequest, Optimum } from "./optimum.ts";

/** A solved map, and the state that is picked on it. */
export interface Linked {
  request: MapRequest;
  optimum: Optimum;
  plane: Plane;
  cell: Point;
}

/** The increments are stored in single precision, and further digits would be noise. */
const FLOAT32_DIGITS = 7;

export function SliceChart({ request, optimum: { map, trust }, plane, cell }: Linked): ReactNode {
  const row = Math.max(1, cell[1]);
  const last = Math.min(plane.window, map.limits?.[plane.axes[0]] ?? Infinity);
  const at = locator(plane, map);
  const d = (x: number): number => advantageAt(map.excess!, at(x, row), ...plane.axes);
  const step = (x: number): number => d(x) - d(x - 1);
  const suffix = request.horizon ? "ₘ" : "";
  const line = (label: string, color: string, first: number, valueAt: typeof d): Series => ({
    label,
    color,
    dashed: valueAt === step,
    data: range(first, last + 1).map((x) => ({
      x,
      y: valueAt(x),
      note: `${label.slice(0, 2).trim()} = ${significant(valueAt(x))} at ${x}`,
    })),
  });
  const series = [
    line(`d${suffix} (below 0, make ${plane.axes[0] + 1})`, "var(--ink)", 1, d),
    line(`D${suffix} (its steps)`, "var(--time)", 2, step),
  ];
  const where = `along ${indexed("n", plane.axes[1])} = ${row}`;
  return (
    <Figure
      className="small-chart"
      answers={[{ trust }]}
      title={`Advantage ${where}`}
      heading={
        <>
          <Term of="advantage">Advantage</Term> {where}
        </>
      }
      caption={`${describeScenario(request.scenario)}, ${request.horizon ? `m = ${request.horizon}` : "long run"}; ${describeError(map.errorEstimate)}.`}
      rows={() => [
        ["orders", "d", "D", "error estimate"],
        ...range(1, last + 1).map((x) => [x, d(x), x > 1 ? step(x) : "", map.errorEstimate]),
      ]}
    >
      <LineChart
        series={series}
        x={{ title: `Orders ${indexed("n", plane.axes[0])}`, domain: [0, plane.window] }}
        y={{ title: "Periods", leastSpan: ERRORS_PER_AXIS * map.errorEstimate }}
        summary={`The advantage d and its steps D ${where}`}
        rules={[
          { y: 0, kind: "axis" },
          { x: cell[0], kind: "guide" },
        ]}
      />
      <Legend keys={series.map(seriesKey)} />
    </Figure>
  );
}

export function ConvergenceChart({
  request,
  optimum: { map, trust, longRun, increments = [] },
  plane,
  cell,
}: Linked): ReactNode {
  const limit = 1 - longRun.fillRate;
  const line = (label: string, color: string, n: number): Series => ({
    label,
    color,
    data: increments.map(({ periods, values }) => ({
      x: periods,
      y: values[n],
      note: `${significant(values[n])} at m = ${periods}`,
    })),
  });
  const series = [
    line("Picked state", "var(--ink)", locator(plane, map)(...cell)),
    line("No orders", "var(--value)", 0),
  ];
  return (
    <Figure
      className="small-chart"
      answers={[{ trust }]}
      title="Cost of one more period"
      caption={`${describeScenario(request.scenario)}, picked state (${plane.ordersAt(cell).join(", ")}); ${describeError(longRun.trust.error)}.`}
      rows={() => [
        ["m", "picked state", "no orders", "1 - fill rate", "error estimate"],
        ...increments.map(({ periods }, k) => [
          periods,
          ...series.map(({ data }) => Number(data[k].y.toPrecision(FLOAT32_DIGITS))),
          limit,
          longRun.trust.error,
        ]),
      ]}
    >
      <LineChart
        series={series}
        x={{
          title: "Periods to go, m",
          log: true,
          domain: [1, Math.max(1000, request.horizon ?? 0)],
        }}
        y={{ title: "fₘ − fₘ₋₁", domain: [0, 1] }}
        summary={`The cost of one more period closes in on ${significant(limit)}, one less the fill rate, from every state`}
        rules={[{ y: limit, kind: "base-stock" }]}
      />
      <Legend keys={[...series.map(seriesKey), { label: "1 − FR", line: "base-stock" }]} />
    </Figure>
  );
}
