import * as engine from "../../dist/engine/index.js";
import { runAlone } from "./limits.js";
import { report, reportSpeedUps, scenario, timeInTurn } from "./report.js";

const DEMANDS = 1e6;

const classes = [
  { demandRate: 0.5, serviceRate: 1, setupTime: 0.4, baseStock: 6 },
  { demandRate: 0.4, serviceRate: 2, setupTime: 0.2, baseStock: 4 },
];

const manyItems = (count) => ({ ...scenario(0.9, Array(count).fill(2)), policy: "h2m" });

/** `atLeast` is the target, in millions of demands a second. */
const CASES = [
  ...["optimal", "h2"].map((policy) => ({
    name: `2 items, ${policy}`,
    input: { ...scenario(0.9, [9, 9]), policy },
    atLeast: 5,
  })),
  { name: "50 items, fcfs", input: { ...manyItems(50), policy: "fcfs" }, atLeast: 1 },
  { name: "50 items, h2m", input: manyItems(50), atLeast: 4 },
  { name: "200 items, h2m", input: manyItems(200) },
  { name: "set-ups, 2 items, h2m", input: { classes, policy: "h2m" }, atLeast: 3 },
  {
    name: "set-ups, gamma times, cyclic",
    input: { classes, policy: "cyclic", machine: { serviceTimeCv: 0.5 } },
    atLeast: 3,
  },
  {
    name: "set-ups after a unit, cv 2, h2m",
    input: { classes, policy: "h2m", machine: { switching: "after-unit", serviceTimeCv: 2 } },
    atLeast: 3,
  },
];

export function benchSimulation({ other }) {
  const beside = (command, input) => {
    const tasks = [engine, other].map((one) => () => one[command](input));
    tasks.forEach((task) => task());
    return timeInTurn(tasks);
  };
  const ratios = CASES.map(({ name, input, atLeast }) => {
    const [now, before] = beside("simulate", { ...input, demands: DEMANDS });
    report(
      `simulating ${name}`,
      DEMANDS / 1000 / now,
      "M/s",
      { atLeast },
      `${(before / now).toFixed(2)} × ${other.commit}`,
    );
    return before / now;
  });
  if (other.compare) {
    const [now, before] = beside("compare", { ...manyItems(12), demands: DEMANDS / 5 });
    report(
      "comparing every rule on 12 items",
      now,
      "ms",
      {},
      `${(before / now).toFixed(2)} × ${other.commit}`,
    );
    ratios.push(before / now);
  }
  reportSpeedUps(`simulations against ${other.commit}`, ratios);

  const [short, long] = [1e6, 3e7].map(
    (demands) => runAlone("simulate", { ...scenario(0.9, [9, 9]), policy: "fcfs", demands }).peak,
  );
  report(
    "memory of a run 30 times as long",
    long / short,
    "×",
    { atMost: 1.25, regression: true },
    `${Math.round(long)} MB`,
  );
}
