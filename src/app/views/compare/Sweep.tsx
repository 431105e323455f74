import { max } from "d3";
import type { ReactNode } from "react";
import { hasExactOptimum, type Policy } from "../../../engine/model/index.ts";
import type { Cell } from "../../../engine/text/index.ts";
import { Legend, seriesKey } from "../../charts/Legend.tsx";
import { LineChart } from "../../charts/LineChart.tsx";
import { Select } from "../../controls/Choice.tsx";
import { Figure } from "../../controls/Figure.tsx";
import { Work } from "../../controls/Work.tsx";
import { answersOf } from "../../figures/comparison.ts";
import { MEASURES, type Measure } from "../../figures/measures.ts";
import { describeAccuracy } from "../../figures/MeasuresTable.tsx";
import { weightMode, withNamesOf } from "../../state/edits.ts";
import { including } from "../../state/policies.ts";
import {
  setScenario,
  setView,
  useOffers,
  useScenario,
  useStore,
  useView,
} from "../../state/store.ts";
import type { View } from "../../state/view.ts";
import { describeScenario, whyNoOptimum } from "../../words/describe.ts";
import { explainWeighting } from "../../words/fill-rate.ts";
import { describeFormulas } from "../../words/rule-words.ts";
import { missingAnswer, type Answer } from "../../words/warnings.ts";
import { useTask } from "../../workers/use-task.ts";
import { sweepAxis, sweepSeries } from "./sweep-series.ts";
import { sweepTask, VARIABLES, type SweepPoint, type SweepRequest } from "./sweeps.ts";

export function Sweep({ policies }: { policies: Policy[] }): ReactNode {
  const scenario = useScenario();
  const view = useView();
  const count = scenario.classes.length;
  const variables = (Object.keys(VARIABLES) as View["against"][]).filter(
    (name) => count === 2 || !VARIABLES[name].pairwise,
  );
  const measures = (Object.keys(MEASURES) as View["measure"][]).filter(
    (name) => count > 1 || name !== "second",
  );
  const against = variables.includes(view.against) ? view.against : "stock";
  const measure = measures.includes(view.measure) ? view.measure : "fillRate";
  const byDemand = weightMode(scenario, view.weights) === "demand";
  const task = useTask(sweepTask, { scenario, policies, against, byDemand });
  const { shown } = task;
  return (
    <>
      {useOffers()("options") && (
        <div className="row wrap">
          <Select
            label="Show"
            value={measure}
            options={measures.map((name) => [name, MEASURES[name].title(scenario)] as const)}
            onChange={(measure) => setView({ measure })}
          />
          <Select
            label="Against"
            value={against}
            options={variables.map((name) => [name, VARIABLES[name].label] as const)}
            onChange={(against) => setView({ against })}
          />
        </div>
      )}
      <Work task={task} className="stack" announcement="The sweep is finished.">
        {shown && (
          <SweepChart request={shown.input} points={shown.output} measure={MEASURES[measure]} />
        )}
      </Work>
    </>
  );
}

function SweepChart({
  request,
  points,
  measure,
}: {
  request: SweepRequest;
  points: SweepPoint[];
  measure: Measure;
}): ReactNode {
  const { scenario, against } = request;
  const variable = VARIABLES[against];
  const [first] = points;
  const series = sweepSeries(request, points, measure);
  const title = `${measure.title(scenario)} against ${variable.label.toLowerCase().replace("δ", "Δ")}`;
  const rows = (): Cell[][] => [
    [
      variable.axis.title,
      ...series.map(({ label }) => label),
      hasExactOptimum(scenario)
        ? "Largest error estimate of fill rate"
        : "Largest half-width of fill rate",
    ],
    ...points.map(({ at, entries }) => [
      at,
      ...series.map(({ data }) => data.find(({ x }) => x === at)?.y),
      max(entries, (entry) => entry.value?.errorEstimate),
    ]),
  ];
  const load = (at: number): void => {
    setScenario(withNamesOf(scenario, points.find((point) => point.at === at)!.scenario));
    setView({
      compare: "maps",
      ...(against === "delta" && {
        delta: at,
        policies: including(useStore.getState().view.policies, "delta"),
      }),
    });
  };
  const all = { ...first, entries: points.flatMap((point) => point.entries) };
  const answersAt = (point: SweepPoint): Answer[] => [
    ...answersOf(point),
    ...point.entries.flatMap(({ failure }, k) =>
      failure ? missingAnswer(`Some points are missing. ${failure.message}`, series[k].label) : [],
    ),
  ];
  const weighting =
    points
      .map((point) =>
        explainWeighting(
          point.scenario,
          point.entries.flatMap(({ value }) => value ?? []),
        ),
      )
      .findLast(Boolean) ?? "";
  return (
    <Figure
      className="large-chart"
      title={title}
      caption={`From ${describeScenario(scenario)}. ${describeAccuracy(scenario, all)} ${weighting} ${describeFormulas(request.policies)}`.trim()}
      answers={points.flatMap(answersAt)}
      rowAnswers={() => points.map(answersAt)}
      rows={rows}
    >
      <LineChart
        endLabels
        series={series}
        x={{ ...variable.axis, domain: [first.at, points[points.length - 1].at] }}
        y={sweepAxis(measure.title(scenario), series, measure)}
        summary={`${title}. Arrow keys move between points, and Enter loads one.`}
        onPick={(_, { x }) => load(x)}
      />
      <Legend keys={series.map(seriesKey)} />
      <p className="hint centred">
        <span className="screen-only">Click a point to load that scenario.</span>{" "}
        {!hasExactOptimum(scenario) &&
          `${whyNoOptimum(scenario)}. ${describeAccuracy(scenario, all)}`}{" "}
        {weighting}
      </p>
    </Figure>
  );
}
