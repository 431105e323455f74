/** Corrects what a heading claims by the cells under it and the columns beside it. */
import { isNumber } from "./cells.ts";
import { mentions, setAside, titleOf, withRole, type Column } from "./columns.ts";
import { STRENGTH } from "./claims.ts";
import { coreOf } from "./headings.ts";
import { readPeriod, spansOf } from "./periods.ts";
import { termsOf } from "./terms.ts";
import { DIMENSIONS, PRICE_UNIT, QUANTITIES, SALES } from "./vocabulary.ts";

export function weighEvidence(columns: Column[]): void {
  // Where a rate is stated, "Created" dates the item. Beside a plain quantity it dates an order.
  const mayBeOrders = !columns.some(
    ({ role, strength, time }) =>
      role === "period" || (role === "demandRate" && (time || strength > STRENGTH.synonym)),
  );
  for (const column of columns) weighCells(column, mayBeOrders);
  weighDimensions(columns);
  weighSales(columns);
  findPriceUnit(columns);
}

function weighCells(column: Column, mayBeOrders: boolean): void {
  const { role, strength, sample, heading } = column;
  if (role === "name" || (role === "period" && sample.length > 0)) return;
  if (role === "unused") {
    const couldBeDates =
      !/last|updat|modif|chang|expir|valid|launch|since|cancel/i.test(heading) &&
      (mayBeOrders || !/creat/i.test(heading));
    const areDates =
      !sample.some(isNumber) && sample.every((cell) => readPeriod(cell)?.rest.length === 0);
    // P1 and M2 are more often parts than periods.
    const areCodes = sample.some((cell) => /^\p{L}\W?\d+$/u.test(cell));
    if (couldBeDates && areDates && !areCodes && spansOf(sample).length > 0)
      Object.assign(column, { role: "period", strength: STRENGTH.faint });
    return;
  }
  if (role === "baseStock" && strength <= STRENGTH.bare && coreOf(heading).includes("stock"))
    column.caution = `${titleOf(column)} was taken for the base stock, the level to refill to. If it is what is on hand now, mark it unused.`;
  if (column.isUnsure)
    column.caution = `${titleOf(column)} was taken for the unit cost, though its heading may mean another.`;
  // Under a plain heading, text is a fault to report. Under any other it shows another meaning.
  const isPlain = strength >= STRENGTH.known || strength === STRENGTH.bare;
  if (!isPlain && !sample.some(isNumber)) setAside(column, "it holds no numbers");
  else if (sample.length === 0 && role !== "demandRate") setAside(column, "it is empty");
}

/** Beside a length, W and H are a width and a height. */
function weighDimensions(columns: Column[]): void {
  const core = (column: Column): string => coreOf(column.heading).join("");
  if (!columns.some((column) => DIMENSIONS.has(core(column)))) return;
  const letters = columns.filter((column) => /^[wh]$/.test(core(column)));
  for (const column of columns) {
    if (column.role === "unused") continue;
    if ((letters.length > 1 || core(column) === "w") && letters.includes(column))
      setAside(column, "it is a size");
    else if (core(column) === "weight") column.strength = STRENGTH.guess;
  }
}

/** Beside a column that counts units, "Sales" is their value, and "% of sales" their share. */
function weighSales(columns: Column[]): void {
  const claimants = withRole(columns, "demandRate");
  for (const column of claimants)
    if (column.units.percent && claimants.some(({ units }) => !units.percent))
      setAside(column, "it is a percentage");
  const demands = withRole(columns, "demandRate");
  const byDate = withRole(columns, "period").length > 0;
  const counts = demands.filter(
    (column) =>
      mentions(column, QUANTITIES) || (column.strength > STRENGTH.bare && !mentions(column, SALES)),
  );
  for (const column of demands) {
    if (counts.includes(column) || !mentions(column, SALES)) continue;
    if (counts.some(({ strength }) => byDate || strength >= STRENGTH.loose))
      setAside(column, "it may be money");
    else if (counts.length > 0 && !column.time) column.strength = STRENGTH.guess;
  }
}

/** ERP lists give the price of 1, 100 or 1,000 units, and say which in another column. */
function findPriceUnit(columns: Column[]): void {
  const column = columns.find(
    ({ heading, sample }) =>
      PRICE_UNIT.test(termsOf(heading).join(" ")) &&
      sample.length > 0 &&
      sample.every((cell) => /^1[0.,]*$/.test(cell)),
  );
  if (column) Object.assign(column, { role: "priceUnit", strength: STRENGTH.known });
}
