/** Seeded scenarios of several kinds. Each kind is drawn `count` times in a full run. */
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { total } from "./theory.js";

export const RULES = "fcfs lq sq priority h1 h2 h1m h2m h3 h4 h5".split(" ");
const CHARGES = ["per-unit", "per-time-out-of-stock", "per-unit-time"];
const WIDEST_RATE_RATIO = 20;

/** The slower a kind, the fewer are drawn, so that a full run takes minutes. */
export const KINDS = {
  solve: { command: "solve", count: 800, draw: (dice) => corner(dice, { heavy: 0.25 }) },
  cost: { command: "cost", count: 200, draw: (dice) => corner(dice, { heavy: 0.05 }) },
  simulate: {
    command: "simulate",
    count: 300,
    draw: (dice) => corner(dice, { heavy: 0.25, manyItems: [5, 40, 200] }),
  },
  plan: { command: "plan", count: 200, draw: (dice) => corner(dice, { heavy: 0.05 }) },
  "optimal-plan": { command: "plan", count: 45, draw: optimalPlan },
  "rule-plan": { command: "plan", count: 40, draw: rulePlan },
  machine: { command: "simulate", count: 150, draw: onMachine },
  "machine-plan": { command: "plan", count: 30, draw: onMachine },
  "uneven-solve": { command: "solve", count: 400, draw: unevenPair },
};

/** `quick` leaves out the sizes that take seconds. */
export function trial(kind, seed, { quick = false } = {}) {
  const generator = xoroshiro128plus(seed);
  for (let jumps = Object.keys(KINDS).indexOf(kind); jumps >= 0; jumps--) generator.jump();
  const random = () => (generator.next() >>> 0) / 2 ** 32;
  const dice = {
    quick,
    random,
    pick: (options) => options[Math.floor(random() * options.length)],
    rarely: (chance) => !quick && random() < chance,
    upTo: (ratio) => Number((ratio ** random()).toPrecision(3)),
  };
  const { command, draw } = KINDS[kind];
  return { command, scenario: { ...draw(dice), seed }, dice };
}

/** Scales the demands to give this load. One scenario in three has a rate for each item. */
function atLoad({ random, upTo }, items, load, serviceRate = 1) {
  const rated =
    random() < 1 / 3
      ? items.map((item) => ({ ...item, serviceRate: serviceRate * upTo(WIDEST_RATE_RATIO) }))
      : items;
  const drawn = total(rated.map((item) => item.demandRate / (item.serviceRate ?? serviceRate)));
  const classes = rated.map((item) => ({ ...item, demandRate: (item.demandRate * load) / drawn }));
  return { serviceRate, classes };
}

/** From the whole of the limits, with the corners far more likely than chance. */
function corner(dice, { heavy, manyItems = [] }) {
  const { random, pick, rarely } = dice;
  const count = rarely(0.08) ? 3 : pick([1, ...Array(10).fill(2), ...manyItems]);
  const load = rarely(heavy)
    ? pick([0.95, 0.99, 0.999])
    : pick([1e-9, 1e-4, 0.05, 0.5, 0.8, 0.9 * random()]);
  const ratio = () => pick([1, 1, 1, 2, 10, 1000, 0.001, 0, 5 * random()]);
  const serviceRate = pick([1, 1, 1e6, 1e-6]);
  const backorderCharge = pick(CHARGES);
  const items = Array.from({ length: count }, () => ({
    demandRate: ratio(),
    baseStock: rarely(0.04)
      ? pick([40, 120, 500])
      : pick([0, 1, 2, 5, 9, Math.floor(14 * random())]),
    weight: ratio(),
    unitCost: pick([1, 1, 3, 0.01]),
    holdingCost: pick([1, 1, 3, 0.1]),
    backorderCost: pick([0, 1, 20, 100, 300]) / (backorderCharge === "per-unit" ? serviceRate : 1),
  }));
  for (const key of ["demandRate", "weight"])
    if (!items.some((item) => item[key])) items[0][key] = 1;

  const name = count <= 3 && random() < 0.5 ? "optimal" : pick([...RULES, "delta"]);
  const policy =
    name !== "delta" ? name : count === 2 ? { name, delta: pick([-1000, -7, 0, 3, 40]) } : "lq";
  const targetFillRate = pick([0.01, 0.5, 0.9, 0.95, 0.999]);
  const goal = pick([
    { budget: pick([0, 1, 7.5, 20, 1e9]) },
    { minimize: "investment", targetFillRate },
    { minimize: "holding", targetFillRate },
    { minimize: "holding", targetFillRate, anyPolicy: rarely(0.5) },
  ]);
  return {
    ...atLoad(dice, items, load, serviceRate),
    policy,
    goal,
    backorderCharge,
    demands: 50_000,
  };
}

/** Two items whose demands, weights and stocks are far apart, where an error is hardest to estimate. */
function unevenPair(dice) {
  const { random, pick, upTo, quick } = dice;
  const items = [0, 1].map(() => ({
    demandRate: upTo(30),
    weight: upTo(20),
    baseStock: Math.floor((quick ? 6 : 22) * random() ** 1.5),
  }));
  const load = 1 - 0.5 / upTo(quick ? 2 : 25);
  return { ...atLoad(dice, items, load), policy: pick(["optimal", "lq", pick(RULES)]) };
}

/** Items as a planner has them, with unlike demands and prices, and a goal that they can meet. */
function priced(dice, count, load) {
  const { pick, upTo } = dice;
  const weighting = pick(["equal", "equal", "demand", "given"]);
  const items = Array.from({ length: count }, () => {
    const [demandRate, unitCost] = [upTo(6), upTo(30)];
    const weight = { equal: 1, demand: demandRate, given: upTo(4) }[weighting];
    return { demandRate, weight, unitCost, holdingCost: unitCost / 4 };
  });
  const targetFillRate = pick([0.8, 0.9, 0.95, 0.95, 0.98]);
  // About what first come, first served would need with like items.
  const units = Math.log(1 - targetFillRate) / Math.log(load / (load + count * (1 - load)));
  const budget = Math.round(0.7 * units * total(items.map((item) => item.unitCost)));
  const goal = pick([
    { targetFillRate },
    { targetFillRate },
    { budget },
    { minimize: "holding", targetFillRate },
  ]);
  return { ...atLoad(dice, items, load), goal, demands: 200_000 };
}

function optimalPlan(dice) {
  const { pick, quick } = dice;
  if (dice.rarely(0.2)) return dearBestSeller(dice);
  const count = pick([2, 3]);
  const loads = count === 2 ? [0.6, 0.8, 0.9, 0.93, 0.96] : [0.6, 0.8, 0.88, 0.9, 0.9];
  const load = quick ? 0.5 : pick(loads);
  const scenario = priced(dice, count, load);
  const { minimize, ...goal } = scenario.goal;
  // On holding cost only anyPolicy must beat the rules, and in heavy traffic it takes too long.
  if (minimize && count === 2 && load <= 0.8) Object.assign(goal, { minimize, anyPolicy: true });
  return { ...scenario, goal, policy: "optimal" };
}

/** Three items whose prices rise steeply with demand, so that the best stocks are far from even. */
function dearBestSeller({ pick, upTo }) {
  const demands = [3 * upTo(2), 2 * upTo(1.5), 1];
  const prices = [10 * upTo(3), 4 * upTo(2), 1];
  return {
    serviceRate: total(demands) / pick([0.88, 0.9, 0.9]),
    classes: demands.map((demandRate, i) => ({
      demandRate,
      weight: 1,
      unitCost: prices[i],
      holdingCost: 1,
    })),
    goal: { targetFillRate: pick([0.93, 0.95]) },
    policy: "optimal",
  };
}

function rulePlan(dice) {
  const { pick, quick } = dice;
  const count = pick([2, 3, 4, 4, 5, 6, 8, 10]);
  // Few items are solved, which in the heaviest traffic takes too long to do often.
  const loads = [0.7, 0.85, 0.92, ...(count > 3 ? [0.96, 0.98, 0.998, 0.999] : [])];
  return {
    ...priced(dice, count, quick ? 0.5 : pick(loads)),
    policy: pick([...RULES, "lq", "h2m"]),
  };
}

function onMachine(dice) {
  const { random, pick, quick } = dice;
  const count = pick([1, 2, 2, 2, 3, 5, 10]);
  const scenario = priced(dice, count, pick(quick ? [0.5] : [0.3, 0.6, 0.8, 0.9]));
  const switching = pick(["any-time", "after-unit", "after-run", "after-run"]);
  const setupScale = switching === "any-time" ? 0 : pick([0, 0.02, 0.2, 2]);
  const suited = [
    ...(switching === "any-time" ? [] : ["cyclic", "cyclic"]),
    ...(count === 2 ? ["optimal"] : []),
  ];
  return {
    ...scenario,
    classes: scenario.classes.map((item) => ({
      ...item,
      baseStock: Math.floor(8 * random()),
      setupTime: setupScale * random(),
    })),
    machine: { switching, serviceTimeCv: pick([0, 0.5, 1, 2]), setupTimeCv: pick([0, 1]) },
    policy: pick([...suited, "fcfs", "fcfs", "lq", "h2m", pick(RULES)]),
    demands: quick ? 50_000 : 200_000,
  };
}
