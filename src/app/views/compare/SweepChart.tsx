/** One measure of several policies against one variable. */
import { max, median } from "d3";
import type { ReactNode } from "react";
import type { Cell } from "../../../engine/text/index.ts";
import { Legend, seriesKey } from "../../charts/Legend.tsx";
import { LineChart } from "../../charts/LineChart.tsx";
import type { Series } from "../../charts/lines/series.ts";
import { policyLook } from "../../charts/palette.ts";
import { ERRORS_PER_AXIS, type AxisSpec } from "../../charts/plot-scales.ts";
import { answersOf, describeAccuracy } from "../../figures/comparison.ts";
import type { ShownMeasure } from "../../figures/measures.ts";
import { Figure } from "../../ui/Figure.tsx";
import { describeScenario, policyLabel } from "../../words/describe.ts";
import { explainWeighting } from "../../words/fill-rate.ts";
import { significant } from "../../words/format.ts";
import { describeFormulas } from "../../words/rule-words.ts";
import { missingAnswer, type Answer } from "../../words/warnings.ts";
import { isOffsetRule, VARIABLES, type SweepPoint, type SweepRequest } from "./sweeps.ts";

interface Props {
  request: SweepRequest;
  points: SweepPoint[];
  measure: ShownMeasure;
  /** What the chart shows, in a sentence. A chart with one is small, to stand beside another. */
  finding?: string;
  onPick(point: SweepPoint): void;
}

export function SweepChart({ request, points, measure, finding, onPick }: Props): ReactNode {
  const isSmall = finding !== undefined;
  const { scenario, against } = request;
  const variable = VARIABLES[against];
  const [first] = points;
  const isSimulated = points.some(({ entries }) => entries.some(({ value }) => value?.run));
  const own = variable.own?.(scenario);
  const series = sweepSeries(request, points, measure);
  const title = `${measure.title(scenario)} against ${variable.label.toLowerCase().replace("δ", "Δ")}`;
  const rows = (): Cell[][] => [
    [
      variable.axis.title,
      ...series.map(({ label }) => label),
      isSimulated ? "Largest half-width of fill rate" : "Largest error estimate of fill rate",
    ],
    ...points.map(({ at, entries }) => [
      at,
      ...series.map(({ data }) => data.find(({ x }) => x === at)?.y),
      max(entries, (entry) => entry.value?.trust.error),
    ]),
  ];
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
      className={isSmall ? "medium-chart" : "large-chart"}
      title={title}
      caption={`From ${describeScenario(scenario)}. ${describeAccuracy(scenario, all)} ${finding ?? ""} ${weighting} ${describeFormulas(request.policies)}`.trim()}
      answers={points.flatMap(answersAt)}
      rowAnswers={() => points.map(answersAt)}
      rows={rows}
    >
      {isSmall && (
        <p className="turnover" data-testid={`turnover-${against}`}>
          {finding}
        </p>
      )}
      <LineChart
        endLabels={!isSmall}
        rules={own === undefined ? [] : [{ x: own, kind: "guide" }]}
        series={series}
        x={{ ...variable.axis, domain: [first.at, points[points.length - 1].at] }}
        y={sweepAxis(measure.title(scenario), series, measure)}
        summary={`${title}. Arrow keys move between points, and Enter loads one.`}
        onPick={(_, { x }) => onPick(points.find(({ at }) => at === x)!)}
      />
      <Legend
        keys={[
          ...series.map(seriesKey),
          ...(own === undefined ? [] : [{ label: "As it is now", line: "guide" }]),
        ]}
      />
      <p className="hint centred">
        <span className="screen-only">Click a point to load that scenario.</span>{" "}
        {isSimulated && describeAccuracy(scenario, all)} {weighting}
      </p>
    </Figure>
  );
}

export function sweepSeries(
  { against, policies }: SweepRequest,
  points: SweepPoint[],
  measure: ShownMeasure,
): Series[] {
  const { symbol } = VARIABLES[against];
  // A line is labelled with its Δ only if that is the same at every point.
  const delta = against === "delta" ? undefined : policies.find(isOffsetRule)?.delta;
  return points[0].entries.map(({ policy }, k) => {
    const label = policyLabel({ ...policy, delta: policy.name === "delta" ? delta : undefined });
    const data = points.flatMap(({ at, scenario, entries, reference }) => {
      const run = entries[k].value;
      const measured = run && { scenario, run, reference: reference.value };
      const value = measured && measure.value(measured);
      if (!measured || value === undefined) return [];
      const note = `${label}: ${measure.text(measured)} at ${symbol} = ${significant(at)}`;
      return { x: at, y: value, margin: measure.error(measured), note };
    });
    const ignoresDelta = against === "delta" && k > 0;
    return {
      label,
      data,
      ...policyLook(policy),
      ...(policy.switching && { dashed: true }),
      ...(ignoresDelta && { marker: undefined, dashed: true }),
    };
  });
}

export function sweepAxis(
  title: string,
  series: readonly Series[],
  measure: ShownMeasure,
): AxisSpec {
  const data = series.flatMap((line) => line.data);
  // The median, so that one poor point widens its own band and does not flatten the rest.
  const error = Math.max(measure.resolution, median(data, ({ margin }) => margin) ?? 0);
  const [floor, ceiling] = measure.limits;
  return {
    title,
    leastSpan: ERRORS_PER_AXIS * error,
    limits: [data.some(({ y }) => y < 0) ? floor : 0, ceiling],
  };
}
