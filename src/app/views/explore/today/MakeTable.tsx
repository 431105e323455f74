import type { ReactNode } from "react";
import { asFormula } from "../../../../engine/policies/index.ts";
import { DataTable, type Column } from "../../../ui/DataTable.tsx";
import { Symbols } from "../../../ui/formula/Symbols.tsx";
import { describeScenario, policyLabel } from "../../../words/describe.ts";
import { significant } from "../../../words/format.ts";
import { policyDefinition } from "../../../words/rule-words.ts";
import { directionsFor, type Line, type MakeList, type TodayRequest } from "./make-list.ts";

const writeIndex = (index: number): string => significant(index).replace("Infinity", "∞");

const COLUMNS: Column<Line>[] = [
  {
    title: "Item",
    value: ({ name }) => name,
    text: ({ rank, name }) => `${rank} ${name}`,
    render: ({ rank, name }) => (
      <span className="placed">
        <span className="hint">{rank}</span> {name}
      </span>
    ),
  },
  { title: "Place", value: ({ place }) => place },
  {
    title: "Net stock",
    value: (line) => line.netStock,
    text: (line) => significant(line.netStock, 7),
  },
  { title: "Base stock", value: ({ baseStock }) => baseStock },
  { title: "Short by", value: ({ orders }) => orders, text: ({ orders }) => String(orders) },
  { title: "Weight", value: ({ weight }) => weight, text: ({ weight }) => significant(weight, 2) },
  { title: "Index", value: ({ index }) => index, text: ({ index }) => writeIndex(index!) },
  {
    title: "Why",
    value: ({ reason }) => reason,
    text: ({ reason }) => reason,
    render: ({ reason }) => <span className="reason">{reason}</span>,
  },
];

interface Props {
  request: TodayRequest;
  list: MakeList;
  /** Whether the stocks and the rule are those of a plan, for exports. */
  standing: string;
}

export function MakeTable({ request, list, standing }: Props): ReactNode {
  const { scenario, policy } = request;
  const formula = policy.order ? undefined : asFormula(policy)?.index;
  const isWeighted = new Set(scenario.classes.map((item) => item.weight)).size > 1;
  const unused = [
    ...(isWeighted && list.isRanked ? [] : ["Weight"]),
    ...(list.isRanked ? [] : ["Index"]),
    ...(policy.name === "fcfs" ? ["Place"] : []),
  ];
  const rule = `“${policyLabel(policy)}”: ${policyDefinition(policy)}`;
  return (
    <div className="group make-table">
      <DataTable
        title={policy.name === "fcfs" ? "What is short" : "The order to make them in"}
        caption={[`${describeScenario(scenario)}.`, rule, ...list.notes, standing].join(" ").trim()}
        columns={COLUMNS.filter(({ title }) => !unused.includes(title))}
        rows={list.lines}
        answersOf={() => []}
      />
      <p className="hint">
        “Short by” counts up to the base stock.{" "}
        {list.isRanked
          ? "The lowest index goes first, and each unit made or sold can change the order."
          : directionsFor(policy)}
      </p>
      {formula && (
        <details>
          <summary>How the index is worked out</summary>
          <Symbols formula={formula} />
          <p className="hint">
            x is the net stock, n the units that it is short by, λ the demand rate, μ the production
            rate and w the weight. Compare's “Write a rule” explains every name.
          </p>
        </details>
      )}
    </div>
  );
}
