/** The whole class in one picture. */
import { symbol } from "d3";
import type { ReactNode } from "react";
import {
  mapWindow,
  SCORE_UNITS,
  sumLosses,
  type ClassReport,
} from "../../../../../engine/classroom/index.ts";
import { LineChart } from "../../../../charts/LineChart.tsx";
import { Figure } from "../../../../ui/Figure.tsx";
import { Work } from "../../../../ui/Work.tsx";
import { LossMap } from "../../../../figures/LossMap.tsx";
import { optimumTask, usePlane } from "../../../../figures/optimum.ts";
import { describeScenario, namesOf } from "../../../../words/describe.ts";
import { significant } from "../../../../words/format.ts";
import { useTask } from "../../../../workers/use-task.ts";

export function ClassMistakes({
  report: { assignment, standings },
}: {
  report: ClassReport;
}): ReactNode {
  const { scenario, variants } = assignment;
  const names = namesOf(scenario);
  const unit = SCORE_UNITS[assignment.task.kind];
  const losses = sumLosses(standings.flatMap(({ mark }) => mark.losses));
  const window = losses.reduce(
    (most, { orders }) => Math.max(most, ...orders),
    mapWindow(assignment),
  );
  const task = useTask(optimumTask, { scenario, window });
  const optimum = task.shown?.output;
  const plane = usePlane(task.shown?.input ?? { scenario, window });
  const isShaded = names.length === 2;
  const lossText = (cost: number): string => `${significant(cost, 2)} ${unit}`;
  const dearest = losses.at(0);
  const summary = [
    dearest
      ? `The class lost most at orders (${dearest.orders.join(", ")}): ${lossText(dearest.cost)}.`
      : "Nobody made a mistake on this map.",
    isShaded
      ? `The shading is the optimum of your system${variants > 1 ? ", and each student's differs a little" : ""}.`
      : `Each disc sums over the orders of ${names[2]}.`,
  ].join(" ");
  return (
    <Work task={task} className="class-figure">
      {optimum && (
        <Figure
          title="The class's mistakes"
          caption={`${describeScenario(scenario)}. ${summary}`}
          answers={[optimum]}
          rows={() => [
            [...names.map((name) => `orders of ${name}`), `loss in ${unit}`],
            ...losses.map(({ orders, cost }) => [...orders, cost]),
          ]}
        >
          <LossMap
            {...{ plane, losses, lossText, summary }}
            map={isShaded ? optimum.map : undefined}
            lossLabel="Summed loss"
          />
          <p className="hint">{summary}</p>
        </Figure>
      )}
    </Work>
  );
}

export function ClassStocks({
  report: { assignment, standings },
  target,
}: {
  report: ClassReport;
  target: number;
}): ReactNode {
  const data = standings.map(({ name, mark }) => ({
    x: mark.investment!,
    y: 100 * mark.fillRate,
    note: name,
  }));
  const summary =
    "Each dot is a student's stocks. The best are the leftmost above the target's line.";
  const heights = [100 * target, ...data.map(({ y }) => y)];
  return (
    <Figure
      className="class-figure"
      title="The class's stocks"
      caption={`${describeScenario(assignment.scenario, { stocks: false })}. ${summary}`}
      answers={[]}
      rows={() => [
        ["student", "investment", "fill rate"],
        ...standings.map(({ name, mark }) => [name, mark.investment, mark.fillRate]),
      ]}
    >
      <LineChart
        summary={summary}
        x={{ title: "Investment", limits: [0, Infinity] }}
        y={{
          title: "Fill rate, %",
          domain: [
            Math.max(0, Math.floor(Math.min(...heights) - 1)),
            Math.min(100, Math.ceil(Math.max(...heights) + 1)),
          ],
        }}
        series={[
          { label: "Students", color: "var(--accent)", marker: symbol()()!, bare: true, data },
        ]}
        rules={[{ y: 100 * target, kind: "goal" }]}
      />
      <p className="hint">{summary}</p>
    </Figure>
  );
}
