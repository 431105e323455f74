/** What the lattice solver takes. Anything else is refused at once, with what to do instead. */
import {
  hasOneRate,
  isPlain,
  keepsArrivalOrder,
  LIMITS,
  POLICIES,
  ScenarioError,
  type Policy,
  type System,
} from "../model/index.ts";

export function checkSolvable(system: System, policy: Policy, window?: number): void {
  const { items, machine } = system;
  const closed = isPlain(policy, "fcfs") && (!machine || keepsArrivalOrder(machine));
  if ((machine && !closed) || POLICIES[policy.name].needsWholeUnits) {
    throw new ScenarioError(
      "machine",
      "Set-ups, runs and unit times that are not exponential cannot be solved exactly. Use simulate.",
    );
  }
  if (policy.name === "fcfs" && !closed && !hasOneRate(system)) {
    throw new ScenarioError(
      "policy.painted",
      "With unequal rates the orders do not say which is oldest, so first come, first served has " +
        "no map to paint over. Paint over another rule.",
    );
  }
  if (items.length > LIMITS.exactItems && !(closed && window === undefined)) {
    throw new ScenarioError(
      "classes",
      `Up to ${LIMITS.exactItems} items can be solved exactly or mapped, and this scenario has ` +
        `${items.length}. Use simulate with a rule such as h2m; only fcfs stays exact.`,
    );
  }
  if (items.length !== 3) return;
  const deep = items.findIndex((item) => item.baseStock > LIMITS.baseStockOfThree);
  if (deep >= 0 && !closed) {
    throw new ScenarioError(
      `classes[${deep}].baseStock`,
      `Three items are solved exactly up to a base stock of ${LIMITS.baseStockOfThree}, not ` +
        `${items[deep].baseStock}. Lower it, or use simulate with a rule such as h2m.`,
    );
  }
  if ((window ?? 0) > LIMITS.windowOfThree) {
    throw new ScenarioError(
      "window",
      `With three items the window must be at most ${LIMITS.windowOfThree}.`,
    );
  }
}
