import fc from "fast-check";
import { expect, test } from "vitest";
import { advanceToChange } from "../../../src/engine/policies/choice-changes.ts";
import { tabulateChooser } from "../../../src/engine/policies/decisions.ts";
import { POLICIES } from "../../../src/engine/policies/policies.ts";
import { createLattice } from "../../../src/engine/process/lattice.ts";
import { forAll, refusal, system } from "../../support/scenarios.ts";

const formula = (index) => ({ name: "formula", index });
const policies = fc.constantFrom(
  ...Object.keys(POLICIES)
    .filter((name) => POLICIES[name].ranking && name !== "formula")
    .map((name) => ({ name, delta: 2 })),
  formula(POLICIES.h2m.formula),
  formula("total > 9 ? -x : abs(x) / w"),
  formula("x == -7 ? -1 / 0 : x < -12 ? 1 / 0 : 1"),
);
const systems = fc
  .array(fc.record({ stock: fc.nat(5), demand: fc.nat(2), weight: fc.nat(1) }), {
    minLength: 2,
    maxLength: 3,
  })
  .map((items) =>
    system(
      0.8,
      items.map(({ stock }) => stock),
      {
        demand: items.map(({ demand }) => 1 + demand),
        weights: items.map(({ weight }) => 1 + weight),
      },
    ),
  );

/** A rule, and the same rule with its ranking hidden, so that it is asked state by state. */
function choosers(own, policy) {
  const quick = POLICIES[policy.name].chooser(own, policy);
  expect(quick.follows).toBeDefined();
  return [quick, (orders, shares) => quick(orders, shares)];
}

test("a table made from the ranks is the one that asking in every state gives", () => {
  forAll(
    [systems, policies],
    (own, policy) => {
      const sides = (rows) => own.items.map(() => rows);
      const lattice = createLattice(sides(14), sides(8));
      const [quick, slow] = choosers(own, policy).map((choose) =>
        tabulateChooser(lattice, choose).map((share) => share.join()),
      );
      expect(quick).toEqual(slow);
    },
    150,
  );
});

test("following the ranks along a line finds the changes that asking in every state finds", () => {
  const states = fc.array(fc.nat(9), { minLength: 3, maxLength: 3 });
  forAll(
    [systems, policies, states, fc.nat(1)],
    (own, policy, start, axis) => {
      const [quick, slow] = choosers(own, policy).map((choose) => {
        const orders = Int32Array.from(start.slice(0, own.items.length));
        const changes = [];
        while (advanceToChange(choose, orders, axis, 40)) changes.push(orders[axis]);
        return changes;
      });
      expect(quick).toEqual(slow);
    },
    500,
  );
});

test("a rank that is no number is reported by both", () => {
  const [choose] = choosers(system(0.8, [2, 2]), formula("sqrt(x + 5)"));
  expect(refusal(() => tabulateChooser(createLattice([9, 9]), choose)).message).toMatch(/NaN/);
  expect(refusal(() => advanceToChange(choose, Int32Array.of(4, 1), 0, 9)).message).toMatch(/NaN/);
});
