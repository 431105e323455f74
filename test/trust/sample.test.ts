import { expect, test } from "vitest";
import * as engine from "../../src/engine/index.ts";
import { check } from "./checks.js";
import { KINDS, trial } from "./scenarios.js";

/** The part of a full run that is drawn here, at small sizes. */
const SHARE = 0.06;

const outcomes = (kind, checked = engine) =>
  Array.from({ length: Math.ceil(SHARE * KINDS[kind].count) }, (_, seed) =>
    check(checked, trial(kind, seed, { quick: true })),
  );

test.each(Object.keys(KINDS))("a quick sample of the kind %s passes every check", (kind) => {
  const unexpected = outcomes(kind).filter(({ refusal, notes }) =>
    refusal ? refusal.field !== "machine" : notes.length === 0,
  );
  expect(unexpected).toEqual([]);
});

test("the checks find an optimum that is dearer than a rule, and a fill rate that is off", () => {
  // Under the optimum it aims too high, or spends too little.
  const poorly = (input) => {
    const { budget, targetFillRate } = input.goal;
    const goal = budget ? { budget: budget / 2 } : { targetFillRate: (3 + targetFillRate) / 4 };
    return input.policy === "optimal" ? { ...input, goal } : input;
  };
  expect(() =>
    outcomes("optimal-plan", {
      ...engine,
      plan: (input) => ({ ...engine.plan(poorly(input)), provenOptimal: false }),
    }),
  ).toThrow(/beats/);
  const off = (result) => ({ ...result, fillRate: 0.9 * result.fillRate });
  expect(() =>
    outcomes("machine", {
      ...engine,
      simulate: (input) =>
        input.seed < 1000 ? off(engine.simulate(input)) : engine.simulate(input),
    }),
  ).toThrow(/the estimate|below any/);
});
