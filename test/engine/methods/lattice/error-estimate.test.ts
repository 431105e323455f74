import { expect, test } from "vitest";
import { Effort } from "../../../../src/engine/common/effort.ts";
import { toleranceFor } from "../../../../src/engine/methods/lattice/accuracy.ts";
import { attemptPolicy, shapeOf } from "../../../../src/engine/methods/lattice/policy-attempt.ts";
import { refine } from "../../../../src/engine/methods/lattice/refine.ts";
import { createLattice } from "../../../../src/engine/process/lattice.ts";
import { parseScenario } from "../../../../src/engine/scenario/parse-scenario.ts";
import { systemOf } from "../../../../src/engine/scenario/scenario.ts";
import * as plain from "../../../reference/plain-solver/index.js";
import { solved as evaluate, system } from "../../../support/scenarios.ts";

/** What the plain solver's own cut leaves, in the fill rate and in an item's measures. */
const PLAIN_ERROR = { figure: 2e-9, items: 1e-7 };

/** Systems on which two lattices can agree and both be wrong. An item is λ, μ, S and its weight. */
const CASES = {
  "curve B ends past both lattices": ["optimal", "full", [0.144, 1, 5, 3.2], [0.544, 1, 7, 1]],
  "only a long shared queue empties the deep shelf": [
    "lq",
    "rough",
    [0.945, 1.8, 0, 1],
    [1.9, 9.5, 17, 14],
  ],
  "a rare item's queue is slow to catch up": ["lq", "full", [0.06, 1, 1, 1], [0.78, 1, 2, 1]],
  "one item's queue grows while the other has none": [
    "lq",
    "full",
    [0.008, 1, 1, 1],
    [0.792, 1, 1, 10],
  ],
  "a far offset moves the backorders a little": [
    { name: "delta", delta: 40 },
    "full",
    [2.41, 5.51, 1, 2],
    [1.21, 3.33, 1, 1000],
  ],
  "the rule hands the backlog over": ["h2", "full", [0.845, 2.5, 0, 1], [0.521, 1.1, 2, 1.3]],
};

test.each(Object.entries(CASES))(
  "the estimates cover the error where %s",
  (_, [policy, accuracy, ...items]) => {
    const classes = items.map(([demandRate, serviceRate, baseStock, weight]) => ({
      demandRate,
      serviceRate,
      baseStock,
      weight,
    }));
    const input = { serviceRate: 1, classes, policy };
    const scenario = parseScenario(input);
    const found = evaluate(systemOf(scenario), scenario.policy, { accuracy });
    const expected = plain.solve(input);
    expect(Math.abs(found.fillRate - expected.fillRate)).toBeLessThan(
      found.errorEstimate + PLAIN_ERROR.figure,
    );
    expected.classes.forEach((item, i) => {
      for (const [key, value] of Object.entries(item))
        expect(Math.abs(found.classes[i][key] - value) / (1 + value)).toBeLessThan(
          found.classErrorEstimate + PLAIN_ERROR.items,
        );
    });
  },
);

test("the optimum converges where the end of an arm is never rare", () => {
  const shop = system(0.999, [13, 2], { demand: [2000, 1], weights: [1, 0] });
  expect(evaluate(shop, { name: "optimal" }).trust.reliable).toBe(true);
});

test("an item that is always made first has the queue that it would have alone, map or no map", () => {
  const shop = system(0.999, [9, 0], { demand: [5.4, 1], weights: [10, 0] });
  const load = shop.items[0].demandRate / shop.serviceRate;
  const { classes } = evaluate(shop, { name: "h2" }, { window: 60 });
  expect(classes[0].backorders).toBeCloseTo(load ** 10 / (1 - load), 6);
});

test("the optimum hands a long backlog to a fast item, though only far along the arm", () => {
  const classes = [
    { demandRate: 1.26, serviceRate: 1.42, baseStock: 15, weight: 9.12 },
    { demandRate: 1.07, serviceRate: 15.9, baseStock: 11, weight: 4.49 },
  ];
  const shop = systemOf(parseScenario({ classes }));
  const [found, deep] = [undefined, 150].map((window) =>
    evaluate(shop, { name: "optimal" }, { window }),
  );
  expect(Math.abs(found.fillRate - deep.fillRate)).toBeLessThan(
    found.errorEstimate + deep.errorEstimate,
  );
  expect(found.trust.reliable).toBe(true);
});

test("a rare item's stock is not claimed while the optimum has yet to turn on the long arm", () => {
  const shop = system(0.99, [2, 5], { demand: [500, 1], weights: [0.001, 1] });
  const [found, deep] = [55, undefined].map((window) =>
    evaluate(shop, { name: "optimal" }, { window }),
  );
  const [stock, deepStock] = [found, deep].map(({ classes }) => classes[1].inventory);
  expect(deep.classErrorEstimate).toBeLessThanOrEqual(1e-5);
  expect(Math.abs(stock - deepStock) / (1 + stock)).toBeLessThan(found.classErrorEstimate + 1e-5);
});

test("with no stock at all, every choice is a tie and the backorders are all the orders", () => {
  const shop = system(0.96, [0, 0], { demand: [1, 2.4] });
  const { classes, trust, classErrorEstimate } = evaluate(shop, { name: "optimal" });
  expect(trust.reliable).toBe(true);
  expect(classErrorEstimate).toBeLessThan(1e-3);
  expect(classes[0].backorders + classes[1].backorders).toBeCloseTo(0.96 / 0.04, 4);
});

test("a lattice whose equations are not solved leaves the answer before it standing", () => {
  const shop = system(0.8, [4, 4]);
  const settings = { tolerance: toleranceFor(shop), effort: new Effort() };
  const task = { system: shop, shape: shapeOf(shop, { name: "h2" }), settings };
  const first = createLattice([16, 16]);
  const attempt = (lattice, previous) => ({
    ...attemptPolicy(task, lattice, previous),
    ...(previous && { figure: 0, solverError: 1 }),
  });
  const { best, errors } = refine({ system: shop, first, optimizes: false, ...settings, attempt });
  expect(best.figure).toBe(attempt(first).figure);
  expect(errors.figure).toBeLessThan(1);
});

test("two lattices that agree are not believed while the probability on their faces rises", () => {
  const classes = [
    { demandRate: 2.187006350948722e-7, serviceRate: 6.15e-6, baseStock: 9, weight: 2 },
    { demandRate: 2.187006350948722e-6, serviceRate: 2.27e-6, baseStock: 1 },
  ];
  const shop = systemOf(parseScenario({ classes }));
  const [found, deep] = [undefined, 150].map((window) =>
    evaluate(shop, { name: "sq" }, { window }),
  );
  expect(deep.classes[0].backorders).toBeGreaterThan(2e-5);
  expect(Math.abs(found.classes[0].backorders - deep.classes[0].backorders)).toBeLessThan(
    found.classErrorEstimate + deep.classErrorEstimate,
  );
});

test.each([
  [0.7, 7, 6],
  [0.8, 9, 11],
  [0.86, 10, 9],
])(
  "at a load of %s, twins with stocks %i and %i split their stock the same on any lattice",
  (load, ...stocks) => {
    const [found, deep] = [undefined, 70].map((window) =>
      evaluate(system(load, stocks), { name: "optimal" }, { window }),
    );
    expect(found.classes[0].inventory).toBeCloseTo(deep.classes[0].inventory, 4);
  },
);
