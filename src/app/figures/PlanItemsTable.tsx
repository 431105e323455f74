import { useState, type ReactNode } from "react";
import { sum } from "../../engine/model/index.ts";
import { Select } from "../controls/Choice.tsx";
import { DataTable, type Column } from "../controls/DataTable.tsx";
import { policyId } from "../state/policies.ts";
import { tidy } from "../state/scenarios.ts";
import { describeError, describeScenario, namesOf, policyLabel } from "../words/describe.ts";
import { counted, significant, withZeros } from "../words/format.ts";
import { formatShare } from "../words/fill-rate.ts";
import { describeFormulas } from "../words/rule-words.ts";
import { formatMoney, planFillRate, type PlanEntry, type PlanRequest } from "./plans.ts";
import "./plan-items.css";
import { describeGoal } from "./PlansTable.tsx";

interface Props {
  request: PlanRequest;
  entries: readonly PlanEntry[];
  /** The plan that is listed until the user picks another. */
  best: PlanEntry;
  /** Puts the listed plan to use on the shop floor. */
  onUse?(entry: PlanEntry): void;
}

/** One plan, with a named row for each item. */
export function PlanItemsTable({ request, entries, best, onUse }: Props): ReactNode {
  const [picked, setPicked] = useState<string>();
  const planned = entries.filter(({ value }) => value);
  const listed = planned.find((entry) => policyId(entry.policy) === picked) ?? best;
  const { policy, value } = listed;
  const plan = value!;
  const { scenario } = request;
  const doubt = listed.searching ? " (not finished)" : plan.trust.reliable ? "" : " (not reliable)";
  const [given, found, names] = [scenario.classes, plan.classes, namesOf(scenario)];
  // Two digits are all that a simulation supports for one item.
  const digits = plan.halfWidth === undefined ? 4 : 2;
  const figure = (
    title: string,
    value: (i: number) => number,
    write: (value: number) => string,
  ): Column<number> => ({ title, value, text: (i) => write(value(i)) });
  const estimate = (value: number): string =>
    value < 10 ** digits ? withZeros(value, digits) : significant(value, digits);
  const columns: Column<number>[] = [
    {
      title: "Item",
      value: (i) => names[i],
      text: (i) => names[i],
    },
    figure("Base stock", (i) => found[i].baseStock, String),
    figure(
      "Fill rate",
      (i) => found[i].fillRate,
      (share) => formatShare(share, plan),
    ),
    figure("Investment", (i) => tidy(found[i].baseStock * given[i].unitCost), formatMoney),
    figure("Holding cost", (i) => found[i].inventory * given[i].holdingCost, estimate),
    figure("Mean stock", (i) => found[i].inventory, estimate),
    figure("Demand rate", (i) => given[i].demandRate, significant),
    { title: "Error estimate or half-width of the whole fill rate", value: () => plan.trust.error },
  ];
  const units = counted(sum(found.map((item) => item.baseStock)), "unit");
  const totals = `In all: ${units}, an investment of ${formatMoney(plan.investment)}, and a fill rate of ${planFillRate(plan)}.`;
  const unstocked = found.filter((item) => item.baseStock === 0).length;
  const toOrder =
    unstocked > 0 ? ` Not stocked, and made to order: ${counted(unstocked, "item")}.` : "";
  const accuracy =
    plan.halfWidth === undefined
      ? `That fill rate has an ${describeError(plan.trust.error)}.`
      : "That fill rate is simulated, with the half-width of its 95 % interval.";
  return (
    <div className="group plan-items">
      <DataTable
        sortable
        title={`Stock of each item under “${policyLabel(policy)}”${doubt}`}
        heading={
          <Select
            label={`Stock of each item${doubt} under`}
            value={policyId(policy)}
            options={planned.map(({ policy }) => [policyId(policy), policyLabel(policy)] as const)}
            onChange={setPicked}
          />
        }
        tools={
          onUse && (
            <button className="primary" onClick={() => onUse(listed)}>
              Take to the shop floor
            </button>
          )
        }
        caption={`For ${describeGoal(request)}; ${describeScenario(scenario, { stocks: false })}. ${totals} ${accuracy}${toOrder} ${describeFormulas([policy])}`.trim()}
        columns={columns}
        rows={names.map((_, i) => i)}
        answersOf={() => [plan]}
      />
      <p className="hint screen-only">{totals + toOrder}</p>
    </div>
  );
}
