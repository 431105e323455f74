/** What is measured and minimised, and how far each figure can be trusted. */
export { fillRateCeiling, fillRateFloor, holdingCostFloor, transferGain } from "./bounds.ts";
export {
  differenceOf,
  estimateOf,
  gapOf,
  itemEstimateOf,
  referenceOf,
  whyUnranked,
  withIntervals,
  type Estimate,
  type Evaluation,
  type Gap,
  type ItemKey,
  type MeasuresWithErrors,
  type Run,
} from "./evaluation.ts";
export {
  aggregate,
  geometricMeasures,
  machineMeasures,
  meanWait,
  MEASURES,
  worstItem,
  type ItemMeasures,
  type Measure,
  type MeasureName,
  type Measures,
} from "./measures.ts";
export {
  BACKORDER_CHARGES,
  chargeRate,
  costAt,
  costOf,
  OBJECTIVES,
  type BackorderCharge,
  type CostRates,
} from "./objectives.ts";
export {
  combinedTrust,
  CONVERGED_ERROR,
  costTrust,
  distrusted,
  simulatedTrust,
  solvedTrust,
  warned,
  warningOf,
  type Trust,
} from "./trust.ts";
export { fillRateNotes, WEIGHTING_NAMES, weightingOf, type FillRateNotes } from "./weighting.ts";
