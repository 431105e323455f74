import { simulate, solve } from "../../dist/engine/index.js";
import { runAlone } from "./limits.js";
import { report, scenario, time } from "./report.js";
import { benchSimulator } from "./simulator.js";

export function benchSimulation() {
  benchSimulator();
  const demands = 3e6;
  for (const [count, stock, policy, atLeast] of [
    [2, 9, "optimal", 5],
    [2, 9, "h2", 5],
    [50, 2, "fcfs", 1],
  ]) {
    const input = { ...scenario(0.9, Array(count).fill(stock)), policy, demands };
    report(
      `simulating ${count} items, ${policy}`,
      demands / 1000 / time(() => simulate(input), 3),
      "M/s",
      { atLeast },
    );
  }
  const [short, long] = [1e6, 3e7].map(
    (demands) => runAlone("simulate", { ...scenario(0.9, [9, 9]), policy: "fcfs", demands }).peak,
  );
  report(
    "  memory of a run 30 times as long",
    long / short,
    "×",
    { atMost: 1.25 },
    `${Math.round(long)} MB`,
  );

  for (const [count, stock, policy] of [
    [10, 3, "fcfs"],
    [2, 9, "optimal"],
    [2, 9, "lq"],
    [2, 9, "h2"],
  ]) {
    const input = { ...scenario(0.9, Array(count).fill(stock)), policy };
    const exact = solve(input).fillRate;
    const runs = Array.from({ length: 100 }, (_, k) => simulate({ ...input, seed: k + 1 }));
    const covered = runs.filter(
      ({ fillRate, halfWidth }) => Math.abs(fillRate - exact) <= halfWidth,
    ).length;
    report(`intervals that cover, ${count} items, ${policy}`, covered, "of 100", { atLeast: 88 });
  }
}
