/** The one table of policies on a system: each with its gap, and its other measures. */
import { max } from "d3";
import type { ReactNode } from "react";
import type { Scenario } from "../../engine/scenario/index.ts";
import { NO_INTERVAL } from "../../engine/text/index.ts";
import { DataTable, type Column } from "../ui/DataTable.tsx";
import { POLICY_COLUMN } from "../ui/Names.tsx";
import { Term } from "../ui/Term.tsx";
import { describeScenario, policyLabel } from "../words/describe.ts";
import { explainWeighting } from "../words/fill-rate.ts";
import { describeFormulas } from "../words/rule-words.ts";
import type { Answer } from "../words/warnings.ts";
import { answersOf, describeAccuracy, type Comparison, type Entry } from "./comparison.ts";
import { fillRateColumns } from "./fill-rate-columns.ts";
import { itemFillRate, SHOWN_MEASURES, type ShownMeasure } from "./measures.ts";

interface Props {
  scenario: Scenario;
  comparison: Comparison;
  title?: string;
  /** What follows the fill rate and the gap. By default, the measures of stock and waiting. */
  columns?: Column<Entry>[];
  /** The answers that a row rests on, besides its own and the reference. */
  moreAnswers?(entry: Entry): Answer[];
  /** In place of the hint on what a higher fill rate costs. */
  hint?: string;
}

/** `barred` adds a bar beside each figure, where no interval takes up the room. */
export function measureColumn(
  measure: ShownMeasure,
  scenario: Scenario,
  { entries, reference }: Comparison,
  barred = false,
): Column<Entry> {
  const value = ({ value: run }: Entry): number | undefined =>
    run && measure.value({ scenario, run, reference: reference.value });
  const text = ({ value: run }: Entry): string =>
    measure.text({ scenario, run: run!, reference: reference.value });
  const column = { title: measure.title(scenario), value, text };
  if (!barred || entries.some((entry) => entry.value?.run)) return column;
  const largest = max(entries, value) || 1;
  const render = (entry: Entry): ReactNode => (
    <span className="barred">
      {text(entry)}
      <span className="bar">
        <span style={{ width: `${(100 * (value(entry) ?? 0)) / largest}%` }} />
      </span>
    </span>
  );
  return { ...column, render };
}

export function MeasuresTable({
  scenario,
  comparison,
  title,
  columns,
  moreAnswers,
  hint,
}: Props): ReactNode {
  const { entries, reference, fromOptimum } = comparison;
  const { fillRate, gap, inventory, backorders, wait } = SHOWN_MEASURES;
  const answers = entries.flatMap(({ value }) => value ?? []);
  const isSimulated = answers.some(({ run }) => run);
  // The gap and the wait have bars, as one is traded for the other.
  const column = (measure: ShownMeasure): Column<Entry> =>
    measureColumn(measure, scenario, comparison, !columns && [gap, wait].includes(measure));
  const perItem = fromOptimum ? scenario.classes.map((_, i) => itemFillRate(i)) : [];
  const all: Column<Entry>[] = [
    POLICY_COLUMN,
    ...[fillRate, gap].map(column),
    ...(columns ?? [...perItem, inventory, backorders, wait].map(column)),
    {
      title: isSimulated ? "Half-width (points)" : "Error estimate (points)",
      value: ({ value }) => value && 100 * value.trust.error,
    },
    ...fillRateColumns(scenario, entries, ({ value }) => value),
  ];
  const isRough = entries.some(
    (entry) =>
      entry.value?.run && all.some(({ text }) => /(about|over) [\d]/.test(text?.(entry) ?? "")),
  );
  const notes = `${explainWeighting(scenario, answers)} ${isRough ? NO_INTERVAL : ""}`.trim();
  const source = fromOptimum
    ? "the optimum"
    : `the best rule shown${reference.value ? `, “${policyLabel(reference.policy)}”` : ""}, as the optimum is not known. A rule is “level” if the same demands cannot tell it from the best`;
  const caption = [
    `${describeScenario(scenario)}.`,
    describeAccuracy(scenario, comparison),
    !fromOptimum && `The gap is from ${source}.`,
    notes,
    describeFormulas(entries.map(({ policy }) => policy)),
  ];
  return (
    <div className="group measures-table">
      <DataTable
        sortable
        title={title ?? (isSimulated ? "Estimated long-run measures" : "Long-run measures")}
        caption={caption.filter(Boolean).join(" ")}
        columns={all}
        rows={entries}
        answersOf={(entry) => [
          ...answersOf({ reference, entries: [entry] }),
          ...(moreAnswers?.(entry) ?? []),
        ]}
        whyEmpty={({ value, failure }) => (value ? undefined : (failure?.message ?? "Working…"))}
      />
      <p className="hint">
        The <Term of="gap" /> is from {source}.{" "}
        {hint ?? (
          <>
            A higher <Term of="fill rate" /> is often bought with a longer <Term of="wait" /> for
            the <Term of="backorders" /> that remain.
          </>
        )}{" "}
        {notes}
      </p>
    </div>
  );
}
