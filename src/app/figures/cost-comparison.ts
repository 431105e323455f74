/** The cheapest policy π* beside the fill-rate optimum ς at the same stocks and matching weights. */
import { cross, range } from "d3";
import { useMemo } from "react";
import {
  createLattice,
  tableChooser,
  tabulateChooser,
  weightsFromCosts,
  type PolicyTable,
  type Scenario,
} from "../../engine/model/index.ts";
import type { CostOptimum, Point } from "../../engine/solver/index.ts";
import { BLANK, decisionLayer, type Layer } from "../charts/layers.ts";
import { locator, planeOf, windowFor, type Plane } from "../charts/plane.ts";
import { withItems, withNamesOf } from "../state/edits.ts";
import { namesOf } from "../words/describe.ts";
import type { Answer } from "../words/warnings.ts";
import type { Task } from "../workers/channel.ts";
import type { Performance } from "../workers/jobs.ts";
import { forPerformance } from "../workers/tasks.ts";
import { useTask, type TaskState } from "../workers/use-task.ts";

export interface CostComparison {
  cheapest: CostOptimum;
  /** The scenario at the hedging point, with the weights that match the costs, and ς there. */
  matched: Scenario;
  optimal: Performance;
}

export function useCostComparison(scenario: Scenario): {
  task: TaskState;
  comparison?: CostComparison;
} {
  const task = useTask(costTask, scenario);
  const { shown } = task;
  const comparison = useMemo(
    () => shown && { ...shown.output, matched: withNamesOf(shown.input, shown.output.matched) },
    [shown],
  );
  return { task, comparison };
}

export function answersOfCosts({ cheapest, optimal }: CostComparison): [Answer, Answer] {
  return [
    { trust: cheapest.trust, label: "Cheapest (π*)" },
    { trust: optimal.trust, label: "Fill-rate optimum (ς)" },
  ];
}

export const costTask: Task<Scenario, CostComparison> = async (scenario, { ask }) => {
  const weights = weightsFromCosts(scenario);
  const weighted = withItems(scenario, (_, i) => ({
    weight: weights[i],
    name: undefined,
    baseStock: undefined,
  }));
  const cheapest = await ask("cost", { ...weighted, policy: { name: "optimal" }, goal: undefined });
  const matched = withItems(scenario, (_, i) => ({
    weight: weights[i],
    baseStock: cheapest.classes[i].baseStock,
  }));
  const window = weights.length === 2 ? windowFor(matched) : undefined;
  return {
    cheapest,
    matched,
    optimal: await ask("performance", { scenario: forPerformance(matched), window }),
  };
};

/** Stippled, as in grey its colour is that of the second item. */
export const IDLE = { color: "var(--muted)", opacity: 0.2, texture: "stipple" } as const;

/** Cells shown past the hedging point, and left out at the lattice's far edge, which distorts them. */
const MARGIN = 3;
/** Leaves three cells on either side of the hedging point. */
const SMALLEST_WINDOW = 2 * MARGIN;

interface Layout {
  plane: Plane;
  tables: PolicyTable[];
  layers: Layer[];
  hedgingPoint: Point;
  differences: Point[];
}

/** Both policies on one plane, whose first cell is the most stock that π* was allowed. */
export function layOut({
  cheapest: { table, classes },
  matched,
  optimal,
}: CostComparison): Layout | undefined {
  if (!table || !optimal.map) return undefined;
  const tops = table.ceilings.map((ceiling, i) => Math.min(ceiling, classes[i].baseStock + MARGIN));
  const above = tops.map((top, i) => top - classes[i].baseStock);
  // The lattice is narrow for an item with little demand, so the other item sets the window.
  const solved = table.lattice.tops.map((top, i) => top - MARGIN - table.ceilings[i] + tops[i]);
  const window = Math.min(optimal.map.lattice.tops[0], Math.max(SMALLEST_WINDOW, ...solved));
  const lattice = createLattice([window, window]);
  const plane = planeOf(tops, namesOf(matched), window);
  const shifted = (source: PolicyTable, shift: readonly number[]): PolicyTable => {
    const choose = tableChooser(source);
    const shares = tabulateChooser(lattice, (orders, here) => {
      const moved = orders.map((count, i) => count + shift[i]);
      if (Math.min(...moved) < 0) here.fill(0);
      else choose(moved, here);
    });
    return { lattice, shares };
  };
  const tables = [
    shifted(
      table,
      tops.map((top, i) => table.ceilings[i] - top),
    ),
    shifted(
      optimal.map,
      above.map((units) => -units),
    ),
  ];
  const reached = (x: number, y: number): boolean => x >= above[0] && y >= above[1];
  const at = locator(plane, tables[0]);
  const agree = (n: number): boolean =>
    [0, 1].some((i) => tables.every(({ shares }) => shares[i][n] > 0)) ||
    tables.every(({ shares }) => shares[0][n] + shares[1][n] === 0);
  const differences = cross(range(window + 1), range(window + 1)).filter(
    ([x, y]) => reached(x, y) && !agree(at(x, y)),
  );
  const layers = tables.map((source, k): Layer => {
    const layer = decisionLayer(plane, source);
    const rests = (x: number, y: number): boolean =>
      layer.swatchAt(x, y) === BLANK && (k === 0 || reached(x, y));
    return {
      ...layer,
      areas: layer.areas?.map((area) => ({
        ...area,
        covers: (x, y) => area.covers(x, y) && (!reached(x, y) || agree(at(x, y))),
      })),
      swatches: [...layer.swatches, IDLE],
      swatchAt: (x, y) => (rests(x, y) ? layer.swatches.length : layer.swatchAt(x, y)),
    };
  });
  return { plane, tables, layers, differences, hedgingPoint: [above[0], above[1]] };
}
