/** The commands on machines that are not the thesis's. */
import { cross, min, range } from "d3";
import { expect, test } from "vitest";
import { cost, plan, simulate, solve } from "../../../../src/engine/index.ts";
import { parseScenario } from "../../../../src/engine/scenario/parse-scenario.ts";
import { systemOf } from "../../../../src/engine/scenario/scenario.ts";
import { fillRateCeilingWithSetups } from "../../../../src/engine/studies/planning/setups.ts";
import { refusal, scenario, withEach } from "../../../support/scenarios.ts";

const goal = { targetFillRate: 0.9 };
const withSetups = (setupTime, rest, stocks = [6, 4]) =>
  withEach(
    scenario(0.6, stocks, { demand: [2, 1], policy: "cyclic", demands: 100_000, ...rest }),
    () => ({
      setupTime,
      backorderCost: 5,
    }),
  );

/** Demand and production a day, and set-up time in days, from Bomberger (1966). */
const BOMBERGER = [
  [400, 30000, 0.125],
  [400, 8000, 0.125],
  [800, 9500, 0.25],
  [1600, 7500, 0.125],
  [80, 2000, 0.5],
  [80, 6000, 0.25],
  [24, 2400, 1],
  [340, 1300, 0.5],
  [340, 2000, 0.75],
  [400, 15000, 0.125],
].map(([demandRate, serviceRate, setupTime]) => ({ demandRate, serviceRate, setupTime }));

test("cost refuses a machine with set-ups, and says what to use", () => {
  expect(refusal(() => cost(withSetups(0.5)))).toMatchObject({
    field: "machine",
    message: expect.stringMatching(/Use plan/),
  });
  const anyPolicy = { ...goal, minimize: "holding", anyPolicy: true };
  expect(refusal(() => plan(withSetups(0.5, { goal: anyPolicy }))).field).toBe("goal.anyPolicy");
});

test("simulate reports the set-ups, which only a machine that is not ideal has", () => {
  const { setupShare, meanRunLength } = simulate(withSetups(0.5));
  // Each run follows one set-up, and 0.6 units are made in a unit of time.
  expect(setupShare).toBeCloseTo((0.5 * 0.6) / meanRunLength, 2);
  expect(simulate(scenario(0.5, [2, 2], { demands: 10 }))).not.toHaveProperty("setupShare");
});

test("an unstable machine gets no fill rate and no plan", () => {
  const input = withSetups(3, { machine: { switching: "after-unit" }, goal });
  for (const command of [simulate, plan]) {
    expect(refusal(() => command(input))).toMatchObject({
      field: "machine",
      message: expect.stringMatching(/grows without end/),
    });
  }
});

test("set-ups that need stocks far past the limit are refused with the reason", () => {
  const { message } = refusal(() => plan({ classes: BOMBERGER, policy: "fcfs", goal }));
  expect(message).toMatch(/500 units.*Item 4 needs about 40,000 units.*pallets/);
});

test("no rule passes the ceiling that set-ups put on the fill rate", () => {
  for (const policy of ["cyclic", "lq", "h2m"]) {
    const input = withSetups(20, { policy });
    const ceiling = fillRateCeilingWithSetups(systemOf(parseScenario(input)));
    expect(ceiling).toBeLessThan(0.95);
    expect(simulate(input).fillRate).toBeLessThan(ceiling);
  }
});

test("a plan with set-ups meets its target with little to spare, and is not called proven", () => {
  const found = plan(withSetups(10, { goal }));
  expect(found).toMatchObject({
    reliable: true,
    provenOptimal: false,
    setupShare: expect.any(Number),
  });
  const stocks = found.classes.map((item) => item.baseStock);
  const fillRate = (change) =>
    simulate(
      withSetups(
        10,
        { seed: 77, demands: 400_000 },
        stocks.map((stock) => stock + change),
      ),
    ).fillRate;
  expect(fillRate(0)).toBeGreaterThan(0.9 - 2 * found.halfWidth);
  expect(fillRate(-1)).toBeLessThan(0.9);
});

test("the ideal machine's optimum is labelled as a rule on any other machine", () => {
  const input = withSetups(0.5, { policy: "optimal", goal });
  for (const command of [simulate, plan])
    expect(command(input)).toMatchObject({
      reliable: true,
      warning: expect.stringMatching(/as a rule/),
    });
});

test.each([0, 2])("first come, first served is planned exactly when the variation is %d", (cv) => {
  const input = (stocks) =>
    withEach(
      scenario(0.9, stocks, { policy: "fcfs", machine: { serviceTimeCv: cv }, goal }),
      (_, i) => ({
        serviceRate: [0.8, 4][i],
        unitCost: [3, 2][i],
      }),
    );
  const feasible = cross(range(25), range(25)).filter(
    (stocks) => solve(input(stocks)).fillRate >= 0.9,
  );
  expect(plan(input([0, 0]))).toMatchObject({
    provenOptimal: true,
    investment: min(feasible, ([first, second]) => 3 * first + 2 * second),
  });
});
