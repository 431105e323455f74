import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Effort } from "../../../../src/engine/common/effort.ts";
import { solve } from "../../../../src/engine/index.ts";
import { IDEAL_MACHINE_POLICY_NAMES } from "../../../../src/engine/policies/policies.ts";
import { regretOf } from "../../../../src/engine/policies/policy-map.ts";
import { parseScenario } from "../../../../src/engine/scenario/parse-scenario.ts";
import { systemOf } from "../../../../src/engine/scenario/scenario.ts";
import { plainValueIteration } from "../../../bench/baseline.js";
import {
  forAll,
  refusal,
  scenario,
  smallScenarios,
  solved as evaluate,
  system,
  total,
  withEach,
} from "../../../support/scenarios.ts";

const cells = fc.array(
  fc.tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 12 }), fc.constantFrom(1, 2)),
  { maxLength: 30 },
);
const policies = fc
  .record({
    name: fc.constantFrom(...IDEAL_MACHINE_POLICY_NAMES),
    delta: fc.integer({ min: -6, max: 6 }),
    painted: fc.option(cells, { nil: undefined, freq: 2 }),
  })
  .map((policy) => ({ ...policy, delta: policy.name === "delta" ? policy.delta : undefined }));
const loadOf = ({ classes }) => total(classes.map((item) => item.demandRate));
const optimal = { name: "optimal" };

describe("for any policy", () => {
  test("the orders add up to an M/M/1 queue", () =>
    forAll(
      [smallScenarios, policies],
      (input, policy) => {
        const orders = solve({ ...input, policy }).classes.map(
          (item) => item.baseStock - item.inventory + item.backorders,
        );
        expect(total(orders)).toBeCloseTo(loadOf(input) / (1 - loadOf(input)), 5);
      },
      80,
    ));

  test("the optimum is not beaten, and the regret sums to the gap", () =>
    forAll(
      [smallScenarios, policies],
      (input, policy) => {
        const shop = systemOf(parseScenario(input));
        const window = Math.max(14, Math.ceil(Math.log(1e-10) / Math.log(loadOf(input))));
        const [best, run] = [optimal, policy].map((one) => evaluate(shop, one, { window }));
        expect(run.fillRate).toBeLessThanOrEqual(best.fillRate + 1e-8);
        expect(
          Math.abs(total(regretOf(shop, run.map, best.map)) - (best.fillRate - run.fillRate)),
        ).toBeLessThan(1e-7);
      },
      60,
    ));

  test("the machine spends a share λᵢ/μ of its time on class i", () =>
    forAll([smallScenarios, policies], (input, policy) => {
      const window = Math.max(14, Math.ceil(Math.log(1e-8) / Math.log(loadOf(input))));
      const { probability, shares } = evaluate(systemOf(parseScenario(input)), policy, {
        window,
      }).map;
      shares.forEach((share, i) =>
        expect(total(share.map((part, n) => part * probability[n]))).toBeCloseTo(
          input.classes[i].demandRate,
          6,
        ),
      );
    }));

  test("scaling every rate, or every weight, changes nothing", () =>
    forAll([smallScenarios, policies, fc.constantFrom(1e-6, 7, 1e6)], (input, policy, factor) => {
      const scaled = {
        ...withEach(input, (item) => ({
          demandRate: factor * item.demandRate,
          weight: item.weight / factor,
        })),
        serviceRate: factor,
      };
      expect(solve({ ...scaled, policy }).fillRate).toBeCloseTo(
        solve({ ...input, policy }).fillRate,
        7,
      );
    }));

  test.each(["rough", "draft"])("a %s answer is within its own error estimate", (quick) =>
    forAll(
      [smallScenarios, policies],
      (input, policy) => {
        const [rough, full] = [quick, "full"].map((accuracy) =>
          evaluate(systemOf(parseScenario(input)), policy, { accuracy }),
        );
        expect(Math.abs(rough.fillRate - full.fillRate)).toBeLessThanOrEqual(
          rough.errorEstimate + full.errorEstimate,
        );
      },
      150,
    ),
  );
});

describe("the optimum", () => {
  test("agrees with plain value iteration", () =>
    forAll([smallScenarios.filter((input) => loadOf(input) < 0.75)], (input) => {
      const { fillRate, errorEstimate } = solve(input);
      expect(Math.abs(fillRate - plainValueIteration(input, 1e-11))).toBeLessThan(
        errorEstimate + 1e-9,
      );
    }));

  test("has its map mirrored when the classes are swapped", () =>
    forAll([smallScenarios], (input) => {
      const [map, mirror] = [input.classes, input.classes.toReversed()].map(
        (classes) => solve({ ...input, classes, window: 12 }).map,
      );
      map.advantage.forEach((row, a) =>
        row.forEach((d, b) => expect(d + mirror.advantage[b][a]).toBeCloseTo(0, 4)),
      );
      map.firstClassShare.forEach((row, a) =>
        row.forEach((share, b) => expect(share + mirror.firstClassShare[b][a]).toBe(1)),
      );
    }));

  test("does not fall when a base stock grows", () =>
    forAll([smallScenarios, fc.constantFrom(0, 1)], (input, grown) => {
      const more = withEach(input, (item, i) => ({
        baseStock: item.baseStock + Number(i === grown),
      }));
      expect(solve(more).fillRate).toBeGreaterThan(solve(input).fillRate - 1e-9);
    }));

  test("beats every rule with three classes too", () => {
    const input = scenario(0.6, [2, 3, 1], { demand: [3, 2, 1], weights: [1, 2, 2] });
    const best = solve(input).fillRate;
    for (const policy of IDEAL_MACHINE_POLICY_NAMES.filter((name) => name !== "delta"))
      expect(solve({ ...input, policy }).fillRate).toBeLessThan(best + 1e-6);
  });

  test.each([
    [
      "no shelf",
      scenario(0.99, [5, 0], { demand: [1000, 1] }),
      0.5 * (1 - ((0.99 * 1000) / 1001) ** 5),
    ],
    [
      "no weight",
      scenario(0.999, [5, 9], { demand: [100, 1], weights: [1, 0] }),
      1 - ((0.999 * 100) / 101) ** 5,
    ],
  ])(
    "gives the machine to one class in heavy traffic when the other has %s",
    (_, input, expected) => {
      expect(solve(input)).toMatchObject({
        converged: true,
        fillRate: expect.closeTo(expected, 8),
      });
    },
  );
});

test.each([0.3, 0.9])("first come, first served matches the lattice at a load of %s", (load) => {
  const input = scenario(load, [4, 6], { demand: [3, 1] });
  // A painted cell in which there is no choice changes nothing, but rules out the closed form.
  const [closed, onLattice] = ["fcfs", { name: "fcfs", painted: [[1, 0, 1]] }].map((policy) =>
    solve({ ...input, policy }),
  );
  expect(onLattice.fillRate).toBeCloseTo(closed.fillRate, 7);
  expect(onLattice.classes[1].backorders).toBeCloseTo(closed.classes[1].backorders, 4);
});

test("the best offset is the best of all that are near", () =>
  forAll(
    [smallScenarios],
    (input) => {
      const { fillRate } = solve({ ...input, policy: "delta" });
      for (let delta = -14; delta <= 14; delta++)
        expect(solve({ ...input, policy: { name: "delta", delta } }).fillRate).toBeLessThan(
          fillRate + 1e-6,
        );
    },
    12,
  ));

test("when the work runs out, the answer says how wrong it may be, or there is none", () => {
  const shop = system(0.99, [5, 5], { demand: [30, 1] });
  const effort = new Effort();
  const spent = [];
  const onProgress = () => spent.push(effort.spent);
  const whole = evaluate(shop, { name: "lq" }, { effort, onProgress });
  // Enough for the first two lattices.
  const cut = evaluate(shop, { name: "lq" }, { effort: new Effort((spent[2] + 1) / effort.limit) });
  expect(cut.trust.reliable).toBe(false);
  expect(Math.abs(cut.fillRate - whole.fillRate)).toBeLessThan(cut.errorEstimate);
  expect(refusal(() => evaluate(shop, optimal, { effort: new Effort(1e-7) })).message).toMatch(
    /too large/,
  );
});

test("the error estimate allows for changes that grow before they fall", () => {
  const input = scenario(0.999, [1, 2], { demand: [10, 1], weights: [1000, 2], policy: "h4" });
  const [usual, deep] = [undefined, 140].map((window) =>
    evaluate(systemOf(parseScenario(input)), { name: "h4" }, { window }),
  );
  expect(Math.abs(usual.fillRate - deep.fillRate)).toBeLessThan(usual.errorEstimate + 1e-9);
});

test("deep stock beside a class with no demand is solved", () => {
  expect(solve(scenario(0.999, [13, 500], { demand: [1, 0] })).fillRate).toBeCloseTo(
    1 - 0.999 ** 13 / 2,
    8,
  );
});

test.each([
  ["a switch far along an arm", "n > 70 ? -1 : n * w"],
  ["a switch at a high level", "total > 50 ? -n : n"],
  ["a shallow ray", "x > 0 ? x / lambda : 5 - x / (20 * w)"],
])("a formula with %s is within its error estimates", (_, index) => {
  const shop = system(0.85, [7, 3], { demand: [3, 1], weights: [1, 4] });
  const [usual, deep] = [undefined, 130].map((window) =>
    evaluate(shop, { name: "formula", index }, { window }),
  );
  expect(Math.abs(usual.fillRate - deep.fillRate)).toBeLessThan(usual.errorEstimate + 1e-10);
  const { backorders } = deep.classes[0];
  expect(Math.abs(usual.classes[0].backorders - backorders)).toBeLessThan(
    (usual.classErrorEstimate + 1e-8) * (1 + backorders),
  );
});
