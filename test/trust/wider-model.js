/**
 * node test/trust/wider-model.js [count] [seed]
 *
 * Checks the semi-Markov method on random two-item systems: against a much deeper solve, against
 * the rules, and against the lattice solver. docs/trust.md has the figures.
 */
import { Effort } from "../../dist/engine/common/index.js";
import { evaluate } from "../../dist/engine/methods/index.js";
import { parseScenario, systemOf } from "../../dist/engine/scenario/index.js";
import { seededRandom } from "../bench/systems.js";

const [count = 200, firstSeed = 1] = process.argv.slice(2).map(Number);
const RULES = ["lq", "h2m", "h3", "priority", "optimal"];

function scenarioOf(seed) {
  const random = seededRandom(seed);
  const between = (low, high) => low + (high - low) * random();
  const oneOf = (...values) => values[Math.floor(random() * values.length)];
  const [load, share] = [between(0.3, 0.9), between(0.2, 0.8)];
  const kind = oneOf("set-ups", "set-ups", "set-ups", "whole units", "ideal");
  const classes = [share, 1 - share].map((own) => {
    const serviceRate = 2 ** between(-0.7, 0.7);
    const lumps = () =>
      oneOf(between(1.1, 2), [
        [1, 3],
        [3, 1],
      ]);
    return {
      demandRate: load * own * serviceRate,
      serviceRate,
      baseStock: Math.ceil(between(0.2, 1) * 28 * load),
      weight: between(1, 4),
      shortage: oneOf("backorder", "backorder", "backorder", "lost"),
      orderSize: kind === "ideal" || random() < 0.15 ? lumps() : 1,
      ...(kind === "set-ups" && { setupTime: between(0.05, 1), minRun: oneOf(1, 1, 1, 3) }),
    };
  });
  const switching =
    kind === "set-ups" ? oneOf("after-run", "after-run", "after-unit") : "after-unit";
  const machine =
    kind === "ideal"
      ? {}
      : { switching, serviceTimeCv: oneOf(0, 0.5, 1), setupTimeCv: oneOf(0, 1) };
  return parseScenario({ classes, machine });
}

function orRefusal(work) {
  try {
    return work();
  } catch (error) {
    if (error.name !== "ScenarioError") throw error;
  }
}

const tally = { solved: 0, "not converged": 0, "gives up": 0, "rules refused": 0, FAULTS: 0 };
const ratios = [];
for (let seed = firstSeed; seed < firstSeed + count; seed++) {
  const scenario = scenarioOf(seed);
  const system = systemOf(scenario);
  const fault = (text) => (tally.FAULTS++, console.log(`FAULT ${seed}: ${text}`));
  const start = performance.now();
  const best = orRefusal(() => evaluate(system, { name: "best" }));
  if (process.env.VERBOSE)
    console.log(
      seed,
      system.load.toFixed(2),
      Math.round(performance.now() - start),
      best?.table.lattice.tops.join(),
      best?.fillRate,
      best?.trust.error,
      best?.givenUp ?? "",
    );
  if (!best) {
    fault("best was refused");
    continue;
  }
  tally[best.givenUp ? "gives up" : best.trust.reliable ? "solved" : "not converged"]++;
  const policy = { name: RULES[seed % RULES.length] };
  const rule = orRefusal(() => evaluate(system, policy));
  if (!rule) tally["rules refused"]++;
  else if (rule.fillRate > best.fillRate + best.trust.error + rule.trust.error)
    fault(`${policy.name} beats best`);

  // A window sets the least depth of the first lattice.
  const window = Math.ceil(1.5 * Math.max(...best.table.lattice.tops));
  for (const own of [best, rule].filter(Boolean)) {
    const deep = orRefusal(() => evaluate(system, own.policy, { window, effort: new Effort(10) }));
    if (!deep) {
      fault(`${own.policy.name} is refused on a deeper lattice`);
      continue;
    }
    ratios.push(Math.abs(own.fillRate - deep.fillRate) / own.trust.error);
    if (ratios.at(-1) > 1)
      fault(`${own.policy.name} is off by ${ratios.at(-1)} times its error of ${own.trust.error}`);
  }

  const inUnits = (orderSize) => {
    const classes = scenario.classes.map(({ demandRate, serviceRate, baseStock, weight }) => ({
      demandRate,
      serviceRate,
      baseStock,
      weight,
      orderSize,
    }));
    return evaluate(systemOf(parseScenario({ classes })), seed % 2 ? { name: "optimal" } : policy);
  };
  const [lattice, general] = [1, [[1, 1]]].map(inUnits);
  const isApart =
    Math.abs(lattice.fillRate - general.fillRate) > lattice.trust.error + general.trust.error;
  if (isApart || lattice.method === general.method)
    fault(`at a size of 1 the methods differ by ${lattice.fillRate - general.fillRate}`);
}
console.table(tally);
const mean = ratios.reduce((a, b) => a + b) / ratios.length;
console.log(
  `True error over stated error: ${mean.toFixed(2)} on average, ${Math.max(...ratios).toFixed(2)} at worst.`,
);
process.exitCode = tally.FAULTS > 0 ? 1 : 0;
