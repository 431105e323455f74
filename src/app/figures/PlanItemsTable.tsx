import { useState, type ReactNode } from "react";
import { sum } from "../../engine/common/index.ts";
import { itemEstimateOf } from "../../engine/objectives/index.ts";
import { formatAmount, NO_INTERVAL } from "../../engine/text/index.ts";
import { policyId } from "../state/policies.ts";
import { tidy } from "../state/scenarios.ts";
import { Select } from "../ui/Choice.tsx";
import { DataTable, type Column } from "../ui/DataTable.tsx";
import { describeError, describeScenario, namesOf, policyLabel } from "../words/describe.ts";
import { fillRateText, itemFillRateText } from "../words/fill-rate.ts";
import { counted, significant } from "../words/format.ts";
import { describeFormulas } from "../words/rule-words.ts";
import "./plan-items.css";
import { formatMoney, type PlanEntry, type PlanRequest } from "./plans.ts";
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
  const figure = (
    title: string,
    value: (i: number) => number,
    write: (value: number) => string,
  ): Column<number> => ({ title, value, text: (i) => write(value(i)) });
  const stock = (title: string, priceOf: (i: number) => number): Column<number> => ({
    title,
    value: (i) => priceOf(i) * found[i].inventory,
    text(i) {
      const { value, error } = itemEstimateOf(plan, i, "inventory");
      const amount = { value: priceOf(i) * value, error: priceOf(i) * error };
      return formatAmount(amount, plan.trust, amount.value < 100 ? 3 : 1);
    },
  });
  const columns: Column<number>[] = [
    {
      title: "Item",
      value: (i) => names[i],
      text: (i) => names[i],
    },
    figure("Base stock", (i) => found[i].baseStock, String),
    { title: "Fill rate", value: (i) => found[i].fillRate, text: (i) => itemFillRateText(plan, i) },
    figure("Investment", (i) => tidy(found[i].baseStock * given[i].unitCost), formatMoney),
    stock("Holding cost", (i) => given[i].holdingCost),
    stock("Mean stock", () => 1),
    figure("Demand rate", (i) => given[i].demandRate, significant),
    { title: "Error estimate or half-width of the whole fill rate", value: () => plan.trust.error },
    { title: "Half-width of the item's fill rate", value: (i) => found[i].halfWidth },
  ];
  const units = counted(sum(found.map((item) => item.baseStock)), "unit");
  const totals = `In all: ${units}, an investment of ${formatMoney(plan.investment)}, and a fill rate of ${fillRateText(plan)}.`;
  const unstocked = found.filter((item) => item.baseStock === 0).length;
  const toOrder =
    unstocked > 0 ? ` Not stocked, and made to order: ${counted(unstocked, "item")}.` : "";
  const rare = found.some((item) => item.tooFewStockouts) ? ` ${NO_INTERVAL}` : "";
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
        caption={`For ${describeGoal(request)}; ${describeScenario(scenario, { stocks: false })}. ${totals} ${accuracy}${toOrder}${rare} ${describeFormulas([policy])}`.trim()}
        columns={columns}
        rows={names.map((_, i) => i)}
        answersOf={() => [plan]}
      />
      <p className="hint screen-only">{totals + toOrder + rare}</p>
    </div>
  );
}
