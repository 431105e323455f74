/** The solver with a service rate for each item. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { Effort } from "../../../../src/engine/common/effort.ts";
import { cost, solve } from "../../../../src/engine/index.ts";
import { costOptimum } from "../../../../src/engine/methods/lattice/cost-model.ts";
import { IDEAL_MACHINE_POLICY_NAMES } from "../../../../src/engine/policies/policies.ts";
import { regretOf } from "../../../../src/engine/policies/policy-map.ts";
import { indexOf } from "../../../../src/engine/process/lattice.ts";
import { costRatesOf } from "../../../../src/engine/scenario/costs.ts";
import { parseScenario } from "../../../../src/engine/scenario/parse-scenario.ts";
import { systemOf } from "../../../../src/engine/scenario/scenario.ts";
import {
  forAll,
  scenario,
  smallScenarios,
  solved as evaluate,
  total,
  withEach,
} from "../../../support/scenarios.ts";

/** The same loads, with each item so many times as fast and as often demanded. */
const speeded = (input, speeds) =>
  withEach(input, (item, i) => ({
    demandRate: item.demandRate * speeds[i],
    serviceRate: speeds[i],
  }));
const speed = fc.constantFrom(0.5, 1, 2, 10);
const unequal = fc
  .tuple(smallScenarios, speed, speed)
  .map(([input, ...speeds]) => speeded(input, speeds));
const policies = fc
  .constantFrom(...IDEAL_MACHINE_POLICY_NAMES)
  .map((name) => (name === "delta" ? { name, delta: 2 } : { name }));

function expectMeanWork(input, { classes, classErrorEstimate }) {
  const workOf = (counts) => total(counts.map((n, i) => n / input.classes[i].serviceRate));
  const loads = input.classes.map((item) => item.demandRate / item.serviceRate);
  const work = workOf(classes.map((item) => item.baseStock - item.inventory + item.backorders));
  const size = workOf(classes.map((item) => 2 + item.inventory + item.backorders));
  expect(Math.abs(work - workOf(loads) / (1 - total(loads)))).toBeLessThan(
    (classErrorEstimate + 1e-8) * size,
  );
}

test("the mean work is the same under every policy", () =>
  forAll(
    [unequal, policies],
    (input, policy) => expectMeanWork(input, solve({ ...input, policy })),
    80,
  ));

test.each(["optimal", "lq", "h2m"])("and with three items, under %s", (policy) => {
  const input = speeded(scenario(0.7, [3, 2, 4], { demand: [2, 1, 2] }), [1, 3, 0.5]);
  expectMeanWork(input, solve({ ...input, policy }));
});

test("equal rates, given for each item, are the thesis's system", () =>
  forAll([smallScenarios, policies], (input, policy) => {
    const [given, shared] = [speeded(input, [4, 4]), input].map((one) => solve({ ...one, policy }));
    expect(given.fillRate).toBeCloseTo(shared.fillRate, 12);
  }));

test("the regret sums to the gap", () =>
  forAll(
    [
      unequal.filter(
        ({ classes: [a, b] }) => Math.abs(Math.log(a.serviceRate / b.serviceRate)) < 1.5,
      ),
    ],
    (input) => {
      const system = systemOf(
        parseScenario(withEach(input, (item) => ({ demandRate: 0.7 * item.demandRate }))),
      );
      const [best, run] = ["optimal", "lq"].map((name) =>
        evaluate(system, { name }, { window: 110 }),
      );
      expect(total(regretOf(system, run.map, best.map))).toBeCloseTo(
        best.fillRate - run.fillRate,
        7,
      );
    },
    8,
  ));

test("a long horizon reaches the long-run map", () => {
  const input = { ...speeded(scenario(0.5, [3, 4], { demand: [2, 1] }), [1, 2.5]), window: 8 };
  const [finite, endless] = [1500, undefined].map((horizon) => solve({ ...input, horizon }).map);
  finite.advantage.forEach((row, a) =>
    row.forEach((d, b) => expect(d).toBeCloseTo(endless.advantage[a][b], 6)),
  );
});

test("first come, first served has measures but no map", () => {
  const system = systemOf(parseScenario(speeded(scenario(0.8, [5, 5]), [1, 2])));
  const result = evaluate(system, { name: "fcfs" }, { window: 6 });
  expect(result.trust).toMatchObject({
    reliable: true,
    warnings: [expect.stringMatching(/no map/)],
  });
  expect(result.map).toBeUndefined();
});

// de Véricourt, Karaesmen and Dallery (2000) give the level in closed form.
test.each([
  { demands: [0.4, 0.3], rates: [1, 1], costs: [50, 5], level: 2 },
  { demands: [0.5, 0.4], rates: [1, 2], costs: [80, 2], level: 4 },
])("deep in item 2's backlog, item 1 is made up to $level", ({ demands, rates, costs, level }) => {
  const classes = demands.map((demandRate, i) => ({
    demandRate,
    serviceRate: rates[i],
    backorderCost: costs[i],
  }));
  const input = parseScenario({ classes, backorderCharge: "per-unit-time" });
  const { lattice, shares, ceilings } = costOptimum(
    systemOf(input, [0, 0]),
    costRatesOf(input),
  ).table;
  const makesFirst = (stock) =>
    shares[0][indexOf(lattice, [ceilings[0] - stock, lattice.tops[1] - 3])];
  expect([level - 1, level].map(makesFirst)).toEqual([1, 0]);
  expect(cost(input).converged).toBe(true);
});

test("unlike rates in heavy traffic are solved with a small part of the work allowed", () => {
  const classes = [
    { demandRate: 0.8, serviceRate: 2.3, baseStock: 3 },
    { demandRate: 0.63, serviceRate: 1, baseStock: 34, weight: 2 },
  ];
  const effort = new Effort();
  const { trust } = evaluate(systemOf(parseScenario({ classes })), { name: "optimal" }, { effort });
  expect(trust.reliable).toBe(true);
  expect(effort.spent / effort.limit).toBeLessThan(0.02);
});
