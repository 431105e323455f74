/** Seeded scenarios from the whole of the limits, with the corners far more likely than chance. */
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

const RULES = "fcfs lq sq priority delta h1 h2 h1m h2m h3 h4 h5".split(" ");
const CHARGES = ["per-unit", "per-time-out-of-stock", "per-unit-time"];
const COMMANDS = ["solve", "solve", "solve", "plan", "cost", "simulate"];

/** `quick` leaves out the sizes that take seconds. */
export function trial(seed, { quick = false } = {}) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const random = () => (generator.next() >>> 0) / 2 ** 32;
  const pick = (options) => options[Math.floor(random() * options.length)];
  const rarely = (chance) => !quick && random() < chance;

  const command = COMMANDS[seed % COMMANDS.length];
  const many = command === "simulate" ? [5, 40, 200] : [];
  const count = rarely(0.08) ? 3 : pick([1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, ...many]);
  const heavy = rarely(command === "solve" || command === "simulate" ? 0.25 : 0.05);
  const load = heavy
    ? pick([0.95, 0.99, 0.999])
    : pick([1e-9, 1e-4, 0.05, 0.5, 0.8, 0.9 * random()]);
  const ratio = () => pick([1, 1, 1, 2, 10, 1000, 0.001, 0, 5 * random()]);
  const shares = Array.from({ length: count }, ratio);
  if (!shares.some(Boolean)) shares[0] = 1;
  const total = shares.reduce((a, b) => a + b);
  const serviceRate = pick([1, 1, 1e6, 1e-6]);
  const classes = shares.map((share) => ({
    demandRate: (serviceRate * load * share) / total,
    baseStock: rarely(0.04)
      ? pick([40, 120, 500])
      : pick([0, 1, 2, 5, 9, Math.floor(14 * random())]),
    weight: ratio(),
    unitCost: pick([1, 1, 3, 0.01]),
    holdingCost: pick([1, 1, 3, 0.1]),
    backorderCost: pick([0, 1, 20, 100, 300]),
  }));
  if (!classes.some((item) => item.weight)) classes[0].weight = 1;

  const backorderCharge = pick(CHARGES);
  if (backorderCharge === "per-unit") for (const item of classes) item.backorderCost /= serviceRate;
  const name = count <= 3 && random() < 0.5 ? "optimal" : pick(RULES);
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
    command,
    scenario: { serviceRate, classes, policy, goal, backorderCharge, seed, demands: 20_000 },
  };
}
