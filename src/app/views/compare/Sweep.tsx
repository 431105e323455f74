import { max } from "d3";
import type { ReactNode } from "react";
import type { Policy } from "../../../engine/model/policies.ts";
import { isExact } from "../../../engine/model/scenario.ts";
import type { Cell } from "../../../engine/text/csv.ts";
import { Legend, seriesKey } from "../../charts/Legend.tsx";
import { LineChart, type Series } from "../../charts/LineChart.tsx";
import { policyLook } from "../../charts/palette.ts";
import { Select } from "../../controls/Choice.tsx";
import { Figure } from "../../controls/Figure.tsx";
import { Work } from "../../controls/Work.tsx";
import { MEASURES, type Measure } from "../../figures/measures.ts";
import { describeAccuracy } from "../../figures/MeasuresTable.tsx";
import { weightMode } from "../../state/edits.ts";
import { setScenario, setView, useOffers, useScenario, useView } from "../../state/store.ts";
import type { View } from "../../state/view.ts";
import { describeScenario, policyLabel, significant } from "../../words/describe.ts";
import { useTask } from "../../workers/use-task.ts";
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
  const answer = useTask(sweepTask, { scenario, policies, against, byDemand });
  const { shown } = answer;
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
      <Work answer={answer} className="stack" announcement="The sweep is finished.">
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
  const series: Series[] = first.entries.map(({ policy }, k) => {
    const delta =
      against === "delta"
        ? undefined
        : request.policies.find(({ name }) => name === "delta")?.delta;
    const label = policyLabel({ ...policy, delta: policy.name === "delta" ? delta : undefined });
    const data = points.flatMap(({ at, scenario, entries, reference }) => {
      const run = entries[k].value;
      const measured = run && { scenario, run, reference: reference.value };
      const y = measured && measure.value(measured);
      return measured && y !== undefined
        ? [
            {
              x: at,
              y,
              note: `${label}: ${measure.text(measured)} at ${variable.symbol} = ${significant(at)}`,
            },
          ]
        : [];
    });
    const constant = against === "delta" && k > 0;
    return {
      label,
      data,
      ...policyLook(policy),
      ...(constant && { marker: undefined, dashed: true }),
    };
  });
  const title = `${measure.title(scenario)} against ${variable.label.toLowerCase().replace("δ", "Δ")}`;
  const rows = (): Cell[][] => [
    [
      variable.axis.title,
      ...series.map(({ label }) => label),
      isExact(scenario) ? "Largest error estimate of fill rate" : "Largest half-width of fill rate",
    ],
    ...points.map(({ at, entries }) => [
      at,
      ...series.map(({ data }) => data.find(({ x }) => x === at)?.y),
      max(entries, (entry) => entry.value?.errorEstimate),
    ]),
  ];
  const load = (at: number): void => {
    setScenario(points.find((point) => point.at === at)!.scenario);
    setView({
      compare: "maps",
      ...(against === "delta" && {
        delta: at,
        policies: [...new Set([...request.policies.map(({ name }) => name), "delta" as const])],
      }),
    });
  };
  const all = { ...first, entries: points.flatMap((point) => point.entries) };
  const refused = all.entries.find((entry) => entry.failure)?.failure;
  return (
    <Figure
      className="large-chart"
      title={title}
      caption={`From ${describeScenario(scenario)}. ${describeAccuracy(scenario, all)}`}
      rows={rows}
    >
      <LineChart
        endLabels
        series={series}
        x={{ ...variable.axis, domain: [first.at, points[points.length - 1].at] }}
        y={{ title: measure.title(scenario) }}
        summary={`${title}. Arrow keys move between points, and Enter loads one.`}
        onPick={(_, { x }) => load(x)}
      />
      <Legend keys={series.map(seriesKey)} />
      <p className="hint centred">
        Click a point to load that scenario. {!isExact(scenario) && describeAccuracy(scenario, all)}
      </p>
      {refused && <p className="problem">Some points are missing. {refused.message}</p>}
    </Figure>
  );
}
