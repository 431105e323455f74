/**
 * Plans under a rule that can collapse. A search cuts the stock to the very edge, where such a rule
 * is at its weakest, and deeper shelves give it longer runs and more room to recover.
 */
import { LIMITS, orRefusal, ScenarioError, sum } from "../../common/index.ts";
import { warned } from "../../objectives/index.ts";
import type { Scenario } from "../../scenario/index.ts";
import { confirm } from "./confirm.ts";
import { marginalPath } from "./marginal-path.ts";
import type { Search } from "./search.ts";
import { isStockBlind, type StockPoint } from "./stock-space.ts";

/** Each rung of the ladder of stocks has this much more than the last. The edge is no sharper. */
const RUNG = 1.1;

/** The rungs that are confirmed in turn, as a fresh seed can put the edge a little higher. */
const CONFIRMATIONS = 3;

const RAISED =
  "These stocks are higher than the target needs, because with less this rule can collapse: " +
  "after a deep backlog it loses so much time on set-ups that it does not catch up.";

export interface Confirmed {
  point: StockPoint;
  /** Whether the rule collapses with the stocks that were found, raised since or not. */
  isFragile: boolean;
}

/** Confirms the stocks or, if the rule collapses with them, the least higher ones with which it holds. */
export function confirmOrRaise(
  scenario: Scenario,
  search: Search,
  found: number[],
  onProgress: () => void,
): Confirmed {
  const confirmed = (stocks: number[]): StockPoint | ScenarioError =>
    orUnstable(() => confirm(scenario, search, stocks, onProgress));
  const first = confirmed(found);
  if (holds(first)) return { point: first, isFragile: false };

  const canRaise = search.target !== undefined && !isStockBlind(search.space);
  const ladder = canRaise ? ladderFrom(search, found) : [];
  const lowest = firstWhere(ladder, (stocks) => {
    const trial = orUnstable(() => search.try(stocks));
    return holds(trial) && search.meetsGoal(trial);
  });
  for (const stocks of ladder.slice(lowest, lowest + CONFIRMATIONS)) {
    const point = confirmed(stocks);
    if (holds(point))
      return { point: { ...point, trust: warned(point.trust, RAISED) }, isFragile: true };
  }
  if (!(first instanceof ScenarioError)) return { point: first, isFragile: true };
  const tried = ` More stock, up to ${LIMITS.baseStock} units an item, did not mend it.`;
  throw new ScenarioError(first.field, first.message + (canRaise ? tried : ""));
}

function holds(outcome: StockPoint | ScenarioError): outcome is StockPoint {
  return !(outcome instanceof ScenarioError) && !outcome.run?.collapses;
}

function orUnstable(measure: () => StockPoint): StockPoint | ScenarioError {
  const outcome = orRefusal(measure);
  if (outcome instanceof ScenarioError && outcome.field !== "machine") throw outcome;
  return outcome;
}

/** Ever higher stocks, each unit added where it does most good, up to the most that are allowed. */
function ladderFrom({ space, objective }: Search, start: number[]): number[][] {
  const path = marginalPath(space, objective, undefined, start);
  const [units, last] = [sum(start), path.predicted.length - 1];
  const ladder: number[][] = [];
  for (let step = 0; step < last;) {
    step = Math.min(last, Math.floor(RUNG * (units + step)) + 1 - units);
    ladder.push(path.stocksAt(step));
  }
  return ladder;
}

/**
 * The place of the first value that passes, or the length if none does. It gallops up from the
 * start, as the answer is mostly near it, and the highest stocks are too even to suit every rule.
 */
function firstWhere<T>(values: readonly T[], passes: (value: T) => boolean): number {
  let [failed, passed] = [-1, values.length];
  while (passed - failed > 1) {
    const next = Math.min(2 * failed + 3, (failed + passed) >> 1);
    if (passes(values[next])) passed = next;
    else failed = next;
  }
  return passed;
}
