/** The cheapest policy π* beside the fill-rate optimum ς at the same stocks and matching weights. */
import { useMemo } from "react";
import type { CostOptimum } from "../../engine/methods/lattice/index.ts";
import { weightsFromCosts, type Scenario } from "../../engine/scenario/index.ts";
import { windowFor } from "../charts/plane.ts";
import { withItems, withNamesOf } from "../state/edits.ts";
import type { Answer } from "../words/warnings.ts";
import type { Task } from "../workers/channel.ts";
import type { MappedEvaluation } from "../workers/map-jobs.ts";
import { forEvaluation } from "../workers/tasks.ts";
import { useTask, type TaskState } from "../workers/use-task.ts";

export interface CostComparison {
  cheapest: CostOptimum;
  /** The scenario at the hedging point, with the weights that match the costs, and ς there. */
  matched: Scenario;
  optimal: MappedEvaluation;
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
  const window = weights.length > 1 ? windowFor(matched) : undefined;
  return {
    cheapest,
    matched,
    optimal: await ask("evaluate", { scenario: forEvaluation(matched), window }),
  };
};
