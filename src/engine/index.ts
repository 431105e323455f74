/** The library. Everything exported here is promised to keep working, so export little. */
export { cost, plan, simulate, solve } from "./commands.ts";
export { compare, type CompareOptions, type CompareResult } from "./compare.ts";
export { ScenarioError, type ScenarioInput as Scenario } from "./model/index.ts";
export type { CostResult, Options, PlanResult, SimulateResult, SolveResult } from "./results.ts";
