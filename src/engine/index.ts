/** The library. Everything exported here is promised to keep working, so export little. */
export { compare, cost, plan, simulate, solve } from "./commands.ts";
export { ScenarioError } from "./common/index.ts";
export type {
  CompareOptions,
  CompareResult,
  CostResult,
  Options,
  PlanResult,
  SimulateResult,
  SolveResult,
} from "./results.ts";
export type { ScenarioInput as Scenario } from "./scenario/index.ts";
