/**
 * npm run bench -- [PART]... [--against COMMIT] [--seed N]
 *
 * With no part named it runs all but the soak. It exits with 1 on a regression, and lists the targets missed.
 */
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { benchApp, benchSetupDrag, soak } from "./browser.js";
import { benchFormulas, benchTestBed } from "./formulas.js";
import { benchJobs } from "./jobs.js";
import { benchCheck } from "./check.js";
import { benchLimits } from "./limits.js";
import { engineAt, LAST_RELEASE } from "./other-commit.js";
import { benchPlanning } from "./planning.js";
import { missed } from "./report.js";
import { benchSetups } from "./setups.js";
import { benchSimulation } from "./simulation.js";
import { benchRates, benchSolver, benchValueIteration } from "./solver.js";

const PARTS = {
  solver: benchSolver,
  "value-iteration": benchValueIteration,
  rates: benchRates,
  "set-ups": benchSetups,
  "set-up-drag": benchSetupDrag,
  limits: benchLimits,
  planning: benchPlanning,
  simulation: benchSimulation,
  formulas: benchFormulas,
  "test-bed": benchTestBed,
  jobs: benchJobs,
  check: benchCheck,
  app: benchApp,
  soak,
};
const NEED_OTHER_COMMIT = ["solver", "planning", "simulation"];
/** The solver's constants were tuned on seeds up to 300, so the figures come from another. */
const SEED = "2005";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: "string", default: LAST_RELEASE },
    seed: { type: "string", default: SEED },
  },
});
const chosen = positionals.length > 0 ? positionals : Object.keys(PARTS).slice(0, -1);
if (!chosen.every((name) => name in PARTS))
  throw new Error(`The parts are ${Object.keys(PARTS).join(", ")}.`);
const compares = chosen.some((name) => NEED_OTHER_COMMIT.includes(name));
const other = compares ? await engineAt(values.against) : undefined;

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`);
for (const name of chosen) await PARTS[name]({ seed: Number(values.seed), other });

if (missed.length > 0)
  console.log(`\nTargets missed:\n${missed.map((name) => `- ${name}`).join("\n")}`);
