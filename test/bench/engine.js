import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cost, plan, simulate, solve } from "../../dist/engine/index.js";
import { plainValueIteration } from "./baseline.js";
import { report, scenario, time } from "./report.js";

const ms = (value) => `${Number(value.toPrecision(3))} ms`;

function againstBaseline(name, input, tolerance, atLeast, runs) {
  const before = time(() => solve(input), runs, Math.ceil(runs / 2));
  let plain;
  const baseline = time(() => (plain = plainValueIteration(input, tolerance)), 1, 0);
  // Timed on both sides of the baseline, as the speed of a shared machine drifts.
  const ours = (before + time(() => solve(input), runs, 0)) / 2;
  assert.ok(Math.abs(plain - solve(input).fillRate) < 3 * tolerance, "the two methods must agree");
  report(name, baseline / ours, "×", { atLeast }, `${ms(ours)} against ${ms(baseline)}`);
  return ours;
}

/** In a process of its own: the peak resident memory in MB and the states. */
function memoryOf(command, input) {
  const script = `
    import * as engine from ${JSON.stringify(new URL("../../dist/engine/index.js", import.meta.url))};
    let states = 0;
    engine.${command}(${JSON.stringify(input)}, { onProgress: ({ note }) => (states = Number(note.replace(/\\D/g, ""))) });
    console.log(JSON.stringify({ peak: process.resourceUsage().maxRSS / 1024, states }));`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "--eval", script]));
}

export function benchSolver() {
  plainValueIteration(scenario(0.7, [3, 3]), 1e-7);
  plainValueIteration(scenario(0.7, [3, 3, 3]), 1e-6);
  againstBaseline("two classes, ρ 0.9, S 9", scenario(0.9, [9, 9]), 1e-7, 100, 41);
  const [usual, heavy] = [0.9, 0.999].map((load) => time(() => solve(scenario(load, [9, 9])), 21));
  report("ρ 0.999 against ρ 0.9, S 9", heavy / usual, "×", { atMost: 3 }, ms(heavy));
  againstBaseline("two classes, ρ 0.95, S 18", scenario(0.95, [18, 18]), 1e-7, 200, 11);
  const three = againstBaseline("three classes, ρ 0.9, S 8", scenario(0.9, [8, 8, 8]), 1e-6, 30, 3);
  report("  its time", three / 1000, "s", { atMost: 5 });
  report("  its peak memory", memoryOf("solve", scenario(0.9, [8, 8, 8])).peak, "MB", {
    atMost: 300,
  });

  const [shallow, deep] = [9, 90].map((stock) => scenario(0.95, [stock, stock]));
  report(
    "ρ 0.95, S 90",
    time(() => solve(deep), 3, 0) / 1000,
    "s",
    { atMost: 3 },
    `S 9 takes ${ms(time(() => solve(shallow)))}`,
  );
  const [small, large] = [shallow, deep].map((input) => memoryOf("solve", input));
  const inStep = Math.floor(large.states / small.states);
  const detail = `${Math.round(large.peak)} MB for ${large.states} states, ${Math.round(small.peak)} MB for ${small.states}`;
  report(
    "  its peak memory, against S 9",
    large.peak / small.peak,
    "×",
    { atMost: inStep },
    detail,
  );
}

export function benchPlanning() {
  const target = { ...scenario(0.9, [0, 0], [2, 1]), goal: { targetFillRate: 0.95 } };
  report(
    "P2, ρ 0.9, demand 2 : 1, target 0.95",
    time(() => plan(target), 3) / 1000,
    "s",
    { atMost: 2 },
    `${plan(target).evaluations} stocks tried`,
  );
  const item = { demandRate: 0.45, backorderCost: 100 / 0.45 };
  report(
    "P6, ρ 0.9, bλ 100",
    time(() => cost({ serviceRate: 1, classes: [item, item] }), 3) / 1000,
    "s",
    { atMost: 1 },
  );
}

export function benchSimulation() {
  const demands = 3e6;
  for (const [count, stock, policy, atLeast] of [
    [2, 9, "optimal", 5],
    [2, 9, "h2", 5],
    [50, 2, "h2m", 1],
    [50, 2, "fcfs", 1],
  ]) {
    const input = { ...scenario(0.9, Array(count).fill(stock)), policy, demands };
    report(
      `simulating ${count} classes, ${policy}`,
      demands / 1000 / time(() => simulate(input), 3),
      "M/s",
      { atLeast },
    );
  }
  const [short, long] = [1e6, 3e7].map(
    (demands) => memoryOf("simulate", { ...scenario(0.9, [9, 9]), policy: "fcfs", demands }).peak,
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
    report(`intervals that cover, ${count} classes, ${policy}`, covered, "of 100", { atLeast: 88 });
  }
}
