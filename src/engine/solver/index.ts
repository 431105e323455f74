/** Exact answers for up to three items. In the app, only workers run this. */
export type { Accuracy } from "./accuracy.ts";
export { resolvePolicy } from "./best-delta.ts";
export { costOptimum, type CostOptimum } from "./cost-model.ts";
export { traceCurves, type Curve, type Point } from "./curves.ts";
export { Effort, type Progress, type ProgressListener } from "./effort.ts";
export { finiteHorizon, type Horizon } from "./horizon.ts";
export { isConverged, longRun, type Estimate, type LongRun } from "./long-run.ts";
export { probabilityReach } from "./reach.ts";
