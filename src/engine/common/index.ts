/** What every other folder needs: arithmetic, errors, limits and random numbers. */
export {
  clamp,
  dot,
  hashOf,
  integers,
  lastWhere,
  leastBy,
  normalize,
  rounded,
  sum,
  zeros,
} from "./arithmetic.ts";
export {
  Effort,
  EffortSpent,
  VISITS_PER_ALLOWANCE,
  type Progress,
  type ProgressListener,
} from "./effort.ts";
export { orRefusal, refuse, ScenarioError, toFailure, type Failure } from "./errors.ts";
export { LIMITS } from "./limits.ts";
export { familyStream, uniformStream, uniformStreams, type Uniform } from "./random.ts";
export {
  halfWidthOf,
  increments,
  serialCorrelation,
  standardScore,
  studentPercentile,
  variance,
  Z_975,
} from "./statistics.ts";
