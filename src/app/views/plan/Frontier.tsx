import { max } from "d3";
import { useState, type ReactNode } from "react";
import type { Goal } from "../../../engine/scenario/index.ts";
import type { StockPoint } from "../../../engine/studies/planning/index.ts";
import { formatPercent } from "../../../engine/text/index.ts";
import type { Setting } from "../../charts/handles.ts";
import { Legend, seriesKey } from "../../charts/Legend.tsx";
import { LineChart, type Series } from "../../charts/LineChart.tsx";
import { policyLook } from "../../charts/palette.ts";
import { withFillRateColumns } from "../../figures/fill-rate-columns.ts";
import { tidy } from "../../state/scenarios.ts";
import { useScenario } from "../../state/store.ts";
import { Figure } from "../../ui/Figure.tsx";
import { Term } from "../../ui/Term.tsx";
import { describeScenario, policyLabel } from "../../words/describe.ts";
import { explainWeighting } from "../../words/fill-rate.ts";
import { significant } from "../../words/format.ts";
import { goalOf, setGoal } from "./goal.ts";
import { answersOfSurvey, goalFillRate, type SurveyedPlans } from "./survey-task.ts";

/** With more points than this on a line, their markers would run together. */
const MOST_MARKERS = 45;
/** Keeps the ring of the dearest plan clear of the chart's edge. */
const SPEND_HEADROOM = 1.02;
/** The axis needs a width even if every plan is free. */
const LEAST_SPEND = 1e-9;

/** In percent: 30 points under the goal, or the top ten for a goal so high that it needs the detail. */
function axisFloor(goal: number): number {
  return goal > 0.98 ? 90 : Math.max(0, 10 * Math.floor(tidy(10 * goal)) - 30);
}

export function Frontier({ request, entries, best, surveyed, surveys }: SurveyedPlans): ReactNode {
  const { scenario, objective } = surveyed;
  const spendOf = (point: Pick<StockPoint, "holdingCost" | "investment">): number =>
    objective === "holding" ? point.holdingCost : point.investment;
  const spendTitle = objective === "holding" ? "Holding cost" : "Investment";
  const series: Series[] = surveys.map(({ policy, value }) => {
    const data = (value?.frontier ?? []).map((point) => ({
      x: spendOf(point),
      y: 100 * point.fillRate,
      note: `${policyLabel(policy)}: ${formatPercent(point.fillRate, point.error, 1)}${point.stocks.length > 3 ? "" : ` with ${point.stocks.join(", ")}`}`,
    }));
    return {
      label: policyLabel(policy),
      data,
      ...policyLook(policy),
      ...(data.length > MOST_MARKERS && { marker: undefined }),
    };
  });
  const points = surveys.flatMap((entry) =>
    (entry.value?.frontier ?? []).map((point) => ({ ...point, label: policyLabel(entry.policy) })),
  );
  const answers = surveys.flatMap(answersOfSurvey);
  const plans = entries.flatMap(({ policy, value }) =>
    value ? { policy, x: spendOf(value), y: 100 * value.fillRate } : [],
  );
  const spends = [...plans, ...series.flatMap(({ data }) => data)].map(({ x }) => x);
  const fitted = {
    widest: SPEND_HEADROOM * Math.max(LEAST_SPEND, ...spends),
    lowest: axisFloor(goalFillRate(request, best)),
  };
  // The line follows the pointer, ahead of the plans.
  const goal = goalOf(useScenario());
  // The axes hold still under a drag, or the line would run away from the pointer.
  const [held, setHeld] = useState<typeof fitted>();
  const { widest, lowest } = held ?? fitted;
  const error = max(points, (point) => point.error) ?? 0;
  const weighting = explainWeighting(scenario, points);

  return (
    <Figure
      className="medium-chart"
      title="Efficient frontier"
      heading={<Term of="efficient frontier">Efficient frontier</Term>}
      caption={`${describeScenario(scenario, { stocks: false })}. Best points found; fill rates to within ${error.toExponential(0)}. ${weighting}`.trim()}
      answers={answers}
      rowAnswers={() => points.map((point) => answers.filter(({ label }) => label === point.label))}
      rows={() =>
        withFillRateColumns(scenario, points, [
          ["policy", "base stocks", spendTitle, "fill rate", "error estimate or half-width"],
          ...points.map((point) => [
            point.label,
            point.stocks.join(" "),
            spendOf(point),
            point.fillRate,
            point.error,
          ]),
        ])
      }
    >
      <LineChart
        series={series}
        x={{
          title: spendTitle,
          domain: [0, widest],
        }}
        y={{ title: "Fill rate (%)", domain: [lowest, 100] }}
        summary={`The best fill rate for each ${spendTitle.toLowerCase()}, under each policy`}
        rings={plans}
        goal={{
          ...goalLine(goal, { widest, lowest }),
          onHold: (holds) => setHeld(holds ? fitted : undefined),
        }}
      />
      <Legend keys={series.map(seriesKey)} />
      <p className="hint centred">
        <span className="screen-only">Drag the dashed line to change the goal.</span> The rings are
        the plans above. {weighting}
      </p>
    </Figure>
  );
}

/** In per cent: a target is dragged in tenths of a point, and an arrow key moves it half a point. */
const TARGET = { least: 1, most: 99.9, precision: 0.1, step: 0.5 };

/** The target or the budget as a line on a chart of fill rates from `lowest` and spends to `widest`. */
function goalLine(goal: Goal, { widest, lowest }: { widest: number; lowest: number }): Setting {
  if (goal.budget !== undefined) {
    const step = 10 ** Math.floor(Math.log10(widest / 10));
    return {
      axis: "x",
      name: "Budget line",
      text: significant(goal.budget, 4),
      value: goal.budget,
      limits: [0, widest],
      step,
      onChange: (budget) => setGoal({ budget: roundTo(budget, step) }),
    };
  }
  const percent = 100 * goal.targetFillRate!;
  return {
    axis: "y",
    name: "Target line",
    text: `${significant(percent, 4)} %`,
    value: percent,
    limits: [Math.max(TARGET.least, lowest), TARGET.most],
    step: TARGET.step,
    onChange: (target) =>
      setGoal({ ...goal, targetFillRate: roundTo(target / 100, TARGET.precision / 100) }),
  };
}

function roundTo(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(8));
}
