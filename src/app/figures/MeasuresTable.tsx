import { max } from "d3";
import type { ReactNode } from "react";
import { hasExactOptimum, type Scenario } from "../../engine/model/index.ts";
import { DataTable, type Column } from "../controls/DataTable.tsx";
import { POLICY_COLUMN } from "../controls/Names.tsx";
import { Term } from "../controls/Term.tsx";
import { describeError, describeScenario, policyLabel } from "../words/describe.ts";
import { counted } from "../words/format.ts";
import { explainWeighting } from "../words/fill-rate.ts";
import { describeFormulas } from "../words/rule-words.ts";
import { answersOf, type Comparison, type Entry } from "./comparison.ts";
import { fillRateColumns } from "./fill-rate-columns.ts";
import { MEASURES, THIRD_FILL_RATE, type Measure } from "./measures.ts";

export function describeAccuracy(scenario: Scenario, { entries }: Comparison): string {
  if (!hasExactOptimum(scenario))
    return `Estimates with 95 % intervals, from ${counted(scenario.demands, "demand")} with seed ${scenario.seed}.`;
  return `Largest ${describeError(max(entries, (entry) => entry.value?.errorEstimate) ?? 0)}.`;
}

export function MeasuresTable({
  scenario,
  comparison,
}: {
  scenario: Scenario;
  comparison: Comparison;
}): ReactNode {
  const { entries, reference } = comparison;
  const exact = hasExactOptimum(scenario);
  const column = (measure: Measure): Column<Entry> => ({
    title: measure.title(scenario),
    value: ({ value: run }) => run && measure.value({ scenario, run, reference: reference.value }),
    text: ({ value: run }) => measure.text({ scenario, run: run!, reference: reference.value }),
  });
  /** Adds a bar beside each figure. The gap and the wait have them, as one is traded for the other. */
  const barred = (measure: Measure): Column<Entry> => {
    const plain = column(measure);
    // Intervals take up the room.
    if (!exact) return plain;
    const largest = max(entries, (entry) => plain.value(entry) as number) || 1;
    return {
      ...plain,
      render: (entry) => (
        <span className="barred">
          {plain.text!(entry)}
          <span className="bar">
            <span
              style={{
                width: `${Math.max(0, (100 * Number(plain.value(entry) ?? 0)) / largest)}%`,
              }}
            />
          </span>
        </span>
      ),
    };
  };
  const perItem = exact
    ? [MEASURES.first, MEASURES.second, THIRD_FILL_RATE].slice(0, scenario.classes.length)
    : [];
  const columns: Column<Entry>[] = [
    POLICY_COLUMN,
    column(MEASURES.fillRate),
    barred(MEASURES.gap),
    ...perItem.map(column),
    column(MEASURES.inventory),
    column(MEASURES.backorders),
    barred(MEASURES.wait),
    {
      title: exact ? "Error estimate (points)" : "Half-width (points)",
      value: ({ value }) => value && 100 * value.errorEstimate,
    },
    ...fillRateColumns(scenario, entries, ({ value }) => value),
  ];
  const weighting = explainWeighting(
    scenario,
    entries.flatMap(({ value }) => value ?? []),
  );
  const source = exact
    ? "the optimum"
    : `the best rule shown${reference.value ? `, “${policyLabel(reference.policy)}”` : ""}, as the optimum is not known. A rule is “level” if the same demands cannot tell it from the best`;
  const caption = [
    `${describeScenario(scenario)}.`,
    describeAccuracy(scenario, comparison),
    !exact && `The gap is from ${source}.`,
    weighting,
    describeFormulas(entries.map(({ policy }) => policy)),
  ];
  return (
    <div className="group">
      <DataTable
        sortable
        title={exact ? "Long-run measures" : "Estimated long-run measures"}
        caption={caption.filter(Boolean).join(" ")}
        columns={columns}
        rows={entries}
        answersOf={(entry) => answersOf({ reference, entries: [entry] })}
        whyEmpty={({ value, failure }) => (value ? undefined : (failure?.message ?? "Working…"))}
      />
      <p className="hint">
        The <Term of="gap" /> is from {source}. A higher <Term of="fill rate" /> is often bought
        with a longer <Term of="wait" /> for the <Term of="backorders" /> that remain. {weighting}
      </p>
    </div>
  );
}
