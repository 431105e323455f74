/** What must hold of any answer, with no reference value. Each check throws if it fails. */
import assert from "node:assert/strict";

const total = (values) => values.reduce((a, b) => a + b, 0);
const loadOf = ({ classes, serviceRate }) =>
  total(classes.map((item) => item.demandRate / serviceRate));
const withStocks = (scenario, { classes }) => ({
  ...scenario,
  classes: scenario.classes.map((item, i) => ({ ...item, baseStock: classes[i].baseStock })),
});

function near(actual, expected, tolerance, what) {
  assert.ok(
    Math.abs(actual - expected) <= tolerance,
    `${what}: ${actual} is not within ${tolerance} of ${expected}`,
  );
}

function mirror(scenario) {
  const { policy, classes } = scenario;
  const order = classes.map((_, i) => classes.length - i);
  const mirrored =
    policy === "priority"
      ? { name: policy, order }
      : policy.delta
        ? { ...policy, delta: -policy.delta }
        : policy;
  return { ...scenario, classes: classes.toReversed(), policy: mirrored };
}

function checkNumbers(result) {
  JSON.stringify(result, (key, value) => {
    assert.ok(typeof value !== "number" || Number.isFinite(value), `${key} is ${value}`);
    return value;
  });
  for (const { fillRate } of [result, ...result.classes]) assert.ok(fillRate >= 0 && fillRate <= 1);
}

const CHECKS = {
  solve({ solve }, scenario, result) {
    const { fillRate, errorEstimate, classErrorEstimate, classes } = result;
    const load = loadOf(scenario);
    const orders = total(classes.map((item) => item.baseStock - item.inventory + item.backorders));
    const size = total(classes.map((item) => 2 + item.inventory + item.backorders));
    near(orders, load / (1 - load), (classErrorEstimate + 1e-7) * size, "mean orders");
    if (classes.length === 1) return;

    // A map forces a deeper box, and the mirror a different path to it.
    const deepest = Math.max(...classes.map((item) => item.baseStock));
    const window = classes.length === 2 && deepest < 100 ? 3 * deepest + 40 : undefined;
    const other = solve({ ...mirror(scenario), window });
    near(
      other.fillRate,
      fillRate,
      errorEstimate + other.errorEstimate + 1e-9,
      "mirrored fill rate",
    );
    const rival = solve({ ...scenario, policy: scenario.policy === "optimal" ? "h2m" : "optimal" });
    const lead = (fillRate - rival.fillRate) * (scenario.policy === "optimal" ? 1 : -1);
    assert.ok(
      lead >= -errorEstimate - rival.errorEstimate - 1e-9,
      `a rule beats the optimum by ${-lead}`,
    );
  },

  plan({ solve }, scenario, result) {
    const { budget = Infinity, targetFillRate = 0 } = scenario.goal;
    assert.ok(result.investment <= budget * (1 + 1e-9), "over budget");
    assert.ok(result.fillRate >= targetFillRate - 1e-12, "under target");
    if (result.bound)
      assert.ok(result.bound.lowerBound <= result.holdingCost * (1 + 1e-5), "under the bound");
    if (!result.policy) return;
    const again = solve({ ...withStocks(scenario, result), policy: result.policy });
    near(
      again.fillRate,
      result.fillRate,
      again.errorEstimate + result.errorEstimate + 1e-9,
      "plan's fill rate",
    );
  },

  cost({ cost, solve }, scenario, result) {
    const other = cost(mirror(scenario));
    near(
      other.cost,
      result.cost,
      result.errorEstimate + other.errorEstimate + 1e-9 * result.cost,
      "mirrored cost",
    );
    const rule = solve({ ...withStocks(scenario, result), policy: "fcfs" });
    const costs = rule.classes.map(({ fillRate, inventory, backorders }, i) => {
      const { holdingCost, backorderCost, demandRate } = scenario.classes[i];
      const charged = {
        "per-unit": demandRate * (1 - fillRate),
        "per-time-out-of-stock": 1 - fillRate,
        "per-unit-time": backorders,
      };
      return holdingCost * inventory + backorderCost * charged[scenario.backorderCharge];
    });
    assert.ok(
      result.cost <= total(costs) * (1 + 1e-7) + result.errorEstimate + 1e-12,
      "dearer than FCFS",
    );
  },

  simulate({ solve }, scenario, result) {
    if (!result.reliable || (scenario.classes.length > 2 && scenario.policy !== "fcfs")) return;
    near(result.fillRate, solve(scenario).fillRate, 3 * result.halfWidth, "simulated fill rate");
  },
};

/** Returns the checked result, or the refusal. */
export function check(engine, { command, scenario }) {
  let result;
  try {
    result = engine[command](scenario);
    checkNumbers(result);
    CHECKS[command](engine, scenario, result);
  } catch (error) {
    if (!(error instanceof engine.ScenarioError)) throw error;
    assert.ok(error.field && error.message.length > 20, "a refusal must name its cause");
    return result ? { result } : { refusal: error.message };
  }
  return { result };
}
