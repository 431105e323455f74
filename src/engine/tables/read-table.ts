/** Reads a table of items: CSV, TSV, cells copied from a spreadsheet, or a workbook's sheet. */
import { ScenarioError, toFailure, type Failure } from "../common/index.ts";
import { warningTexts } from "../scenario/index.ts";
import { checkFileSize } from "../text/index.ts";
import type { Column } from "./columns.ts";
import { describeColumns } from "./describe-columns.ts";
import { findGrid } from "./grid.ts";
import { fitOf } from "./heading-row.ts";
import { readItems, withWarnings, type Items } from "./items.ts";
import { warnOfLeftovers } from "./leftovers.ts";
import { settleColumns } from "./mapping.ts";
import { Question } from "./question.ts";
import { Remarks } from "./remarks.ts";
import {
  fieldOf,
  isHoldingShare,
  ITEM_FIELDS,
  ROLE_NAMES,
  type Field,
  type Remedy,
  type TableOptions,
} from "./roles.ts";
import type { WorkingTime } from "./time.ts";
import type { Sheet } from "./workbook.ts";

/** Either `items` or `refusal` is there. The columns are there in both cases, to be shown. */
export interface Reading {
  columns: Column[];
  items?: Items;
  refusal?: Failure & { remedies: Remedy[] };
  notes: string[];
  warnings: string[];
  /** The figures of the working time that bear on this reading, whether given or not. */
  workingTime: (keyof WorkingTime)[];
}

export function readTable(text: string, options: TableOptions = {}): Reading {
  const { columns: choices = [], needs, reports } = options;
  const remarks = new Remarks();
  let columns: Column[] = [];
  let outcome: Pick<Reading, "items" | "refusal">;

  const isNeeded = (field: Field): boolean => {
    if (field === "demandRate" || !needs || needs.includes(field)) return true;
    // A holding cost that is a share of the unit cost rests on that too.
    return (
      field === "unitCost" &&
      isNeeded("holdingCost") &&
      columns.some(({ role }) => isHoldingShare(role))
    );
  };
  const leaveOut = (field: Field, fault: ScenarioError): void => {
    if (isNeeded(field)) throw fault;
    const remark = `The ${ROLE_NAMES[field]} was left out. ${fault.message}`;
    if (reports?.includes(field)) remarks.warn(remark, [field]);
    else remarks.note(remark);
  };
  try {
    checkFileSize(text.length);
    const named = choices.map(({ heading }) => heading.toLowerCase());
    const grid = findGrid(text, (cells, below) => fitOf(cells, below, named));
    if (!grid) {
      throw new ScenarioError(
        "",
        "No column is headed “demand”. A table needs a row of headings such as: name, demand, unit cost.",
      );
    }
    if (grid.sideways) remarks.note("The items run across the table, and the headings down it.");
    columns = describeColumns(grid, choices);
    for (const { field, question } of settleColumns(columns)) leaveOut(field, question);
    const { items, groups } = readItems(grid, columns, options, remarks, leaveOut);
    const needed = ITEM_FIELDS.filter((field) => isNeeded(field) || reports?.includes(field));
    for (const { role, caution } of columns)
      if (caution && role === "unused") remarks.warn(caution);
      else if (caution && needed.includes(fieldOf(role)!)) remarks.warn(caution, [fieldOf(role)!]);
    warnOfLeftovers(columns, needed, remarks);
    outcome = { items: withWarnings(items, groups, remarks.warnings) };
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    const remedies = error instanceof Question ? error.remedies : [];
    outcome = { refusal: { ...toFailure(error), remedies } };
  }
  const { notes, workingTime } = remarks;
  const warnings = warningTexts(remarks);
  return { columns, ...outcome, notes, warnings, workingTime: [...workingTime] };
}

/** The visible sheets that have a column of demands or, if none has, all the visible ones. */
export function fittingSheets(
  sheets: readonly Sheet[],
  options: TableOptions = {},
): readonly Sheet[] {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const fitting = visible.filter(({ text }) =>
    readTable(text, options).columns.some(
      ({ role, mayBe }) => role === "history" || (mayBe ?? role) === "demandRate",
    ),
  );
  return fitting.length > 0 ? fitting : visible;
}
