/** Settles which column gives each field. What stays in doubt becomes a question. */
import { isNumber } from "./cells.ts";
import { STRENGTH } from "./claims.ts";
import { sayTheSame } from "./column-pairs.ts";
import { choose, MOST_LISTED, setAside, titleOf, withRole, type Column } from "./columns.ts";
import { findHistoryColumns } from "./history-columns.ts";
import { readHoldingShare } from "./holding-share.ts";
import { inferOrderSize, inferRoles } from "./inferences.ts";
import { askAboutMoney } from "./leftovers.ts";
import { findName } from "./name-column.ts";
import { nearMiss } from "./near-miss.ts";
import { MOST_SUGGESTED, Question, type Ask } from "./question.ts";
import { fieldOf, ITEM_FIELDS, ROLE_NAMES, type Field } from "./roles.ts";
import { findWiderRoles, markUnmodelled } from "./unmodelled.ts";
import { weighWeights } from "./weights.ts";
import { listed, quoted } from "./words.ts";

interface Doubt {
  field: Field;
  question: Question;
}

/**
 * Leaves at most one column for each field. A column in doubt is left unused. Doubts about the
 * demand come first.
 */
export function settleColumns(columns: Column[]): Doubt[] {
  const doubts: Doubt[] = [];
  const doubt: Ask = (field, message, choices) =>
    void doubts.push({ field, question: new Question(message, choices) });

  findHistoryColumns(columns, doubt);
  findName(columns);
  findWiderRoles(columns);
  inferRoles(columns);
  for (const field of ITEM_FIELDS) if (field !== "name") settleRivals(columns, field, doubt);
  inferOrderSize(columns);
  markUnmodelled(columns);
  findSlips(columns, doubt);
  weighWeights(columns, doubt);
  askAboutMoney(columns, doubt);
  readHoldingShare(columns, doubt);
  if (!columns.some(({ role }) => role === "demandRate" || role === "history")) {
    const numeric = withRole(columns, "unused").filter(({ sample }) => sample.some(isNumber));
    doubt(
      "demandRate",
      `No column is headed “demand”, or anything like it. Which of ${listed(
        columns
          .filter(({ heading }) => heading)
          .slice(0, MOST_LISTED)
          .map(titleOf),
        "or",
      )} is the demand?`,
      numeric.slice(0, MOST_SUGGESTED).map((column) => choose(column, "demandRate")),
    );
  }
  const isOfDemand = ({ field }: Doubt): number => Number(field === "demandRate");
  return doubts.sort((a, b) => isOfDemand(b) - isOfDemand(a));
}

function settleRivals(columns: Column[], field: Field, ask: Ask): void {
  const rivals = columns.filter(({ role }) => fieldOf(role) === field);
  if (rivals.length === 0) return;
  const byDate = field === "demandRate" && withRole(columns, "period").length > 0;
  // Beside a date a quantity is the demand, and a bare "Rate" is its price.
  const strengthOf = ({ strength }: Column): number =>
    byDate && strength === STRENGTH.guess ? STRENGTH.loose : strength;
  const top = Math.max(...rivals.map(strengthOf));
  const quantityToo = field === "demandRate" && top <= STRENGTH.bare;
  const best = rivals.filter(
    (column) =>
      strengthOf(column) === top ||
      (quantityToo && !rivals.some((one) => strengthOf(one) === top && one.time && !column.time)),
  );
  const choices = best.map((column) => choose(column, column.role));
  const role = ROLE_NAMES[field];
  const settled = top > STRENGTH.guess && best.every((column) => sayTheSame(column, best[0]));
  for (const column of rivals) {
    if (!settled) setAside(column, best.includes(column) ? `it may be the ${role}` : undefined);
    else if (column !== best[0]) setAside(column, `${titleOf(best[0])} is the ${role}`);
  }
  if (settled) return;
  for (const column of best) column.mayBe = field;
  if (best.length > 1) {
    const titles = listed(best.map(titleOf));
    ask(
      field,
      `${best.length === 2 ? "Both " : ""}${titles} could be the ${role}. Which is it?`,
      choices,
    );
  } else if (field === "weight") {
    ask(field, `Is ${titleOf(best[0])} how much the item's fill rate counts, or its mass?`, [
      ...choices,
      choose(best[0], "unused"),
    ]);
  } else
    ask(
      field,
      `Is ${titleOf(best[0])} the ${role}? Its heading does not say.`,
      field === "demandRate" ? choices : [...choices, choose(best[0], "unused")],
    );
}

/** A misspelt heading must not leave its field at the default. */
function findSlips(columns: Column[], ask: Ask): void {
  for (const column of withRole(columns, "unused")) {
    const meant = column.strength === STRENGTH.none && !column.reason && nearMiss(column.heading);
    if (!meant || columns.some(({ role }) => fieldOf(role) === meant)) continue;
    ask(meant, `The heading ${titleOf(column)} is not known. Is it ${quoted(ROLE_NAMES[meant])}?`, [
      choose(column, meant),
      choose(column, "unused"),
    ]);
  }
}
