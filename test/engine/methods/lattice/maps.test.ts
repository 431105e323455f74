import { expect, test } from "vitest";
import { solve } from "../../../../src/engine/index.ts";
import { finiteHorizon } from "../../../../src/engine/methods/lattice/horizon.ts";
import { traceCurves } from "../../../../src/engine/policies/curves.ts";
import { parseScenario } from "../../../../src/engine/scenario/parse-scenario.ts";
import { systemOf } from "../../../../src/engine/scenario/scenario.ts";
import { forAll, refusal, scenario, smallScenarios, system } from "../../../support/scenarios.ts";

const sharesOf = (input, window) => solve({ ...input, window }).map.firstClassShare;

function curvesOf(input, window) {
  const { advantage } = solve({ ...input, window }).map;
  return traceCurves(
    (a, b) => advantage[a - 1][b - 1],
    window,
    input.classes.map((item) => item.baseStock),
  );
}

test.each([
  [0.1, 15],
  [1e-4, 9],
  [0.9, 9],
  [0.999, 9],
])("a symmetric map at a load of %s and a stock of %s has no speckle", (load, stock) => {
  sharesOf(scenario(load, [stock, stock]), 3 * stock).forEach((column, a) => {
    // Up a column: make class 1 until curve B or A, and then at most once more.
    const runs = column.filter((share, b) => share !== column[b - 1]).join();
    expect(column.flatMap((share, b) => (share === 0.5 ? [b] : []))).toEqual([a]);
    expect(runs).toMatch(/^(1,)?(0,)?0\.5(,0)?(,1)?$/);
  });
});

test("a class with no shelf or no weight is made last", () => {
  expect(new Set(sharesOf(scenario(0.9, [0, 5]), 20).flat())).toEqual(new Set([0]));
  expect(new Set(sharesOf(scenario(0.9, [9, 9], { weights: [1, 0] }), 20).flat())).toEqual(
    new Set([1]),
  );
  expect(curvesOf(scenario(0.9, [0, 5]), 20)).toEqual([]);
});

test.each([0.9, 0.999])(
  "at a load of %s, A is the diagonal and B crosses it at the base stocks",
  (load) => {
    const curves = curvesOf(scenario(load, [9, 9]), 24);
    expect(curves.map(({ name }) => name).sort()).toEqual(["A", "B"]);
    const [a, b] = curves.toSorted((one, other) => one.name.localeCompare(other.name));
    expect(a.points).toHaveLength(24);
    expect(a.points.every(([x, y]) => x === y)).toBe(true);
    expect(b.points).toContainEqual([9, 9]);
  },
);

test("unequal rates open the cross into two branches, each part A and part B", () => {
  expect(
    curvesOf(scenario(0.9, [8, 8], { demand: [2, 1] }), 24)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(["A", "A", "B", "B"]);
});

test("with weights in step with demand, regions 2 and 3 are all class 1", () => {
  const shares = sharesOf(scenario(0.9, [8, 8], { demand: [2, 1], weights: [2, 1] }), 24);
  expect(new Set(shares.slice(7).flat())).toEqual(new Set([1]));
});

test("alike classes with unequal stocks are nearly tied at equal net stock, but not quite", () => {
  const shares = sharesOf(scenario(0.7, [11, 5]), 14);
  expect([0, 1, 2, 3, 4].map((b) => shares[b + 6][b])).toEqual([1, 1, 1, 1, 1]);
});

test("f_m does not fall with m or with the orders", () =>
  forAll([smallScenarios], (input) => {
    const { map, increments } = finiteHorizon(systemOf(parseScenario(input)), 40, 10, {
      history: true,
    });
    for (const { values } of increments) expect(Math.min(...values)).toBeGreaterThanOrEqual(0);
    map.value.forEach((value, n) => {
      if (n % 11 > 0) expect(value).toBeGreaterThanOrEqual(map.value[n - 1] - 1e-12);
      if (n >= 11) expect(value).toBeGreaterThanOrEqual(map.value[n - 11] - 1e-12);
    });
  }));

test("at the longest horizon, value iteration has reached the long run", () => {
  const input = scenario(0.7, [4, 3], { demand: [2, 1], window: 8 });
  const [finite, limit] = [solve({ ...input, horizon: 2000 }), solve(input)];
  finite.map.advantage.forEach((row, a) =>
    row.forEach((d, b) =>
      expect(Math.abs(d - limit.map.advantage[a][b])).toBeLessThan(
        limit.map.errorEstimate * (1 + Math.abs(d)),
      ),
    ),
  );
  const { increments } = finiteHorizon(system(0.7, [4, 3], { demand: [2, 1] }), 2000, 8, {
    history: true,
  });
  expect(increments.at(-1).values[30]).toBeCloseTo(1 - limit.fillRate, 6);
});

test("a horizon needs a window and the optimal policy", () => {
  expect(refusal(() => solve(scenario(0.5, [2, 2], { horizon: 5 }))).field).toBe("window");
  expect(
    refusal(() => solve(scenario(0.5, [2, 2], { horizon: 5, window: 4, policy: "lq" }))).field,
  ).toBe("horizon");
});
