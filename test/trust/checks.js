/**
 * What must hold of any answer, with no reference value. Each check throws if it fails, and tells
 * `note` what it compared the answer with, or why it could not.
 */
import assert from "node:assert/strict";
import { checkPlan, checkRefusedPlan } from "./plan-checks.js";
import { checkSimulation } from "./simulation-checks.js";
import { fillRateRange, meanOrders, meanWork, near, ratesOf, total } from "./theory.js";

/** Returns the checked result, or the refusal, with the notes of the checks. */
export function check(engine, { command, scenario, dice }) {
  const notes = [];
  const unlessRefused = (work) => {
    try {
      return { result: work() };
    } catch (error) {
      if (!(error instanceof engine.ScenarioError)) throw error;
      assert.ok(error.field && error.message.length > 20, "a refusal must name its cause");
      return { refusal: error };
    }
  };
  const context = { engine, dice, unlessRefused, note: (text) => notes.push(text) };
  const start = performance.now();
  const { result, refusal } = unlessRefused(() => engine[command](scenario));
  const milliseconds = performance.now() - start;
  const { refusal: unchecked } = unlessRefused(() => {
    if (!result) return command === "plan" && checkRefusedPlan(context, scenario, refusal);
    checkAnyAnswer(command, scenario, result);
    CHECKS[command](context, scenario, result);
  });
  if (unchecked) notes.push("SKIPPED: what it was to be compared with was refused");
  return { result, refusal, milliseconds, notes };
}

function checkAnyAnswer(command, scenario, result) {
  JSON.stringify(result, (key, value) => {
    assert.ok(typeof value !== "number" || Number.isFinite(value), `${key} is ${value}`);
    return value;
  });
  const { classes, halfWidth, errorEstimate, reliable, warning } = result;
  for (const { fillRate } of [result, ...classes]) assert.ok(fillRate >= 0 && fillRate <= 1);
  if (reliable === false) assert.ok(warning, "an unreliable answer must say why");
  // The cost model may idle the machine, and a short simulation has said that it is off.
  const mayIdle = command === "cost" || (command === "plan" && !result.policy);
  if (mayIdle || (command === "simulate" && !reliable)) return;
  const [floor, ceiling] = fillRateRange(
    scenario,
    classes.map((item) => item.baseStock),
  );
  const margin = (halfWidth === undefined ? errorEstimate : 3 * halfWidth) + 1e-9;
  assert.ok(
    result.fillRate <= ceiling + margin,
    `${result.fillRate} is above any policy's ${ceiling}`,
  );
  if (reliable !== false)
    assert.ok(
      result.fillRate >= floor - margin,
      `${result.fillRate} is below any policy's ${floor}`,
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

function checkSolution({ engine: { solve }, note }, scenario, result) {
  const { fillRate, errorEstimate, classErrorEstimate, classes } = result;
  const rates = ratesOf(scenario);
  const work = total(meanOrders(result).map((orders, i) => orders / rates[i]));
  const size = total(classes.map((item, i) => (2 + item.inventory + item.backorders) / rates[i]));
  near(work, meanWork(scenario), (classErrorEstimate + 1e-7) * size, "mean work");
  note("the mean work");
  if (classes.length === 1) return;

  // A map forces a deeper lattice, and the mirror a different path to it.
  const deepest = Math.max(...classes.map((item) => item.baseStock));
  const mapped = classes.length === 2 && deepest < 100 && scenario.policy !== "fcfs";
  const other = solve({ ...mirror(scenario), window: mapped ? 3 * deepest + 40 : undefined });
  near(other.fillRate, fillRate, errorEstimate + other.errorEstimate + 1e-9, "mirrored fill rate");
  note("the mirrored system");
  if (mapped) checkItems(note, result, { ...other, classes: other.classes.toReversed() });
  const rival = solve({ ...scenario, policy: scenario.policy === "optimal" ? "h2m" : "optimal" });
  const lead = (fillRate - rival.fillRate) * (scenario.policy === "optimal" ? 1 : -1);
  assert.ok(
    lead >= -errorEstimate - rival.errorEstimate - 1e-9,
    `a rule beats the optimum by ${-lead}`,
  );
  note("a rival policy");
}

function checkItems(note, ...answers) {
  // An estimate this large says that the measures have no digit, and no more than that.
  if (answers.some(({ classErrorEstimate }) => classErrorEstimate > 0.1))
    return note("SKIPPED: the items' measures were said to be unknown");
  for (const i of [0, 1])
    for (const key of ["fillRate", "inventory", "backorders"]) {
      const values = answers.map(({ classes }) => classes[i][key]);
      const allowed = answers.map((answer, k) => answer.classErrorEstimate * (1 + values[k]));
      near(...values, total(allowed) + 1e-9, `item ${i + 1}'s ${key}`);
    }
  note("each item on a deeper lattice");
}

function checkCost({ engine: { cost, solve }, note }, scenario, result) {
  const other = cost(mirror(scenario));
  const tolerance = result.errorEstimate + other.errorEstimate + 1e-9 * result.cost;
  near(other.cost, result.cost, tolerance, "mirrored cost");
  note("the mirrored system");
  const classes = scenario.classes.map((item, i) => ({
    ...item,
    baseStock: result.classes[i].baseStock,
  }));
  const rule = solve({ ...scenario, classes, policy: "fcfs" });
  const costs = rule.classes.map(({ fillRate, inventory, backorders }, i) => {
    const { holdingCost, backorderCost, demandRate } = classes[i];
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
  note("a rival policy");
}

const CHECKS = {
  solve: checkSolution,
  cost: checkCost,
  plan: checkPlan,
  simulate: checkSimulation,
};
