import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { solve } from "../../src/engine/index.ts";
import * as plain from "./plain-solver/index.js";
import { RULE_NAMES } from "./plain-solver/rules.js";
import { STORED_CASES, worstOf } from "./stored-values.js";

test("the plain solver imports nothing from outside its folder", () => {
  const folder = "test/reference/plain-solver";
  const sources = readdirSync(folder).map((file) => readFileSync(`${folder}/${file}`, "utf8"));
  const imports = [...sources.join().matchAll(/(?:from |import\()"(.*?)"/g)].map(
    ([, path]) => path,
  );
  expect(imports.length).toBeGreaterThan(0);
  for (const path of imports) expect(path).toMatch(/^\.\/[\w-]+\.js$/);
});

test.each([
  ["an optimum", 4],
  ["a rule", 30],
  ["an item with no stock", 35],
  ["a map", 40],
  ["a finite horizon", 45],
  ["a cost", 49],
  ["three items", 71],
])("it reproduces the stored values for %s", (_, line) => {
  const worst = worstOf(STORED_CASES.find(({ name }) => name === `cases.jsonl:${line}`));
  expect(worst.gap, worst.path).toBeLessThanOrEqual(worst.tolerance);
});

test("it gives the closed form for two items under priority, with a rate for each", () => {
  const classes = [
    { demandRate: 0.6, serviceRate: 2, baseStock: 3 },
    { demandRate: 0.1, serviceRate: 0.5, baseStock: 2 },
  ];
  const [first, second] = plain.solve({ classes, policy: "priority" }).classes;
  // The first item never waits for the second, so it is an M/M/1 queue at a load of 0.3.
  expect(first.fillRate).toBeCloseTo(1 - 0.3 ** 3, 9);
  // The mean work is Σ (λᵢ / μᵢ²) / (1 − ρ) under every policy.
  const orders = [first, second].map(
    (item, i) => classes[i].baseStock - item.inventory + item.backorders,
  );
  expect(orders[0] / 2 + orders[1] / 0.5).toBeCloseTo((0.6 / 4 + 0.1 / 0.25) / 0.5, 7);
});

test.each(["optimal", ...RULE_NAMES])(
  "the engine agrees with it on new scenarios under %s",
  (name) => {
    const item = fc.record({
      demandRate: fc.integer({ min: 2, max: 25 }),
      baseStock: fc.integer({ min: 1, max: 5 }),
      weight: fc.integer({ min: 1, max: 4 }),
    });
    const agree = (classes) => {
      const scenario = {
        serviceRate: 100,
        classes,
        policy: name === "delta" ? { name, delta: 2 } : name,
      };
      expect(Math.abs(solve(scenario).fillRate - plain.solve(scenario).fillRate)).toBeLessThan(
        1e-7,
      );
    };
    fc.assert(fc.property(fc.tuple(item, item), agree), { seed: 11, numRuns: 5 });
  },
);
