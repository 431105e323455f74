/**
 * Columns that would change the answer, but that the model has no place for. Each gets a warning.
 * Those of the wider model get their role.
 */
import { isNumber } from "./cells.ts";
import { STRENGTH } from "./claims.ts";
import { numbersOf, titleOf, withRole, type Column } from "./columns.ts";
import { fieldOf, type Role } from "./roles.ts";
import { termsOf } from "./terms.ts";
import { ORDER_SIZE } from "./vocabulary.ts";

export const SINGLE_UNITS = "Demand was taken to come at random, one unit at a time.";
export const TOO_LOW = "So the fill rates shown are too high, and planned stocks too low.";

interface Unmodelled {
  /** Tested on the heading's terms. */
  heading: RegExp;
  /** Which way the answer is wrong without the column, or nothing if it makes no difference. */
  effect(column: Column, columns: readonly Column[]): string | false;
  holdsText?: true;
}

const exceeds = (column: Column, least: number): boolean =>
  numbersOf(column).some((value) => value > least);
const shortRuns = `A run may be as short as one unit. ${TOO_LOW} To use it, read this column as “minimum run”.`;

const UNMODELLED: Unmodelled[] = [
  {
    heading:
      /^(?!.*\b(lead|time|cost|price)\b).*(\b(stdev|stddev|sd|sigma|σ|dev|deviation|variance|variability|cv|cov|mad)\b|abweichung)/u,
    effect: (column, columns) => `${SINGLE_UNITS} ${spreadEffect(column, columns)}`,
  },
  {
    heading:
      /^(?!.*\bweight).*\b(fill ?rate|service (level|target|goal)|target (service|fill)|servicegrad)\b/,
    effect: () =>
      "A plan meets one target, for the mean over the items. So an item may get less than its own figure, and too little stock.",
  },
  {
    heading:
      /^(?!.*\b(cost|time|no|number|id)\b).*\b(min(imum)? (\w+ )?(batch|lot|run)|(batch|lot|run) (size|quantity|min(imum)?)|losgrosse)\b/,
    effect: (column) => exceeds(column, 1) && shortRuns,
  },
  {
    // Without production rates, this is more likely a supplier's minimum.
    heading: /\b(moq|min(imum)? order)\b/,
    effect: (column, columns) =>
      exceeds(column, 1) &&
      columns.some(({ role }) => fieldOf(role) === "serviceRate") &&
      shortRuns,
  },
  {
    heading: /^(base|basis) quantity$/,
    effect: (column, columns) =>
      exceeds(column, 1) &&
      withRole(columns, "productionTime").length > 0 &&
      "If the production times are for that many units, the load and planned stocks are too high.",
  },
  {
    heading:
      /^(production )?(machine|maschine|line|press|resource|work ?(cent(er|re)|station)|arbeitsplatz)( (id|no|nr|number|name|code))?$/,
    holdsText: true,
    effect: ({ heading, sample }) => {
      const count = new Set(sample).size;
      // "Line" also numbers the rows of a list.
      const areLineNumbers =
        /^line/i.test(heading) && (count === sample.length || sample.every(isNumber));
      return (
        count > 1 &&
        !areLineNumbers &&
        `All items were put on one machine, and not on ${count}. So the load and planned stocks are too high. To take one machine, read this column as “rows to count”.`
      );
    },
  },
];

/** By the heading's terms. A shortage column must also hold words, as one of numbers counts units. */
const WIDER_ROLES: [Role, RegExp][] = [
  ["orderSize", ORDER_SIZE],
  [
    "minRun",
    /^(?!.*\b(cost|time)\b).*\b(min(imum)? (\w+ )?(batch|lot|run)|(batch|lot|run) min(imum)?|minrun)\b/,
  ],
  ["setupCost", /\b(setup|changeover) cost|\bcost (per |of )?(setup|changeover)/],
  [
    "shortage",
    /^(shortage|stockout|lost( sale)?|backorder( allowed)?|if out|when out)( (type|rule|policy))?$/,
  ],
];

/** Before any other role is settled, as “Shortage” could pass for a cost and “Order size” for a demand. */
export function findWiderRoles(columns: readonly Column[]): void {
  for (const [role, heading] of WIDER_ROLES) {
    const holdsItsKind = ({ sample }: Column): boolean =>
      role === "shortage"
        ? sample.length > 0 &&
          sample.every((cell) =>
            /^(lost|lose|leave|back|wait|(y|n|yes|no|true|false|x)$)/i.test(cell),
          )
        : sample.some((cell) => /^\D?\d/.test(cell));
    const column = columns.find(
      (one) =>
        one.strength !== STRENGTH.chosen &&
        heading.test(termsOf(one.heading).join(" ")) &&
        holdsItsKind(one),
    );
    const isTaken = role !== "shortage" && column?.role !== "unused";
    if (column && !isTaken && withRole(columns, role).length === 0)
      Object.assign(column, { role, strength: STRENGTH.known, reason: undefined });
  }
}

/** Demand of single units has a standard deviation that is the root of its mean. */
function spreadEffect(column: Column, columns: readonly Column[]): string {
  const [demand] = withRole(columns, "demandRate");
  const isComparable =
    demand?.sample.length === column.sample.length &&
    !column.units.percent &&
    !/\b(varia|cv|cov|mad)/i.test(column.heading) &&
    (!column.units.time || column.units.time.name === demand.time?.name);
  if (!isComparable)
    return "If it varies more than that, the fill rates shown are too high, and planned stocks too low.";
  const means = numbersOf(demand);
  return numbersOf(column).some((deviation, k) => deviation ** 2 > means[k])
    ? `It varies more than that. ${TOO_LOW}`
    : "It varies less than that. So the fill rates shown are too low, and planned stocks too high.";
}

/** Gives each such column its warning, and a reason, which keeps it from being suspected of another role. */
export function markUnmodelled(columns: readonly Column[]): void {
  for (const column of withRole(columns, "unused")) {
    if (column.strength === STRENGTH.chosen) continue;
    const terms = termsOf(column.heading).join(" ");
    const kind = UNMODELLED.find(
      ({ heading, holdsText }) =>
        heading.test(terms) && (holdsText || column.sample.some(isNumber)),
    );
    const effect = kind?.effect(column, columns);
    if (!effect) continue;
    column.reason = "the model has no place for it";
    column.caution = `${titleOf(column)} was not used. ${effect}`;
  }
}
