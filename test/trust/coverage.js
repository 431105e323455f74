/** How often the simulator's 95 % intervals cover a fill rate that is known exactly. */
import { readFileSync } from "node:fs";

/** The least share of intervals that must cover. True 95 % intervals miss it in 1 of 800 checks. */
const LEAST_COVERAGE = 0.9;

const mixedRates = [
  { demandRate: 0.5, serviceRate: 1, baseStock: 5 },
  { demandRate: 0.6, serviceRate: 2, baseStock: 4 },
];

const withSetups = readFileSync(new URL("../reference/wider-cases.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .filter(({ kind, scenario }) => kind === "machine" && scenario.classes[0].setupTime > 0);

/** Where `exact` is absent, `solve` gives it. */
export const COVERAGE_CASES = [
  ...[
    ["fixed times", 0],
    ["a coefficient of variation of 2", 2],
  ].map(([name, serviceTimeCv]) => ({
    name,
    scenario: { classes: mixedRates, policy: "fcfs", machine: { serviceTimeCv } },
  })),
  ...withSetups.map(({ scenario, expect }) => ({
    name: `set-ups, ${scenario.classes.length} items, ${scenario.policy} ${scenario.machine.switching}`,
    scenario,
    exact: expect.fillRate,
  })),
  longSetups(),
];

/**
 * Set-ups so long that the machine is never idle, so that the interval comes from batch means.
 * With one unit of stock, an item is in stock from the end of its run until its next demand. That
 * comes within its rival's set-up all but surely, so it is in stock for 1 / λ in each round, and a
 * round lasts Σ set-up times / (1 − ρ).
 */
function longSetups() {
  const item = { demandRate: 0.3, serviceRate: 1, setupTime: 60, baseStock: 1 };
  return {
    name: "set-ups, never idle",
    scenario: { classes: [item, item], policy: "cyclic" },
    exact: 1 / item.demandRate / ((2 * item.setupTime) / (1 - 2 * item.demandRate)),
  };
}

/** The share of the seeds from 1 on whose interval covers the case's exact fill rate. */
export function coverageOf(engine, { scenario, exact }, seeds, demands) {
  const fillRate = exact ?? engine.solve(scenario).fillRate;
  let covered = 0;
  for (let seed = 1; seed <= seeds; seed++) {
    const run = engine.simulate({ ...scenario, seed, demands });
    if (Math.abs(run.fillRate - fillRate) <= run.halfWidth) covered++;
  }
  return covered / seeds;
}

/** Prints each case's coverage, and returns how many cases fall short. */
export function checkCoverage(engine, seeds = 200, demands = 100_000) {
  return COVERAGE_CASES.filter((trial) => {
    const coverage = coverageOf(engine, trial, seeds, demands);
    const failed = coverage < LEAST_COVERAGE;
    const verdict = failed ? "FAILED " : "";
    console.log(`${verdict}${trial.name}: ${Math.round(coverage * seeds)} of ${seeds} cover`);
    return failed;
  }).length;
}
