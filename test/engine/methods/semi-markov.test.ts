import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compare, plan, simulate, solve } from "../../../src/engine/index.ts";
import { evaluate } from "../../../src/engine/methods/evaluate.ts";
import { ALL_POLICY_NAMES } from "../../../src/engine/policies/policies.ts";
import { regretOf } from "../../../src/engine/policies/policy-map.ts";
import { policyFromText } from "../../../src/engine/policies/policy-text.ts";
import { parseScenario } from "../../../src/engine/scenario/parse-scenario.ts";
import { systemOf } from "../../../src/engine/scenario/scenario.ts";
import { forAll, scenario, total, withEach } from "../../support/scenarios.ts";

const cases = readFileSync("test/reference/general-cases.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line, k) => ({ number: k + 1, ...JSON.parse(line) }));

const having = (fields, load = 0.7, stocks = [6, 5], rest = {}) =>
  withEach(scenario(load, stocks, rest), () => fields);

test.each(cases)("reference case $number, $kind, is solved and simulated", (known) => {
  const solved = solve(known.scenario);
  expect(solved.converged).toBe(true);
  expect(solved.fillRate).toBeCloseTo(known.expect.fillRate, 6);
  known.expect.classes?.forEach(({ fillRate }, i) =>
    expect(solved.classes[i].fillRate).toBeCloseTo(fillRate, 5),
  );
  const run = simulate({ ...known.scenario, demands: 200_000 });
  expect(Math.abs(run.fillRate - known.expect.fillRate)).toBeLessThan(2 * run.halfWidth);
});

const systems = fc
  .record({
    load: fc.integer({ min: 30, max: 65 }),
    stock: fc.integer({ min: 2, max: 7 }),
    setupTime: fc.constantFrom(0, 0.1, 0.3),
    shortage: fc.constantFrom("backorder", "lost"),
    orderSize: fc.constantFrom(1, 1.5),
    switching: fc.constantFrom("after-unit", "after-run"),
  })
  .map(({ load, stock, switching, ...fields }) =>
    systemOf(parseScenario(having(fields, load / 100, [stock, 4], { machine: { switching } }))),
  );

test("no rule beats best, and a rule's regret sums to its gap", () =>
  forAll(
    [systems, fc.constantFrom("lq", "h2m", "priority")],
    (system, name) => {
      const [best, rule] = ["best", name].map((name) => evaluate(system, { name }, { window: 45 }));
      const gap = best.fillRate - rule.fillRate;
      expect(gap).toBeGreaterThan(-best.trust.error - rule.trust.error);
      expect(total([...regretOf(system, rule.map, best.map)])).toBeCloseTo(gap, 3);
    },
    8,
  ));

test.each(["optimal", "h2m"])("%s at a listed size of 1 is the lattice solver's", (policy) => {
  const [lattice, general] = [1, [[1, 1]]].map((orderSize) =>
    evaluate(systemOf(parseScenario(having({ orderSize }, 0.85))), { name: policy }),
  );
  expect([lattice.method, general.method]).toEqual(["lattice", "semiMarkov"]);
  expect(general.fillRate).toBeCloseTo(lattice.fillRate, 6);
});

test("one lost item is the M/M/1/S queue, also when overloaded", () => {
  const { fillRate } = solve(having({ shortage: "lost" }, 2, [3]));
  expect(fillRate).toBeCloseTo(1 - 8 / 15, 7);
});

test("gaps are from best on a real machine, which comes after the older rows", () => {
  const rows = compare({ ...having({ setupTime: 0.5 }, 0.6), demands: 20_000 });
  expect([rows[0].policy.name, rows.at(-1).policy.name]).toEqual(["optimal", "best"]);
  expect(new Set(rows.map((row) => row.gapFrom))).toEqual(new Set(["best"]));
  expect(rows[0].gap).toBeGreaterThan(1e-3);
  expect(compare(having({ shortage: "lost" }))[0].gapFrom).toBe("optimal");
});

test("an optimum that gives up an item says so", () => {
  const input = having({ setupTime: 20 }, 0.6, [3, 1], { policy: "best", weights: [20, 1] });
  const result = solve(input);
  expect(result).toMatchObject({ givenUp: ["Item 2"], reliable: false });
  expect(result.warning).toMatch(/gives up item 2.*sales be lost/);
});

test("a rule whose backlog grows without end gets no fill rate", () => {
  const machine = { switching: "after-unit" };
  expect(() =>
    solve(having({ setupTime: 0.8 }, 0.83, [22, 15], { machine, policy: "lq" })),
  ).toThrow(/grows without end/);
});

test.each([
  [{ shortage: "lost" }, "optimal"],
  [{ orderSize: 2 }, "h2m"],
  [{ setupTime: 0.5 }, "best"],
  [{ setupTime: 0.5, minRun: 3 }, "runRatio"],
])("a plan with %j under %s has the fewest units that meet its target", (fields, policy) => {
  const fillRateAt = (stocks) => solve(having(fields, 0.55, stocks, { policy })).fillRate;
  const found = plan(having(fields, 0.55, [0, 0], { policy, goal: { targetFillRate: 0.85 } }));
  expect(fillRateAt(found.classes.map((item) => item.baseStock))).toBeGreaterThanOrEqual(0.85);
  const fewer = found.investment - 1;
  for (let first = 1; first < fewer; first++)
    expect(fillRateAt([first, fewer - first])).toBeLessThan(0.85);
});

test("formulas read the new names, but a parameter of that name stays a parameter", () => {
  const under = (policy) =>
    solve(
      having({ setupTime: 0.3, minRun: 2 }, 0.5, [4, 4], {
        machine: { switching: "after-unit" },
        policy,
      }),
    ).fillRate;
  const formula = (index, parameters) => ({ name: "formula", index, parameters });
  expect(under(formula("-n / minRun"))).toBeCloseTo(under("runRatio"), 9);
  expect(under(formula("-current"))).toBeCloseTo(
    solve(having({ setupTime: 0.3, minRun: 2 }, 0.5, [4, 4], { policy: "lq" })).fillRate,
    6,
  );
  expect(under(formula("size * n", { size: -1 }))).toBeCloseTo(under("lq"), 9);
});

describe("what cannot be solved", () => {
  test.each([
    [{ orderSize: [[1.5, 1]] }, {}, /orderSize.*whole/],
    [{ orderSize: [[2, -1]] }, {}, /orderSize.*(zero|0|negative)/],
    [{ orderSize: [] }, {}, /orderSize/],
    [{ orderSize: 0.5 }, {}, /orderSize.*1/],
    [{ shortage: "gone" }, {}, /shortage.*lost/],
    [{ minRun: 3 }, { machine: { switching: "any-time" } }, /any-time.*minimum runs/],
  ])("%j is refused", (fields, rest, message) =>
    expect(() => solve(having(fields, 0.7, [6, 5], rest))).toThrow(message),
  );

  test("a system that is too large is refused with what to do, and can be simulated", () => {
    const large = having({ setupTime: 1 }, 0.8, [60, 60, 60], { demands: 20_000 });
    expect(() => solve({ ...large, policy: "best" })).toThrow(/too large.*simulate/);
    expect(simulate({ ...large, policy: "lq" }).fillRate).toBeGreaterThan(0.99);
  });
});

test("every policy can be named on the command line, in any letter case", () => {
  for (const name of ALL_POLICY_NAMES) expect(policyFromText(name.toUpperCase())).toEqual({ name });
});
