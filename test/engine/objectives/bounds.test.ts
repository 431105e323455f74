import fc from "fast-check";
import { expect, test } from "vitest";
import {
  fillRateCeiling,
  fillRateFloor,
  holdingCostFloor,
} from "../../../src/engine/objectives/bounds.ts";
import { fcfsMeasures } from "../../../src/engine/methods/closed-form/fcfs.ts";
import { demandsToSettle, workDecayRate } from "../../../src/engine/process/workload.ts";
import { mixedRates, simulated, systemFor } from "../../support/machines.ts";
import { forAll, scenario, system, total, withEach } from "../../support/scenarios.ts";

const cvs = fc.constantFrom(0, 0.5, 1, 1, 3);

test("first come, first served keeps within the bounds, for any rates and variability", () =>
  forAll(
    [mixedRates, cvs],
    (input, serviceTimeCv) => {
      const machine = systemFor({ ...input, machine: { serviceTimeCv } });
      const { fillRate, classes } = fcfsMeasures(machine);
      const costs = classes.map((_, i) => 1 + (i % 3));
      expect(fillRate).toBeLessThanOrEqual(fillRateCeiling(machine) + 1e-12);
      expect(fillRate).toBeGreaterThanOrEqual(fillRateFloor(machine) - 1e-12);
      expect(total(classes.map((item, i) => costs[i] * item.inventory))).toBeGreaterThanOrEqual(
        holdingCostFloor(machine, costs) - 1e-12,
      );
    },
    300,
  ));

test("a fast item behind a slow one falls below the M/M/1 floor, but not the true one", () => {
  const input = {
    classes: [
      { demandRate: 0.4, serviceRate: 1, baseStock: 0, weight: 0 },
      { demandRate: 2, serviceRate: 20, baseStock: 8 },
    ],
    policy: "priority",
    demands: 100_000,
  };
  const [{ fillRate, halfWidth }] = simulated(input);
  expect(fillRate + 2 * halfWidth).toBeLessThan(1 - 0.5 ** 8);
  expect(fillRate).toBeGreaterThan(fillRateFloor(systemFor(input)));
});

test("with fixed times, an item alone attains the ceiling", () => {
  const alone = systemFor({ ...scenario(0.8, [4]), machine: { serviceTimeCv: 0 } });
  expect(fillRateCeiling(alone)).toBeCloseTo(fcfsMeasures(alone).fillRate, 12);
  expect(fillRateCeiling(alone)).toBeGreaterThan(1 - 0.8 ** 4);
});

test("with one rate, the work decays at μ(1 − ρ)", () => {
  const even = system(0.9, [1, 1]);
  expect(workDecayRate(even)).toBeCloseTo(even.serviceRate * 0.1, 14);
});

test("variable times and set-ups need longer runs", () => {
  const input = scenario(0.9, [1, 1]);
  const needed = (change) => demandsToSettle(systemFor({ ...input, ...change }));
  expect(needed({})).toBe(50_000);
  expect(needed({ machine: { serviceTimeCv: 3 } })).toBe(250_000);
  expect(needed(withEach(input, () => ({ setupTime: 50 })))).toBe(500_000);
});
