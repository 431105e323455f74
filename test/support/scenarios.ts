import fc from "fast-check";
import { evaluate } from "../../src/engine/methods/evaluate.ts";
import { parseScenario } from "../../src/engine/scenario/parse-scenario.ts";
import { systemOf } from "../../src/engine/scenario/scenario.ts";

export const total = (values) => values.reduce((a, b) => a + b, 0);

/** A scenario with μ = 1. */
export function scenario(
  load,
  stocks,
  { demand = stocks.map(() => 1), weights = [], ...rest } = {},
) {
  const classes = stocks.map((baseStock, i) => ({
    demandRate: (load * demand[i]) / total(demand),
    baseStock,
    weight: weights[i] ?? 1,
  }));
  return { serviceRate: 1, classes, ...rest };
}

export const system = (...args) => systemOf(parseScenario(scenario(...args)));

export const withEach = (input, change) => ({
  ...input,
  classes: input.classes.map((item, i) => ({ ...item, ...change(item, i) })),
});

const pair = (part) => fc.tuple(part, part);

export const smallScenarios = fc
  .record({
    load: fc.integer({ min: 5, max: 85 }),
    stocks: pair(fc.integer({ min: 0, max: 7 })),
    demand: pair(fc.integer({ min: 1, max: 5 })),
    weights: pair(fc.integer({ min: 1, max: 5 })),
  })
  .map(({ load, stocks, ...rest }) => scenario(load / 100, stocks, rest));

/** Checks a property on the same cases every time. */
export function forAll(arbitraries, check, numRuns = 25) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 2005, numRuns },
  );
}

export function refusal(run) {
  try {
    run();
  } catch (error) {
    if (error.name === "ScenarioError") return error;
    throw error;
  }
  throw new Error("It was not refused.");
}

/** An exact evaluation, with its error under the name that a command gives it. */
export function solved(...args) {
  const evaluation = evaluate(...args);
  return { ...evaluation, errorEstimate: evaluation.trust.error };
}
