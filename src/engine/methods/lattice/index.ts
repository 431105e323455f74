/** The ideal machine with up to three items, by value and policy iteration. */
export type { Accuracy } from "./accuracy.ts";
export { costOptimum, type CostOptimum } from "./cost-model.ts";
export { finiteHorizon, type Horizon } from "./horizon.ts";
export { startKernel } from "./kernel.ts";
export { longRun, type SolveOptions } from "./long-run.ts";
