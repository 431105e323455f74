/** What the page shows until it has today's stock: how much to keep of each item, and how long that lasts. */
import type { ReactNode } from "react";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import { stocksOf } from "../../../state/scenarios.ts";
import type { View } from "../../../state/view.ts";
import { DataTable, type Column } from "../../../ui/DataTable.tsx";
import { describeScenario, namesOf } from "../../../words/describe.ts";
import { significant } from "../../../words/format.ts";

interface Row {
  name: string;
  baseStock: number;
  demandRate: number;
}

function lasts({ baseStock, demandRate }: Row): number | undefined {
  return demandRate > 0 ? baseStock / demandRate : undefined;
}

interface Props {
  scenario: Scenario;
  per: View["per"];
  /** Whether the stocks and the rule are those of a plan, for exports. */
  standing: string;
}

export function KeepTable({ scenario, per, standing }: Props): ReactNode {
  const [names, stocks] = [namesOf(scenario), stocksOf(scenario)];
  const rows = scenario.classes.map(({ demandRate }, i) => ({
    name: names[i],
    baseStock: stocks[i],
    demandRate,
  }));
  const columns: Column<Row>[] = [
    { title: "Item", value: ({ name }) => name, text: ({ name }) => name },
    { title: "Keep", value: (row) => row.baseStock, text: (row) => String(row.baseStock) },
    {
      title: `Demand per ${per}`,
      value: (row) => row.demandRate,
      text: (row) => significant(row.demandRate, 3),
    },
    {
      title: `Lasts (${per}s)`,
      value: lasts,
      text: (row) => (row.demandRate > 0 ? significant(lasts(row)!, 2) : "–"),
    },
  ];
  return (
    <DataTable
      sortable
      title="Stock to keep"
      caption={`${describeScenario(scenario)}. A full shelf lasts so long on average, if none is made. ${standing}`.trim()}
      {...{ columns, rows }}
      answersOf={() => []}
    />
  );
}
