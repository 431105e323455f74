import type * as z from "zod/mini";
import { normalize, sum } from "./arithmetic.ts";
import { ScenarioError } from "./errors.ts";
import { LIMITS } from "./limits.ts";
import type { Policy, PolicyName } from "./policies.ts";
import { explainIssues } from "./schema-errors.ts";
import { FORMAT_VERSION, scenarioSchema } from "./schema.ts";
import type { System } from "./system.ts";

/** A checked scenario, with its defaults filled in. */
export type Scenario = z.output<typeof scenarioSchema>;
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
  checkLoad(loadOf(scenario));
  if (scenario.classes.every((item) => item.weight === 0)) {
    throw new ScenarioError("classes[0].weight", "Every weight is zero. Give one class a weight.");
  }
  checkPolicy(scenario.policy, scenario.classes.length);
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
  return parsed.data;
}

export function systemOf(
  scenario: Scenario,
  baseStocks: readonly number[] = required(scenario, "baseStock"),
): System {
  const load = loadOf(scenario);
  const serviceRate = 1 / (1 + load);
  const weights = normalize(scenario.classes.map((item) => item.weight));
  const items = scenario.classes.map((item, i) => ({
    demandRate: (item.demandRate / scenario.serviceRate) * serviceRate,
    serviceRate,
    baseStock: baseStocks[i],
    weight: weights[i],
  }));
  return { items, serviceRate, load };
}

export function loadOf({
  classes,
  serviceRate,
}: Pick<Scenario, "classes" | "serviceRate">): number {
  return sum(classes.map((item) => item.demandRate / serviceRate));
}

/** Whether there are few enough classes to solve. Past that, policies are simulated. */
export function isExact({ classes }: Scenario): boolean {
  return classes.length <= LIMITS.exactItems;
}

/** The scenario with the machine's rate set to give this load. */
export function withLoad(input: ScenarioInput, load: number): Scenario {
  const { classes } = parseShape({ ...input, serviceRate: 1 });
  const demand = sum(classes.map((item) => item.demandRate));
  return parseScenario({ ...input, serviceRate: demand / load || 1 });
}

export function itemName(classes: readonly { name?: string }[], index: number): string {
  return classes[index].name?.trim() || `Item ${index + 1}`;
}

/** One optional field of every class, for a command that needs it. */
export function required(scenario: Scenario, key: "baseStock" | "backorderCost"): number[] {
  const advice =
    key === "baseStock"
      ? "Give every class one, or use plan to find them."
      : "The cost model needs one for every class.";
  return scenario.classes.map((item, i) => {
    const field = `classes[${i}].${key}`;
    const value = item[key];
    if (value === undefined) throw new ScenarioError(field, `${field} is missing. ${advice}`);
    return value;
  });
}

export function checkLoad(load: number): void {
  const refuse = (message: string): never => {
    throw new ScenarioError("serviceRate", message);
  };
  const shown = Number(load.toPrecision(10));
  if (load >= 1) {
    refuse(
      `Demand outruns the machine: the load ρ is ${shown}, and orders would pile up without end. ` +
        `Keep ρ at ${LIMITS.load} or below.`,
    );
  }
  if (shown > LIMITS.load) refuse(`The load ρ is ${shown}. Keep it at ${LIMITS.load} or below.`);
  if (!(load > 0)) refuse("There is no demand. The load ρ must be above zero.");
}

function checkPolicy({ name, delta, order, painted = [] }: Policy, classes: number): void {
  const refuse = (key: string, message: string): never => {
    throw new ScenarioError(`policy.${key}`, `policy.${key} ${message}.`);
  };
  if (name === "delta" && classes !== 2)
    refuse("name", `is delta, which needs two classes, not ${classes}`);
  if (delta !== undefined && name !== "delta") refuse("delta", "belongs to the delta policy only");
  if (order && name !== "priority") refuse("order", "belongs to the priority policy only");
  if (
    order &&
    (order.length !== classes || new Set(order).size !== classes || Math.max(...order) !== classes)
  ) {
    refuse("order", `must list each class number from 1 to ${classes} once`);
  }
  painted.forEach((cell, i) => {
    const made = cell[classes];
    if (cell.length !== classes + 1 || made > classes || !(cell[made - 1] > 0)) {
      refuse(
        `painted[${i}]`,
        `must give the orders of ${classes} classes, then a class that has an order`,
      );
    }
  });
}

function checkGoal({ budget, minimize, targetFillRate, anyPolicy }: Goal): void {
  const hasTarget = targetFillRate !== undefined;
  if (budget === undefined ? !hasTarget : hasTarget || minimize) {
    throw new ScenarioError(
      "goal",
      "goal must give either a budget, or a targetFillRate and what to minimize.",
    );
  }
  if (anyPolicy && minimize !== "holding") {
    throw new ScenarioError("goal.anyPolicy", 'goal.anyPolicy needs "minimize": "holding".');
  }
}
