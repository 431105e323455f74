/** Checks of simulated figures. Three half-widths are six standard errors, which chance never gives. */
import assert from "node:assert/strict";
import {
  hasIdealMachine,
  hasSetups,
  isThesisMachine,
  loadOf,
  meanOrders,
  near,
  total,
} from "./theory.js";

const HALF_WIDTHS = 3;
/** A second run is this many times as long as the first, within a limit of a few seconds. */
const LONGER = 4;
const LONGEST = 1e7;
/** The backlog forgets where it was in 1 / (1 − ρ)² demands. A run must see that many times. */
const FEWEST_MEMORIES = 100;
/** Deeper stocks take too long to solve for the sake of a check. */
const DEEPEST_SOLVED = [0, 500, 120, 14];

export function checkSimulation(context, scenario, result) {
  if (hasSetups(scenario)) {
    const spare = 1 - loadOf(scenario);
    const fits = result.setupShare >= 0 && (!result.reliable || result.setupShare <= spare + 0.05);
    assert.ok(fits, `set-ups take ${result.setupShare} of the time, and ${spare} is spare`);
  }
  const demands = result.demands + result.extraDemands;
  if (result.reliable) return checkEstimate(context, { ...scenario, demands }, result);

  // A short run promises no interval, but its mean orders do not depend on the stocks or the rule.
  if (!isThesisMachine(scenario)) return checkShortRun(context, result);
  const other = context.engine.simulate({ ...scenario, policy: "fcfs" });
  const [orders, expected] = [result, other].map((run) => total(meanOrders(run)));
  near(orders, expected, 1e-6 * (1 + expected), "the total of orders on the same seed");
  context.note("too short: another policy on the same seed");
}

/** An item that is out has at least its base stock on order. */
function checkShortRun({ note }, result) {
  meanOrders(result).forEach((orders, i) => {
    const { baseStock, fillRate } = result.classes[i];
    assert.ok(orders >= (1 - fillRate) * baseStock - 1e-6, "too few orders for its stockouts");
  });
  note("too short: Markov's inequality");
}

/** Compares a simulated fill rate with the exact one if there is one, or else with a longer run. */
export function checkEstimate({ engine, note }, scenario, { fillRate, halfWidth }) {
  const memories = scenario.demands * (1 - loadOf(scenario)) ** 2;
  assert.ok(memories >= FEWEST_MEMORIES, `${scenario.demands} demands are too few to be trusted`);
  if (isQuicklySolved(scenario)) {
    const exact = engine.solve(scenario);
    near(fillRate, exact.fillRate, HALF_WIDTHS * halfWidth + exact.errorEstimate, "the estimate");
    return note("the exact value");
  }
  const demands = Math.min(LONGEST, LONGER * scenario.demands);
  const longer = engine.simulate({ ...scenario, demands, seed: scenario.seed + 1000 });
  const tolerance = HALF_WIDTHS * Math.hypot(halfWidth, longer.halfWidth);
  near(fillRate, longer.fillRate, tolerance, "the estimate, against a longer run");
  note("a longer run on a fresh seed");
}

function isQuicklySolved(scenario) {
  const { classes, policy, machine } = scenario;
  if ((policy.name ?? policy) === "fcfs")
    return !hasSetups(scenario) && machine?.switching !== "after-run";
  const deepest = Math.max(...classes.map((item) => item.baseStock));
  return hasIdealMachine(scenario) && deepest <= DEEPEST_SOLVED[classes.length];
}
