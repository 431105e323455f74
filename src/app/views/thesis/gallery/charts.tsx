/** The gallery's line charts and its plane of stocks. */
import { extent, groups, max, range } from "d3";
import type { ComponentProps, ReactNode } from "react";
import { advantageAt, isPlain } from "../../../../engine/policies/index.ts";
import { indexOf } from "../../../../engine/process/index.ts";
import { GridChart } from "../../../charts/GridChart.tsx";
import { ramp, stepOf } from "../../../charts/layers.ts";
import { Legend, seriesKey } from "../../../charts/Legend.tsx";
import { LineChart, type Series } from "../../../charts/LineChart.tsx";
import { familyColor, policyLook } from "../../../charts/palette.ts";
import { SHOWN_MEASURES, type Measured } from "../../../figures/measures.ts";
import { stocksOf } from "../../../state/scenarios.ts";
import type { View } from "../../../state/view.ts";
import { Figure } from "../../../ui/Figure.tsx";
import { significant } from "../../../words/format.ts";
import type { Reading } from "./kinds.ts";
import type { Solved } from "./solve.ts";

export type Frame = Pick<
  ComponentProps<typeof Figure>,
  "title" | "caption" | "answers" | "heading"
>;

export interface ChartProps {
  frame: Frame;
  solved: Solved[];
}

const READING_TITLES: Record<Reading, string> = {
  d: "dₘ (below 0, make item 1)",
  D: "Dₘ",
  f: "fₘ",
};

export function RowChart(props: ChartProps & { reading: Reading; row: number }): ReactNode {
  const { frame, solved, reading, row } = props;
  const [{ scenario }] = solved;
  const series = solved.map((one, k): Series => {
    const data = alongRowOf(one, reading, row).map(({ x, y }) => {
      return { x, y, note: `${one.label}: ${significant(y)} at n₁ = ${x}` };
    });
    // Neighbours differ little in colour, so every other one is dashed.
    const dashed = (solved.length - k) % 2 === 0;
    return { label: one.label, color: familyColor(k, solved.length), dashed, data };
  });
  return (
    <Figure
      {...frame}
      className={series.length > 1 ? "medium-chart" : "small-chart"}
      rows={() => [
        ["m", "orders", reading, "error estimate"],
        ...series.flatMap(({ data }, k) =>
          data.map(({ x, y }) => [solved[k].scenario.horizon, x, y, solved[k].error]),
        ),
      ]}
    >
      <LineChart
        series={series}
        x={{ title: "Item 1: orders n₁", domain: [0, scenario.window!], whole: true }}
        y={{ title: READING_TITLES[reading] }}
        summary={frame.title}
        rules={[
          { y: 0, kind: "axis" },
          { x: stocksOf(scenario)[0], kind: "base-stock" },
        ]}
      />
      <Legend keys={[...series.map(seriesKey), { label: "n₁ = S", line: "base-stock" }]} />
    </Figure>
  );
}

export function SweepCharts(props: ChartProps & { measures: View["measure"][] }): ReactNode {
  const { frame, solved } = props;
  const [{ scenario }] = solved;
  const measures = props.measures.map((name) => SHOWN_MEASURES[name]);
  const stockOf = (one: Solved): number => stocksOf(one.scenario)[0];
  const charts = measures.map((measure) => ({
    title: measure.title(scenario),
    limits: [0, measure.limits[1]] as const,
    series: groups(solved, ({ label }) => label).map(([label, line]): Series => {
      const data = line.map((one) => {
        const [x, measured] = [stockOf(one), measuredOf(one, solved)];
        const note = `${label}: ${measure.text(measured)} at S = ${x}`;
        return { x, y: measure.value(measured)!, note };
      });
      return { label, data, ...policyLook(line[0].scenario.policy) };
    }),
  }));
  return (
    <Figure
      {...frame}
      className="medium-chart"
      rows={() => [
        ["policy", "base stock", ...charts.map(({ title }) => title), "error estimate"],
        ...solved.map((one) => [
          one.label,
          stockOf(one),
          ...measures.map((measure) => measure.value(measuredOf(one, solved))),
          one.error,
        ]),
      ]}
    >
      <div className="panels" data-count={charts.length}>
        {charts.map(({ title, limits, series }) => (
          <LineChart
            key={title}
            series={series}
            x={{
              title: "Base stock S of each item",
              whole: true,
              domain: [1, max(solved, stockOf)!],
            }}
            y={{ title, limits }}
            summary={`${title} against the base stock`}
          />
        ))}
      </div>
      <Legend keys={charts[0].series.map(seriesKey)} />
    </Figure>
  );
}

/** Most fill rates are high, and the cube gives them more of the shades. */
const SHADES = {
  fillRate: { color: "var(--value)", exponent: 3, scale: ", cubic scale" },
  inventory: { color: "var(--time)", exponent: 1, scale: "" },
};

export function StockPlaneChart(props: ChartProps & { measure: keyof typeof SHADES }): ReactNode {
  const { frame, solved } = props;
  const measure = SHOWN_MEASURES[props.measure];
  const label = measure.title(solved[0].scenario);
  const stocks = range(stocksOf(solved.at(-1)!.scenario)[0] + 1);
  const valueOf = (one: Solved): number => measure.value(measuredOf(one))!;
  const [low = 0, high = 1] = extent(solved, valueOf);
  const { color, exponent, scale } = SHADES[props.measure];
  const swatches = ramp(color);
  return (
    <Figure
      {...frame}
      className="medium-chart"
      rows={() => [
        ["base stock 1", "base stock 2", label, "error estimate"],
        ...stocks.flatMap((x) =>
          stocks.map((y) => [x, y, valueOf(atStocks(solved, x, y)), atStocks(solved, x, y).error]),
        ),
      ]}
    >
      <GridChart
        columns={stocks}
        rows={stocks}
        titles={[
          ["Item 1: base stock S₁", ""],
          ["Item 2: base stock S₂", ""],
        ]}
        layer={{
          swatches,
          swatchAt: (x, y) =>
            stepOf(((valueOf(atStocks(solved, x, y)) - low) / (high - low)) ** exponent),
        }}
        noteAt={(x, y) => `(${x}, ${y}): ${measure.text(measuredOf(atStocks(solved, x, y)))}`}
        summary={frame.title}
      />
      <Legend
        keys={[
          { label: label + scale, ramp: swatches, ends: [significant(low), significant(high)] },
        ]}
      />
    </Figure>
  );
}

/** With no order of item 1 there is no choice, so d starts at 1 and its steps at 2. */
const FIRST_ORDERS: Record<Reading, number> = { f: 0, d: 1, D: 2 };

/** A reading for each count x of item 1's orders, while item 2 has `row` orders. */
export function alongRowOf(
  solved: Solved,
  reading: Reading,
  row: number,
): { x: number; y: number }[] {
  const { lattice, value, excess } = solved.map!;
  const at = (x: number): number => indexOf(lattice, [x, row]);
  const d = (x: number): number => advantageAt(excess!, at(x), 0, 1);
  const read = { d, D: (x: number) => d(x) - d(x - 1), f: (x: number) => value![at(x)] }[reading];
  return range(FIRST_ORDERS[reading], lattice.tops[0] + 1).map((x) => ({ x, y: read(x) }));
}

/** Its gap is from the optimum with the same stocks, if that is among `others`. */
function measuredOf({ scenario, run }: Solved, others: readonly Solved[] = []): Measured {
  const optimum = others.find(
    (other) =>
      isPlain(other.scenario.policy, "optimal") &&
      stocksOf(other.scenario).join() === stocksOf(scenario).join(),
  );
  return { scenario, run: run!, reference: optimum?.run };
}

/** The items are alike, so only the cases with the larger stock first are solved. */
export function atStocks(solved: readonly Solved[], x: number, y: number): Solved {
  const wanted = `${Math.max(x, y)},${Math.min(x, y)}`;
  return solved.find(({ scenario }) => stocksOf(scenario).join() === wanted)!;
}
