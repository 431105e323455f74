/** The largest cases that must be solved, and how soon a case past the limits is refused. */
import { execFileSync } from "node:child_process";
import { report, scenario } from "./report.js";
import { describeSystem } from "./systems.js";

const ENGINE = new URL("../../dist/engine/index.js", import.meta.url);

/** Runs a command in a process of its own, from cold: its result, seconds and peak memory in MB. */
export function runAlone(command, input) {
  const script = `
    import * as engine from ${JSON.stringify(ENGINE)};
    const start = performance.now();
    let result;
    try { result = engine.${command}(${JSON.stringify(input)}); } catch (error) { result = { refusal: error.message }; }
    const seconds = (performance.now() - start) / 1000;
    console.log(JSON.stringify({ result, seconds, peak: process.resourceUsage().maxRSS / 1024 }));`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "--eval", script]));
}

const weighted = (input, weights) => ({
  ...input,
  classes: input.classes.map((item, i) => ({ ...item, weight: weights[i] })),
});

const LARGE = [
  scenario(0.95, [20, 20, 20]),
  weighted(scenario(0.95, [24, 19, 16], [3, 2, 1.5]), [1, 2, 1.5]),
  scenario(0.99, [200, 200]),
  scenario(0.99, [200, 200], [3, 1]),
  weighted(scenario(0.99, [230, 160], [2, 1]), [2, 1]),
];

const TOO_LARGE = [
  { ...scenario(0.99, [20, 20, 20, 20]) },
  scenario(0.995, [300, 300, 300]),
  { ...scenario(0.999, [500, 500], [5, 1]), window: 600 },
];

export function benchLimits() {
  for (const input of LARGE) {
    const { result, seconds, peak } = runAlone("solve", input);
    const demand = input.classes.map((item) => item.demandRate.toFixed(2)).join(", ");
    const taken = result.converged ? seconds : Infinity;
    report(
      `${describeSystem(input)}, λ ${demand}`,
      taken,
      "s",
      { atMost: 10 },
      result.refusal ?? result.warning,
    );
    report("  its peak memory", peak, "MB", { atMost: 600 });
  }
  for (const input of TOO_LARGE) {
    const { result, seconds } = runAlone("solve", input);
    if (result.refusal) report(`refusing ${describeSystem(input)}`, seconds, "s", { atMost: 1 });
    else report(`solving ${describeSystem(input)}`, seconds, "s", {}, result.warning);
  }
}
