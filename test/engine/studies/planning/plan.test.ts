import { cross, max, min, range } from "d3";
import fc from "fast-check";
import { expect, test } from "vitest";
import { plan, solve } from "../../../../src/engine/index.ts";
import { parseScenario } from "../../../../src/engine/scenario/parse-scenario.ts";
import { stockMeasure } from "../../../../src/engine/studies/planning/search.ts";
import {
  fillRateCeilingAt,
  spendFloor,
  stockSpaceOf,
} from "../../../../src/engine/studies/planning/stock-space.ts";
import { forAll, refusal, scenario, smallScenarios, withEach } from "../../../support/scenarios.ts";

const costs = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 4, maxLength: 4 });
const problems = fc
  .tuple(
    smallScenarios.filter(({ classes }) => classes[0].demandRate + classes[1].demandRate < 0.65),
    costs,
    fc.constantFrom([1, 1], [1, 1], [1, 3], [8, 1]),
    fc.constantFrom("optimal", "fcfs", "lq", "sq", "priority"),
  )
  .map(([input, prices, rates, policy]) => ({
    ...withEach(input, (_, i) => ({
      unitCost: prices[i],
      holdingCost: prices[2 + i],
      serviceRate: rates[i],
    })),
    policy,
  }));

test("the searches match brute force, and their bounds hold", () =>
  forAll(
    [problems, fc.constantFrom(0.4, 0.8, 0.93), fc.integer({ min: 0, max: 12 })],
    (input, targetFillRate, budget) => {
      const parsed = parseScenario(input);
      const all = cross(range(13), range(13)).map((stocks) => stockMeasure(parsed)(stocks, false));
      for (const point of all) {
        expect(fillRateCeilingAt(stockSpaceOf(parsed), point.stocks)).toBeGreaterThan(
          point.fillRate - 1e-8,
        );
        expect(spendFloor(stockSpaceOf(parsed), point.stocks, "holding")).toBeLessThan(
          point.holdingCost + 1e-6,
        );
      }
      const feasible = all.filter((point) => point.fillRate >= targetFillRate);
      const [cheapest, leanest, best] = [
        { targetFillRate },
        { targetFillRate, minimize: "holding" },
        { budget },
      ].map((goal) => plan({ ...input, goal }));
      expect(cheapest.investment).toBe(min(feasible, (point) => point.investment));
      expect(leanest.holdingCost).toBeCloseTo(
        min(feasible, (point) => point.holdingCost),
        6,
      );
      expect(best.fillRate).toBeCloseTo(
        max(all, (point) => (point.investment <= budget ? point.fillRate : 0)),
        7,
      );
      for (const found of [cheapest, leanest, best])
        expect(found.provenOptimal && found.evaluations < all.length / 4).toBe(true);
    },
    8,
  ));

test("the optimum needs 18 units where first come, first served needs 23", () => {
  const units = (policy) =>
    plan(scenario(0.9, [0, 0], { policy, goal: { targetFillRate: 0.9 } })).investment;
  expect(["optimal", "fcfs"].map(units)).toEqual([18, 23]);
});

test("a rule that depends on the stocks proves nothing", () => {
  for (const policy of ["h2", "delta"])
    expect(plan(scenario(0.5, [0, 0], { policy, goal: { budget: 4 } })).provenOptimal).toBe(false);
});

test("over all policies, the bound lies under the best plan and between its two policies", () => {
  const input = scenario(0.8, [0, 0], { demand: [2, 1] });
  const goal = { minimize: "holding", targetFillRate: 0.9 };
  const { holdingCost, fillRate, bound } = plan({ ...input, goal: { ...goal, anyPolicy: true } });
  expect(fillRate).toBeGreaterThanOrEqual(0.9);
  expect(holdingCost).toBeLessThanOrEqual(plan({ ...input, goal }).holdingCost);
  expect(bound.lowerBound + bound.gap).toBeCloseTo(holdingCost, 9);
  const { below, above } = bound;
  const mix = (0.9 - below.fillRate) / (above.fillRate - below.fillRate);
  expect(mix > 0 && mix <= 1).toBe(true);
  expect(bound.lowerBound).toBeCloseTo(
    below.holdingCost + mix * (above.holdingCost - below.holdingCost),
    4,
  );
});

test("a target out of reach says what can be reached", () => {
  const refuse = (policy) =>
    refusal(() => plan(scenario(0.999, [0, 0], { policy, goal: { targetFillRate: 0.99 } })));
  expect(refuse("fcfs")).toMatchObject({
    field: "goal.targetFillRate",
    message: expect.stringMatching(/best that can be reached is 63\.21 %/),
  });
  expect(refuse("optimal").message).toMatch(/No policy can pass 81\.6/);
});

test("a target that is only approached with an item left bare is not taken as met", () => {
  const input = withEach(scenario(0.5, [0, 0]), (_, i) => ({ unitCost: [3, 0.01][i] }));
  for (const policy of ["optimal", "fcfs", "h2"])
    expect(plan({ ...input, policy, goal: { targetFillRate: 0.5 } }).classes[0].baseStock).toBe(1);
});

test("a budget beyond any use is not spent", () => {
  const found = plan(scenario(0.5, [0, 0], { goal: { budget: 1e9 } }));
  expect(found.fillRate).toBeGreaterThan(1 - 1e-8);
  expect(found.investment).toBeLessThan(60);
});

test("three items get an exact plan that no single change improves", () => {
  const input = scenario(0.6, [0, 0, 0], { demand: [3, 2, 1], policy: "h2m" });
  const found = plan({ ...input, goal: { targetFillRate: 0.9 } });
  expect(found).toMatchObject({ provenOptimal: false, errorEstimate: expect.any(Number) });
  const less = (k) =>
    solve(withEach(input, (_, i) => ({ baseStock: found.classes[i].baseStock - Number(i === k) })))
      .fillRate;
  expect(found.fillRate).toBeGreaterThanOrEqual(0.9);
  expect(Math.max(...[0, 1, 2].map(less))).toBeLessThan(0.9);
});

test("many items get a simulated plan that needs less than first come, first served", () => {
  const input = scenario(0.85, Array(6).fill(0), {
    demand: [6, 5, 4, 3, 2, 1],
    demands: 100_000,
    goal: { targetFillRate: 0.92 },
  });
  const [rule, fcfs] = ["h2m", "fcfs"].map((policy) => plan({ ...input, policy }));
  expect(rule).toMatchObject({ provenOptimal: false, halfWidth: expect.any(Number) });
  expect(rule.fillRate).toBeGreaterThanOrEqual(0.92);
  expect(rule.investment).toBeLessThan(fcfs.investment);
});

test("the best plan so far is there from the first report, and never gets worse", () => {
  for (const goal of [
    { targetFillRate: 0.95 },
    { targetFillRate: 0.95, minimize: "holding", anyPolicy: true },
  ]) {
    const plans = [];
    const input = scenario(0.6, [0, 0], { demand: [2, 1], goal });
    const found = plan(input, { onProgress: (progress) => plans.push(progress.plan) });
    expect(plans.length).toBeGreaterThan(2);
    for (const early of plans)
      expect(early).toMatchObject({
        provenOptimal: false,
        fillRate: expect.toSatisfy((rate) => rate >= 0.95),
      });
    if (goal.anyPolicy) continue;
    const spends = [...plans, found].map((each) => each.investment);
    expect(spends).toEqual(spends.toSorted((a, b) => b - a));
  }
});
