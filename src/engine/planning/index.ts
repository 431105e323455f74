/** Choosing base stocks: the best plan for a goal, and surveys of the stocks around it. */
export { bestPlan, type BestPlan } from "./best-plan.ts";
export { leastEvenStocks } from "./even-stocks.ts";
export type { PlanListener } from "./find-stocks.ts";
export type { Objective, StockPoint } from "./stock-space.ts";
export { surveyStocks, type Survey, type SurveyRequest } from "./survey.ts";
