import type { ReactNode } from "react";
import type { Scenario } from "../../engine/model/index.ts";
import type { Estimate } from "../../engine/solver/index.ts";
import { formatNumber, formatPercent } from "../../engine/text/index.ts";
import { DataTable, type Column } from "../controls/DataTable.tsx";
import { ItemTag } from "../controls/Names.tsx";
import { describeError, describeScenario, namesOf } from "../words/describe.ts";
import { explainFillRate } from "../words/fill-rate.ts";
import { shortNames } from "../words/short-names.ts";

export function ItemMeasuresTable({
  scenario,
  run,
}: {
  scenario: Scenario;
  run: Estimate;
}): ReactNode {
  const { classes, classErrorEstimate: error } = run;
  const names = namesOf(scenario);
  const amount = (title: string, key: "inventory" | "backorders"): Column<number> => ({
    title,
    value: (i) => classes[i][key],
    text: (i) => formatNumber(classes[i][key], 2, error * (1 + classes[i][key])),
  });
  return (
    <DataTable
      heading={false}
      title="Measures by item"
      caption={`${describeScenario(scenario)}; relative ${describeError(error)}. ${explainFillRate(scenario, run)}`.trim()}
      answersOf={() => [run]}
      rows={names.map((_, i) => i)}
      columns={[
        {
          title: "Item",
          value: (i) => names[i],
          text: (i) => names[i],
          render: (i) => <ItemTag index={i}>{shortNames(names, 11)[i]}</ItemTag>,
        },
        {
          title: "Fill rate",
          value: (i) => classes[i].fillRate,
          text: (i) => formatPercent(classes[i].fillRate, 2 * error),
        },
        amount("Stock", "inventory"),
        amount("Backorders", "backorders"),
        { title: "Relative error estimate", value: () => error },
      ]}
    />
  );
}
