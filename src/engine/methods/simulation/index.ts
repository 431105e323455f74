/** The seeded simulator, for any system. */
export { evaluationOf } from "./estimate.ts";
export { COMPLETION } from "./events.ts";
export { runSimulation, startSimulation, type RunOptions } from "./run.ts";
export { Simulation, type Activity } from "./simulation.ts";
