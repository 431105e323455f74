/** Rules that run well from full shelves, and do not recover from a deep backlog. */
import { expect, test } from "vitest";
import { ComparisonReport } from "../../../../src/cli/comparison-report.ts";
import { compare, plan, simulate } from "../../../../src/engine/index.ts";
import { parseScenario } from "../../../../src/engine/scenario/parse-scenario.ts";
import { measureGaps } from "../../../../src/engine/studies/compare.ts";
import { surveyStocks } from "../../../../src/engine/studies/planning/survey.ts";

/** At a load of 0.8. With eight items and 13 each, runs of 30 million demands meet 57 % under h2m. */
const line = (items, baseStock, rest) => ({
  serviceRate: items / 0.8,
  classes: Array(items).fill({ demandRate: 1, setupTime: 0.25, baseStock }),
  policy: "h2m",
  demands: 100_000,
  ...rest,
});
const rules = (...names) => names.map((name) => ({ name }));

test.each([1, 2, 3, 4, 5])(
  "a run that has not collapsed yet is not reliable, on seed %d",
  (seed) => {
    const run = simulate(line(8, 15, { seed }));
    expect(run.fillRate).toBeGreaterThan(0.98);
    expect(run).toMatchObject({
      reliable: false,
      warning: expect.stringMatching(/collapse.*cyclic/),
    });
  },
);

test.each([
  ["in turn", line(8, 13, { policy: "fcfs" })],
  ["by the longest queue", line(8, 13, { policy: "lq" })],
  ["by the lowest stock", line(8, 13, { policy: "h3" })],
  ["with few items", line(3, 6)],
  ["with wild times", line(4, 9, { policy: "lq", machine: { serviceTimeCv: 3, setupTimeCv: 3 } })],
  [
    "with little time to spare",
    {
      serviceRate: 1,
      classes: Array(2).fill({ demandRate: 0.3, setupTime: 1.1, baseStock: 9 }),
      machine: { switching: "after-unit" },
      policy: "fcfs",
      demands: 100_000,
    },
  ],
])("a line that recovers is not said to collapse: %s", (_, input) => {
  for (const seed of [1, 2, 3, 4, 5])
    expect(simulate({ ...input, seed }).warning ?? "").not.toMatch(/collapse/);
});

test("a collapsed run blames the rule, and not the limit on stock", () => {
  const { warning } = simulate(line(8, 10, { demands: 2e6 }));
  expect(warning).toMatch(/passes over an item.*cyclic/);
  expect(warning).not.toMatch(/pallets/);
});

test.each([
  [8, "that collapses now and then"],
  [10, "whose backlog grows without end"],
])("a plan for %d items is raised from one %s", (items) => {
  const found = plan(line(items, 0, { goal: { targetFillRate: 0.95 } }));
  const inTurn = plan(line(items, 0, { goal: { targetFillRate: 0.95 }, policy: "cyclic" }));
  expect(found.warning).toMatch(/higher than the target needs/);
  expect(found.warning).toContain(`investment of about ${inTurn.investment}.`);
  const classes = line(items).classes.map((item, i) => ({
    ...item,
    baseStock: found.classes[i].baseStock,
  }));
  expect(found.reliable).toBe(true);
  expect(simulate(line(items, 0, { classes, demands: 3e6, seed: 9 })).fillRate).toBeGreaterThan(
    0.95,
  );
});

test("a budget cannot be raised, so its plan is not reliable", () => {
  expect(plan(line(8, 0, { goal: { budget: 120 } }))).toMatchObject({
    reliable: false,
    warning: expect.stringMatching(/can collapse.*reaches about 9\d % on this budget/),
  });
});

test("a rule that can collapse is ranked last, though its run is the best", () => {
  const input = line(8, 15);
  const results = compare(input, { policies: ["h2m", "cyclic"] });
  const [fragile, sound] = results;
  expect(fragile.fillRate).toBeGreaterThan(sound.fillRate);
  expect(fragile).toMatchObject({ gapFrom: "cyclic", collapses: true, level: false });

  const scenario = parseScenario(input);
  const report = new ComparisonReport();
  const lines = results.map((result) => ({ result, scenario }));
  expect(report.scenario(lines, 0)).toMatch(/best here, Cyclic[^]*modified .* can collapse/);
  expect(report.end()).not.toContain("Heuristic");

  const { gaps } = measureGaps({ scenario, policies: rules("h2m", "cyclic") });
  expect(gaps).toMatchObject([
    { error: { message: expect.stringMatching(/collapse/) } },
    { gap: 0 },
  ]);
});

test("the frontier leaves out the stocks with which the rule can collapse", () => {
  const scenario = parseScenario(line(8, 0, { demands: 30_000 }));
  const { frontier, trust } = surveyStocks(scenario, { objective: "investment", topFillRate: 1 });
  const high = frontier.filter(({ fillRate }) => fillRate > 0.9);
  expect(Math.min(...high.map(({ investment }) => investment))).toBeGreaterThan(8 * 16);
  expect(high).not.toEqual([]);
  expect(trust.warnings.join()).toMatch(/left out/);
});
