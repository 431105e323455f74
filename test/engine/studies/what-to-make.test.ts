import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../../../src/engine/index.ts";
import { POLICIES } from "../../../src/engine/policies/policies.ts";
import { parseScenario } from "../../../src/engine/scenario/parse-scenario.ts";
import { systemOf } from "../../../src/engine/scenario/scenario.ts";
import { whatToMake } from "../../../src/engine/studies/what-to-make.ts";
import { mixedRates } from "../../support/machines.ts";
import { forAll, refusal, scenario } from "../../support/scenarios.ts";

const shop = (policy) =>
  parseScenario({
    serviceRate: 100,
    classes: [10, 20, 5, 30].map((demandRate, i) => ({
      name: "abcd"[i],
      demandRate,
      baseStock: 8,
    })),
    policy,
  });
const firstOf = ({ items }) => items.filter(({ place }) => place === 1).map(({ item }) => item);

test("items come in the rule's order, with the numbers behind it", () => {
  const { items } = whatToMake(shop({ name: "formula", index: "x / lambda" }), [2, 4, 9, -6]);
  expect(items).toEqual([
    { item: 3, name: "d", netStock: -6, orders: 14, place: 1, index: -0.2, time: 0.1 },
    { item: 0, name: "a", netStock: 2, orders: 6, place: 2, index: 0.2, time: 0.2 },
    { item: 1, name: "b", netStock: 4, orders: 4, place: 2, index: 0.2, time: 0.2 },
    { item: 2, name: "c", netStock: 9, orders: 0, time: 1.8 },
  ]);
});

test("the first in line is what the rule itself makes, ties included", () =>
  forAll(
    [
      mixedRates,
      fc.constantFrom("lq", "priority", "h1", "h2", "h2m", "h3", "h5"),
      fc.array(fc.nat(8), { minLength: 6, maxLength: 6 }),
    ],
    (input, name, state) => {
      const orders = Int32Array.from(input.classes, (_, i) => state[i]);
      const shares = new Float64Array(orders.length);
      POLICIES[name].chooser(systemOf(input), {})(orders, shares);
      const next = whatToMake(
        { ...input, policy: { name } },
        input.classes.map((item, i) => item.baseStock - orders[i]),
      );
      expect(firstOf(next)).toEqual([...shares.keys()].filter((i) => shares[i] > 0));
    },
    300,
  ));

test("the optimum follows its map, and a painted cell overrides it", () => {
  const input = scenario(0.8, [4, 3], { demand: [2, 1] });
  const { firstClassShare } = solve({ ...input, window: 8 }).map;
  const chosen = [
    [1, 1],
    [3, 1],
    [1, 3],
    [8, 2],
    [5, 8],
  ].map(([first, second]) => {
    const made = firstOf(whatToMake(parseScenario(input), [4 - first, 3 - second]));
    expect(made).toEqual([1 - firstClassShare[first - 1][second - 1]]);
    return made[0];
  });
  expect(new Set(chosen).size).toBe(2);
  const painted = parseScenario({
    ...input,
    policy: { name: "optimal", painted: [[3, 1, 2 - chosen[1]]] },
  });
  expect(firstOf(whatToMake(painted, [1, 2]))).toEqual([1 - chosen[1]]);
});

test.each([
  ["lq", [1, 2], /each of the 4 items/],
  ["lq", [1, 2.5, 3, 4], /of b must be a whole number/],
  ["fcfs", [1, 2, 3, 4], /which order is oldest/],
  ["optimal", [1, 2, 3, 4], /past 3 items/],
  [{ name: "formula", index: "log(x)" }, [1, -2, 3, 4], /item 2 in the state n = \(7, 10, 5, 4\)/],
])("%j at %j is refused", (policy, stocks, message) =>
  expect(refusal(() => whatToMake(shop(policy), stocks)).message).toMatch(message),
);
