/** Which method answers for a policy on a system. This solves nothing, so the page can ask too. */
import { LIMITS, refuse, ScenarioError, type Failure } from "../common/index.ts";
import { isPlain, needsSolving, OPTIMAL, optimumOf, type Policy } from "../policies/index.ts";
import {
  conservesWork,
  firstTops,
  hasOneRate,
  hasPlainDemand,
  idealized,
  isThesisModel,
  losesEverySale,
  statesInBox,
  switchingOf,
  workPerStep,
  type System,
} from "../process/index.ts";
import { systemOf, type Scenario } from "../scenario/index.ts";

/** Why a method cannot answer, in words for the user, or undefined if it can. */
type Obstacle = (system: System, policy: Policy) => Failure | undefined;

/**
 * Each allows a solve of a few seconds. A lattice that is closed, as all sales are lost, is solved
 * once. An open one is solved again at greater depths.
 */
const MOST_WORK_PER_STEP = { closed: 1.5e7, open: 6e6 };
/** A choice has a bit for each. */
const MOST_LOST_ITEMS = 30;

const NO_OLDEST: Failure = {
  field: "policy",
  message:
    "Here the counts of orders do not say which is oldest, so first come, first served has no map and cannot be solved. Simulate it, or choose another rule.",
};

/** Tried in order. The first method with no obstacle answers. evaluate.ts says how. */
export const METHODS = {
  closedForm(system, policy) {
    const isLoneItem = system.items.length === 1 && !system.machine;
    const isInOrder = isPlain(policy, "fcfs") && switchingOf(system) !== "after-run";
    if (hasPlainDemand(system) && (isLoneItem || (isInOrder && conservesWork(system))))
      return undefined;
    return { field: "policy", message: "Only first come, first served has a closed form." };
  },

  lattice(system, policy) {
    if (!isThesisModel(system))
      return { field: "machine", message: "The lattice is for the thesis's model." };
    const { items } = system;
    if (items.length > LIMITS.mappedItems) return tooManyItems(system);
    if (policy.name === "fcfs" && !hasOneRate(system))
      return { ...NO_OLDEST, field: "policy.painted" };
    const deep = items.findIndex((item) => item.baseStock > LIMITS.baseStockOfThree);
    if (items.length < 3 || deep < 0) return undefined;
    return {
      field: `classes[${deep}].baseStock`,
      message:
        `Three items are solved exactly up to a base stock of ${LIMITS.baseStockOfThree}, not ` +
        `${items[deep].baseStock}. Lower it, or use simulate with a rule such as h2m.`,
    };
  },

  semiMarkov(system, policy): Failure | undefined {
    const { items, machine } = system;
    // What is too large for the lattice solver is too large for this one.
    if (isThesisModel(system)) return METHODS.lattice(system, policy);
    const hasOneChoice =
      items.length === 1 || (items.length === 2 && switchingOf(system) === "after-run");
    if (policy.name === "fcfs" && !hasOneChoice) return NO_OLDEST;
    if (machine?.switching === "any-time")
      return {
        field: "machine",
        message:
          "A unit that can be interrupted is solved for only if its time is exponential. Use simulate, or set machine.switching to after-unit.",
      };
    const isClosed = losesEverySale(system);
    if (items.length > (isClosed ? MOST_LOST_ITEMS : LIMITS.mappedItems))
      return tooManyItems(system);
    const tops = firstTops(system);
    const states = statesInBox(tops);
    const fits =
      isClosed && !machine
        ? states <= LIMITS.lostStates
        : workPerStep(system, tops) <= MOST_WORK_PER_STEP[isClosed ? "closed" : "open"];
    if (!fits)
      return {
        field: "classes",
        message: `This system is too large to solve: it needs ${states.toLocaleString("en", { maximumSignificantDigits: 2, notation: states > 1e12 ? "scientific" : "standard" })} states or more. Use simulate with a rule such as lq, or count in pallets or batches.`,
      };
    return machine && policy.name === "optimal"
      ? whyUnsolved(idealized(system), OPTIMAL)
      : undefined;
  },

  /** An optimum has no rule of its own, so even to simulate it takes a solve. */
  simulation(system, policy): Failure | undefined {
    if (!needsSolving(policy)) return undefined;
    const { items } = system;
    const obstacle = whyUnsolved(policy.name === "best" ? system : idealized(system), {
      name: policy.name,
    });
    if (!obstacle || items.length <= LIMITS.mappedItems || losesEverySale(system)) return obstacle;
    return {
      field: "policy",
      message:
        `The optimal policy is out of reach for more than ${LIMITS.mappedItems} items, and this ` +
        `scenario has ${items.length}. Choose a rule such as h2m.`,
    };
  },
} satisfies Record<string, Obstacle>;

export type MethodName = keyof typeof METHODS;
export const ALL_METHODS = Object.keys(METHODS) as MethodName[];
export const EXACT_METHODS = ALL_METHODS.filter((name) => name !== "simulation");

export function methodFor(system: System, policy: Policy): MethodName | undefined {
  return ALL_METHODS.find((name) => !METHODS[name](system, policy));
}

/** Why no exact method can answer. */
function whyUnsolved(system: System, policy: Policy): Failure | undefined {
  const obstacles = EXACT_METHODS.map((name) => METHODS[name](system, policy));
  return obstacles.includes(undefined) ? undefined : obstacles.at(-1);
}

/** Whether the policy, by default the optimum, is solved. A stock that is not given counts as none. */
export function isExact(scenario: Scenario, policy?: Policy): boolean {
  const system = systemOf(
    scenario,
    scenario.classes.map((item) => item.baseStock ?? 0),
  );
  return !whyUnsolved(system, policy ?? optimumOf(system));
}

function tooManyItems({ items }: System): Failure {
  return {
    field: "classes",
    message:
      `Up to ${LIMITS.mappedItems} items can be solved exactly or mapped, and this scenario has ` +
      `${items.length}. Use simulate with a rule such as h2m; only fcfs, or lost sales of every item, stay exact.`,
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

export function checkCostModel(system: System): void {
  if (!isThesisModel(system))
    throw new ScenarioError(
      "machine",
      "The cost model is solved for the ideal machine only, with single units that wait. Use plan to minimize holding cost under a rule, or simulate.",
    );
}
