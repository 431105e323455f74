/** The app's jobs and the command choose the same method, and give the same numbers. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { comparisonTask } from "../../src/app/figures/comparison.ts";
import { compare } from "../../src/engine/index.ts";
import { ALL_METHODS } from "../../src/engine/methods/choose.ts";
import { gapOf } from "../../src/engine/objectives/evaluation.ts";
import { withLoad } from "../../src/engine/scenario/parse-scenario.ts";
import { ask } from "../support/ask.ts";

const item = fc.record({
  demandRate: fc.integer({ min: 1, max: 5 }),
  serviceRate: fc.constantFrom(1, 1, 1, 2),
  // Three items with the last of these are too deep to solve.
  baseStock: fc.constantFrom(0, 1, 1, 2, 2, 3, 3, 4, 41),
  weight: fc.integer({ min: 1, max: 3 }),
});
const machine = fc.constantFrom(
  ...Array(4).fill({}),
  { machine: { serviceTimeCv: 0.5 } },
  { machine: { switching: "after-unit" } },
  { setupTime: 0.2 },
  { shortage: "lost" },
  { setupTime: 3, machine: { switching: "after-unit" } },
);
const rules = fc.uniqueArray(fc.constantFrom("optimal", "fcfs", "lq", "h2m", "h3", "priority"), {
  minLength: 2,
  maxLength: 3,
});

test("on 200 random scenarios", async () => {
  const cases = fc.sample(
    fc.tuple(
      fc.array(item, { minLength: 1, maxLength: 5 }),
      machine,
      fc.integer({ min: 20, max: 60 }),
      rules,
      fc.nat(99),
    ),
    { seed: 2005, numRuns: 200 },
  );
  const methods = new Set();
  for (const [items, { machine, setupTime, shortage }, load, names, seed] of cases) {
    // Three items on a real machine take seconds to solve, so a fourth has them simulated.
    const listed =
      items.length === 3 && (machine || setupTime || shortage) ? [...items, items[0]] : items;
    const classes = listed.map((own) => ({
      ...own,
      setupTime,
      shortage,
      baseStock: machine || setupTime ? Math.min(5, own.baseStock) : own.baseStock,
    }));
    const scenario = withLoad({ classes, machine, seed, demands: 3000 }, load / 100);
    const policies = names.map((name) => ({ name }));
    const { entries, reference } = await comparisonTask(
      { scenario, policies },
      { ask, publish() {} },
    );
    compare(scenario, { policies }).forEach((line, k) => {
      const { value, failure } = entries[k];
      methods.add(value?.method ?? "refused");
      if (line.error) return expect(failure).toEqual(line.error);
      if (line.collapses) return expect(failure.message).toMatch(/can collapse/);
      const { fillRate, classes, trust, gap, gapError } = line;
      expect(value).toMatchObject({ fillRate, trust: { basis: trust.basis, error: trust.error } });
      expect(classes).toMatchObject(value.classes);
      expect(gapOf(value, reference.value)).toMatchObject({ gap, gapError });
    });
  }
  expect([...methods].sort()).toEqual([...ALL_METHODS, "refused"].sort());
});
