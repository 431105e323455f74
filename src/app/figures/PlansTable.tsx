import { max, sum } from "d3";
import type { ReactNode } from "react";
import { formatAmount } from "../../engine/text/index.ts";
import { DataTable, type Column } from "../ui/DataTable.tsx";
import { POLICY_COLUMN } from "../ui/Names.tsx";
import { describeError, describeScenario, policyLabel } from "../words/describe.ts";
import { explainWeighting, fillRateText } from "../words/fill-rate.ts";
import { counted, significant, withZeros } from "../words/format.ts";
import { describeFormulas } from "../words/rule-words.ts";
import { fillRateColumns } from "./fill-rate-columns.ts";
import { formatMoney, planStocks, type PlanEntry, type PlanRequest } from "./plans.ts";

interface Props {
  request: PlanRequest;
  entries: readonly PlanEntry[];
  onOpen?(entry: PlanEntry): void;
}

/** A longer list of stocks would say little without names, so its total stands in. Exports have them all. */
const MOST_LISTED = 8;

function whyEmpty({ value, failure, stopped }: PlanEntry): string | undefined {
  if (value) return undefined;
  return failure?.message ?? (stopped ? "Stopped before a plan was found." : "Searching…");
}

export function describeGoal({ goal }: PlanRequest): string {
  if (goal.budget !== undefined) return `a budget of ${formatMoney(goal.budget)}`;
  return `a fill rate of ${significant(100 * goal.targetFillRate!, 7)}\u00a0%`;
}

export function PlansTable({ request, entries, onOpen }: Props): ReactNode {
  const { scenario } = request;
  const stocks = ({ value }: PlanEntry): string => planStocks(value!).join(", ");
  const standing = ({ value, searching, stopped }: PlanEntry): string => {
    if (searching) return stopped ? "Not finished" : "Best so far…";
    if (!value!.trust.reliable) return "Not reliable";
    return value!.provenOptimal ? "Proven best" : "Best found";
  };
  const error = ({ value }: PlanEntry): number | undefined =>
    value?.halfWidth ?? value?.errorEstimate;
  const byHolding = request.goal.minimize === "holding";
  const simulated = entries.some(({ value }) => value?.halfWidth !== undefined);
  const columns: Column<PlanEntry>[] = [
    POLICY_COLUMN,
    {
      title: "Base stocks",
      value: stocks,
      text: stocks,
      render(entry) {
        const text =
          scenario.classes.length > MOST_LISTED
            ? counted(sum(planStocks(entry.value!)), "unit")
            : stocks(entry);
        return (
          onOpen && (
            <button
              className="link"
              title="Open this plan"
              aria-label={`${text}: open the plan for ${policyLabel(entry.policy)}`}
              onClick={() => onOpen(entry)}
            >
              {text}
            </button>
          )
        );
      },
    },
    {
      title: "Investment",
      minor: byHolding,
      value: ({ value }) => value!.investment,
      text: ({ value }) => formatMoney(value!.investment),
    },
    {
      title: "Holding cost",
      minor: !byHolding,
      value: ({ value }) => value!.holdingCost,
      text: ({ value: plan }) =>
        plan!.halfWidth === undefined
          ? withZeros(plan!.holdingCost, 4)
          : formatAmount(
              { value: plan!.holdingCost, error: plan!.holdingCostHalfWidth ?? NaN },
              plan!.trust,
            ),
    },
    {
      title: "Fill rate",
      value: ({ value }) => value!.fillRate,
      text: ({ value }) => fillRateText(value!),
      render: ({ value }) => (
        <span className="estimate">{fillRateText(value!).replace("± ", "±\u00a0")}</span>
      ),
    },
    { title: "Search", value: standing, text: standing },
    { title: "Error estimate or half-width", value: error },
    ...fillRateColumns(scenario, entries, ({ value }) => value),
  ];
  const accuracy = simulated
    ? "Simulated fill rates are from a fresh seed, with 95 % intervals"
    : `Largest ${describeError(max(entries, error) ?? 0)}`;
  const weighting = explainWeighting(
    scenario,
    entries.flatMap(({ value }) => value ?? []),
  );
  return (
    <DataTable
      title={`Best stocks${entries.some(({ searching }) => searching) ? " so far" : ""} for ${describeGoal(request)}`}
      caption={`${describeScenario(scenario, { stocks: false })}. ${accuracy}. ${weighting} ${describeFormulas(request.policies)}`.trim()}
      columns={columns}
      rows={entries}
      answersOf={({ policy, value }) => [{ trust: value!.trust, label: policyLabel(policy) }]}
      whyEmpty={whyEmpty}
    />
  );
}
