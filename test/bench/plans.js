/** Plans for the benchmark. Each kind is fixed, and the seed draws its demands, weights and prices. */
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

const KINDS = [
  { items: 2, load: 0.7, policy: "optimal", goal: "investment" },
  { items: 2, load: 0.9, policy: "optimal", goal: "investment" },
  { items: 2, load: 0.95, policy: "optimal", goal: "investment", samePrice: true },
  { items: 2, load: 0.92, policy: "optimal", goal: "budget" },
  { items: 2, load: 0.85, policy: "optimal", goal: "holding" },
  { items: 2, load: 0.93, policy: "h2m", goal: "investment" },
  { items: 2, load: 0.9, policy: "lq", goal: "holding" },
  { items: 3, load: 0.85, policy: "optimal", goal: "investment" },
  { items: 3, load: 0.75, policy: "optimal", goal: "budget" },
  { items: 3, load: 0.8, policy: "h2m", goal: "holding" },
];

/** Ten unlike plans, as `{ name, scenario }`. */
export function seededPlans(seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const between = (low, high) => low + ((high - low) * (generator.next() >>> 0)) / 2 ** 32;
  const rounded = (value) => Number(value.toPrecision(3));

  return KINDS.map(({ items, load, policy, goal, samePrice }) => {
    const classes = Array.from({ length: items }, () => ({
      demandRate: rounded(between(1, 3)),
      weight: rounded(between(1, 2)),
      unitCost: samePrice ? 1 : rounded(between(1, 4)),
      holdingCost: rounded(between(1, 3)),
    }));
    const total = (key) => classes.reduce((sum, item) => sum + item[key], 0);
    const targetFillRate = rounded(between(0.9, 0.98));
    // About what the target would cost at the mean price.
    const units = items + Math.log(2 * (1 - targetFillRate)) / Math.log(load);
    const budget = rounded((units * total("unitCost")) / items);
    const aim = goal === "budget" ? `budget ${budget}` : `least ${goal} for ${targetFillRate}`;
    return {
      name: `${items} items, ρ ${load}, ${policy}, ${aim}`,
      scenario: {
        serviceRate: total("demandRate") / load,
        classes,
        policy,
        goal: goal === "budget" ? { budget } : { minimize: goal, targetFillRate },
      },
    };
  });
}
