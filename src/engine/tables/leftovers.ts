/**
 * No list of headings is complete. So where a field has no column, an unused column of numbers is
 * suspected of being that field, unless its heading or its unit shows that it is something else.
 */
import { isClock, isNumber } from "./cells.ts";
import { STRENGTH } from "./claims.ts";
import { choose, mentions, MOST_LISTED, titleOf, withRole, type Column } from "./columns.ts";
import { couldMeet } from "./column-pairs.ts";
import { isFillRate } from "./headings.ts";
import type { Ask } from "./question.ts";
import type { Remarks } from "./remarks.ts";
import { fieldOf, ROLE_NAMES, type Field } from "./roles.ts";
import { unitsOf } from "./units.ts";
import { termsOf } from "./terms.ts";
import {
  CAPITAL,
  EFFICIENCIES,
  LABELS,
  MONEY_WORDS,
  OTHER_MEANINGS,
  PRICES_AND_TOTALS,
  STOCKS,
} from "./vocabulary.ts";
import { listed } from "./words.ts";

export const isMoney = (column: Column): boolean =>
  column.units.money || mentions(column, MONEY_WORDS);

/** Unused columns of numbers that neither the user nor the reading has given a reason to leave. */
export function spareColumns(columns: readonly Column[]): Column[] {
  return withRole(columns, "unused").filter(
    ({ sample, strength, reason }) =>
      strength !== STRENGTH.chosen && !reason && sample.some(isNumber),
  );
}

export function unknownColumns(columns: readonly Column[]): Column[] {
  const isLabel = (column: Column): boolean =>
    /^$|#/.test(column.heading) ||
    (mentions(column, LABELS) && !isMoney(column) && !column.units.time?.per);
  return spareColumns(columns).filter(
    (column) =>
      !isLabel(column) && !mentions(column, OTHER_MEANINGS) && !isFillRate(termsOf(column.heading)),
  );
}

/** Passing over the only money in a table would price every item alike. */
export function askAboutMoney(columns: Column[], ask: Ask): void {
  if (columns.some(({ role, mayBe }) => (mayBe ?? role) === "unitCost")) return;
  const amounts = unknownColumns(columns).filter(
    (column) => isMoney(column) && !column.units.time && !mentions(column, STOCKS),
  );
  for (const column of amounts) {
    column.mayBe = "unitCost";
    ask("unitCost", `Is ${titleOf(column)} the unit cost? Its heading does not say.`, [
      choose(column, "unitCost"),
      choose(column, "unused"),
    ]);
  }
}

/** Warns of unused columns that could give, or would change, one of these fields. */
export function warnOfLeftovers(
  columns: readonly Column[],
  fields: readonly Field[],
  remarks: Remarks,
): void {
  const sourceOf = (field: Field): Column | undefined =>
    columns.find(({ role }) => fieldOf(role) === field);
  const suspects = new Map<string, { open: Field[]; some: Column[] }>();
  for (const column of unknownColumns(columns).filter(({ mayBe }) => !mayBe)) {
    // A price only stands in for a cost.
    const mayBeBetter = isMoney(column) && sourceOf("unitCost")?.strength === STRENGTH.faint;
    const open = couldGive(column, columns)
      .filter((field) => fields.includes(field))
      .filter((field) => !sourceOf(field) || (field === "unitCost" && mayBeBetter));
    const key = open.join();
    if (key) suspects.set(key, { open, some: [...(suspects.get(key)?.some ?? []), column] });
  }
  for (const { open, some } of suspects.values()) {
    const roles = listed(
      open.map((field) => ROLE_NAMES[field]),
      "or",
    );
    remarks.warn(
      `${notUsed(some)}, though ${some.length > 1 ? "one" : "it"} may give the ${roles}.`,
      open,
    );
  }
  const spare = spareColumns(columns);
  const sums = spare.filter((column) => isMoney(column) && mentions(column, PRICES_AND_TOTALS));
  if (fields.includes("unitCost") && !sourceOf("unitCost") && sums.length > 0)
    remarks.warn(`Every unit cost was taken as 1. ${notUsed(sums)} for it.`, ["unitCost"]);
  const losses = spare.filter((column) => mentions(column, EFFICIENCIES));
  if (fields.includes("serviceRate") && sourceOf("serviceRate") && losses.length > 0)
    remarks.warn(`${notUsed(losses)} to adjust the production rates.`, ["serviceRate"]);
}

function notUsed(columns: readonly Column[]): string {
  return `${listed(columns.slice(0, MOST_LISTED).map(titleOf))} ${columns.length > 1 ? "were" : "was"} not used`;
}

/** What the column's unit and numbers allow it to be. */
function couldGive(column: Column, columns: readonly Column[]): Field[] {
  const { time, size, percent } = unitsOf(termsOf(`${column.heading} ${column.cellUnit}`), true);
  // Beside dates, 10:15 is the time of day.
  if (column.sample.every(isClock))
    return withRole(columns, "period").length > 0 ? [] : ["setupTime", "serviceRate"];
  if (percent || column.units.percent)
    return time?.per || mentions(column, CAPITAL) ? ["holdingCost"] : [];
  if (mentions(column, STOCKS) && !time?.per) return isMoney(column) || time ? [] : ["baseStock"];
  if (isMoney(column) || (!time && mentions(column, new Set(["per"]))))
    return time ? ["holdingCost", "backorderCost"] : ["unitCost", "holdingCost", "backorderCost"];
  if (time) return time.per ? ["serviceRate"] : ["setupTime", "serviceRate"];
  if (size) return [];
  const isSymbol = termsOf(column.heading).every((term) => term.length < 4);
  const fields: Field[] = isSymbol ? ["unitCost", "holdingCost", "setupTime"] : ["unitCost"];
  const [demand] = withRole(columns, "demandRate");
  return demand && couldMeet(column, demand) ? [...fields, "serviceRate"] : fields;
}
