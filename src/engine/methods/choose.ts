/** Which method answers for a policy on a system. This solves nothing, so the page can ask too. */
import { LIMITS, refuse, ScenarioError, type Failure } from "../common/index.ts";
import { isPlain, OPTIMAL, type Policy } from "../policies/index.ts";
import { hasOneRate, idealized, needsSetups, switchingOf, type System } from "../process/index.ts";
import { systemOf, type Scenario } from "../scenario/index.ts";

/** Why a method cannot answer, in words for the user, or undefined if it can. */
type Obstacle = (system: System, policy: Policy) => Failure | undefined;

/** Tried in order. The first method with no obstacle answers. evaluate.ts says how. */
export const METHODS = {
  closedForm(system, policy) {
    const isLoneItem = system.items.length === 1 && !system.machine;
    const isInOrder = isPlain(policy, "fcfs") && switchingOf(system) !== "after-run";
    if (isLoneItem || (isInOrder && !needsSetups(system))) return undefined;
    return { field: "policy", message: "Only first come, first served has a closed form." };
  },

  lattice(system, policy) {
    const { items } = system;
    if (system.machine)
      return {
        field: "machine",
        message:
          "Only the ideal machine is solved exactly: one with no set-ups, exponential unit times, " +
          "and a free change of item at any time. Use simulate or plan. Only fcfs stays exact, if " +
          "there are no set-ups or runs.",
      };
    if (items.length > LIMITS.mappedItems) return tooManyItems(system);
    if (policy.name === "fcfs" && !hasOneRate(system))
      return {
        field: "policy.painted",
        message:
          "With unequal rates the orders do not say which is oldest, so first come, first served " +
          "has no map to paint over. Paint over another rule.",
      };
    const deep = items.findIndex((item) => item.baseStock > LIMITS.baseStockOfThree);
    if (items.length < 3 || deep < 0) return undefined;
    return {
      field: `classes[${deep}].baseStock`,
      message:
        `Three items are solved exactly up to a base stock of ${LIMITS.baseStockOfThree}, not ` +
        `${items[deep].baseStock}. Lower it, or use simulate with a rule such as h2m.`,
    };
  },

  /** The optimum has no rule of its own, so even to simulate it takes a solve. */
  simulation(system, policy): Failure | undefined {
    const count = system.items.length;
    if (policy.name !== "optimal") return undefined;
    if (count <= LIMITS.mappedItems) return METHODS.lattice(idealized(system), policy);
    return {
      field: "policy",
      message:
        `The optimal policy is out of reach for more than ${LIMITS.mappedItems} items, and this ` +
        `scenario has ${count}. Choose a rule such as h2m.`,
    };
  },
} satisfies Record<string, Obstacle>;

export type MethodName = keyof typeof METHODS;
export const ALL_METHODS = Object.keys(METHODS) as MethodName[];
export const EXACT_METHODS = ALL_METHODS.filter((name) => name !== "simulation");

export function methodFor(system: System, policy: Policy): MethodName | undefined {
  return ALL_METHODS.find((name) => !METHODS[name](system, policy));
}

/** Whether the policy, by default the optimum, is solved. A stock that is not given counts as none. */
export function isExact(scenario: Scenario, policy: Policy = OPTIMAL): boolean {
  const system = systemOf(
    scenario,
    scenario.classes.map((item) => item.baseStock ?? 0),
  );
  return EXACT_METHODS.some((name) => !METHODS[name](system, policy));
}

function tooManyItems({ items }: System): Failure {
  return {
    field: "classes",
    message:
      `Up to ${LIMITS.mappedItems} items can be solved exactly or mapped, and this scenario has ` +
      `${items.length}. Use simulate with a rule such as h2m; only fcfs stays exact.`,
  };
}

export function checkWindow(system: System, window?: number): void {
  if (window === undefined) return;
  const count = system.items.length;
  if (count > LIMITS.mappedItems) refuse(tooManyItems(system));
  if (count === 3 && window > LIMITS.windowOfThree)
    throw new ScenarioError(
      "window",
      `With three items the window must be at most ${LIMITS.windowOfThree}.`,
    );
}
