/** Systems as the thesis states them, and the way from one of its results to the tab that shows it live. */
import { sum } from "d3";
import type { Policy } from "../../../engine/policies/index.ts";
import { parseScenario, type Scenario } from "../../../engine/scenario/index.ts";
import { openScenario } from "../../state/store.ts";
import { DEFAULT_VIEW, type View } from "../../state/view.ts";

/** Each list has a value for every item. Demand and weights count only as ratios. */
export interface ThesisSystem {
  load: number;
  demand?: readonly number[];
  weights?: readonly number[];
  stocks?: readonly number[];
  holding?: readonly number[];
  backorder?: readonly number[];
  policy?: Policy;
}

/** The thesis's time unit is the one in which Σλ + μ = 1. */
export function thesisScenario(system: ThesisSystem): Scenario {
  const { load, demand = [1, 1], weights, stocks, holding, backorder, policy } = system;
  const serviceRate = 1 / (1 + load);
  const classes = demand.map((share, i) => ({
    demandRate: (load * serviceRate * share) / sum(demand),
    weight: weights?.[i],
    baseStock: stocks?.[i],
    holdingCost: holding?.[i],
    backorderCost: backorder?.[i],
  }));
  return parseScenario({ serviceRate, classes, policy });
}

/** Settings left from an earlier visit to the other tab would hide what was asked for. */
export function openLive(scenario: Scenario, view: Partial<View>): void {
  const { layer, axes, family, pin, shade, measure } = DEFAULT_VIEW;
  openScenario(scenario, { layer, axes, family, pin, shade, measure, ...view });
}
