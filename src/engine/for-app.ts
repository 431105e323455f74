/**
 * All that the app takes from above the solver and the simulator. Only its workers run this, and
 * they fetch it after the first map. The page takes types alone.
 */
export { plan } from "./commands.ts";
export {
  comparePolicies,
  forRanking,
  measureGaps,
  whatToMake,
  type NextItem,
  type WhatToMake,
} from "./comparison/index.ts";
export { markAnswers } from "./marking/index.ts";
export {
  leastEvenStocks,
  surveyStocks,
  type Objective,
  type StockPoint,
  type Survey,
  type SurveyRequest,
} from "./planning/index.ts";
export type { CommandProgress, PlanResult } from "./results.ts";
