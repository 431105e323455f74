/** Painted policies: how cells are changed, and what the result is worth. */
import { cross } from "d3";
import {
  LIMITS,
  paintOver,
  tableChooser,
  tabulateChooser,
  type PolicyMap,
} from "../../engine/model/index.ts";
import type { Point } from "../../engine/solver/index.ts";
import type { Task } from "../workers/channel.ts";
import type { Performance } from "../workers/jobs.ts";
import { forPerformance } from "../workers/tasks.ts";
import type { MapRequest } from "./optimum.ts";

export interface Score {
  optimal: Performance;
  start: Performance;
  painted: Performance;
}

export const scoreTask: Task<MapRequest, Score> = async ({ scenario, window }, { ask }) => {
  const { painted: cells, ...rule } = scenario.policy;
  const [optimal, start] = await Promise.all(
    [undefined, rule].map((policy) =>
      ask("performance", { scenario: forPerformance(scenario, policy), window }),
    ),
  );
  const painted = cells?.length
    ? await ask("performance", {
        scenario: forPerformance(scenario, { ...start.policy, painted: cells }),
      })
    : start;
  return { optimal, start, painted };
};

/** The cells with these states set to make an item, or with no item, erased. */
export function repaint(
  cells: readonly number[][],
  states: readonly number[][],
  make?: number,
): number[][] {
  const kept = cells.filter(
    (cell) => !states.some((orders) => orders.every((count, i) => cell[i] === count)),
  );
  // An item can be made only where it has an order.
  const added =
    make === undefined
      ? []
      : states.filter((orders) => orders[make] > 0).map((orders) => [...orders, make + 1]);
  return [...kept, ...added].slice(0, LIMITS.paintedCells);
}

export function widen(cells: readonly Point[], window: number): Point[] {
  const around = cells.flatMap(([x, y]) => cross([x - 1, x, x + 1], [y - 1, y, y + 1]));
  const onMap = around.filter((cell) => Math.min(...cell) >= 0 && Math.max(...cell) <= window);
  return [...new Map(onMap.map((cell) => [cell.join(), cell])).values()];
}

export function overpainted(map: PolicyMap, cells: readonly number[][]): PolicyMap {
  return { ...map, shares: tabulateChooser(map.lattice, paintOver(tableChooser(map), cells)) };
}
