import { max } from "d3";
import { useState, type ReactNode } from "react";
import type { Scenario } from "../../../engine/model/scenario.ts";
import { efficient, frontierCandidates } from "../../../engine/planning/frontier.ts";
import {
  spendOf,
  stockSpaceOf,
  type Objective,
  type StockPoint,
} from "../../../engine/planning/stock-space.ts";
import { formatPercent } from "../../../engine/text/digits.ts";
import { Legend, seriesKey } from "../../charts/Legend.tsx";
import { LineChart, type Series } from "../../charts/LineChart.tsx";
import { policyLook } from "../../charts/palette.ts";
import { Figure } from "../../controls/Figure.tsx";
import { Term } from "../../controls/Term.tsx";
import { Work } from "../../controls/Work.tsx";
import { forSearch, type PlanEntry, type PlanRequest } from "../../figures/plans.ts";
import { describeScenario, policyLabel } from "../../words/describe.ts";
import type { Task } from "../../workers/channel.ts";
import { gather } from "../../workers/tasks.ts";
import { useTask } from "../../workers/use-task.ts";
import { GoalHandle } from "./GoalHandle.tsx";
import type { Found } from "./verdict.ts";

interface FrontierRequest {
  /** One for each policy. */
  scenarios: Scenario[];
  objective: Objective;
  topFillRate: number;
}

const frontierTask: Task<FrontierRequest, StockPoint[][]> = async (
  { scenarios, objective, topFillRate },
  { ask, publish },
) => {
  const known: StockPoint[][] = scenarios.map(() => []);
  const frontiers = (): StockPoint[][] => known.map((points) => efficient(points, objective));
  let [asked, done] = [0, 0];
  await Promise.all(
    scenarios.map(async (scenario, k) => {
      const space = stockSpaceOf(scenario);
      for (;;) {
        const candidates = frontierCandidates(space, objective, topFillRate, known[k]);
        asked += candidates.length;
        const slots = await gather(
          candidates.map(async (stocks) => {
            known[k].push(await ask("stockPoint", { scenario, stocks }));
            if (++done % 4 === 0 || stocks.length > 2)
              publish(frontiers(), {
                fraction: done / (asked + done / 2),
                note: "Tracing the frontier",
              });
          }),
        );
        if (slots.length === 0 || slots.some((slot) => slot.failure)) return;
      }
    }),
  );
  return frontiers();
};

/** The chart's reach moves in steps, so that dragging the target seldom starts it afresh. */
const TOPS = [0.8, 0.98, 0.998, 0.9998, 0.99999];

export function Frontier({
  request,
  entries,
  best,
}: {
  request: PlanRequest;
  entries: readonly PlanEntry[];
  best: Found;
}): ReactNode {
  const { scenario, goal, policies } = request;
  const level = goal.targetFillRate ?? best.value.fillRate;
  const topFillRate = TOPS.find((top) => top > level && (top > 0.8 || level < 0.6)) ?? level;
  const answer = useTask(frontierTask, {
    scenarios: policies.map((policy) => forSearch(scenario, policy)),
    objective: goal.minimize ?? "investment",
    topFillRate,
  });
  const { input: asked, output: frontiers = [] } = answer.shown ?? {};
  const objective = asked?.objective ?? "investment";
  const spendTitle = objective === "holding" ? "Holding cost" : "Investment";
  const series: Series[] = frontiers.map((points, k) => {
    const { policy } = asked!.scenarios[k];
    const data = points.map((point) => ({
      x: spendOf(point, objective),
      y: 100 * point.fillRate,
      note: `${policyLabel(policy)}: ${formatPercent(point.fillRate, point.error, 1)}${point.stocks.length > 3 ? "" : ` with ${point.stocks.join(", ")}`}`,
    }));
    return {
      label: policyLabel(policy),
      data,
      ...policyLook(policy),
      ...(data.length > 45 && { marker: undefined }),
    };
  });
  const plans = entries.flatMap(({ policy, value }) =>
    value
      ? [
          {
            policy,
            x: objective === "holding" ? value.holdingCost : value.investment,
            y: 100 * value.fillRate,
          },
        ]
      : [],
  );
  const spends = [...plans, ...series.flatMap(({ data }) => data)].map(({ x }) => x);
  const fitted = {
    widest: 1.02 * Math.max(1e-9, ...spends),
    lowest: level > 0.98 ? 90 : Math.max(0, 10 * Math.floor(10 * level + 1e-9) - 30),
  };
  // The axes hold still under a drag, or the line would run away from the pointer.
  const [held, setHeld] = useState<typeof fitted>();
  const { widest, lowest } = held ?? fitted;
  const error = max(frontiers.flat(), (point) => point.error) ?? 0;

  return (
    <Work answer={answer}>
      <Figure
        className="medium-chart"
        title="Efficient frontier"
        heading={<Term of="efficient frontier">Efficient frontier</Term>}
        caption={`${describeScenario(scenario, { stocks: false })}. Best points found; fill rates to within ${error.toExponential(0)}.`}
        rows={() => [
          ["policy", "base stocks", spendTitle, "fill rate", "error estimate or half-width"],
          ...frontiers.flatMap((points, k) =>
            points.map((point) => [
              series[k].label,
              point.stocks.join(" "),
              spendOf(point, objective),
              point.fillRate,
              point.error,
            ]),
          ),
        ]}
      >
        <LineChart
          hasControls
          series={series}
          x={{
            title: spendTitle,
            domain: [0, widest],
          }}
          y={{ title: "Fill rate (%)", domain: [lowest, 100] }}
          summary={`The best fill rate for each ${spendTitle.toLowerCase()}, under each policy`}
          overlay={(plot) => (
            <>
              {plans.map(({ policy, x, y }) => (
                <circle
                  key={policy.name}
                  className="chosen"
                  cx={plot.toX(x)}
                  cy={plot.toY(y)}
                  r={6.5}
                />
              ))}
              <GoalHandle {...plot} onHold={(holds) => setHeld(holds ? fitted : undefined)} />
            </>
          )}
        />
        <Legend keys={series.map(seriesKey)} />
        <p className="hint centred">
          Drag the dashed line to change the goal. The rings are the plans above.
        </p>
      </Figure>
    </Work>
  );
}
