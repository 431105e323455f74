import { LIMITS } from "../model/limits.ts";
import { isPlain } from "../model/policies.ts";
import type { Scenario } from "../model/scenario.ts";
import { withStocks } from "../model/system.ts";
import { runSimulation } from "../simulation/run.ts";
import { resolvePolicy } from "../solver/best-delta.ts";
import { Effort } from "../solver/effort.ts";
import { longRun } from "../solver/long-run.ts";
import type { Measure } from "./search.ts";
import { priced, stockSpaceOf } from "./stock-space.ts";

/** A rough answer is good to about a hundredth of a point. */
const ROUGH = 2000;

export function isSimulated({ classes, policy }: Pick<Scenario, "classes" | "policy">): boolean {
  return classes.length > LIMITS.exactClasses && !isPlain(policy, "fcfs");
}

/** Measures stocks under the scenario's policy: exactly if that can be done, else by simulation. */
export function stockMeasure(scenario: Scenario, effort = new Effort()): Measure {
  const space = stockSpaceOf(scenario);
  return (stocks, rough) => {
    const system = withStocks(space.system, stocks);
    if (isSimulated(scenario)) {
      const [run] = runSimulation(system, [scenario.policy], scenario).measures();
      return priced(space, run, run.halfWidth);
    }
    const policy = resolvePolicy(system, scenario.policy, { effort });
    // Three classes are slow enough that a hundredfold slack is most of what can be saved.
    const slack = rough ? ROUGH / 20 ** Math.max(0, stocks.length - 2) : 1;
    const run = longRun(system, policy, { effort, slack });
    return priced(space, run, run.errorEstimate, !rough);
  };
}
