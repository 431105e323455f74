/** The seeded simulator. In the app, only workers run this. */
export { COMPLETION } from "./events.ts";
export { extendRun, runSimulation, startSimulation, tableFor } from "./run.ts";
export type { Activity, Contender, SimulatedMeasures, SimulationRun } from "./types.ts";
