import { extent, max } from "d3";
import type { ReactNode } from "react";
import type { StockPoint } from "../../../engine/studies/planning/index.ts";
import { formatPercent } from "../../../engine/text/index.ts";
import { GridChart } from "../../charts/GridChart.tsx";
import { BLANK, ramp, stepOf } from "../../charts/layers.ts";
import { Legend } from "../../charts/Legend.tsx";
import { withFillRateColumns } from "../../figures/fill-rate-columns.ts";
import { planStocks } from "../../figures/plans.ts";
import { policyId } from "../../state/policies.ts";
import { tidy } from "../../state/scenarios.ts";
import { useVisitState } from "../../state/visit-state.ts";
import { Segments } from "../../ui/Choice.tsx";
import { Figure } from "../../ui/Figure.tsx";
import { describeScenario, namesOf, policyLabel } from "../../words/describe.ts";
import { explainWeighting } from "../../words/fill-rate.ts";
import { indexed, significant } from "../../words/format.ts";
import { answersOfSurvey, type SurveyedPlans } from "./survey-task.ts";

const SHADES = {
  fillRate: {
    label: "Fill rate (%)",
    color: "var(--value)",
    read: (point: StockPoint) => 100 * point.fillRate,
    // Most fill rates on the plane are high, and the cube gives them more of the shades.
    exponent: 3,
  },
  stock: {
    label: "Mean stock",
    color: "var(--time)",
    read: ({ classes }: StockPoint) => classes[0].inventory + classes[1].inventory,
    exponent: 1,
  },
};

export function StockPlane({
  request: { goal },
  best,
  surveyed,
  surveys,
}: SurveyedPlans): ReactNode {
  const [shadeName, setShade] = useVisitState<keyof typeof SHADES>(
    "shade of the stocks",
    "fillRate",
  );
  const [first, second] = planStocks(best.value);
  const { scenario } = surveyed;
  const {
    policy,
    axes: [columns, rows],
  } = surveyed.plane!;
  const entry = surveys.find((other) => policyId(other.policy) === policyId(policy));
  const cells = entry?.value?.plane ?? [];
  const points = cells.flatMap((point) => point ?? []);
  const pointAt = (x: number, y: number): StockPoint | undefined => cells[x * rows.length + y];
  const { label, color, read, exponent } = SHADES[shadeName];
  const [low = 0, high = 1] = extent(points, read);
  const swatches = ramp(color, 0.7);
  const swatchAt = (x: number, y: number): number => {
    const point = pointAt(x, y);
    return point ? stepOf(((read(point) - low) / (high - low || 1)) ** exponent) : BLANK;
  };
  const meets = (point: StockPoint): boolean =>
    goal.budget === undefined
      ? point.fillRate >= goal.targetFillRate!
      : tidy(point.investment) <= goal.budget;
  const [across, up] = namesOf(scenario).map(
    (name, i) => [name, `: base stock ${indexed("S", i)}`] as const,
  );
  const title = `Every pair of stocks, under “${policyLabel(policy)}”`;

  return (
    <Figure
      className="medium-chart"
      title={title}
      heading="Every pair of stocks"
      tools={
        <Segments<keyof typeof SHADES>
          label="Shade the stocks by"
          value={shadeName}
          options={{ fillRate: "Fill rate", stock: "Stock" }}
          onChange={setShade}
        />
      }
      caption={`${describeScenario(scenario, { stocks: false })}. Fill rates to within ${(max(points, (point) => point.error) ?? 0).toExponential(0)}. ${explainWeighting(scenario, points)}`.trim()}
      answers={entry ? answersOfSurvey(entry) : []}
      rows={() =>
        withFillRateColumns(scenario, points, [
          [
            "base stock 1",
            "base stock 2",
            "fill rate",
            "mean stock",
            "investment",
            "holding cost",
            "error estimate",
          ],
          ...points.map((point) => [
            ...point.stocks,
            point.fillRate,
            SHADES.stock.read(point),
            point.investment,
            point.holdingCost,
            point.error,
          ]),
        ])
      }
    >
      <GridChart
        {...{ columns, rows }}
        titles={[across, up]}
        layer={{ swatches, swatchAt }}
        marked={[Math.min(first, columns.at(-1)!), Math.min(second, rows.at(-1)!)]}
        passes={(x, y) => pointAt(x, y) && meets(pointAt(x, y)!)}
        noteAt={(x, y) => {
          const point = pointAt(x, y);
          return (
            point &&
            `${point.stocks.join(", ")}: ${formatPercent(point.fillRate, point.error, 1)}, mean stock ${significant(SHADES.stock.read(point), 2)}`
          );
        }}
        summary={`${title}. The plan, ${first} and ${second}, lies on the edge of the stocks that meet the goal.`}
      />
      <Legend
        keys={[
          {
            label,
            ramp: swatches,
            ends: [significant(low, 2), significant(Math.floor(10 * high) / 10, 4)],
          },
          { label: "Edge of the goal", line: "curve" },
        ]}
      />
      <p className="hint centred">Under “{policyLabel(policy)}”. The ring is the plan.</p>
    </Figure>
  );
}
