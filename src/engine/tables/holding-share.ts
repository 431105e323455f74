import { choose, numbersOf, setAside, titleOf, withRole, type Column } from "./columns.ts";
import { STRENGTH } from "./claims.ts";
import { coreOf } from "./headings.ts";
import type { Ask } from "./question.ts";
import type { Role } from "./roles.ts";
import { quoted } from "./words.ts";

/** A holding cost may be money, or a share of the unit cost written as 25%, 25 or 0.25. */
export function readHoldingShare(columns: Column[], ask: Ask): void {
  const [column] = withRole(columns, "holdingCost");
  if (!column) return;
  const { sample, units, time, heading, strength } = column;
  const values = numbersOf(column);
  const belowOne = values.every((value) => value < 1);
  const either = (roles: Role[], message: string): void => {
    ask(
      "holdingCost",
      message,
      roles.map((role) => choose(column, role)),
    );
    setAside(column, "it may be the holding cost");
  };
  if (sample.some((cell) => cell.includes("%"))) column.role = "holdingPercent";
  else if (strength === STRENGTH.chosen) return;
  else if (units.percent) {
    // Nobody holds stock for under 1 % a year, but some do for under 1 % a week.
    if (!belowOne || (time && time.name !== "year")) column.role = "holdingPercent";
    else if (time) column.role = "holdingFraction";
    else
      either(
        ["holdingFraction", "holdingPercent"],
        `Is ${quoted(sample[0])} under ${titleOf(column)} a fraction of the unit cost, or a percentage of it?`,
      );
  } else if (
    !units.money &&
    coreOf(heading).some((word) => /^(rate|charge|factor|fraction)$/.test(word)) &&
    withRole(columns, "unitCost").length > 0
  ) {
    if (belowOne && new Set(values).size === 1) column.role = "holdingFraction";
    else
      either(
        ["holdingCost", belowOne ? "holdingFraction" : "holdingPercent"],
        `Is ${titleOf(column)} an amount of money, or a share of the unit cost?`,
      );
  }
}
