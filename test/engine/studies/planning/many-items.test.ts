import fc from "fast-check";
import { expect, test } from "vitest";
import { plan } from "../../../../src/engine/index.ts";
import { forAll, total } from "../../../support/scenarios.ts";

function shop(load, demands, unitCosts) {
  const classes = demands.map((demand, i) => ({
    demandRate: (load * demand) / total(demands),
    unitCost: unitCosts[i],
  }));
  return { serviceRate: 1, classes };
}

/** For each whole investment, the least stockouts under first come, first served, by dynamic programming. */
function leastStockouts({ classes }, load, most) {
  return classes.reduce(
    (before, { demandRate, unitCost }) => {
      const ratio = demandRate / (1 - load + demandRate);
      return before.map((_, spend) => {
        let least = Infinity;
        for (let stock = 0; stock * unitCost <= spend; stock++)
          least = Math.min(
            least,
            before[spend - stock * unitCost] + ratio ** stock / classes.length,
          );
        return least;
      });
    },
    Array(most + 1).fill(0),
  );
}

const items = fc.array(fc.tuple(fc.integer({ min: 1, max: 30 }), fc.constantFrom(1, 2, 7, 40)), {
  minLength: 4,
  maxLength: 7,
});

test("with exact curves a plan is within a hundredth of the best, however dear its last unit", () =>
  forAll([items, fc.constantFrom(0.7, 0.85, 0.95)], (drawn, target) => {
    const scenario = {
      ...shop(0.8, ...[0, 1].map((k) => drawn.map((item) => item[k]))),
      policy: "fcfs",
    };
    const { investment } = plan({ ...scenario, goal: { targetFillRate: target } });
    const stockouts = leastStockouts(scenario, 0.8, investment);
    const least = stockouts.findIndex((share) => share <= 1 - target + 1e-12);
    expect(investment).toBeLessThanOrEqual(1.01 * least);
    const { fillRate } = plan({ ...scenario, goal: { budget: investment - 1 } });
    expect(1 - fillRate).toBeLessThanOrEqual(1.01 * stockouts[investment - 1]);
  }));

test("a rule that pools the stocks gets cheap units in place of dear ones", () => {
  const demands = [900, 310, 12, 45, 120, 260, 20, 75, 150, 400];
  const scenario = shop(0.95, demands, [0.2, 1.5, 400, 38, 9, 4, 120, 2, 11, 7]);
  const goal = { targetFillRate: 0.95 };
  const found = plan({ ...scenario, policy: "h2m", goal, demands: 300_000 });
  // Stocks of 50, 3, 1, 1, 1, 2, 1, 1, 1 and 2 meet the target for this much.
  expect(found.investment).toBeLessThanOrEqual(616.5);
  expect(found.fillRate).toBeGreaterThanOrEqual(0.95);
});
