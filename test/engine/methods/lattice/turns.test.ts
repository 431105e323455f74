import { expect, test } from "vitest";
import { Effort } from "../../../../src/engine/common/effort.ts";
import { toleranceFor } from "../../../../src/engine/methods/lattice/accuracy.ts";
import { attemptPolicy, shapeOf } from "../../../../src/engine/methods/lattice/policy-attempt.ts";
import { createLattice } from "../../../../src/engine/process/lattice.ts";
import { system, total } from "../../../support/scenarios.ts";

const shop = system(0.9, [4, 7], { demand: [3, 2], weights: [1, 2] });
const formula = (index) => ({ name: "formula", index });

test.each([
  [{ name: "lq" }, [7, 7]],
  [{ name: "delta", delta: 3 }, [7, 10]],
  [{ name: "lq", painted: [[2, 11, 1]] }, [12, 12]],
  [formula("-n"), [7, 7]],
  [formula("x"), [7, 10]],
  [formula("-w * n"), undefined],
  [formula("n < 60 ? -n : i"), undefined],
  [{ name: "h2m" }, undefined],
  [{ name: "fcfs", painted: [[1, 1, 1]] }, undefined],
])("under %j the queues take turns from %j", (policy, from) => {
  expect(shapeOf(shop, policy).turnsFrom).toEqual(from);
});

test.each([
  [shop, { name: "lq" }, [30, 28]],
  [shop, { name: "delta", delta: -2 }, [32, 26]],
  [system(0.9, [2, 3, 2]), { name: "lq" }, [15, 15, 15]],
])(
  "the error is within the unsettled probability, however likely the faces",
  (own, policy, tops) => {
    const settings = { tolerance: toleranceFor(shop, "full", true), effort: new Effort() };
    const task = { system: own, shape: shapeOf(own, policy), settings };
    const [small, large] = [tops, tops.map((top) => 2 * top)].map((sides) =>
      attemptPolicy(task, createLattice(sides)),
    );
    const unsettled = total(small.unsettledMass);
    expect(unsettled).toBeLessThan(1e-3 * total(small.evaluation.endMass));
    expect(Math.abs(small.figure - large.figure)).toBeLessThan(unsettled);
  },
);
