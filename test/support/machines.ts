import fc from "fast-check";
import { readFileSync } from "node:fs";
import { tableFor } from "../../src/engine/methods/evaluate.ts";
import { evaluationOf } from "../../src/engine/methods/simulation/estimate.ts";
import { startSimulation } from "../../src/engine/methods/simulation/run.ts";
import { warningOf } from "../../src/engine/objectives/trust.ts";
import { parseScenario, withLoad } from "../../src/engine/scenario/parse-scenario.ts";
import { systemOf } from "../../src/engine/scenario/scenario.ts";

export const widerCases = readFileSync("test/reference/wider-cases.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

export const systemFor = (input) => systemOf(parseScenario(input));

/** The simulated measures of each policy, or of the scenario's own, even where it is unstable. */
export function simulated(input, policies?) {
  const scenario = parseScenario(input);
  const system = systemOf(scenario);
  return (policies?.map((name) => ({ name })) ?? [scenario.policy]).map((policy) => {
    const simulation = startSimulation(system, policy, scenario.seed, tableFor(system, policy));
    simulation.runTo(scenario.demands);
    simulation.finishCycle();
    const found = evaluationOf(simulation);
    const { trust, run } = found;
    return { ...found, halfWidth: trust.error, warning: warningOf(trust), unstable: run.unstable };
  });
}

export const meanOrders = (item) => item.baseStock - item.inventory + item.backorders;

const item = fc.record({
  demandRate: fc.integer({ min: 1, max: 5 }),
  serviceRate: fc.integer({ min: 1, max: 8 }),
  baseStock: fc.integer({ min: 0, max: 6 }),
  weight: fc.integer({ min: 1, max: 4 }),
});

export const mixedRates = fc
  .tuple(fc.array(item, { minLength: 2, maxLength: 6 }), fc.integer({ min: 30, max: 70 }))
  .map(([classes, load]) => withLoad({ classes }, load / 100));
