import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { plan, simulate, solve } from "../../../src/engine/index.ts";
import { formulaRanking } from "../../../src/engine/policies/formula/rule.ts";
import { asFormula, STARTERS } from "../../../src/engine/policies/policy-text.ts";
import { ALL_POLICY_NAMES, POLICIES } from "../../../src/engine/policies/policies.ts";
import { mixedRates, systemFor, widerCases } from "../../support/machines.ts";
import { forAll, refusal, scenario, system } from "../../support/scenarios.ts";

const formula = (index) => ({ name: "formula", index });
const indexRules = ALL_POLICY_NAMES.filter((name) => POLICIES[name].formula);

test.each(widerCases.filter(({ kind }) => kind === "formula"))(
  "$scenario.policy.index matches an independent solver, within its own error estimate",
  ({ scenario, expect: expected }) => {
    const result = solve(scenario);
    const error = Math.abs(result.fillRate - expected.fillRate);
    expect(error).toBeLessThanOrEqual(Math.min(2e-6, result.errorEstimate + 1e-9));
    expect(result.converged).toBe(true);
    expected.classes.forEach((item, i) => {
      for (const [key, value] of Object.entries(item))
        expect(Math.abs(result.classes[i][key] - value)).toBeLessThan(1e-3 * (1 + value));
    });
  },
);

test("every rule but the optima, fcfs and cyclic has a formula", () =>
  expect(ALL_POLICY_NAMES.filter((name) => !asFormula({ name }))).toEqual([
    "optimal",
    "fcfs",
    "cyclic",
    "best",
  ]));

test.each([
  ...indexRules.map((name) => ({ name })),
  { name: "delta", delta: -2 },
  { name: "priority", order: [2, 6, 1, 3, 5, 4] },
])("%j and its formula choose alike, but for ties", (policy) =>
  forAll(
    [mixedRates, fc.array(fc.nat(9), { minLength: 6, maxLength: 6 })],
    (input, state) => {
      const machine = systemFor(input);
      const count = machine.items.length;
      const rule = { ...policy, order: policy.order?.filter((item) => item <= count) };
      const [own, written] = [rule, asFormula(rule)].map((either) => {
        const shares = new Float64Array(count);
        POLICIES[either.name].chooser(machine, either)(
          Int32Array.from(state.slice(0, count)),
          shares,
        );
        return [...shares];
      });
      if (written.includes(1)) expect(written).toEqual(own);
      else own.forEach((share, i) => expect(share === 0 || written[i] > 0).toBe(true));
    },
    150,
  ),
);

const uneven = { demand: [1.37, 1], weights: [1, 2.31] };

test.each(["h2m", "h5", "sq"])(
  "%s as a formula has the same fill rate, and the same run",
  (name) => {
    const [own, written] = [{ name }, asFormula({ name })].map((policy) =>
      solve(scenario(0.85, [5, 4], { ...uneven, policy })),
    );
    expect(Math.abs(own.fillRate - written.fillRate)).toBeLessThanOrEqual(
      own.errorEstimate + written.errorEstimate,
    );
    const demand = Array.from({ length: 12 }, (_, i) => Math.sqrt(i + 1.1));
    const run = (policy) =>
      simulate(scenario(0.9, Array(12).fill(2), { demand, policy, demands: 20_000 })).fillRate;
    expect(run(asFormula({ name }))).toBe(run({ name }));
  },
);

test("a formula is a ranking unless it needs more of the state than one test", () => {
  const isRanking = (index) => formulaRanking(system(0.5, [1, 1]), { index }) !== undefined;
  const ranked = [
    ...indexRules.filter((name) => name !== "delta").map((name) => POLICIES[name].formula),
    "total > stock / 2 ? n : x",
  ];
  expect(ranked.filter((index) => !isRanking(index))).toEqual([]);
  expect(
    ["n / total", "n > out", "out > 0 ? n : out > 1", "total / out > 2 ? n : x"].filter(isRanking),
  ).toEqual([]);
});

test("a ranking and a look at every item give the same run", () => {
  const run = (index) =>
    simulate(scenario(0.9, Array(9).fill(2), { policy: formula(index), demands: 20_000 })).fillRate;
  expect(run("out > 2 ? sqrt(n) : x")).toBe(run("out + 0 * n > 2 ? sqrt(n) : x"));
});

test.each([
  [solve, 2],
  [simulate, 2],
  [simulate, 8],
])("NaN names the state and the item (case %#)", (command, count) => {
  const input = scenario(0.9, Array(count).fill(1), { policy: formula("i == 2 ? sqrt(x) : 0") });
  expect(refusal(() => command(input)).message).toMatch(
    /item 2 in the state n = \(\d+, [2-9].*x = -\d/,
  );
});

test("NaN in a state that cannot arise is no fault", () => {
  const noDemand = scenario(0.5, [2, 2], { demand: [1, 0], policy: formula("x / lambda") });
  expect(solve(noDemand).fillRate).toBeCloseTo(0.875, 7);
  const guarded = scenario(0.9, Array(4).fill(2), {
    policy: formula("out == items ? sqrt(-x) : x"),
    demands: 20_000,
  });
  expect(simulate(guarded).fillRate).toBeGreaterThan(0);
});

test.each(STARTERS)("$label has a map, whose regret adds up to its gap", ({ index }) => {
  const input = scenario(0.6, [3, 2], uneven);
  const { fillRate, map } = solve({ ...input, policy: formula(index), window: 35 });
  expect(map.regret.flat().reduce((a, b) => a + b)).toBeCloseTo(
    solve(input).fillRate - fillRate,
    6,
  );
});

test("a plan does not take items to be alike when the formula can tell them apart", () => {
  const stocks = (policy) =>
    plan({ ...scenario(0.8, [0, 0]), policy, goal: { targetFillRate: 0.9 } }).classes.map(
      (item) => item.baseStock,
    );
  expect(stocks(formula("-i"))).toEqual(stocks({ name: "priority", order: [2, 1] }));
  expect(stocks(formula("i"))).toEqual(stocks("priority"));
});

test("the docs show every built-in formula and starter as it is", () => {
  const page = readFileSync("docs/rules.md", "utf8");
  const indices = [
    ...indexRules.map((name) => POLICIES[name].formula),
    ...STARTERS.map(({ index }) => index),
  ];
  expect(indices.filter((index) => !page.includes(`\`${index}\``))).toEqual([]);
});

test.each([
  "total > 40 ? -n : n / w",
  "n > 30 ? -n : n",
  "total > 35 && total < 40 ? n : -n",
  "-x < 25 ? -x / w : -1",
])("%s switches far out, and its error estimate allows for that", (index) => {
  const input = scenario(0.87, [4, 3], { ...uneven, policy: formula(index) });
  const [usual, deep] = [solve(input), solve({ ...input, window: 130 })];
  expect(Math.abs(usual.fillRate - deep.fillRate)).toBeLessThanOrEqual(
    usual.errorEstimate + deep.errorEstimate,
  );
  expect(deep.converged).toBe(true);
});

test("a rule that shares a long queue is told from one that leaves it to one item", () => {
  const spreads = (index) => POLICIES.formula.spreadsBacklog(system(0.8, [3, 3]), { index });
  expect(["-n", "x / lambda", "0", "n", "i", POLICIES.h2m.formula].map(spreads)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});
