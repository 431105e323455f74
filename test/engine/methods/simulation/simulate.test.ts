import { range } from "d3";
import { expect, test } from "vitest";
import { simulate, solve } from "../../../../src/engine/index.ts";
import { dispatcherFor } from "../../../../src/engine/methods/simulation/dispatcher.ts";
import { differenceOf, itemEstimateOf } from "../../../../src/engine/objectives/evaluation.ts";
import { IDEAL_MACHINE_POLICY_NAMES } from "../../../../src/engine/policies/policies.ts";
import { simulated } from "../../../support/machines.ts";
import { refusal, scenario, system } from "../../../support/scenarios.ts";

const painted = {
  name: "lq",
  painted: [
    [3, 1, 2],
    [4, 1, 2],
    [1, 2, 1],
  ],
};

test.each([...IDEAL_MACHINE_POLICY_NAMES, painted])(
  "%j agrees with the exact measures",
  (policy) => {
    const input = scenario(0.7, [3, 2], {
      demand: [2, 1],
      weights: [1, 2],
      policy,
      demands: 300_000,
    });
    const [run, exact] = [simulate(input), solve(input)];
    expect(Math.abs(run.fillRate - exact.fillRate)).toBeLessThan(2 * run.halfWidth);
    run.classes.forEach((item, i) => {
      for (const key of ["fillRate", "inventory", "backorders"])
        expect(Math.abs(item[key] - exact.classes[i][key])).toBeLessThan(
          2.5 * itemEstimateOf(run, i, key).error,
        );
    });
  },
);

test.each([
  ["fcfs", Array(10).fill(3)],
  ["optimal", [9, 9]],
  ["lq", [9, 9]],
  ["h2", [9, 9]],
])("the intervals of %s cover in heavy traffic", (policy, stocks) => {
  const input = scenario(0.9, stocks, { policy, demands: 100_000 });
  const exact = solve(input).fillRate;
  const runs = range(50).map((seed) => simulate({ ...input, seed }));
  expect(
    runs.filter((run) => Math.abs(run.fillRate - exact) <= run.halfWidth).length,
  ).toBeGreaterThanOrEqual(44);
});

test("common random numbers narrow the interval on a difference, which still covers", () => {
  const policies = [{ name: "h2" }, { name: "h3" }];
  const [first, second] = simulated(scenario(0.9, [9, 9], { demands: 300_000 }), ["h2", "h3"]);
  const { error } = differenceOf(first, second);
  const [a, b] = policies.map((policy) => solve(scenario(0.9, [9, 9], { policy })).fillRate);
  expect(error).toBeLessThan(second.halfWidth / 2);
  expect(Math.abs(first.fillRate - second.fillRate - (a - b))).toBeLessThan(2 * error);
});

test("a seed fixes the run, and zero is a seed", () => {
  const run = (seed) =>
    simulate(scenario(0.8, [3, 3], { policy: "lq", seed, demands: 5000 })).fillRate;
  expect(run(0)).toBe(run(0));
  expect(run(0)).not.toBe(run(1));
});

test("first come, first served makes the oldest order", () => {
  const dispatcher = dispatcherFor(system(0.5, [1, 1, 1]), { name: "fcfs" }, 1);
  const arrivals = range(10_000).map((k) => (k * k) % 3);
  arrivals.forEach((index) => dispatcher.ordered(index, 1));
  expect(arrivals.map(() => [dispatcher.choose(), dispatcher.finished()][0])).toEqual(arrivals);
});

test("a run that is too short, or sees no stockout, says so", () => {
  expect(simulate(scenario(0.99, [9, 9], { policy: "lq", demands: 10_000 }))).toMatchObject({
    reliable: false,
    warning: expect.stringMatching(/Too short/),
    demands: 10_000,
  });
  const calm = simulate(scenario(0.1, [12, 12], { policy: "lq", demands: 10_000 }));
  expect(calm).toMatchObject({ fillRate: 1, reliable: false });
  expect(calm.halfWidth).toBeGreaterThan(0);
});

test("past three classes, solve points to simulate, and simulate to a rule", () => {
  const input = scenario(0.5, [1, 1, 1, 1]);
  expect(refusal(() => solve(input)).message).toMatch(/simulate/);
  expect(refusal(() => simulate(input))).toMatchObject({
    field: "policy",
    message: expect.stringMatching(/out of reach/),
  });
  expect(solve({ ...input, policy: "fcfs" }).fillRate).toBeCloseTo(0.8, 12);
});

test("an item with too few stockouts says so, and one with no shelf has no error in its fill rate", () => {
  const { classes } = simulate(scenario(0.5, [0, 2, 30], { policy: "lq", demands: 20_000 }));
  expect(classes[0]).toMatchObject({ fillRate: 0, halfWidth: 0, inventoryHalfWidth: 0 });
  expect(classes.map((item) => item.tooFewStockouts)).toEqual([undefined, undefined, true]);
  expect(classes[2].halfWidth ?? classes[2].backordersHalfWidth).toBeUndefined();
  expect(classes[2].inventoryHalfWidth).toBeGreaterThan(0);
});
