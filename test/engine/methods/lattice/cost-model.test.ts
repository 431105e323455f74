import fc from "fast-check";
import { expect, test } from "vitest";
import { cost, solve } from "../../../../src/engine/index.ts";
import { BACKORDER_CHARGES, costOf } from "../../../../src/engine/objectives/objectives.ts";
import {
  costRatesOf,
  costsFromWeights,
  weightsFromCosts,
} from "../../../../src/engine/scenario/costs.ts";
import { parseScenario } from "../../../../src/engine/scenario/parse-scenario.ts";
import {
  forAll,
  refusal,
  scenario,
  smallScenarios,
  total,
  withEach,
} from "../../../support/scenarios.ts";

const pair = (min, max) => fc.tuple(fc.integer({ min, max }), fc.integer({ min, max }));
const costed = fc
  .tuple(smallScenarios, pair(1, 4), pair(1, 80), fc.constantFrom(...BACKORDER_CHARGES))
  .map(([input, holding, backorder, backorderCharge]) => ({
    ...withEach(input, (_, i) => ({ holdingCost: holding[i], backorderCost: backorder[i] })),
    backorderCharge,
  }));
const priced = (load, fields, rest) =>
  withEach(scenario(load, [0, 0], rest), (_, i) => fields[i] ?? fields[0]);

test("π* never costs more than ς at any base stock", () =>
  forAll(
    [costed],
    (input) => {
      const cheapest = cost(input);
      const rates = costRatesOf(parseScenario(input));
      expect(
        total(cheapest.classes.map((item, i) => costOf(rates[i], item))) / cheapest.cost,
      ).toBeCloseTo(1, 5);
      const [first, second] = cheapest.classes.map((item) => item.baseStock);
      const near = [-3, -1, 0, 1, 4]
        .flatMap((a) => [-2, 0, 1, 5].map((b) => [first + a, second + b]))
        .filter((stocks) => Math.min(...stocks) >= 0);
      for (const stocks of [[0, 0], ...near]) {
        const { classes } = solve(
          withEach(input, (_, i) => ({
            baseStock: stocks[i],
            weight: cheapest.matchingWeights[i],
          })),
        );
        expect(total(classes.map((item, i) => costOf(rates[i], item)))).toBeGreaterThan(
          cheapest.cost * (1 - 1e-5),
        );
      }
    },
    15,
  ));

test("a backorder that costs no more than holding gets no stock", () => {
  const stocks = (charge) =>
    cost(priced(0.5, [{ backorderCost: charge / 0.25 }])).classes.map((item) => item.baseStock);
  expect([0, 0.9, 1].map(stocks)).toEqual([
    [0, 0],
    [0, 0],
    [0, 0],
  ]);
  expect(total(stocks(1.2))).toBeGreaterThan(0);
});

test("costs are per unit of the user's time", () => {
  const input = priced(0.7, [{ backorderCost: 60 }]);
  const hourly = {
    ...withEach(input, (item) => ({ demandRate: 24 * item.demandRate, holdingCost: 24 })),
    serviceRate: 24,
  };
  expect(cost(hourly).cost / cost(input).cost).toBeCloseTo(24, 6);
});

test("at a vanishing load each class costs what it would alone", () => {
  const input = priced(1e-9, [{ backorderCost: 100 }, { backorderCost: 300 }], {
    backorderCharge: "per-unit-time",
  });
  expect(cost(input)).toMatchObject({ converged: true });
  expect(cost(input).cost / 2e-7).toBeCloseTo(1, 6);
});

test("a third class with no demand changes nothing", () => {
  const two = priced(0.6, [{ backorderCost: 50 }]);
  const three = { ...two, classes: [...two.classes, { demandRate: 0, backorderCost: 50 }] };
  expect(cost(three).cost).toBeCloseTo(cost(two).cost, 5);
});

test("weights and backorder costs convert both ways", () =>
  forAll([costed], (input) => {
    const costs = costsFromWeights(parseScenario(input), 70);
    const weights = weightsFromCosts(
      parseScenario(withEach(input, (_, i) => ({ backorderCost: costs[i] }))),
    );
    expect(weights[0] / weights[1]).toBeCloseTo(
      input.classes[0].weight / input.classes[1].weight,
      10,
    );
  }));

test("free holding, and a missing backorder cost, are named", () => {
  expect(refusal(() => cost(priced(0.5, [{ backorderCost: 5, holdingCost: 0 }])))).toMatchObject({
    field: "classes[0].holdingCost",
    message: expect.stringMatching(/no finite best/),
  });
  expect(refusal(() => cost(scenario(0.5, [0, 0]))).field).toBe("classes[0].backorderCost");
});

test("a load so light that rounding defeats the solver never gives a cost below zero", () => {
  const classes = [
    { demandRate: 100, holdingCost: 3, backorderCost: 0 },
    { demandRate: 1e-4, holdingCost: 0.1, backorderCost: 20 },
  ];
  for (const order of [classes, classes.toReversed()]) {
    const found = cost({ serviceRate: 1e6, classes: order, backorderCharge: "per-unit-time" });
    expect(found.cost / 2e-9).toBeCloseTo(1, 3);
  }
});
