import { expect, test } from "vitest";
import { fcfsMeasures } from "../../../src/engine/methods/closed-form/fcfs.ts";
import { orderProbabilities } from "../../../src/engine/process/order-distribution.ts";
import { withLoad } from "../../../src/engine/scenario/parse-scenario.ts";
import { meanOrders, systemFor, widerCases } from "../../support/machines.ts";
import { system, total } from "../../support/scenarios.ts";

test.each(
  widerCases.filter(({ kind, scenario }) => kind === "rates" && scenario.policy === "fcfs"),
)("reference case %$ matches an independent solver", ({ scenario, expect: expected }) => {
  const { fillRate, classes } = fcfsMeasures(systemFor(scenario));
  expect(fillRate).toBeCloseTo(expected.fillRate, 9);
  expected.classes.forEach((item, i) => {
    for (const key of Object.keys(item)) expect(classes[i][key]).toBeCloseTo(item[key], 9);
  });
});

test.each([0.01, 0.9, 0.999])("at load %d, one exponential rate gives a geometric tail", (load) => {
  const { items, serviceRate } = system(load, [1, 1, 1], { demand: [1, 1e-9, 3] });
  items.forEach(({ demandRate }, i) => {
    const ratio = demandRate / (serviceRate * (1 - load) + demandRate);
    orderProbabilities(items, 1, i, 500).forEach((probability, orders) => {
      const exact = (1 - ratio) * ratio ** orders;
      if (exact > 1e-100) expect(probability / exact).toBeCloseTo(1, 9);
    });
  });
});

test("one item with fixed times has the probabilities of the M/D/1 queue", () => {
  const load = 0.999;
  const [none, one, two] = orderProbabilities([{ demandRate: load, serviceRate: 1 }], 0, 0, 3);
  expect(none).toBeCloseTo(1 - load, 15);
  expect(one).toBeCloseTo((1 - load) * Math.expm1(load), 15);
  expect(two).toBeCloseTo((1 - load) * (Math.exp(2 * load) - Math.exp(load) * (1 + load)), 15);
});

const uneven = (load, serviceTimeCv, baseStock) =>
  systemFor(
    withLoad(
      {
        classes: [1, 20, 3].map((serviceRate) => ({ demandRate: 1, serviceRate, baseStock })),
        machine: { serviceTimeCv },
      },
      load,
    ),
  );

test.each([0, 1e-200, 1e-4, 0.5, 1, 2, 5])("with cv %d, the distribution is whole", (cv) => {
  const light = uneven(0.2, cv, 0);
  fcfsMeasures(light).classes.forEach((item, i) => {
    const probabilities = orderProbabilities(light.items, cv, i, 2048);
    expect(total(probabilities)).toBeCloseTo(1, 12);
    expect(total(probabilities.map((p, orders) => p * orders))).toBeCloseTo(meanOrders(item), 10);
  });
});

test.each([0, 1, 5])(
  "with cv %d at load 0.999, a unit more removes backorders as it must",
  (cv) => {
    const [less, more] = [499, 500].map((stock) => fcfsMeasures(uneven(0.999, cv, stock)).classes);
    more.forEach((item, i) => {
      expect(item.fillRate).toBeGreaterThan(less[i].fillRate);
      expect(less[i].backorders - item.backorders).toBeCloseTo(1 - item.fillRate, 9);
    });
  },
);
