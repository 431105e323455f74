import { useState, type ReactNode } from "react";
import { sum } from "../../engine/model/index.ts";
import { Select } from "../controls/Choice.tsx";
import { DataTable, type Column } from "../controls/DataTable.tsx";
import { policyId } from "../state/policies.ts";
import { tidy } from "../state/scenarios.ts";
import { describeError, describeScenario, namesOf, policyLabel } from "../words/describe.ts";
import { counted, shorten, significant, withZeros } from "../words/format.ts";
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
}

/** A longer name would push the figures off a phone's screen. Exports have it whole. */
const NAME_LENGTH = 40;

/** One plan, with a named row for each item. */
export function PlanItemsTable({ request, entries, best }: Props): ReactNode {
  const [picked, setPicked] = useState<string>();
  const planned = entries.filter(({ value }) => value);
  const { policy, value } = planned.find((entry) => policyId(entry.policy) === picked) ?? best;
  const plan = value!;
  const { scenario } = request;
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
      render: (i) => shorten(names[i], NAME_LENGTH),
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
  const accuracy =
    plan.halfWidth === undefined
      ? `That fill rate has an ${describeError(plan.trust.error)}.`
      : "That fill rate is simulated, with the half-width of its 95 % interval.";
  return (
    <div className="group plan-items">
      <DataTable
        sortable
        title={`Stock of each item under “${policyLabel(policy)}”`}
        heading={
          <Select
            label="Stock of each item under"
            value={policyId(policy)}
            options={planned.map(({ policy }) => [policyId(policy), policyLabel(policy)] as const)}
            onChange={setPicked}
          />
        }
        caption={`For ${describeGoal(request)}; ${describeScenario(scenario, { stocks: false })}. ${totals} ${accuracy} ${describeFormulas([policy])}`.trim()}
        columns={columns}
        rows={names.map((_, i) => i)}
        answersOf={() => [plan]}
      />
      <p className="hint screen-only">{totals}</p>
    </div>
  );
}
