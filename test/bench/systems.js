/** Seeded systems like those that users solve: uneven, from a moderate load to a very heavy one. */
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

const RULES = ["h2m", "lq", "h1", "priority", "h5", "h2"];

export function seededRandom(seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  return () => (generator.next() >>> 0) / 2 ** 32;
}

/**
 * A system with demands and weights up to 4 : 1. Its stocks would give `fillRate` under first come,
 * first served, give or take a fifth of each, and so a little more under a good policy.
 */
export function randomSystem(random, items, load, fillRate = 0.82 + 0.16 * random()) {
  const shares = Array.from({ length: items }, () => 4 ** random());
  const total = shares.reduce((a, b) => a + b);
  const classes = shares.map((share) => {
    const demandRate = (load * share) / total;
    const stock = Math.log(1 - fillRate) / Math.log(demandRate / (1 - load + demandRate));
    const baseStock = Math.max(1, Math.round(stock * (0.7 + 0.4 * random())));
    return { demandRate, baseStock, weight: 4 ** random() };
  });
  return { serviceRate: 1, classes };
}

/** The k-th of `count` loads, with 1 − ρ spread evenly on a log scale from `low` to `high`. */
export function spreadLoad(random, k, count, low, high) {
  return 1 - (1 - low) * ((1 - high) / (1 - low)) ** ((k + random()) / count);
}

/** Twenty systems of two items and eight of three: half optimal, and a third with a map. */
export function seededSystems(seed) {
  const random = seededRandom(seed);
  return [
    [2, 20, 0.99],
    [3, 8, 0.92],
  ].flatMap(([items, count, heaviest]) =>
    Array.from({ length: count }, (_, k) => {
      const system = randomSystem(random, items, spreadLoad(random, k, count, 0.7, heaviest));
      const policy = k % 2 === 1 ? "optimal" : RULES[Math.floor(random() * RULES.length)];
      const deepest = Math.max(...system.classes.map((item) => item.baseStock));
      const window = k % 3 === 1 ? Math.ceil((items === 2 ? 2 : 1.5) * deepest) + 2 : undefined;
      return { ...system, policy, window };
    }),
  );
}

export function describeSystem({ classes, policy = "optimal", window }) {
  const load = classes.reduce(
    (total, item) => total + item.demandRate / (item.serviceRate ?? 1),
    0,
  );
  const stocks = classes.map((item) => item.baseStock).join(", ");
  return `ρ ${load.toFixed(3)}, S ${stocks}, ${policy}${window ? `, map ${window}` : ""}`;
}
