import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as engine from "../../../../src/engine/index.ts";
import { evaluationOf } from "../../../../src/engine/methods/simulation/estimate.ts";
import { startSimulation } from "../../../../src/engine/methods/simulation/run.ts";
import { differenceOf } from "../../../../src/engine/objectives/evaluation.ts";
import { policiesFor } from "../../../../src/engine/scenario/scenario.ts";
import {
  meanOrders,
  mixedRates,
  simulated,
  systemFor,
  widerCases,
} from "../../../support/machines.ts";
import { forAll, scenario, total, withEach } from "../../../support/scenarios.ts";
import { COVERAGE_CASES, coverageOf } from "../../../trust/coverage.js";

const expectNear = (value, exact, share) => expect(Math.abs(value / exact - 1)).toBeLessThan(share);

test.each(widerCases.filter(({ kind }) => kind === "machine"))(
  "reference case %$ lies within twice the half-width",
  ({ scenario: input, expect: expected }) => {
    const [run] = simulated(input);
    expect(Math.abs(run.fillRate - expected.fillRate)).toBeLessThan(2 * run.halfWidth);
    expect(run.trust.reliable).toBe(true);
  },
);

test("on the ideal machine with unequal rates, ties are split as the solver splits them", () => {
  // Only the fast item counts. An even draw in a tie would leave it waiting for the slow one longer.
  const classes = [
    { demandRate: 0.3, serviceRate: 1, baseStock: 1, weight: 0 },
    { demandRate: 3, serviceRate: 10, baseStock: 2 },
  ];
  const [run] = simulated({ classes, policy: "sq" });
  expect(Math.abs(run.fillRate - sqFillRate(classes))).toBeLessThan(2 * run.halfWidth);
});

/** By Gauss–Seidel on the balance equations, with the machine's time split evenly in a tie. */
function sqFillRate([a, b], top = 120) {
  const p = Array.from({ length: top + 2 }, () => new Float64Array(top + 2));
  const share = (own, other) => (own === 0 ? 0 : own === other ? 0.5 : +(!other || own < other));
  p[0][0] = 1;
  for (let sweep = 0; sweep < 1500; sweep++)
    for (let i = 0; i <= top / 4; i++)
      for (let j = i === 0 ? 1 : 0; j <= top; j++) {
        const inflow =
          a.demandRate * (p[i - 1]?.[j] ?? 0) +
          b.demandRate * (p[i][j - 1] ?? 0) +
          a.serviceRate * share(i + 1, j) * p[i + 1][j] +
          b.serviceRate * share(j + 1, i) * p[i][j + 1];
        const making = a.serviceRate * share(i, j) + b.serviceRate * share(j, i);
        p[i][j] = inflow / (a.demandRate + b.demandRate + making);
      }
  return total(p.map((row) => row[0] + row[1])) / total(p.map(total));
}

test.each([0, 1, 1.5])("priorities without interruption have Cobham's waits, at cv %d", (cv) => {
  const classes = [
    { demandRate: 0.2, serviceRate: 1, baseStock: 1 },
    { demandRate: 0.6, serviceRate: 3, baseStock: 1 },
    { demandRate: 0.4, serviceRate: 2, baseStock: 1 },
  ];
  const machine = { switching: "after-unit", serviceTimeCv: cv };
  // Variable times need a longer run, for the waits to have a standard error of 1 % at most.
  const [run] = simulated({ classes, machine, policy: "priority", demands: cv > 1 ? 4e6 : 1e6 });
  const residual = total(
    classes.map((c) => (c.demandRate * (1 + cv ** 2)) / c.serviceRate ** 2 / 2),
  );
  const loadBefore = (k) => total(classes.slice(0, k).map((c) => c.demandRate / c.serviceRate));
  classes.forEach(({ demandRate, serviceRate }, k) => {
    const wait = meanOrders(run.classes[k]) / demandRate - 1 / serviceRate;
    expectNear(wait, residual / (1 - loadBefore(k)) / (1 - loadBefore(k + 1)), 0.04);
  });
});

test("the mean work is the same under every policy and way of switching", () =>
  forAll(
    [mixedRates, fc.constantFrom("any-time", "after-unit", "after-run"), fc.nat()],
    (base, switching, pick) => {
      const input = { ...base, machine: { switching }, demands: 200_000 };
      const rules = policiesFor(input).filter((name) => name !== "optimal");
      const { classes } = input;
      const load = total(classes.map((c) => c.demandRate / c.serviceRate));
      const exact = total(classes.map((c) => c.demandRate / c.serviceRate ** 2)) / (1 - load);
      const [run] = simulated(input, [rules[pick % rules.length]]);
      const work = total(run.classes.map((item, i) => meanOrders(item) / classes[i].serviceRate));
      expectNear(work, exact, 0.1);
    },
    20,
  ));

test.each(COVERAGE_CASES.filter((_, k, all) => k < 3 || k === all.length - 1))(
  "intervals cover with $name",
  (trial) => expect(coverageOf(engine, trial, 50, 30_000)).toBeGreaterThanOrEqual(44 / 50),
);

describe("with set-ups", () => {
  const withSetups = (setupTime, rest, load = 0.6) => ({
    ...withEach(scenario(load, [6, 6]), () => ({ setupTime })),
    demands: 200_000,
    ...rest,
  });

  test("a machine that is never idle spends 1 − ρ on them, and a run makes a round's demand", () => {
    const [run] = simulated(withSetups(30, { policy: "cyclic", machine: { setupTimeCv: 0.3 } }));
    expectNear(run.setupShare, 0.4, 0.02);
    expectNear(run.meanRunLength, (0.3 * 60) / 0.4, 0.03);
    expect(run.trust.reliable).toBe(true);
  });

  test("a rule that changes item too often has no fill rate, and does not spoil another's", () => {
    const input = withSetups(1.5, { machine: { switching: "after-unit" } });
    const [sq, fcfs, lq] = simulated(input, ["sq", "fcfs", "lq"]);
    expect(sq.unstable).toBe(undefined);
    expect(sq.fillRate).toBeGreaterThan(0);
    for (const run of [fcfs, lq]) {
      expect(run).toMatchObject({ unstable: true, fillRate: NaN, trust: { reliable: false } });
      expect(run.warning).toMatch(/grows without end/);
    }
  });

  test("in order of arrival, the verdict turns where the load with set-ups passes 1", () => {
    // Half of the units follow a unit of the other item, so that load is 0.6 + 0.3 × set-up time.
    const machine = { switching: "after-unit" };
    const at = (load) => simulated(withSetups((load - 0.6) / 0.3, { machine }), ["fcfs"])[0];
    expect(at(0.9).trust.reliable).toBe(true);
    expect(at(1).trust.reliable).toBe(false);
    expect(at(1.05).unstable).toBe(true);
  });

  test("very long ones are stable in runs, but need more stock than the limit", () => {
    const [run] = simulated(withSetups(3000, { policy: "cyclic" }));
    expect(run.unstable).toBe(undefined);
    expect(run.warning).toMatch(/Too short.*pallets or batches/);
  });

  test("in runs, a rule that never reaches an item has no fill rate either", () => {
    const input = withEach(scenario(0.6, [6, 6, 6]), () => ({ setupTime: 1000 }));
    const [run] = simulated({ ...input, policy: "priority", demands: 200_000 });
    expect(run.unstable).toBe(true);
    expect(run.warning).toMatch(/passes over.*pallets or batches/);
  });

  test("watching shows whole set-ups with a unit after each, and changes nothing", () => {
    const input = withSetups(1, { machine: { switching: "after-unit", serviceTimeCv: 2 } }, 0.4);
    const [watched, unwatched] = [0, 1].map(() =>
      startSimulation(systemFor(input), { name: "lq" }, 1),
    );
    const seen = new Set();
    let before = { kind: "idle" };
    while (watched.demands < 2000) {
      watched.step();
      const now = watched.shop.activity();
      seen.add(`${before.kind} > ${now.kind}`);
      if (before.kind === "setting-up") expect(now.item).toBe(before.item);
      before = now;
    }
    unwatched.runTo(2000);
    expect(seen).toContain("setting-up > making");
    expect(seen).not.toContain("setting-up > idle");
    expect(evaluationOf(watched)).toEqual(evaluationOf(unwatched));
  });

  test("a difference is sharper than either fill rate", () => {
    const input = withSetups(0.2, { machine: { switching: "after-unit" }, demands: 400_000 });
    const [first, second] = simulated(input, ["h2", "lq"]);
    expect(differenceOf(first, second).error).toBeLessThan(second.halfWidth / 2);
  });
});

test("policies share unit times, so without set-ups they fall idle together", () => {
  const input = { ...scenario(0.7, [2, 2, 2]), machine: { serviceTimeCv: 2 } };
  const runs = ["lq", "sq", "fcfs"].map((name) => startSimulation(systemFor(input), { name }, 3));
  const busyCounts = new Set();
  for (let demands = 1; demands <= 3000; demands++) {
    for (const run of runs) run.runTo(demands);
    busyCounts.add(runs.filter(({ shop }) => shop.backlog > 1).length);
  }
  expect([...busyCounts].sort()).toEqual([0, 3]);
});
