/** Turns a sweep into lines and an axis that show no more than its accuracy supports. */
import { median } from "d3";
import type { Series } from "../../charts/LineChart.tsx";
import { policyLook } from "../../charts/palette.ts";
import { ERRORS_PER_AXIS, type AxisSpec } from "../../charts/plot-scales.ts";
import { MEASURES, type Measure } from "../../figures/measures.ts";
import { policyLabel } from "../../words/describe.ts";
import { significant } from "../../words/format.ts";
import { isOffsetRule, VARIABLES, type SweepPoint, type SweepRequest } from "./sweeps.ts";

export function sweepSeries(
  { against, policies }: SweepRequest,
  points: SweepPoint[],
  measure: Measure,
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
      const margin = measure.error(measured);
      const isNone = measure === MEASURES.gap && Math.abs(value) <= margin;
      const note = `${label}: ${measure.text(measured)} at ${symbol} = ${significant(at)}`;
      return { x: at, y: isNone ? 0 : value, margin, note };
    });
    const ignoresDelta = against === "delta" && k > 0;
    return {
      label,
      data,
      ...policyLook(policy),
      ...(ignoresDelta && { marker: undefined, dashed: true }),
    };
  });
}

export function sweepAxis(title: string, series: readonly Series[], measure: Measure): AxisSpec {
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
