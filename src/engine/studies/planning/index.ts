/** Choosing base stocks: the best plan for a goal, and surveys of the stocks around it. */
export { bestPlan, type BestPlan } from "./best-plan.ts";
export type { PlanListener } from "./find-stocks.ts";
export { leastEvenStocks } from "./marginal-analysis.ts";
export { holdingCostOf, type Objective, type StockPoint } from "./stock-space.ts";
export { surveyStocks, type Survey, type SurveyRequest } from "./survey.ts";
