/** Checks of plans: their figures, their proofs, and the optimum's against the rules'. */
import assert from "node:assert/strict";
import { RULES } from "./scenarios.js";
import { checkEstimate } from "./simulation-checks.js";
import { hasIdealMachine, near } from "./theory.js";

const withStocks = (scenario, stocks) => ({
  ...scenario,
  classes: scenario.classes.map((item, i) => ({ ...item, baseStock: stocks[i] })),
});
const stocksOf = ({ classes }) => classes.map((item) => item.baseStock);
const errorOf = (plan) => plan.halfWidth ?? plan.errorEstimate;

export function checkPlan(context, scenario, result) {
  const { engine, note } = context;
  const { budget = Infinity, targetFillRate = 0 } = scenario.goal;
  assert.ok(result.investment <= budget * (1 + 1e-9), "over budget");
  if (result.reliable === false) return note("said to be unreliable: the bounds alone");
  assert.ok(result.fillRate >= targetFillRate - 1e-12, "under target");
  if (result.bound)
    assert.ok(result.bound.lowerBound <= result.holdingCost * (1 + 1e-5), "under the bound");

  const planned = { ...withStocks(scenario, stocksOf(result)), policy: result.policy };
  if (result.trust.basis === "simulated") {
    checkEstimate(context, { ...planned, demands: result.demands ?? scenario.demands }, result);
  } else if (result.policy) {
    const again = engine.solve(planned);
    const tolerance = again.errorEstimate + result.errorEstimate + 1e-9;
    near(again.fillRate, result.fillRate, tolerance, "the plan's fill rate");
    note("a solve of its stocks");
  }
  if (result.provenOptimal && !result.bound) checkProof(context, planned, result);
  if (scenario.classes.length > 3 && targetFillRate > 0 && scenario.goal.minimize !== "holding")
    checkLeanness(context, planned, result);
  if (mustBeatRules(scenario)) checkAgainstRules(context, scenario, result);
}

/** The optimum can do what first come, first served can. */
export function checkRefusedPlan({ engine, unlessRefused, note }, scenario) {
  if (!mustBeatRules(scenario) || scenario.goal.anyPolicy) return;
  const { result } = unlessRefused(() => engine.plan({ ...scenario, policy: "fcfs" }));
  assert.ok(!result, "the optimum has no plan, but first come, first served has");
  note("refused for first come, first served too");
}

/** On holding cost a rule can rightly beat the optimum, which does not aim at low stock. */
function mustBeatRules(scenario) {
  const { policy, goal, classes } = scenario;
  const applies = goal.minimize === "holding" ? goal.anyPolicy : policy === "optimal";
  return applies && classes.length <= 3 && hasIdealMachine(scenario);
}

/** By how much the rival does better than the plan, beyond their errors. */
function lead({ budget, minimize }, rival, plan) {
  if (budget !== undefined)
    return rival.fillRate - plan.fillRate - errorOf(rival) - errorOf(plan) - 2e-8;
  if (minimize === "holding") return plan.holdingCost - rival.holdingCost * (1 + 1e-4) - 1e-9;
  return plan.investment - rival.investment * (1 + 1e-9);
}

function checkAgainstRules({ engine, dice, unlessRefused, note }, scenario, result) {
  const goal = { ...scenario.goal, anyPolicy: undefined };
  for (const policy of new Set(["h2m", "fcfs", dice.pick(RULES)])) {
    const { result: rival } = unlessRefused(() => engine.plan({ ...scenario, goal, policy }));
    if (!rival || rival.reliable === false) {
      note("SKIPPED: a rule had no reliable plan");
      continue;
    }
    const gap = lead(goal, rival, result);
    assert.ok(gap <= 0, `${policy} with ${stocksOf(rival)} beats ${stocksOf(result)} by ${gap}`);
    note("a rule's plan");
  }
}

/** With a twentieth of the investment taken from its deepest shelves, a plan must miss its target. */
function checkLeanness({ engine, note }, planned, result) {
  const stocks = stocksOf(result);
  const prices = planned.classes.map((item) => item.unitCost);
  for (let saved = 0; saved < result.investment / 20;) {
    const deepest = stocks.indexOf(Math.max(...stocks));
    stocks[deepest]--;
    saved += prices[deepest];
  }
  const leaner = engine.simulate({
    ...withStocks(planned, stocks),
    demands: result.demands || planned.demands,
  });
  const margin = 2 * leaner.halfWidth + errorOf(result);
  const isEnough = leaner.reliable && leaner.fillRate - margin > planned.goal.targetFillRate;
  assert.ok(!isEnough, `${stocks} meets the target for less than ${stocksOf(result)}`);
  note("leaner stocks");
}

/** Solves the stocks that lie a few units along the line of equal investment, and one below it. */
function checkProof({ engine, dice, note }, planned, result) {
  const { goal, classes } = planned;
  if (classes.length !== 2) return;
  const [a, b] = classes;
  const limit = goal.budget ?? result.investment * (1 - 1e-8);
  const shifts = [-1, 0, 1, dice.pick([-9, -5, -3, -2, 2, 3, 5, 9])];
  for (const first of shifts.map((shift) => a.baseStock + shift)) {
    const second = Math.floor((limit - first * a.unitCost) / b.unitCost);
    if (Math.min(first, second) < 0 || Math.max(first, second) > 120) continue;
    const solved = engine.solve(withStocks(planned, [first, second]));
    if (solved.fillRate - solved.errorEstimate < (goal.targetFillRate ?? 0)) continue;
    const [x, y] = solved.classes;
    const rival = {
      ...solved,
      investment: first * a.unitCost + second * b.unitCost,
      holdingCost: x.inventory * a.holdingCost + y.inventory * b.holdingCost,
    };
    assert.ok(lead(goal, rival, result) <= 0, `${[first, second]} beats the proven plan`);
  }
  note("the stocks near a proven plan");
}
