import { extent } from "d3";
import type { ReactNode } from "react";
import { normalize } from "../../../../engine/common/index.ts";
import type { Policy } from "../../../../engine/policies/index.ts";
import { serviceRatesOf, type Scenario } from "../../../../engine/scenario/index.ts";
import { SYSTEM_TRAITS, type TraitName } from "../../../../engine/studies/testbed/index.ts";
import type { Cell } from "../../../../engine/text/index.ts";
import { Legend, seriesKey } from "../../../charts/Legend.tsx";
import { LineChart, type Datum } from "../../../charts/LineChart.tsx";
import { policyLook } from "../../../charts/palette.ts";
import type { AxisSpec } from "../../../charts/plot-scales.ts";
import { StripChart } from "../../../charts/StripChart.tsx";
import type { Exportable } from "../../../export/registry.ts";
import { stocksOf } from "../../../state/scenarios.ts";
import { setView, useView } from "../../../state/store.ts";
import { Select } from "../../../ui/Choice.tsx";
import { Figure } from "../../../ui/Figure.tsx";
import { significant } from "../../../words/format.ts";
import { gapAxis, type Findings } from "./findings.ts";

export interface FindingsProps {
  findings: Findings;
  /** Given a system's place in the family, and the rule whose gap on it was picked. */
  onOpen(system: number, rule: Policy): void;
}

const KEY = "Each dot is a system, the bar is the mean, and the ring is the worst.";

export function GapStrips({ findings, onOpen }: FindingsProps): ReactNode {
  const strips = findings.standings.map(({ policy, label, cases, meanGap }) => ({
    ...policyLook(policy),
    label,
    mean: 100 * meanGap,
    dots: cases.map(({ system, points, note }) => ({ id: system, value: points, note })),
  }));
  const exported = exportedCases(findings);
  return (
    <Figure {...exported} title="The gap on every system" caption={`${KEY} ${exported.caption}`}>
      <StripChart
        strips={strips}
        axis={gapAxis(findings)}
        worst="largest"
        summary="The gap of each rule on every system. Up and down move between rules, right moves from the worst system toward the best, and Enter opens one."
        onPick={(system, k) => onOpen(system, findings.standings[k].policy)}
      />
      <p className="hint centred screen-only">{KEY} Click one to open it.</p>
    </Figure>
  );
}

/** Enough to build each system again. A cell lists the items in order. */
const LISTS: Record<string, (scenario: Scenario) => number[]> = {
  "demand rates": ({ classes }) => classes.map((item) => item.demandRate),
  "production rates": serviceRatesOf,
  weights: ({ classes }) => normalize(classes.map((item) => item.weight)),
  "base stocks": stocksOf,
};

/** What the test bed's charts export: a row for each rule on each system. */
function exportedCases({
  systems,
  standings,
  caption,
}: Findings): Pick<Exportable, "caption" | "answers" | "rows" | "rowAnswers"> {
  const traits = Object.values(SYSTEM_TRAITS);
  const describe = (scenario: Scenario): Cell[] => [
    ...traits.map(({ of }) => of(scenario)).map((value) => (isFinite(value) ? value : undefined)),
    ...Object.values(LISTS).map((listOf) => listOf(scenario).join(" ")),
  ];
  return {
    caption,
    answers: standings.flatMap(({ answers }) => answers),
    rowAnswers: () => standings.flatMap(({ cases }) => cases.map((each) => [each])),
    rows: () => [
      [
        ...["policy", "system", "fill rate", "gap (points)", "error of the gap (points)"],
        ...traits.map(({ label }) => label.toLowerCase()),
        ...Object.keys(LISTS),
      ],
      ...standings.flatMap(({ label, cases }) =>
        cases.map(({ system, fillRate, gap, gapError }) => [
          ...[label, system + 1, fillRate, 100 * gap, 100 * gapError],
          ...describe(systems[system]),
        ]),
      ),
    ],
  };
}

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
