import { csvParse, mean } from "d3";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compare } from "../../../src/engine/index.ts";
import { measureGaps } from "../../../src/engine/studies/compare.ts";
import { compassSearch } from "../../../src/engine/studies/testbed/compass-search.ts";
import { ownFamily } from "../../../src/engine/studies/testbed/own-family.ts";
import { randomFamily } from "../../../src/engine/studies/testbed/random-family.ts";
import { rankRules } from "../../../src/engine/studies/testbed/ranking.ts";
import { THESIS_GRIDS, thesisFamily } from "../../../src/engine/studies/testbed/thesis-grids.ts";
import { SYSTEM_TRAITS } from "../../../src/engine/studies/testbed/traits.ts";
import { tune } from "../../../src/engine/studies/testbed/tune.ts";
import { refusal, scenario } from "../../support/scenarios.ts";

test("a random family keeps to its ranges and its seed", () => {
  const ranges = {
    load: [0.9, 0.6],
    demandRatio: [2, 4],
    weightRatio: [0.25, 1],
    rateRatio: [0.5, 3],
  };
  const family = randomFamily({ ...ranges, systems: 60, seed: 9 });
  for (const [trait, ends] of Object.entries(ranges)) {
    const [low, high] = ends.toSorted();
    const values = family.map(SYSTEM_TRAITS[trait].of);
    expect(Math.min(...values)).toBeGreaterThan(0.995 * low);
    expect(Math.max(...values)).toBeLessThan(1.005 * high);
    expect(Math.max(...values) - Math.min(...values)).toBeGreaterThan(0.8 * (high - low));
  }
  expect(randomFamily({ ...ranges, systems: 5, seed: 9 })).toEqual(family.slice(0, 5));
  expect(randomFamily({ ...ranges, systems: 1, seed: 10 })[0]).not.toEqual(family[0]);
  expect(randomFamily({ systems: 1, items: 50 })[0].classes).toHaveLength(50);
  expect(refusal(() => randomFamily({ load: [0.5, 1] })).message).toMatch(
    /load must be two numbers/,
  );
});

test("stocks put the optimum near the fill rate asked for", () => {
  const family = randomFamily({ systems: 20, seed: 77, fillRate: [0.92, 0.92] });
  const misses = family.map((scenario) =>
    Math.abs(measureGaps({ scenario, policies: [] }).reference.fillRate - 0.92),
  );
  expect(mean(misses)).toBeLessThan(0.02);
  expect(Math.max(...misses)).toBeLessThan(0.06);
});

test("the thesis's grids hold every system of its tables", () => {
  const cells = csvParse(readFileSync("src/app/views/thesis/tables/cells.csv", "utf8"));
  const grids = new Set(
    Object.keys(THESIS_GRIDS)
      .flatMap(thesisFamily)
      .map(({ classes }) =>
        classes.map((item) => [item.demandRate.toFixed(9), item.weight, item.baseStock]).join(),
      ),
  );
  const missing = cells
    .filter(({ table }) => /^(4\.[24568]|H)/.test(table))
    .filter((cell) => {
      const [demand, weights, stocks] = [cell.demandShares, cell.weights, cell.baseStock].map(
        (list) => list.split(" ").map(Number),
      );
      const { classes } = scenario(+cell.rho, stocks, { demand, weights });
      return !grids.has(
        classes.map((item) => [item.demandRate.toFixed(9), item.weight, item.baseStock]).join(),
      );
    });
  expect(missing).toEqual([]);
});

test("a file's bad scenarios are named, and the rest are kept", () => {
  const { systems, skipped } = ownFamily([
    scenario(0.5, [1, 1]),
    scenario(1.5, [1, 1]),
    scenario(0.5, [1, undefined]),
  ]);
  expect(systems).toHaveLength(1);
  expect(skipped.map(({ scenario, field }) => [scenario, field])).toEqual([
    [2, "serviceRate"],
    [3, "classes[1].baseStock"],
  ]);
});

test("a rough gap is within its stated error of the full one", () => {
  const policies = [{ name: "h2m" }, { name: "lq" }, { name: "formula", index: "x / S" }];
  for (const scenario of randomFamily({ systems: 8, seed: 3, rateRatio: [0.5, 2] })) {
    const full = compare(scenario, { policies });
    measureGaps({ scenario, policies }).gaps.forEach(({ gap, gapError }, k) => {
      expect(Math.abs(gap - full[k].gap)).toBeLessThanOrEqual(gapError + full[k].gapError);
      expect(gapError).toBeLessThan(2.1e-4);
    });
  }
});

test("the ranking is by mean gap, with a rule that was refused somewhere last", () => {
  const trust = { basis: "exact", error: 0, reliable: true, warnings: [] };
  const row = (...gaps) => ({
    gaps: gaps.map((gap) => (gap === null ? { error: {} } : { gap, gapError: 0.1, trust })),
  });
  const ranking = rankRules(4, [row(4, 0, 1, 1.25), undefined, row(2, null, 2, 2)]);
  expect(ranking).toMatchObject([
    { rule: 2, meanGap: 1.5, worstGap: 2, worstSystem: 2, level: false },
    { rule: 3, level: true },
    { rule: 0, meanGap: 3, worstGap: 4, worstSystem: 0, level: false },
    {
      rule: 1,
      measured: 1,
      refused: 1,
      level: false,
      trust: { warnings: [expect.stringMatching(/1 of 2 systems/)] },
    },
  ]);
});

test("the search climbs a staircase from flat ground, within its bounds", async () => {
  const valueAt = async ([a, b]) =>
    -Math.min(3, Math.floor(Math.abs(a - 6))) - Math.floor(4 * Math.abs(b + 2));
  const { best, trials } = await compassSearch({
    start: [0, 1],
    bounds: [
      [-99, 99],
      [-1, 99],
    ],
    mostTrials: 48,
    flat: 0,
    valueAt,
  });
  expect(await valueAt(best)).toBe(-4);
  expect(best[1]).toBe(-1);
  expect(trials).toBeLessThanOrEqual(48);
});

const systems = randomFamily({ systems: 12, load: [0.5, 0.7] });

test("tuning never sees the half on which it reports", async () => {
  const searched = new Set();
  const policy = { name: "formula", index: "abs(x - 0.5) / lambda * w ^ a", parameters: { a: 1 } };
  const tuned = await tune({
    policy,
    systems,
    async measure(request) {
      if (request.withoutOptimum) searched.add(systems.indexOf(request.scenario));
      return measureGaps(request);
    },
  });
  expect([...searched]).toEqual(tuned.seen.systems);
  expect([...tuned.seen.systems, ...tuned.unseen.systems].sort((a, b) => a - b)).toEqual([
    ...systems.keys(),
  ]);
  expect(tuned.policy.parameters.a).toBeLessThan(0);
  const gaps = tuned.unseen.systems.map(
    (k) => compare(systems[k], { policies: [tuned.policy] })[0].gap,
  );
  expect(tuned.unseen.after.meanGap).toBeCloseTo(mean(gaps), 4);
  expect(tuned.gain).toBeCloseTo(tuned.unseen.before.meanGap - tuned.unseen.after.meanGap, 4);
  expect(tuned.gain).toBeGreaterThan(0.005);
});

test.each([
  [{ index: "x" }, /nothing to tune/],
  [{ index: "sqrt(x + a)", parameters: { a: 0 } }, /NaN/],
])("tuning refuses %j", (formula, message) =>
  expect(
    tune({
      policy: { name: "formula", ...formula },
      systems,
      measure: async (request) => measureGaps(request),
    }),
  ).rejects.toThrow(message),
);
