import type { Switching } from "../../engine/process/index.ts";
import type { Scenario } from "../../engine/scenario/index.ts";
import { withItems, withMachine, withSetupTimes, withSpeedRatio } from "./edits.ts";
import { DEFAULT_SCENARIO, scenarioAt } from "./scenarios.ts";
import type { View } from "./view.ts";

export interface Preset {
  title: string;
  /** The figure of the thesis that shows a system of this kind. */
  figure: string;
  scenario: Scenario;
  /** The view that shows it best, if the map does not. */
  view?: Partial<View>;
}

const forming = (load: number, horizon: number, figure: string): Preset => ({
  title: `Horizon ${horizon}, ρ = ${load}`,
  figure,
  scenario: { ...scenarioAt(load, [9, 9]), horizon },
});

const uneven = (title: string, figure: string, demand: number, weights: number[]): Preset => ({
  title,
  figure,
  scenario: scenarioAt(0.9, [8, 8], [demand, 1], weights),
});

const BEYOND = "Beyond the thesis";

const withSetups = (
  title: string,
  scenario: Scenario,
  times: number[],
  switching: Switching,
): Preset => ({
  title,
  figure: BEYOND,
  scenario: withMachine(
    withSetupTimes(scenario, (i) => times[i]),
    { switching },
  ),
  view: times.length > 2 ? { tab: "compare", compare: "machine" } : undefined,
});

const withCustomers = (
  title: string,
  scenario: Scenario,
  change: Parameters<typeof withItems>[1],
): Preset => ({
  title,
  figure: BEYOND,
  scenario: withItems(scenario, change),
});

export const PRESETS: Preset[] = [
  { title: "Heavy load, ρ = 0.9", figure: "Figure 3.6", scenario: DEFAULT_SCENARIO },
  { title: "Moderate load, ρ = 0.6", figure: "Figure 3.6", scenario: scenarioAt(0.6, [9, 9]) },
  { title: "Light load, ρ = 0.4", figure: "Figure 3.6", scenario: scenarioAt(0.4, [9, 9]) },
  forming(0.8, 2, "Figure 3.5"),
  forming(0.8, 5, "Figure 3.5"),
  forming(0.8, 1000, "Figure 3.5"),
  forming(0.4, 20, "Appendix D"),
  forming(0.9, 20, "Appendix D"),
  uneven("Demand 2 : 1", "Figure 3.7", 2, [1, 1]),
  uneven("Demand 2 : 1, weights 2 : 1", "Figure 3.8", 2, [2, 1]),
  uneven("Demand 2 : 1, weights 5 : 1", "Figure 3.9", 2, [5, 1]),
  uneven("Demand 2 : 1, weights 1 : 2", "Figure 3.10", 2, [1, 2]),
  uneven("Demand 4 : 1", "Appendix G", 4, [1, 1]),
  uneven("Demand 4 : 1, weights 4 : 1", "Appendix G", 4, [4, 1]),
  uneven("Demand 4 : 1, weights 1 : 4", "Appendix G", 4, [1, 4]),
  {
    title: "A fast and a slow item",
    figure: BEYOND,
    scenario: withSpeedRatio(scenarioAt(0.9, [8, 8]), 3),
  },
  withSetups("Short set-ups", scenarioAt(0.8, [6, 6]), [0.3, 0.3], "after-unit"),
  withSetups("Long set-ups", scenarioAt(0.7, [12, 12]), [2, 2], "after-run"),
  withCustomers("Customers who leave", scenarioAt(0.95, [10, 10], [2, 1], [1, 2]), () => ({
    shortage: "lost",
  })),
  withCustomers("One item in large orders", scenarioAt(0.7, [10, 10]), (_, i) => ({
    orderSize: i === 0 ? 3 : undefined,
  })),
  withSetups(
    "Three items, made in runs",
    scenarioAt(0.75, [7, 5, 3], [3, 2, 1]),
    [1, 1, 2],
    "after-run",
  ),
];
