import { cross, extent, max, range } from "d3";
import { type ReactNode } from "react";
import { LIMITS } from "../../../engine/model/limits.ts";
import type { Scenario } from "../../../engine/model/scenario.ts";
import type { StockPoint } from "../../../engine/planning/stock-space.ts";
import { formatPercent } from "../../../engine/text/digits.ts";
import { GridChart } from "../../charts/GridChart.tsx";
import { BLANK, ramp, stepOf } from "../../charts/layers.ts";
import { Legend } from "../../charts/Legend.tsx";
import { Segments } from "../../controls/Choice.tsx";
import { Figure } from "../../controls/Figure.tsx";
import { Work } from "../../controls/Work.tsx";
import { withFillRateColumns } from "../../figures/fill-rate-columns.ts";
import { forSearch, planStocks, type PlanRequest } from "../../figures/plans.ts";
import { useKept } from "../../state/kept.ts";
import { tidy } from "../../state/scenarios.ts";
import {
  describeScenario,
  indexed,
  namesOf,
  policyLabel,
  shorten,
  significant,
} from "../../words/describe.ts";
import { explainWeighting } from "../../words/fill-rate.ts";
import { missingAnswer } from "../../words/warnings.ts";
import type { Task } from "../../workers/channel.ts";
import { gather, type Slot } from "../../workers/tasks.ts";
import { useTask } from "../../workers/use-task.ts";
import type { Found } from "./verdict.ts";

interface PlaneRequest {
  scenario: Scenario;
  axes: number[][];
}

const planeTask: Task<PlaneRequest, Slot<StockPoint>[]> = ({ scenario, axes }, { ask, publish }) =>
  gather(
    cross(axes[0], axes[1]).map((stocks) => ask("stockPoint", { scenario, stocks })),
    publish,
  );

/** The axis goes a quarter past the plan's stock, and three units more for a small one. */
const AXIS_REACH = { factor: 1.25, extra: 3 };
/** It ends on a multiple of this, so that a small change of plan finds its points in the cache. */
const AXIS_ROUNDING = 4;
/** Deep stocks are slow to solve, so a longer axis has fewer steps. */
const AXIS_STEPS = [
  { upTo: 16, steps: 16 },
  { upTo: 32, steps: 12 },
  { upTo: Infinity, steps: 6 },
];

/** The stocks to try for an item of which the plan holds `stock`. */
function axisAround(stock: number): number[] {
  const reach = AXIS_REACH.factor * stock + AXIS_REACH.extra;
  const top = Math.min(LIMITS.baseStock, AXIS_ROUNDING * Math.ceil(reach / AXIS_ROUNDING));
  const step = Math.ceil(top / AXIS_STEPS.find(({ upTo }) => top <= upTo)!.steps);
  return range(0, Math.min(LIMITS.baseStock + 1, top + step), step);
}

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
  request: { scenario, goal },
  best,
}: {
  request: PlanRequest;
  best: Found;
}): ReactNode {
  const [shadeName, setShade] = useKept<keyof typeof SHADES>("shade of the stocks", "fillRate");
  const [first, second] = planStocks(best.value);
  const task = useTask(planeTask, {
    scenario: forSearch(scenario, best.policy),
    axes: [first, second].map(axisAround),
  });
  const { input: asked, output: slots = [] } = task.shown ?? {};
  const [columns, rows] = asked?.axes ?? [[0], [0]];
  const points = slots.flatMap((slot) => slot.value ?? []);
  const missing = slots.flatMap(({ failure }) =>
    failure ? missingAnswer(`Some stocks are missing. ${failure.message}`) : [],
  );
  const pointAt = (x: number, y: number): StockPoint | undefined =>
    slots[x * rows.length + y]?.value;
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
    (name, i) => `${shorten(name, 18)}: base stock ${indexed("S", i)}`,
  );
  const title = `Every pair of stocks, under “${policyLabel(asked?.scenario.policy ?? best.policy)}”`;

  return (
    <Work task={task}>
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
        answers={[...points, ...missing]}
        rowAnswers={() => points.map((point) => [point])}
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
        <p className="hint centred">
          Under “{policyLabel(asked?.scenario.policy ?? best.policy)}”. The ring is the plan.
        </p>
      </Figure>
    </Work>
  );
}
