import { cost, plan } from "../../dist/engine/index.js";
import { seededPlans } from "./plans.js";
import { ms, report, reportSpeedUps, time, timeInTurn, timeOnce } from "./report.js";
import { refusedOr } from "./solver.js";
import { randomSystem, seededRandom } from "./systems.js";

/** Whether a plan is worse than another for its goal, by more than their errors. */
function isWorse({ goal }, ours, theirs) {
  if (goal.budget !== undefined) return ours.fillRate < theirs.fillRate - 2e-6;
  const key = goal.minimize === "holding" ? "holdingCost" : "investment";
  return ours[key] > theirs[key] * (1 + 1e-4);
}

export function benchPlanning({ seed, other }) {
  for (const { scenario } of seededPlans(0).slice(0, 2))
    [plan, other.plan].forEach((run) => run(scenario));
  let dearer = 0;
  const ratios = seededPlans(seed).flatMap(({ name, scenario }) => {
    let ours, theirs;
    const [now, before] = timeInTurn([
      () => (ours = plan(scenario)),
      () => (theirs = refusedOr(() => other.plan(scenario))),
    ]);
    if (!theirs) return [];
    const worse = isWorse(scenario, ours, theirs);
    dearer += Number(worse);
    const detail = `${ms(now)} against ${ms(before)}, ${ours.evaluations} stocks tried`;
    report(`  ${name}`, before / now, "×", {}, worse ? `${detail}, DEARER` : detail);
    return [before / now];
  });
  const name = `plans against ${other.commit}`;
  reportSpeedUps(name, ratios, other.isFirstRelease ? [15] : []);
  report(`${name}: dearer`, dearer, "plans", { atMost: 0, regression: true });

  benchProofs(seededRandom(seed));
  const item = { demandRate: 0.45, backorderCost: 100 / 0.45 };
  const cheapest = time(() => cost({ serviceRate: 1, classes: [item, item] }));
  report("the cost model, ρ 0.9, bλ 100", cheapest, "ms", { atMost: 100 });
}

function benchProofs(random) {
  const cases = [
    [0.94, 0.96],
    [0.96, 0.99],
    [0.98, 0.95],
    [0.98, 0.99],
  ];
  const unproven = cases.filter(([load, targetFillRate]) => {
    const system = randomSystem(random, 2, load);
    const classes = system.classes.map((item) => ({ ...item, unitCost: 3 ** random() }));
    let result;
    const taken = timeOnce(() => (result = plan({ ...system, classes, goal: { targetFillRate } })));
    const stocks = result.classes.map((item) => item.baseStock).join(", ");
    report(
      `  2 items, ρ ${load}, target ${targetFillRate}`,
      taken / 1000,
      "s",
      {},
      `S ${stocks}, ${result.evaluations} stocks tried`,
    );
    return !result.provenOptimal;
  });
  report("two-item plans that are not proven optimal", unproven.length, "plans", {
    atMost: 0,
    regression: true,
  });
}
