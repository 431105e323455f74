import type { ReactNode } from "react";
import type { SimulatedMeasures } from "../../../../engine/simulation/index.ts";
import { formatInterval, type Cell } from "../../../../engine/text/index.ts";
import { Legend, seriesKey } from "../../../charts/Legend.tsx";
import { LineChart, type Series } from "../../../charts/LineChart.tsx";
import { Figure } from "../../../controls/Figure.tsx";
import { Work } from "../../../controls/Work.tsx";
import { MEASURES } from "../../../figures/measures.ts";
import { editScenario } from "../../../state/store.ts";
import { describeScenario } from "../../../words/describe.ts";
import { counted, significant } from "../../../words/format.ts";
import { missingAnswer, SOME_TOO_SHORT, type Answer } from "../../../words/warnings.ts";
import type { Slot } from "../../../workers/tasks.ts";
import { useTask } from "../../../workers/use-task.ts";
import { sweepAxis } from "../sweep-series.ts";
import { entrantLabel, entrantLook } from "./entrants.ts";
import {
  demandsPerPoint,
  machineSweepTask,
  TRAITS,
  type MachinePoint,
  type MachineSweepRequest,
} from "./machine-sweeps.ts";
import { describeTurnover } from "./ranking.ts";

const UNSTABLE =
  "Points at which the backlog grows without end, or the rule can collapse, are left out.";

export function MachineChart(request: MachineSweepRequest): ReactNode {
  const task = useTask(machineSweepTask, request);
  const { shown } = task;
  return (
    <Work task={task}>
      {shown && <Chart request={shown.input} points={shown.output} complete={!task.partial} />}
    </Work>
  );
}

/** Each run words its own warning, so the many of a sweep are reduced to one of each kind. */
function answerOf({ value, failure }: Slot<SimulatedMeasures>, label: string): Answer[] {
  if (failure) return [missingAnswer(`Some points are missing. ${failure.message}`, label)];
  if (!value) return [];
  const { trust, unstable, collapses } = value;
  const warnings = trust.reliable
    ? trust.warnings
    : [unstable || collapses ? UNSTABLE : SOME_TOO_SHORT];
  return [{ label, trust: { ...trust, warnings } }];
}

function Chart({
  request,
  points,
  complete,
}: {
  request: MachineSweepRequest;
  points: MachinePoint[];
  complete: boolean;
}): ReactNode {
  const { scenario, entrants, against } = request;
  const trait = TRAITS[against];
  const labels = entrants.map(entrantLabel);
  const series: Series[] = entrants.map((entrant, k) => ({
    label: labels[k],
    ...entrantLook(entrant),
    data: points.flatMap(
      ({
        at,
        slots: {
          [k]: { value: run },
        },
      }) =>
        run && !run.unstable && !run.collapses
          ? {
              x: at,
              y: 100 * run.fillRate,
              margin: 100 * run.halfWidth,
              note: `${labels[k]}: ${formatInterval(run.fillRate, run.halfWidth)} at ${significant(at)}`,
            }
          : [],
    ),
  }));
  const answersAt = ({ slots }: MachinePoint): Answer[] =>
    slots.flatMap((slot, k) => answerOf(slot, labels[k]));
  const rows = (): Cell[][] => [
    [trait.axisTitle, ...labels.flatMap((label) => [`${label} (%)`, `${label}: half-width`])],
    ...points.map(({ at }) => [
      at,
      ...series.flatMap(({ data }) => {
        const datum = data.find(({ x }) => x === at);
        return [datum?.y, datum?.margin];
      }),
    ]),
  ];
  const standings = points.map(({ at, slots }) => ({ at, runs: slots.map(({ value }) => value) }));
  const turnover = complete ? describeTurnover(standings, labels, trait.quantity) : "";
  const title = `Fill rate against ${trait.name}`;
  const accuracy = `95 % bands, from ${counted(demandsPerPoint(scenario), "demand")} a point.`;
  return (
    <Figure
      className="medium-chart"
      title={title}
      caption={`From ${describeScenario(scenario)}. ${accuracy} Seed ${scenario.seed}. ${turnover}`.trim()}
      answers={points.flatMap(answersAt)}
      rowAnswers={() => points.map(answersAt)}
      rows={rows}
    >
      <p className="turnover" data-testid={`turnover-${against}`}>
        {turnover}
      </p>
      <LineChart
        series={series}
        x={{ title: trait.axisTitle, domain: [points[0].at, points.at(-1)!.at] }}
        y={sweepAxis("Fill rate (%)", series, MEASURES.fillRate)}
        rules={[{ x: trait.of(scenario), kind: "guide" }]}
        summary={`${title}. ${turnover} Arrow keys move between points, and Enter takes that machine.`}
        onPick={(_, { x }) => editScenario(trait.apply(scenario, x))}
      />
      <Legend
        keys={[
          ...series.filter(({ data }) => !complete || data.length > 0).map(seriesKey),
          { label: "As in the table", line: "guide" },
        ]}
      />
      <p className="hint centred">
        {accuracy} <span className="screen-only">Click a point to take that machine.</span>
      </p>
    </Figure>
  );
}
