/** The reader of item tables. Import it through `loadTableReader`. */
import type { Sheet } from "./workbook.ts";

export { choiceInWords, parseChoice, roleInWords, unitInWords } from "./choices.ts";
export { titleOf, type Column } from "./columns.ts";
export { fittingSheets, readTable, type Reading } from "./read-table.ts";
export {
  ITEM_FIELDS,
  ROLE_NAMES,
  ROLES,
  timeKind,
  type ColumnChoice,
  type Field,
  type Remedy,
  type Role,
  type TableOptions,
} from "./roles.ts";
export {
  readStockReport,
  type StockChoices,
  type StockColumn,
  type StockRole,
} from "./stock-report.ts";
export { TIME_NAMES, timeInWords, WORKING_TIME, type TimeUnit, type WorkingTime } from "./time.ts";
export type { Sheet } from "./workbook.ts";
export { tableRows } from "./write-table.ts";

/** The sheets of an .xlsx file that are not empty. The code for it is fetched on first use. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  return (await import("./workbook.ts")).readSheets(bytes);
}
