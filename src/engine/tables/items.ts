/** Makes the items from a table whose columns have their roles. */
import { ScenarioError } from "../common/index.ts";
import { itemSchema, warningAbout, type NumberField, type Scenario } from "../scenario/index.ts";
import { readSizeList } from "../text/index.ts";
import { withoutRoundingError } from "./cells.ts";
import { choose, setAside, titleOf, withRole, type Column } from "./columns.ts";
import { Conversions } from "./conversions.ts";
import { readDemands } from "./demands.ts";
import type { Grid } from "./grid.ts";
import { groupRows, type Group } from "./groups.ts";
import { checkRowCount, itemRows } from "./item-rows.ts";
import { Question } from "./question.ts";
import type { Remarks, Warning } from "./remarks.ts";
import {
  fieldOf,
  isHoldingShare,
  ITEM_FIELDS,
  WIDER_FIELDS,
  type Field,
  type Item,
  type TableOptions,
} from "./roles.ts";
import { Values } from "./values.ts";
import { quoted } from "./words.ts";

/** The fields of a scenario that a table gives. */
export interface Items {
  classes: Item[];
  /** Set where the backorder cost is per unit of time. */
  backorderCharge?: "per-unit-time";
  warnings?: Scenario["warnings"];
}

/** `leaveOut` hears of a fault in an optional field, and throws if that field is needed. */
export function readItems(
  grid: Grid,
  columns: Column[],
  options: TableOptions,
  remarks: Remarks,
  leaveOut: (field: Field, fault: ScenarioError) => void,
): { items: Items; groups: Group[] } {
  if (withRole(columns, "period").length === 0) checkRowCount(grid.rows);
  const demands = columns.filter(({ role }) => role === "demandRate" || role === "history");
  const [nameColumn] = withRole(columns, "name");
  const values = new Values(grid, columns, remarks);
  const layout = {
    headings: grid.headings,
    demands: demands.map(({ index }) => index),
    name: nameColumn?.index,
    mark: values.mark,
  };
  const grouped = groupRows(itemRows(grid.rows, layout, remarks), columns, remarks);
  const { groups, span } = grouped;
  demands[0].time ??= span?.time;
  const conversions = new Conversions(demands[0], options, remarks);

  const checked = <T>(value: T, column: Column, item: number): T => {
    const field = fieldOf(column.role) ?? "demandRate";
    const fault = itemSchema.shape[field].safeParse(value).error?.issues[0].message;
    if (!fault) return value;
    const [row] = groups[item].rows;
    const shown =
      span && field === "demandRate" ? `the mean, ${value},` : quoted(row.cells[column.index]);
    throw values.fault(row, column, item, `${shown} must be ${fault}.`);
  };
  const means = readDemands({ ...grouped, columns, values, remarks });
  const items = groups.map((group, item): Partial<Item> => ({
    ...(group.name && { name: checked(group.name, nameColumn, item) }),
    demandRate: checked(means[item], demands[0], item),
    weight: means[item] === 0 ? 0 : 1,
  }));

  const readColumn = (column: Column): Item[Field][] => {
    const { role, units } = column;
    const isShare = isHoldingShare(role) || (role === "backorderCost" && units.percent);
    if (isShare && items[0].unitCost === undefined)
      remarks.warn(
        `${titleOf(column)} is a share of the unit cost, and there is none. Every unit cost was taken as 1.`,
        [fieldOf(role)!],
      );
    const [priceUnit] = role === "unitCost" ? withRole(columns, "priceUnit") : [];
    const factor = conversions.factorFor(column);
    return groups.map((group, item) => {
      if (isLeftBlank(group, column)) return undefined;
      const text = group.rows.find(({ cells }) => cells[column.index])?.cells[column.index] ?? "";
      if (role === "shortage") return checked(shortageIn(text, column), column, item);
      const sizes = role === "orderSize" && readSizeList(text);
      if (sizes) return checked(sizes, column, item);
      const read = values.single(group, column, item);
      // A list writes 0 where there is no minimum.
      if (role === "minRun" && read === 0) return undefined;
      const base = isShare ? (items[item].unitCost ?? 1) : 1;
      const scale = (factor * base) / (priceUnit ? values.single(group, priceUnit, item) : 1);
      if (role === "productionTime")
        return checked(withoutRoundingError(1 / (read * scale)), column, item);
      return checked(scale === 1 ? read : withoutRoundingError(read * scale), column, item);
    });
  };
  // The unit cost comes before the costs that may be a share of it.
  for (const field of ITEM_FIELDS) {
    const column = columns.find(({ role }) => fieldOf(role) === field);
    if (!column || field === "name" || field === "demandRate") continue;
    try {
      readColumn(column).forEach((value, item) => {
        if (value !== undefined) Object.assign(items[item], { [field]: value });
      });
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      const unused = [choose(column, "unused")];
      leaveOut(
        field,
        error instanceof Question ? error : new Question(error.message, unused, error.field),
      );
      setAside(column, "it could not be read");
    }
  }

  conversions.warnOfWorkingTime();
  const classes = items.map((item) => itemSchema.parse(item));
  const timed = withRole(columns, "backorderCost").find(({ time }) => time);
  if (!timed) return { items: { classes }, groups };
  remarks.note(`${titleOf(timed)} is charged for as long as a backorder waits.`);
  return { items: { classes, backorderCharge: "per-unit-time" }, groups };
}

/** The items with the warnings, each tied to the values that were read for it. */
export function withWarnings(
  items: Items,
  groups: readonly Group[],
  warnings: readonly Warning[],
): Items {
  if (warnings.length === 0) return items;
  const serviceRate = Math.max(...items.classes.map((item) => item.serviceRate ?? 0));
  const tied = warnings.map(({ text, fields, rows }) => {
    const classes = items.classes.filter(
      (_, i) => rows?.some((row) => groups[i].rows.includes(row)) ?? true,
    );
    // A row that was not used is in no item.
    const about =
      classes.length > 0
        ? fields.filter(
            (field): field is NumberField => field !== "shortage" && field !== "orderSize",
          )
        : [];
    return warningAbout(text, about, { classes, serviceRate });
  });
  return { ...items, warnings: tied };
}

/** Only some fields may be blank for some items. In any other a blank would become a default. */
function isLeftBlank({ rows }: Group, { role, index }: Column): boolean {
  const mayBeBlank = role === "backorderCost" || WIDER_FIELDS.some((field) => field === role);
  return mayBeBlank && rows.every(({ cells }) => !cells[index]);
}

/**
 * Under a heading such as “Lost sales” a cell may say yes or no. Any other text is left for the
 * schema to refuse.
 */
function shortageIn(text: string, { heading }: Column): string {
  const answer = /^(y|yes|true|x|1)$/i.test(text)
    ? true
    : /^(n|no|false|0)$/i.test(text)
      ? false
      : undefined;
  if (answer !== undefined && /lost|backord/i.test(heading))
    return answer === /lost/i.test(heading) ? "lost" : "backorder";
  return /^(lost|lose|leave)/i.test(text)
    ? "lost"
    : /^(back|wait)/i.test(text)
      ? "backorder"
      : text;
}
