/** A scenario: scaling it to a system, and what can be done with it. */
import type * as z from "zod/mini";
import { LIMITS, normalize, ScenarioError, sum } from "../common/index.ts";
import { ALL_POLICY_NAMES, optimumOf, type Policy, type PolicyName } from "../policies/index.ts";
import { orderSizesOf, type System } from "../process/index.ts";
import { whyUnsuited } from "./checks.ts";
import { hasIdealMachine, machineOf } from "./machine.ts";
import { loadOf, serviceRatesOf } from "./rates.ts";
import type { scenarioSchema } from "./schema.ts";

/**
 * A checked scenario, with its defaults filled in. The fields of the machine are the exception:
 * read them with `serviceRateOf` and `machineOf`.
 */
export type Scenario = z.output<typeof scenarioSchema> & { serviceRate: number };
export type ScenarioItem = Scenario["classes"][number];
export type Goal = NonNullable<Scenario["goal"]>;
/** A scenario as a user writes it. */
export type ScenarioInput = Omit<z.input<typeof scenarioSchema>, "policy"> & {
  policy?: PolicyName | Policy;
};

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
    isLost: item.shortage === "lost",
    sizes: orderSizesOf(item.orderSize),
    minRun: item.minRun ?? 1,
    given: {
      demandRate: item.demandRate,
      serviceRate: rates[i],
      holdingCost: item.holdingCost,
      backorderCost: item.backorderCost,
      setupTime: item.setupTime || undefined,
      setupCost: item.setupCost,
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

/** The policies that are worth running on this scenario, in the table's order. */
export function policiesFor(scenario: Scenario): PolicyName[] {
  const { classes } = scenario;
  const isSmall = classes.length <= LIMITS.mappedItems;
  const isApt: Partial<Record<PolicyName, boolean>> = {
    optimal: isSmall || classes.every((item) => item.shortage === "lost"),
    best: !hasIdealMachine(scenario) && isSmall,
    runRatio: classes.some(({ minRun = 1 }) => minRun > 1),
  };
  return ALL_POLICY_NAMES.filter((name) => !whyUnsuited(scenario, name) && isApt[name] !== false);
}

/** The same items and rates on the thesis's machine, under `lq` if its policy cannot run there. */
export function onIdealMachine(scenario: Scenario): Scenario {
  const ideal = structuredClone(scenario);
  delete ideal.machine;
  for (const item of ideal.classes)
    for (const key of ["setupTime", "setupCost", "minRun"] as const) delete item[key];
  return whyUnsuited(ideal, ideal.policy.name) ? { ...ideal, policy: { name: "lq" } } : ideal;
}

/** The scenario as a search for stocks takes it. */
export function withoutStocks(scenario: Scenario): Scenario {
  return {
    ...scenario,
    classes: scenario.classes.map((item) => ({ ...item, baseStock: undefined })),
  };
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

/** The policy that no other beats on the scenario's machine. */
export function optimumFor(scenario: Scenario): Policy {
  return optimumOf(unstockedSystemOf(scenario));
}
