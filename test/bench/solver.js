import assert from "node:assert/strict";
import { solve } from "../../dist/engine/index.js";
import { plainValueIteration } from "./baseline.js";
import {
  geometricMean,
  ms,
  report,
  reportSpeedUps,
  scenario,
  time,
  timeInTurn,
  timeOnce,
} from "./report.js";
import {
  describeSystem,
  randomSystem,
  seededRandom,
  seededSystems,
  spreadLoad,
} from "./systems.js";

/** Systems of another seed, so that no answer that is timed has been found before. */
function warmUp(engine) {
  const light = seededSystems(0).filter(({ classes }) =>
    classes.every((item) => item.baseStock < 7),
  );
  for (let round = 0; round < 8; round++) light.forEach((input) => engine.solve(input));
}

function reportRatios(name, ratios, mean = {}, worst = {}) {
  report(`${name}: geometric mean`, geometricMean(ratios), "×", mean);
  report(`${name}: worst`, Math.min(...ratios), "×", worst);
}

export function benchSolver({ seed, other }) {
  [{ solve }, other].forEach(warmUp);
  const ratios = seededSystems(seed).flatMap((input) => {
    let ours, theirs;
    const [now, before] = timeInTurn([
      () => (ours = solve(input)),
      () => (theirs = refusedOr(() => other.solve(input))),
    ]);
    assert.ok(ours.converged, `${describeSystem(input)} must converge`);
    if (!theirs?.converged) {
      report(`  ${describeSystem(input)}`, now, "ms", {}, `${other.commit} does not converge`);
      return [];
    }
    const apart = Math.abs(ours.fillRate - theirs.fillRate);
    assert.ok(apart <= ours.errorEstimate + theirs.errorEstimate, "the answers must agree");
    report(`  ${describeSystem(input)}`, before / now, "×", {}, `${ms(now)} against ${ms(before)}`);
    return [before / now];
  });
  reportSpeedUps(`solves against ${other.commit}`, ratios, other.isFirstRelease ? [6, 3] : []);

  const [usual, heavy] = timeInTurn(
    [0.9, 0.999].map((load) => () => solve(scenario(load, [9, 9]))),
  );
  report("ρ 0.999 against ρ 0.9, S 9", heavy / usual, "×", { atMost: 3 }, ms(heavy));
}

export function refusedOr(run) {
  try {
    return run();
  } catch (error) {
    if (error.name !== "ScenarioError") throw error;
  }
}

export function benchValueIteration({ seed }) {
  warmUp({ solve });
  plainValueIteration(scenario(0.7, [3, 3]), 1e-7);
  const random = seededRandom(seed);
  const count = 12;
  const ratios = Array.from({ length: count }, (_, k) => {
    const input = randomSystem(random, 2, spreadLoad(random, k, count, 0.85, 0.93));
    const before = time(() => solve(input), 15);
    let plain;
    const baseline = timeOnce(() => (plain = plainValueIteration(input, 1e-7)));
    // Timed on both sides of the baseline, as the speed of a shared machine drifts.
    const ours = (before + time(() => solve(input), 15, 0)) / 2;
    assert.ok(Math.abs(plain - solve(input).fillRate) < 2e-7, "the two methods must agree");
    report(
      `  ${describeSystem(input)}`,
      baseline / ours,
      "×",
      {},
      `${ms(ours)} against ${ms(baseline)}`,
    );
    return baseline / ours;
  });
  reportRatios("against plain value iteration", ratios, { atLeast: 250 });
}

/** The same systems with one item made twice as fast and demanded twice as often. */
export function benchRates({ seed }) {
  warmUp({ solve });
  const random = seededRandom(seed);
  const count = 12;
  const ratios = Array.from({ length: count }, (_, k) => {
    const system = randomSystem(random, 2, spreadLoad(random, k, count, 0.7, 0.96));
    const equal = { ...system, policy: k % 3 === 2 ? "h2m" : "optimal" };
    const fast = k % 2;
    const { demandRate } = system.classes[fast];
    const faster = { ...system.classes[fast], demandRate: 2 * demandRate, serviceRate: 2 };
    const unequal = { ...equal, classes: system.classes.with(fast, faster) };
    const [one, two] = timeInTurn([equal, unequal].map((input) => () => solve(input)));
    return two / one;
  });
  report("rates of 2 : 1 against equal rates: geometric mean", geometricMean(ratios), "×", {
    atMost: 3,
  });
  report("rates of 2 : 1 against equal rates: worst", Math.max(...ratios), "×");
}
