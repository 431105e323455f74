/** Painted policies: how cells are changed, and what the result is worth. */
import { cross } from "d3";
import { LIMITS } from "../../engine/common/index.ts";
import {
  paintOver,
  tableChooser,
  tabulateChooser,
  type Point,
  type PolicyMap,
} from "../../engine/policies/index.ts";
import type { Task } from "../workers/channel.ts";
import type { MappedEvaluation } from "../workers/map-jobs.ts";
import { forEvaluation } from "../workers/tasks.ts";
import type { MapRequest } from "./optimum.ts";

export interface Score {
  optimal: MappedEvaluation;
  start: MappedEvaluation;
  painted: MappedEvaluation;
}

export const scoreTask: Task<MapRequest, Score> = async ({ scenario, window }, { ask }) => {
  const { painted: cells, ...rule } = scenario.policy;
  const [optimal, start] = await Promise.all(
    [undefined, rule].map((policy) =>
      ask("evaluate", { scenario: forEvaluation(scenario, policy), window }),
    ),
  );
  const painted = cells?.length
    ? await ask("evaluate", {
        scenario: forEvaluation(scenario, { ...start.policy, painted: cells }),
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
  const shares = tabulateChooser(map.lattice, paintOver(tableChooser(map), cells));
  return { ...map, shares, bySetup: map.bySetup?.map((own) => overpainted(own, cells)) };
}
