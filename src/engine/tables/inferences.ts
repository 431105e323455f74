/** Gives a role to a column whose heading does not state one, where the rest of the table does. */
import { STRENGTH } from "./claims.ts";
import { mentions, titleOf, withRole, type Column } from "./columns.ts";
import { couldMeet, sayTheSame } from "./column-pairs.ts";
import { coreOf } from "./headings.ts";
import { isMoney, spareColumns, unknownColumns } from "./leftovers.ts";
import { fieldOf, ROLE_NAMES, timeKind, type Role } from "./roles.ts";
import { termsOf } from "./terms.ts";
import { unitsOf } from "./units.ts";
import {
  OF_ALL_UNITS,
  OF_ONE_UNIT,
  ORDER_SIZE,
  ORDERS,
  OTHER_MEANINGS,
  QUANTITIES,
  STOCKS,
  TAKINGS,
} from "./vocabulary.ts";

const PER_UNIT = new Set([...OF_ONE_UNIT, "price", "rate", "per"]);

const isSymbol = ({ heading }: Column, letter: string): boolean =>
  coreOf(heading).join() === letter;
const isRate = (column: Column): boolean =>
  Boolean(column.units.time?.per) && !isMoney(column) && !column.units.percent;
const hasRates = (columns: Column[]): boolean =>
  columns.some(({ role }) => fieldOf(role) === "serviceRate");

export function inferRoles(columns: Column[]): void {
  if (withRole(columns, "history").length === 0) inferDemand(columns);
  inferProductionRate(columns);
  inferProductionTime(columns);
  inferSetupTime(columns);
  inferHoldingCost(columns);
  inferUnitCost(columns);
}

/** Such a demand is multiplied by the size of the orders. */
export function countsOrders(demand: Column): boolean {
  const namesUnits = termsOf(demand.heading).some((term) =>
    /^(units|quantity|pcs|pieces|demand)$/.test(term),
  );
  return mentions(demand, ORDERS) && !namesUnits;
}

/** Beside a count of orders, even “Order quantity” is their size. */
export function inferOrderSize(columns: Column[]): void {
  const [demand] = withRole(columns, "demandRate");
  if (!demand || withRole(columns, "orderSize").length > 0) return;
  const size = withRole(columns, "unused").find((column) => {
    const terms = termsOf(column.heading).join(" ");
    const isSize = ORDER_SIZE.test(terms) || terms === "order quantity";
    return isSize && column.strength !== STRENGTH.chosen && !isMoney(column);
  });
  if (countsOrders(demand) && size) Object.assign(size, { role: "orderSize", reason: undefined });
}

/** What is inferred is a warning, with its ground. */
function adopt(column: Column, role: Role, ground: string): void {
  const { time } = unitsOf(
    termsOf(`${column.heading} ${column.cellUnit}`),
    timeKind(role) === "duration",
  );
  Object.assign(column, {
    role,
    reason: undefined,
    strength: role === "demandRate" ? STRENGTH.loose : STRENGTH.faint,
    time: time && timeKind(role) ? { name: time.name, count: time.count } : undefined,
    caution: `${titleOf(column)} was taken for the ${ROLE_NAMES[role]}, as ${ground}.`,
  });
}

/** The demand is the one thing that a table must have. */
function inferDemand(columns: Column[]): void {
  const quantities = withRole(columns, "demandRate");
  if (quantities.some(({ strength }) => strength > STRENGTH.guess)) return;
  const isDated = withRole(columns, "period").length > 0;
  const rates = unknownColumns(columns).filter(isRate);
  const adoptOnly = (candidates: Column[], ground: string): void => {
    if (candidates.length === 1) adopt(candidates[0], "demandRate", ground);
  };
  if (quantities.length === 0) {
    const amounts = spareColumns(columns).filter(
      (column) =>
        mentions(column, QUANTITIES) && !mentions(column, OTHER_MEANINGS) && !isMoney(column),
    );
    if (isDated) adoptOnly(amounts, "the only quantity that is listed by date");
    else if (rates.length === 2)
      adoptOnly(
        rates.filter((rate, k) => couldMeet(rates[1 - k], rate)),
        "the lower of two rates",
      );
    else adoptOnly(rates, "the only rate that could be it");
  } else if (!isDated && rates.length === 0) {
    const ordered = quantities.filter(({ heading }) => termsOf(heading).includes("ordered"));
    if (ordered.length === quantities.length) adoptOnly(ordered, "the only quantity ordered");
    else if (columns.some((column) => isSymbol(column, "p") || isSymbol(column, "h")))
      adoptOnly(
        quantities.filter((column) => isSymbol(column, "d")),
        "textbooks have it",
      );
    else if (columns.some((column) => mentions(column, TAKINGS) && !mentions(column, PER_UNIT)))
      adoptOnly(quantities, "the only quantity in a table of sales");
  }
}

/** Beside a column that is plainly the demand, "Parts/hour" is how fast they are made. */
function inferProductionRate(columns: Column[]): void {
  const demands = withRole(columns, "demandRate");
  const plain = demands.find(({ strength }) => strength >= STRENGTH.loose);
  if (!plain || plain.strength === STRENGTH.chosen) return;
  const rates = demands.filter((one) => one.strength === STRENGTH.bare && !sayTheSame(one, plain));
  const hourly = rates.find(({ time }) => /^(second|minute|hour|shift)$/.test(time?.name ?? ""));
  const ample = [...rates, ...unknownColumns(columns)].find(
    (column) => (isRate(column) || isSymbol(column, "p")) && couldMeet(column, plain),
  );
  if (hourly) Object.assign(hourly, { role: "serviceRate", strength: STRENGTH.faint });
  else if (ample && !hasRates(columns))
    adopt(ample, "serviceRate", "a rate that is well above the demand");
}

function inferProductionTime(columns: Column[]): void {
  const times = unknownColumns(columns).filter(({ heading }) =>
    /\btime per (?!change|setup|run)/.test(termsOf(heading).join(" ")),
  );
  if (times.length === 1 && !hasRates(columns))
    adopt(times[0], "productionTime", "the only time for one unit");
}

function inferHoldingCost(columns: Column[]): void {
  const column = unknownColumns(columns).find(
    (one) =>
      isMoney(one) && one.units.time?.per && mentions(one, STOCKS) && mentions(one, OF_ONE_UNIT),
  );
  if (column && withRole(columns, "holdingCost").length === 0)
    adopt(column, "holdingCost", "what a unit of stock costs over time");
}

/** Beside production rates, a textbook's s may be the set-up time, and its S the base stock. */
function inferSetupTime(columns: Column[]): void {
  const column = columns.find((one) => isSymbol(one, "s") && one.strength !== STRENGTH.chosen);
  if (!column || !hasRates(columns) || withRole(columns, "setupTime").length > 0) return;
  if (column.heading.startsWith("s") && !column.units.money)
    adopt(column, "setupTime", "textbooks have it");
}

function inferUnitCost(columns: Column[]): void {
  const costs = withRole(columns, "unitCost");
  if (costs.some(({ strength }) => strength > STRENGTH.guess)) return;
  const isOfOne = (column: Column): boolean =>
    mentions(column, PER_UNIT) || (costs.includes(column) && !mentions(column, OF_ALL_UNITS));
  const perUnit = [...costs, ...unknownColumns(columns).filter(isMoney)].filter(
    (column) => !column.units.time && isOfOne(column),
  );
  const named = perUnit.filter(({ heading }) => termsOf(heading).includes("cost"));
  // On an invoice's lines, "Rate" is the price.
  const rate = withRole(columns, "demandRate").find(({ heading }) => /^rate$/i.test(heading));
  const isInvoice =
    withRole(columns, "period").length > 0 && withRole(columns, "demandRate").length > 1;
  if (perUnit.length === 1) adopt(perUnit[0], "unitCost", "the only sum of money for one unit");
  else if (named.length === 1) adopt(named[0], "unitCost", "the only cost of one unit");
  else if (rate && isInvoice) adopt(rate, "unitCost", "invoices have it");
}
