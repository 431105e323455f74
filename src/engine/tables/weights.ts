/** In a planner's list "Weight" is mostly a mass, and "Priority" may count up or down. */
import { sum } from "../common/index.ts";
import { STRENGTH } from "./claims.ts";
import {
  choose,
  mentions,
  numbersOf,
  setAside,
  titleOf,
  withRole,
  type Column,
} from "./columns.ts";
import { coreOf } from "./headings.ts";
import type { Ask } from "./question.ts";
import { LABELS, OTHER_MEANINGS, RANKS } from "./vocabulary.ts";

/** Scores of importance run to 5 or 10. */
const TOP_SCORE = 10;
/** Shares that were rounded still sum to 1, or to 100, within this part. */
const SHARE_ROUNDING = 0.02;
/** One or two foreign columns, such as a number and a remark, do not make a table an ERP list. */
const FOREIGN_COLUMNS = 3;

export function weighWeights(columns: Column[], ask: Ask): void {
  const [column] = withRole(columns, "weight");
  if (!column || column.strength === STRENGTH.chosen) return;
  const title = titleOf(column);
  const values = numbersOf(column);
  const areScores = values.every((value) => Number.isInteger(value) && value <= TOP_SCORE);
  const areShares = [1, 100].some((whole) => Math.abs(sum(values) / whole - 1) < SHARE_ROUNDING);
  const doubt = (message: string): void => {
    ask("weight", message, [choose(column, "weight"), choose(column, "unused")]);
    setAside(column, "it may be the weight");
  };

  if (mentions(column, RANKS) && !mentions(column, new Set(["weight"]))) {
    if (values.includes(1))
      doubt(
        `Does a larger number under ${title} count for more? If 1 is the most important, leave it unused.`,
      );
    else column.caution = `${title} was taken for the weight: a larger number counts for more.`;
    return;
  }
  const isOwnFormat = withRole(columns, "demandRate")[0]?.strength === STRENGTH.proper;
  if (coreOf(column.heading).join() !== "weight" || areShares || isOwnFormat) return;
  const foreign = withRole(columns, "unused").filter(
    (other) => mentions(other, OTHER_MEANINGS) || mentions(other, LABELS),
  );
  if (foreign.length < FOREIGN_COLUMNS) {
    if (!areScores)
      column.caution = `${title} was taken for how much each item's fill rate counts. If it is a mass, mark it unused.`;
  } else if (areScores) doubt(`Is ${title} how much the item's fill rate counts, or its mass?`);
  else setAside(column, "it looks like a mass");
}
