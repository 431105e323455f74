import type { ReactNode } from "react";
import { itemEstimateOf, type Evaluation } from "../../engine/objectives/index.ts";
import type { Scenario } from "../../engine/scenario/index.ts";
import { formatAmount } from "../../engine/text/index.ts";
import { DataTable, type Column } from "../ui/DataTable.tsx";
import { ItemTag } from "../ui/Names.tsx";
import { describeError, describeScenario, namesOf } from "../words/describe.ts";
import { explainFillRate, itemFillRateText } from "../words/fill-rate.ts";
import { shortNames } from "../words/short-names.ts";

export function ItemMeasuresTable({
  scenario,
  run,
}: {
  scenario: Scenario;
  run: Evaluation;
}): ReactNode {
  const { classes, classErrorEstimate: error = NaN } = run;
  const names = namesOf(scenario);
  const amount = (title: string, key: "inventory" | "backorders"): Column<number> => ({
    title,
    value: (i) => classes[i][key],
    text: (i) => formatAmount(itemEstimateOf(run, i, key), run.trust, 2),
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
          text: (i) => itemFillRateText(run, i),
        },
        amount("Stock", "inventory"),
        amount("Backorders", "backorders"),
        { title: "Relative error estimate", value: () => error },
      ]}
    />
  );
}
