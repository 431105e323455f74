/** The app's edits of rates and machines, and what it says of the rules on a real machine. */
import { expect, test } from "vitest";
import { withMachine, withSetupTimes, withSpeedRatio } from "../../src/app/state/edits.ts";
import { PRESETS } from "../../src/app/state/presets.ts";
import { compact, scenarioAt } from "../../src/app/state/scenarios.ts";
import { describeLeader, describeTurnover } from "../../src/app/views/compare/ranking.ts";
import {
  entrantsFor,
  machineTask,
  machineToTry,
} from "../../src/app/views/compare/RealMachine.tsx";
import { VARIABLES } from "../../src/app/views/compare/sweeps.ts";
import { policyLabel, whyRulesAgree } from "../../src/app/words/describe.ts";
import { solve } from "../../src/engine/index.ts";
import { machineOf } from "../../src/engine/scenario/machine.ts";
import { parseScenario } from "../../src/engine/scenario/parse-scenario.ts";
import { loadOf, serviceRatesOf } from "../../src/engine/scenario/rates.ts";
import { ask } from "../support/ask.ts";

const plain = scenarioAt(0.8, [4, 4], [3, 1]);
const rules = (...names) => names.map((name) => ({ name }));
const tableOf = (scenario, policies) =>
  machineTask({ scenario, policies: entrantsFor(scenario, policies) }, { ask, publish() {} });

test("the speed ratio keeps the load and the demand, and leaves no trace at 1", () => {
  const uneven = parseScenario(withSpeedRatio(plain, 4));
  const [first, second] = serviceRatesOf(uneven);
  expect(first / second).toBeCloseTo(4, 10);
  expect(loadOf(uneven)).toBeCloseTo(0.8, 10);
  expect(compact(withSpeedRatio(uneven, 1))).toEqual(compact(plain));
});

test("taking set-ups and variability away again gives the ideal machine, with no fields", () => {
  const real = withMachine(
    withSetupTimes(plain, () => 1),
    { serviceTimeCv: 0 },
  );
  expect(machineOf(parseScenario(real)).switching).toBe("after-run");
  const cyclic = { ...real, policy: { name: "cyclic" } };
  const back = parseScenario(withSetupTimes(withMachine(cyclic, { serviceTimeCv: 1 }), () => 0));
  expect(compact(back)).toEqual({ ...compact(plain), policy: { name: "lq" } });
});

test("a sweep of set-up time keeps the items' proportions, and one way of changing item", () => {
  const real = withSetupTimes(plain, (i) => [1, 3][i]);
  expect(machineOf(VARIABLES.setup.apply(real, 4)).setupTimes).toEqual([2, 6]);
  expect(machineOf(VARIABLES.setup.apply(real, 0)).switching).toBe("after-run");
});

test("every preset is a valid scenario", () => {
  for (const { scenario } of PRESETS) expect(parseScenario(scenario)).toMatchObject({ version: 1 });
});

test("the table holds what solve gives", async () => {
  const scenario = machineToTry({ ...plain, demands: 20_000 });
  const { entries, ideal } = await tableOf(scenario, rules("optimal", "lq"));
  const [optimal, , cyclic] = entries;
  expect(ideal[0].value.fillRate).toBeCloseTo(solve(plain).fillRate, 9);
  expect(optimal.value.fillRate).toBe(solve(scenario).fillRate);
  const inRuns = { ...scenario, machine: { switching: "after-run" }, policy: "cyclic" };
  expect(policyLabel(cyclic.policy)).toBe("Cyclic, in runs");
  expect(cyclic.value.setupShare).toBe(solve(inRuns).setupShare);
  expect(ideal[2]).toBeUndefined();
});

test("two items made in runs fare alike under every rule, as the app says", async () => {
  const scenario = withSetupTimes({ ...plain, demands: 5000 }, () => 0.5);
  const { entries: rows } = await tableOf(scenario, rules("optimal", "lq", "fcfs", "h2"));
  expect(whyRulesAgree(scenario)).not.toBe("");
  const fillRates = rows.filter((row) => !row.policy.switching).map(({ value }) => value.fillRate);
  expect(fillRates).toEqual(Array(5).fill(fillRates[0]));
});

test("the frontier reaches its top on a machine that needs more stock than the ideal one", async () => {
  const real = withSetupTimes(plain, () => 4);
  const scenario = parseScenario({ ...real, policy: "lq", demands: 10_000 });
  const { frontier } = await ask("survey", { scenario, objective: "investment", topFillRate: 0.9 });
  expect(frontier.at(-1).fillRate).toBeGreaterThanOrEqual(0.9);
});

const run = (fillRate, reliable = true) => ({
  value: { fillRate, trust: { reliable, error: 0.01, warnings: [] } },
});
const broken = { failure: { field: "machine" } };

test("the ranking is said to turn over only beyond the intervals, or at instability", () => {
  const said = (...points) =>
    describeTurnover(
      points.map((runs, at) => ({ at, runs })),
      ["X", "Y"],
      "a time",
    );
  const start = [run(0.9), run(0.8)];
  expect(said(start, [run(0.8), run(0.81)])).toMatch(/ahead of “X” at any point/);
  expect(said(start, [run(0.8), run(0.9, false)])).toMatch(/ahead of “X” at any point/);
  expect(said(start, [run(0.8), run(0.81)], [run(0.7), run(0.8)])).toMatch(/by 2 “Y”/);
  expect(said(start, [broken, run(0.5, false)])).toMatch(/by 1 it breaks down/);
  expect(said(start, [broken, run(0.5)])).toMatch(/by 1 “Y”/);
});

test("the headline claims no more than the intervals of the table", () => {
  const said = (...runs) => describeLeader(runs, ["X", "Y", "Z"]);
  expect(said(run(0.9), run(0.87))).toMatch(/^“X” does best of these/);
  expect(said(run(0.9), run(0.882))).toMatch(/^No rule is clearly best.*“Y” cannot be told/);
  expect(said(run(0.9), run(0.8, false))).toMatch(
    /^No rule is clearly best.*no sure figure for “Y”/,
  );
  expect(said(run(0.9), {}, run(0.95, false))).toMatch(/no sure figure for 2 other rules/);
  expect(said(broken, run(0.9))).toMatch(/^“Y” does best/);
});
