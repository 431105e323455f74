import { simulate } from "../../dist/engine/index.js";
import { report, scenario, time } from "./report.js";

const DEMANDS = 3e6;

const classes = [
  { demandRate: 0.5, serviceRate: 1, setupTime: 0.4, baseStock: 6 },
  { demandRate: 0.4, serviceRate: 2, setupTime: 0.2, baseStock: 4 },
];
const manyItems = (count) => ({ ...scenario(0.9, Array(count).fill(2)), policy: "h2m" });

/** `atLeast` is the target, in millions of demands a second. */
const SIMULATOR_CASES = [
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

export function benchSimulator() {
  for (const { name, input, atLeast } of SIMULATOR_CASES) {
    const milliseconds = time(() => simulate({ ...input, demands: DEMANDS }), 3);
    report(`simulating ${name}`, DEMANDS / 1000 / milliseconds, "M/s", { atLeast });
  }
}
