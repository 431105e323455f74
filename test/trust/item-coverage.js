/** How often each item's 95 % intervals cover its exact measures. docs/trust.md has the figures. */
import { simulate, solve } from "../../dist/engine/index.js";

const [seeds = 200, demands = 1e6] = process.argv.slice(2).map(Number);
const HALF_WIDTHS = {
  fillRate: "halfWidth",
  inventory: "inventoryHalfWidth",
  backorders: "backordersHalfWidth",
};
const items = (...rows) =>
  rows.map(([demandRate, serviceRate, baseStock, setupTime]) => ({
    demandRate,
    serviceRate,
    baseStock,
    setupTime,
  }));

const SYSTEMS = {
  "two items in heavy traffic": { classes: items([0.6, 1, 9], [0.28, 1, 6]), policy: "h2m" },
  "a slow mover, 1 in 200": {
    classes: items([0.5, 1, 5], [0.25, 1, 3], [0.00375, 1, 1]),
    policy: "lq",
  },
  "five items, variable times": {
    classes: items([0.3, 1, 6], [0.4, 2, 6], [0.1, 1, 3], [0.1, 4, 3], [0.01, 0.5, 1]),
    policy: "fcfs",
    machine: { serviceTimeCv: 1.5 },
  },
  "unequal rates": { classes: items([0.3, 1, 3], [1.6, 4, 8]), policy: "optimal" },
  "set-ups, in runs": {
    classes: items([0.45, 1, 6, 1], [0.03, 0.5, 1, 2]),
    policy: "lq",
    machine: { setupTimeCv: 1 },
  },
  "set-ups, unit by unit": {
    classes: items([0.3, 1, 4, 0.3], [0.4, 2, 4, 0.3]),
    policy: "priority",
    machine: { switching: "after-unit", setupTimeCv: 1 },
  },
};

/** With set-ups: the Markov chain of the orders and the machine, for two items and exponential times. */
function fromChain({ classes, policy, machine }, side = 130) {
  const at = (orders, item, phase) => ((orders[0] * side + orders[1]) * 2 + item) * 2 + phase;
  const [MAKING, SETTING_UP] = [0, 1];
  const turn = (orders, item) => {
    const stays =
      machine.switching !== "after-unit" || policy !== "priority"
        ? orders[item] > 0
        : item === (orders[0] > 0 ? 0 : 1);
    return stays || orders[0] + orders[1] === 0
      ? at(orders, item, MAKING)
      : at(orders, 1 - item, SETTING_UP);
  };
  const inflows = Array.from({ length: 4 * side * side }, () => []);
  const outflow = new Float64Array(inflows.length);
  inflows.forEach((_, n) => {
    const [orders, item, phase] = [
      [Math.floor(n / 4 / side), (n >> 2) % side],
      (n >> 1) & 1,
      n & 1,
    ];
    const move = (to, rate) => (inflows[to].push([n, rate]), (outflow[n] += rate));
    const isIdle = orders[0] + orders[1] === 0;
    classes.forEach(({ demandRate }, i) => {
      const more = orders.with(i, orders[i] + 1);
      if (more[i] < side) move(isIdle ? turn(more, item) : at(more, item, phase), demandRate);
    });
    if (phase === SETTING_UP) move(at(orders, item, MAKING), 1 / classes[item].setupTime);
    else if (orders[item] > 0)
      move(turn(orders.with(item, orders[item] - 1), item), classes[item].serviceRate);
  });
  const chances = outflow.map((_, n) => Number(n < 4 * side && n % 4 === 0 && n < 8));
  for (let sweep = 0; sweep < 1500; sweep++)
    inflows.forEach((moves, n) => {
      const inflow = moves.reduce((all, [from, rate]) => all + chances[from] * rate, 0);
      if (outflow[n] > 0) chances[n] = 0.1 * chances[n] + (0.9 * inflow) / outflow[n];
    });
  const whole = chances.reduce((a, b) => a + b);
  return classes.map(({ baseStock }, i) => {
    const mean = (of) =>
      chances.reduce(
        (all, chance, n) =>
          all + chance * of(baseStock - (i ? (n >> 2) % side : Math.floor(n / 4 / side))),
        0,
      ) / whole;
    return {
      fillRate: mean((x) => x > 0),
      inventory: mean((x) => Math.max(0, x)),
      backorders: mean((x) => Math.max(0, -x)),
    };
  });
}

const counts = [];
for (const [name, scenario] of Object.entries(SYSTEMS)) {
  const exact = scenario.classes[0].setupTime ? fromChain(scenario) : solve(scenario).classes;
  const runs = Array.from(
    { length: seeds },
    (_, k) => simulate({ ...scenario, demands, seed: k + 1 }).classes,
  );
  const covered = exact.map((item, i) =>
    Object.entries(HALF_WIDTHS).map(
      ([key, halfWidth]) =>
        runs.filter((run) => Math.abs(run[i][key] - item[key]) <= run[i][halfWidth]).length,
    ),
  );
  counts.push(...covered.flat());
  console.log(`${name}: ${covered.map((own) => own.join(" ")).join(" | ")}`);
}
const [least, most] = [Math.min(...counts), Math.max(...counts)].map(
  (count) => (100 * count) / seeds,
);
const mean = (100 * counts.reduce((a, b) => a + b)) / counts.length / seeds;
console.log(`Of 100 intervals ${mean.toFixed(1)} cover: ${least} at least, and ${most} at most.`);
process.exitCode = least >= 90 && most <= 99 ? 0 : 1;
