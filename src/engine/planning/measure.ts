import { LIMITS } from "../model/limits.ts";
import { isPlain, type Policy } from "../model/policies.ts";
import type { Scenario } from "../model/scenario.ts";
import { withStocks } from "../model/system.ts";
import { runSimulation } from "../simulation/run.ts";
import { resolvePolicy } from "../solver/best-delta.ts";
import { Effort } from "../solver/effort.ts";
import { longRun } from "../solver/long-run.ts";
import type { Measure } from "./search.ts";
import { priced, stockSpaceOf } from "./stock-space.ts";

/** Whether these stocks are past the limits of exact solving, under a policy that can be simulated. */
function isSimulated(policy: Policy, stocks: readonly number[]): boolean {
  const tooDeep =
    stocks.length === 3 &&
    Math.max(...stocks) > LIMITS.baseStockOfThree &&
    policy.name !== "optimal";
  return (stocks.length > LIMITS.exactItems || tooDeep) && !isPlain(policy, "fcfs");
}

/** Measures stocks under the scenario's policy: exactly if that can be done, else by simulation. */
export function stockMeasure(scenario: Scenario, effort = new Effort()): Measure {
  const space = stockSpaceOf(scenario);
  return (stocks, rough) => {
    const system = withStocks(space.system, stocks);
    if (isSimulated(scenario.policy, stocks)) {
      const [run] = runSimulation(system, [scenario.policy], scenario).measures();
      return priced(space, run);
    }
    const policy = resolvePolicy(system, scenario.policy, { effort });
    const run = longRun(system, policy, { effort, accuracy: rough ? "rough" : "full" });
    return priced(space, run, !rough);
  };
}
