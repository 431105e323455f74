/** The optimum with set-ups, against plain value iteration on typed arrays. */
import assert from "node:assert/strict";
import { solve } from "../../dist/engine/index.js";
import { runAlone } from "./limits.js";
import { geometricMean, ms, report, time, timeOnce } from "./report.js";
import { seededRandom } from "./systems.js";

const SYSTEMS = 8;

/** Exponential or fixed unit times, fixed set-ups of 0.1 to 0.8 units, and stocks for about 85 to 99 %. */
function systemWithSetups(random, k) {
  const load = 0.6 + (0.3 * (k + random())) / SYSTEMS;
  const share = 0.3 + 0.4 * random();
  const classes = [share, 1 - share].map((own) => {
    const serviceRate = 2 ** (random() - 0.5);
    const baseStock = Math.round((1.4 + random()) / (1 - load));
    return {
      demandRate: load * own * serviceRate,
      serviceRate,
      baseStock,
      weight: 1 + random(),
      setupTime: 0.1 + 0.7 * random(),
    };
  });
  return { load, input: { classes, machine: { serviceTimeCv: k % 2 }, policy: "best" } };
}

/** On a square of so many orders a side, past which customers are dropped, until Odoni's bounds are 1e-6 apart. */
function plainValueIteration({ classes, machine }, side) {
  const size = side * side;
  const rate = classes[0].demandRate + classes[1].demandRate;
  const [first, second] = classes.map((item) => item.demandRate / rate);
  const arrays = (count) => Array.from({ length: count }, () => new Float64Array(size));
  const countsIn = (time, isFixed) => {
    const mean = rate * time;
    const chances = [isFixed ? Math.exp(-mean) : 1 / (1 + mean)];
    for (let left = 1 - chances[0]; left > 1e-9; left -= chances.at(-1))
      chances.push((chances.at(-1) * mean) / (isFixed ? chances.length : 1 + mean));
    return chances;
  };
  const [spare, cost, shifted, waiting] = arrays(4);
  const afterCustomers = (to, from, weights) => {
    for (let k = weights.length - 1; k >= 0; k--) {
      const [now, last] = k % 2 ? [spare, to] : [to, spare];
      const [weight, keep] = [weights[k], Number(k < weights.length - 1)];
      for (let b = 0; b < side; b++) {
        const up = b < side - 1 ? side : 0;
        for (let a = 0, n = b * side; a < side; a++, n++)
          now[n] =
            weight * from[n] +
            keep * (first * last[a < side - 1 ? n + 1 : n] + second * last[n + up]);
      }
    }
    return to;
  };
  const ordersOf = (n, i) => (i ? Math.floor(n / side) : n % side);
  const weight = classes[0].weight + classes[1].weight;
  cost.forEach((_, n) =>
    classes.forEach(
      (item, i) => (cost[n] += ordersOf(n, i) >= item.baseStock ? item.weight / weight : 0),
    ),
  );
  const costDuring = (counts, more = 1) =>
    afterCustomers(
      arrays(1)[0],
      cost,
      counts.map((chance) => (more -= chance) / rate),
    );
  const units = classes.map((item) => countsIn(1 / item.serviceRate, machine.serviceTimeCv === 0));
  const setups = classes.map((item) => countsIn(item.setupTime, true));
  const [unitCosts, setupCosts] = [units, setups].map((all) =>
    all.map((counts) => costDuring(counts)),
  );
  const [values, stay, change] = [arrays(2), arrays(2), arrays(2)];
  const step = 0.97 * Math.min(1 / rate, ...classes.map((item) => 1 / item.serviceRate));
  for (;;) {
    for (const i of [0, 1]) {
      shifted.set(values[i].subarray(0, size - (i ? side : 1)), i ? side : 1);
      afterCustomers(stay[i], shifted, units[i]);
      for (let n = 0; n < size; n++) stay[i][n] += unitCosts[i][n];
      afterCustomers(change[i], stay[i], setups[i]);
    }
    let [low, high] = [Infinity, -Infinity];
    for (const k of [0, 1]) {
      const [own, other, value] = [classes[k], classes[1 - k], values[k]];
      const changeRate = 1 / (other.setupTime + 1 / other.serviceRate);
      afterCustomers(waiting, value, [0, 1]);
      for (let n = 0; n < size; n++) {
        let least = cost[n] + rate * (waiting[n] - value[n]);
        if (ordersOf(n, k) > 0) least = Math.min(least, own.serviceRate * (stay[k][n] - value[n]));
        if (ordersOf(n, 1 - k) > 0)
          least = Math.min(
            least,
            changeRate * (setupCosts[1 - k][n] + change[1 - k][n] - value[n]),
          );
        value[n] += step * least;
        if (least < low) low = least;
        if (least > high) high = least;
      }
    }
    const origin = values[0][0];
    for (const value of values) for (let n = 0; n < size; n++) value[n] -= origin;
    if (high - low < 1e-6) return 1 - (low + high) / 2;
  }
}

export function benchSetups({ seed }) {
  const random = seededRandom(seed);
  const ratios = Array.from({ length: SYSTEMS }, (_, k) => {
    const { load, input } = systemWithSetups(random, k);
    const { fillRate, converged } = solve(input);
    assert.ok(converged, "the optimum must converge");
    const ours = time(() => solve(input), 5, 3);
    // Only the first square that gives the six digits is timed.
    let [side, plain, baseline] = [
      Math.max(...input.classes.map((item) => item.baseStock)) + Math.log(1e-5) / Math.log(load),
    ];
    for (; !(Math.abs(plain - fillRate) < 1.5e-6); side *= 1.25)
      baseline = timeOnce(() => (plain = plainValueIteration(input, Math.ceil(side))));
    report(
      `  ρ ${load.toFixed(2)}, S ${input.classes.map((item) => item.baseStock)}`,
      baseline / ours,
      "×",
      {},
      `${ms(ours)} against ${ms(baseline)}`,
    );
    return baseline / ours;
  });
  report("set-ups against plain value iteration: geometric mean", geometricMean(ratios), "×", {
    atLeast: 20,
  });
  report("set-ups against plain value iteration: worst", Math.min(...ratios), "×", { atLeast: 5 });

  const classes = Array(6).fill({ demandRate: 0.16, baseStock: 10, shortage: "lost" });
  const { peak, seconds, result } = runAlone("solve", { serviceRate: 1, classes });
  assert.ok(result.converged, result.refusal);
  report(
    "six lost items, 1.8 million states: peak memory",
    peak,
    "MB",
    { atMost: 500 },
    ms(1000 * seconds),
  );
}
