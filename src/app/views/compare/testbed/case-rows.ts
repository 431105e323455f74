import { normalize, serviceRatesOf, type Scenario } from "../../../../engine/model/index.ts";
import { SYSTEM_TRAITS } from "../../../../engine/testbed/index.ts";
import type { Cell } from "../../../../engine/text/index.ts";
import type { Exportable } from "../../../export/registry.ts";
import { stocksOf } from "../../../state/scenarios.ts";
import type { Findings } from "./findings.ts";

/** Enough to build each system again. A cell lists the items in order. */
const LISTS: Record<string, (scenario: Scenario) => number[]> = {
  "demand rates": ({ classes }) => classes.map((item) => item.demandRate),
  "production rates": serviceRatesOf,
  weights: ({ classes }) => normalize(classes.map((item) => item.weight)),
  "base stocks": stocksOf,
};

/** What the test bed's charts export: a row for each rule on each system. */
export function exportedCases({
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
