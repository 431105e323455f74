/** A scenario: checking it, scaling it to a system, and what can be done with it. */
import type * as z from "zod/mini";
import { normalize, sum } from "./arithmetic.ts";
import { ScenarioError } from "./errors.ts";
import { LIMITS } from "./limits.ts";
import { checkMachine, hasIdealMachine, keepsArrivalOrder, machineOf } from "./machine.ts";
import { ALL_POLICY_NAMES, isPlain, type Policy, type PolicyName } from "./policies.ts";
import { checkRates, impliedServiceRate, loadOf, serviceRatesOf } from "./rates.ts";
import { checkGoal, checkPolicy, whyUnsuited } from "./scenario-checks.ts";
import { explainIssues } from "./schema-errors.ts";
import { FORMAT_VERSION, scenarioSchema } from "./schema.ts";
import type { System } from "./system.ts";

/**
 * A checked scenario, with its defaults filled in. The fields of the machine are the exception:
 * read them with `serviceRateOf` and `machineOf`.
 */
export type Scenario = z.output<typeof scenarioSchema> & { serviceRate: number };
export type ScenarioItem = Scenario["classes"][number];
export type Goal = NonNullable<Scenario["goal"]>;
export type BackorderCharge = Scenario["backorderCharge"];

/** A scenario as a user writes it. */
export type ScenarioInput = Omit<z.input<typeof scenarioSchema>, "policy"> & {
  policy?: PolicyName | Policy;
};

/** Checks a scenario and fills in its defaults, or throws a ScenarioError that names the fault. */
export function parseScenario(input: unknown): Scenario {
  const scenario = parseShape(input);
  checkRates(scenario);
  checkMachine(scenario);
  if (scenario.classes.every((item) => item.weight === 0)) {
    throw new ScenarioError("classes[0].weight", "Every weight is zero. Give one item a weight.");
  }
  checkPolicy(scenario);
  if (scenario.goal) checkGoal(scenario.goal);
  return scenario;
}

function parseShape(input: unknown): Scenario {
  const version = (input as { version?: unknown } | null)?.version;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw new ScenarioError(
      "version",
      `This scenario is in format version ${version}, from a newer Switchcurve. ` +
        `This one reads version ${FORMAT_VERSION}: update it.`,
    );
  }
  const parsed = scenarioSchema.safeParse(input, { reportInput: true });
  if (!parsed.success) throw explainIssues(parsed.error.issues);
  const { serviceRate = impliedServiceRate(parsed.data.classes) } = parsed.data;
  return { ...parsed.data, serviceRate };
}

export function systemOf(
  scenario: Scenario,
  baseStocks: readonly number[] = required(scenario, "baseStock"),
): System {
  const rates = serviceRatesOf(scenario);
  const fastest = Math.max(...rates);
  const serviceRate = 1 / (1 + sum(scenario.classes.map((item) => item.demandRate / fastest)));
  const weights = normalize(scenario.classes.map((item) => item.weight));
  const items = scenario.classes.map((item, i) => ({
    demandRate: (item.demandRate / fastest) * serviceRate,
    serviceRate: (rates[i] / fastest) * serviceRate,
    baseStock: baseStocks[i],
    weight: weights[i],
    given: {
      demandRate: item.demandRate,
      serviceRate: rates[i],
      holdingCost: item.holdingCost,
      backorderCost: item.backorderCost,
    },
  }));
  const system = { items, serviceRate, load: loadOf(scenario) };
  if (hasIdealMachine(scenario)) return system;
  const machine = machineOf(scenario);
  const setupTimes = machine.setupTimes.map((time) => (time * fastest) / serviceRate);
  return { ...system, machine: { ...machine, setupTimes } };
}

/** The system with base stocks of zero, for a search that finds its own. */
export function unstockedSystemOf(scenario: Scenario): System {
  return systemOf(
    scenario,
    scenario.classes.map(() => 0),
  );
}

/** Whether the optimum is known: there are few enough items to solve, on the ideal machine. */
export function hasExactOptimum(scenario: Scenario): boolean {
  return scenario.classes.length <= LIMITS.exactItems && hasIdealMachine(scenario);
}

/** Whether this policy's measures can be solved for. Otherwise they must be simulated. */
export function canSolve(scenario: Scenario, policy: Policy = scenario.policy): boolean {
  if (isPlain(policy, "fcfs")) return keepsArrivalOrder(machineOf(scenario));
  return hasExactOptimum(scenario);
}

/** The policies that can be run on this scenario, in the table's order. */
export function policiesFor(scenario: Scenario): PolicyName[] {
  const itemCount = scenario.classes.length;
  return ALL_POLICY_NAMES.filter(
    (name) =>
      !whyUnsuited(scenario, name) && (name !== "optimal" || itemCount <= LIMITS.exactItems),
  );
}

/** The same items and rates on the thesis's machine, under `lq` if its policy cannot run there. */
export function onIdealMachine(scenario: Scenario): Scenario {
  const ideal = structuredClone(scenario);
  delete ideal.machine;
  for (const item of ideal.classes) delete item.setupTime;
  return whyUnsuited(ideal, ideal.policy.name) ? { ...ideal, policy: { name: "lq" } } : ideal;
}

/** The scenario with every production rate scaled by one factor, so as to give this load. */
export function withLoad(input: ScenarioInput, load: number): Scenario {
  const { classes } = parseShape({ ...input, serviceRate: 1 });
  if (classes.every((item) => item.serviceRate === undefined)) {
    const demand = sum(classes.map((item) => item.demandRate));
    return parseScenario({ ...input, serviceRate: demand / load || 1 });
  }
  const given = parseShape(input);
  const factor = loadOf(given) / load || 1;
  return parseScenario({
    ...given,
    serviceRate: given.serviceRate * factor,
    classes: given.classes.map((item) =>
      item.serviceRate ? { ...item, serviceRate: item.serviceRate * factor } : item,
    ),
  });
}

export function itemName(classes: readonly { name?: string }[], index: number): string {
  return classes[index].name?.trim() || `Item ${index + 1}`;
}

/** One optional field of every item, for a command that needs it. */
export function required(scenario: Scenario, key: "baseStock" | "backorderCost"): number[] {
  const advice =
    key === "baseStock"
      ? "Give every item one, or use plan to find them."
      : "The cost model needs one for every item.";
  return scenario.classes.map((item, i) => {
    const field = `classes[${i}].${key}`;
    const value = item[key];
    if (value === undefined) throw new ScenarioError(field, `${field} is missing. ${advice}`);
    return value;
  });
}
