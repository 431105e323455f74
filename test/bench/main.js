/** npm run bench -- [solver] [planning] [simulation] [app] [soak]. With no name, all but the soak. */
import { cpus } from "node:os";
import { benchApp, soak } from "./browser.js";
import { benchPlanning, benchSimulation, benchSolver } from "./engine.js";

const PARTS = {
  solver: benchSolver,
  planning: benchPlanning,
  simulation: benchSimulation,
  app: benchApp,
  soak,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS).slice(0, -1);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`);
for (const name of chosen) {
  if (!(name in PARTS)) throw new Error(`The parts are ${Object.keys(PARTS).join(", ")}.`);
  await PARTS[name]();
}
