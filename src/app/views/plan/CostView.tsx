import type { ReactNode } from "react";
import { sum } from "../../../engine/common/index.ts";
import {
  costOf,
  estimateOf,
  type BackorderCharge,
  type Measures,
  type MeasuresWithErrors,
} from "../../../engine/objectives/index.ts";
import { costRatesOf } from "../../../engine/scenario/index.ts";
import { formatPercent } from "../../../engine/text/index.ts";
import {
  answersOfCosts,
  useCostComparison,
  type CostComparison,
} from "../../figures/cost-comparison.ts";
import { CostMaps } from "../../figures/CostMaps.tsx";
import { fillRateColumns } from "../../figures/fill-rate-columns.ts";
import { IdealMachineNote } from "../../scenario/IdealMachineNote.tsx";
import { withItems } from "../../state/edits.ts";
import { hasMap, idealOf, stocksOf } from "../../state/scenarios.ts";
import { setScenario, setView, useScenario } from "../../state/store.ts";
import { Select } from "../../ui/Choice.tsx";
import { DataTable, type Column } from "../../ui/DataTable.tsx";
import { Term } from "../../ui/Term.tsx";
import { AlreadyShown, Warnings } from "../../ui/Warnings.tsx";
import { Work } from "../../ui/Work.tsx";
import { describeError, describeScenario, describeStocks } from "../../words/describe.ts";
import { explainWeighting } from "../../words/fill-rate.ts";
import { listed, significant, withZeros } from "../../words/format.ts";
import { warningLines, type Answer } from "../../words/warnings.ts";
import { withBackorderCosts } from "./CostFields.tsx";

const CHARGES: Record<BackorderCharge, [string, string]> = {
  "per-unit": [
    "once each",
    "Every demand that finds the shelf empty costs b, however long it waits.",
  ],
  "per-time-out-of-stock": [
    "while a shelf is empty",
    "An empty shelf costs b per unit time, however many demands wait.",
  ],
  "per-unit-time": ["each, while it waits", "Every waiting demand costs b per unit time."],
};

export function CostView({ kinds }: { kinds: ReactNode }): ReactNode {
  const scenario = withBackorderCosts(useScenario());
  const { task, comparison } = useCostComparison(idealOf(scenario));
  const options = Object.entries(CHARGES).map(
    ([charge, [label]]) => [charge as BackorderCharge, label] as const,
  );
  return (
    <>
      <div className="group">
        {kinds && (
          <div className="toolbar">
            {kinds}
            <Select
              label="Charge for backorders"
              value={scenario.backorderCharge}
              options={options}
              onChange={(backorderCharge) => setScenario({ ...scenario, backorderCharge })}
            />
          </div>
        )}
        <p className="hint">
          A unit on the shelf costs h per unit time. {CHARGES[scenario.backorderCharge][1]} No base
          stock is given, and the machine may rest.
        </p>
        <IdealMachineNote subject="The cost model" solved={idealOf(scenario)} />
      </div>
      <Work
        task={task}
        className="stack"
        announcement={
          comparison
            ? `The least cost is ${costText(comparison.cheapest.cost, comparison.cheapest.errorEstimate)}.`
            : ""
        }
      >
        {comparison && <Outcome comparison={comparison} />}
      </Work>
    </>
  );
}

const MOST_COST_DIGITS = 5;
/** Caps the table at four digits, which is enough to tell its two rows apart. */
const LEAST_TABLE_ERROR = 2e-5;

function costText(cost: number, relativeError: number): string {
  return withZeros(
    cost,
    Math.max(1, Math.min(MOST_COST_DIGITS, Math.floor(-Math.log10(2 * relativeError)))),
  );
}

function Outcome({ comparison }: { comparison: CostComparison }): ReactNode {
  const { cheapest, matched, optimal } = comparison;
  const own = withBackorderCosts(useScenario());
  const rates = costRatesOf(matched);
  const point = describeStocks(matched, stocksOf(matched));
  const amount = (
    title: string,
    of: (measures: Measures) => number,
  ): Column<MeasuresWithErrors> => ({
    title,
    value: of,
    text: (run) =>
      costText(of(run), Math.max(estimateOf(run, of).error / (of(run) || 1), LEAST_TABLE_ERROR)),
  });
  const answers = answersOfCosts(comparison);
  const answerOf = (run: MeasuresWithErrors): Answer => answers[run === cheapest ? 0 : 1];
  const label = (run: MeasuresWithErrors): string => answerOf(run).label!;
  const open = (): void => {
    // The match was made on the ideal machine, and the user's own is kept.
    setScenario(
      withItems(own, (_, i) => ({
        weight: matched.classes[i].weight,
        baseStock: matched.classes[i].baseStock,
      })),
    );
    setView({ tab: "explore", window: undefined, horizon: undefined });
  };
  return (
    <>
      <p className="verdict result" data-testid="verdict">
        <strong>The cheapest policy rests at {point}</strong>. With that <Term of="hedging point" />{" "}
        it costs {costText(cheapest.cost, cheapest.errorEstimate)} per unit time.
      </p>
      <Warnings answers={answers} />
      <AlreadyShown value={warningLines(answers)}>
        <div className="group">
          <DataTable
            title="Its measures, beside the fill-rate optimum at the same stocks"
            caption={`${describeScenario(matched)}; relative ${describeError(Math.max(cheapest.classErrorEstimate, optimal.classErrorEstimate!))}.`}
            rows={[cheapest, optimal]}
            answersOf={(run) => [answerOf(run)]}
            columns={[
              { title: "Policy", value: label, text: label },
              amount("Total cost", ({ classes }) =>
                sum(classes.map((measures, i) => costOf(rates[i], measures))),
              ),
              amount("Holding cost", ({ classes }) =>
                sum(classes.map(({ inventory }, i) => rates[i].holding * inventory)),
              ),
              {
                title: "Fill rate",
                value: (run) => run.fillRate,
                text: (run) => formatPercent(run.fillRate, run.classErrorEstimate),
              },
              amount("Mean backorders", ({ classes }) =>
                sum(classes.map(({ backorders }) => backorders)),
              ),
              { title: "Relative error estimate", value: (run) => run.classErrorEstimate },
              ...fillRateColumns<MeasuresWithErrors>(matched, [cheapest, optimal], (run) => run),
            ]}
          />
          {hasMap(matched) && (
            <p className="hint">
              The <Term of="weights" /> that match these costs are{" "}
              {listed(matched.classes.map((item) => significant(item.weight)))}.{" "}
              {explainWeighting(matched, [cheapest, optimal])}{" "}
              <button className="link" onClick={open}>
                Explore with these stocks and weights
              </button>
            </p>
          )}
        </div>
        <CostMaps comparison={comparison} />
      </AlreadyShown>
    </>
  );
}
