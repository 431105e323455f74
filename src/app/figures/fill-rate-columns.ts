import { fillRateNotes, worstItem } from "../../engine/objectives/index.ts";
import { itemName, type Scenario } from "../../engine/scenario/index.ts";
import type { Cell } from "../../engine/text/index.ts";
import type { Column } from "../ui/DataTable.tsx";
import {
  demandMetText,
  itemFillRateText,
  weightingName,
  type FillRateAnswer,
} from "../words/fill-rate.ts";
import { shorten } from "../words/format.ts";

/** Keeps the column no wider than the names of the policies. */
const NAME_LENGTH = 16;

/**
 * The columns that say what a table's fill rates mean. All are in its CSV, as fractions. On screen,
 * the demand met and the worst item show only if they differ from the fill rate in some row.
 */
export function fillRateColumns<Row>(
  scenario: Scenario,
  rows: readonly Row[],
  answerOf: (row: Row) => FillRateAnswer | undefined,
): Column<Row>[] {
  const items = scenario.classes;
  const notes = rows
    .flatMap((row) => answerOf(row) ?? [])
    .map((answer) => fillRateNotes(items, answer));
  const worstOf = (row: Row): { name: string; fillRate: number } => {
    const index = worstItem(items, answerOf(row)!);
    return { name: itemName(items, index), fillRate: answerOf(row)!.classes[index].fillRate };
  };
  const worstText = (row: Row): string => {
    const worst = fillRateNotes(items, answerOf(row)!).worstItem;
    if (!worst) return "–";
    return `${shorten(worstOf(row).name, NAME_LENGTH)}: ${itemFillRateText(answerOf(row)!, worst.index)}`;
  };
  return [
    {
      title: "Demand met",
      value: (row) => answerOf(row)!.demandMet,
      text: notes.some(({ demandMet }) => demandMet !== undefined)
        ? (row) => demandMetText(answerOf(row)!)
        : undefined,
    },
    {
      title: "Worst item",
      value: (row) => worstOf(row).fillRate,
      text: notes.some((note) => note.worstItem) ? worstText : undefined,
    },
    { title: "Worst item's name", value: (row) => worstOf(row).name },
    { title: "Weighting", value: () => weightingName(scenario) },
  ];
}

/** Adds those columns to a chart's CSV, which has one row for each of the `answers`. */
export function withFillRateColumns(
  scenario: Scenario,
  answers: readonly FillRateAnswer[],
  [headings, ...body]: Cell[][],
): Cell[][] {
  const columns = fillRateColumns(scenario, answers, (answer) => answer);
  return [
    [...headings, ...columns.map(({ title }) => title.toLowerCase())],
    ...body.map((row, k) => [...row, ...columns.map((column) => column.value(answers[k]))]),
  ];
}
