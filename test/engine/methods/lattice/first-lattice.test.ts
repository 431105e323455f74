import { expect, test } from "vitest";
import { solved as evaluate, system } from "../../../support/scenarios.ts";

const optimal = { name: "optimal" };

test.each([
  { weights: [2, 1], demand: [2, 1] },
  { weights: [1, 1.5], demand: [3, 1] },
])("a much weightier item needs no arm, and the answer is that with both: %j", (options) => {
  const shop = system(0.96, [40, 30], options);
  const found = evaluate(shop, optimal);
  // A map's lattice keeps both arms.
  const mapped = evaluate(shop, optimal, { window: 1 });
  const favoured = options.weights.indexOf(Math.max(...options.weights));
  expect(found.table.lattice.tops[favoured]).toBeLessThan(
    0.7 * mapped.table.lattice.tops[favoured],
  );
  expect(Math.abs(found.fillRate - mapped.fillRate)).toBeLessThan(found.errorEstimate);
  found.classes.forEach(({ backorders }, i) =>
    expect(Math.abs(backorders - mapped.classes[i].backorders) / (1 + backorders)).toBeLessThan(
      found.classErrorEstimate + mapped.classErrorEstimate,
    ),
  );
});

test("a weighty item with no stock is not favoured, as it has nothing to gain", () => {
  const lengths = [1, 5].map((weight) => {
    const { table } = evaluate(system(0.96, [0, 30], { weights: [weight, 1] }), optimal);
    return table.lattice.tops;
  });
  expect(lengths[1]).toEqual(lengths[0]);
});
