import { extent } from "d3";
import type { ReactNode } from "react";
import { SYSTEM_TRAITS, type TraitName } from "../../../../engine/testbed/index.ts";
import { Legend, seriesKey } from "../../../charts/Legend.tsx";
import { LineChart, type Datum } from "../../../charts/LineChart.tsx";
import { policyLook } from "../../../charts/palette.ts";
import type { AxisSpec } from "../../../charts/plot-scales.ts";
import { Select } from "../../../controls/Choice.tsx";
import { Figure } from "../../../controls/Figure.tsx";
import { setView, useView } from "../../../state/store.ts";
import { significant } from "../../../words/format.ts";
import { exportedCases } from "./case-rows.ts";
import { gapAxis } from "./findings.ts";
import type { FindingsProps } from "./GapStrips.tsx";

const RATIO_TICKS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100];
/** Values that agree to so many digits differ only by the rounding of the rates. */
const DIGITS = 3;
/** Redrawing more as results arrive would take a core from the workers, so a larger chart waits. */
const MOST_LIVE_MARKERS = 2000;

/** The gap against any one parameter in which the systems differ. */
export function GapAgainst({ findings, onOpen }: FindingsProps): ReactNode {
  const { bedAgainst } = useView();
  const { systems, standings, finished } = findings;
  if (finished < systems.length && systems.length * standings.length > MOST_LIVE_MARKERS)
    return null;
  const valuesOf = (name: TraitName): number[] => systems.map(SYSTEM_TRAITS[name].of);
  const varying = (Object.keys(SYSTEM_TRAITS) as TraitName[]).filter(
    (name) => new Set(valuesOf(name).map((value) => value.toPrecision(DIGITS))).size > 1,
  );
  const against = varying.find((name) => name === bedAgainst) ?? varying.at(0);
  if (!against) return null;
  const values = valuesOf(against);
  // A ratio to or of zero has no place on a logarithmic axis.
  const canPlace = (value: number): boolean =>
    Number.isFinite(value) && (value > 0 || !SYSTEM_TRAITS[against].isRatio);
  const series = standings.map(({ policy, label, cases }) => ({
    ...policyLook(policy),
    label,
    bare: true,
    data: cases
      .map(({ system, points, note }) => ({ x: values[system], y: points, note, system }))
      .filter(({ x }) => canPlace(x))
      .sort((a, b) => a.x - b.x),
  }));
  const title = `Gap against ${SYSTEM_TRAITS[against].label.toLowerCase()}`;
  return (
    <Figure
      {...exportedCases(findings)}
      className="gap-against"
      title={title}
      heading={
        <Select
          label="Gap against"
          value={against}
          options={varying.map((name) => [name, SYSTEM_TRAITS[name].label] as const)}
          onChange={(bedAgainst) => setView({ bedAgainst })}
        />
      }
    >
      <LineChart
        series={series}
        x={axisOf(against, values.filter(canPlace))}
        y={gapAxis(findings)}
        summary={`${title}. Arrow keys move between systems, and Enter opens one.`}
        onPick={(k, datum) =>
          onOpen((datum as Datum & { system: number }).system, standings[k].policy)
        }
      />
      <Legend keys={series.map(seriesKey)} />
    </Figure>
  );
}

function axisOf(name: TraitName, values: number[]): AxisSpec {
  const { label: title, isRatio } = SYSTEM_TRAITS[name];
  const [low = 1, high = 1] = extent(values);
  if (!isRatio) return { title, whole: values.every(Number.isInteger), limits: [0, Infinity] };
  const domain = [
    RATIO_TICKS.findLast((tick) => tick <= low) ?? low,
    RATIO_TICKS.find((tick) => tick >= high) ?? high,
  ] as const;
  return { title, log: true, domain, ticks: RATIO_TICKS, format: significant };
}
