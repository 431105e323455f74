import { readFileSync } from "node:fs";
import fc from "fast-check";
import { parseScenario, systemOf, withLoad } from "../../src/engine/model/index.ts";
import { runSimulation } from "../../src/engine/simulation/run.ts";

export const widerCases = readFileSync("test/reference/wider-cases.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

export const systemFor = (input) => systemOf(parseScenario(input));

/** The simulated measures of each policy, or of the scenario's own. */
export function simulated(input, policies?) {
  const scenario = parseScenario(input);
  const contenders = policies?.map((name) => ({ name })) ?? [scenario.policy];
  return runSimulation(systemOf(scenario), contenders, scenario).measures();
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
