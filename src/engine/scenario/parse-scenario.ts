/** Checks what a user wrote. It is apart from scenario.ts so that a worker can start without zod. */
import { ScenarioError, sum } from "../common/index.ts";
import { checkGoal, checkPolicy } from "./checks.ts";
import { checkMachine } from "./machine.ts";
import { checkRates, impliedServiceRate, loadOf } from "./rates.ts";
import type { Scenario, ScenarioInput } from "./scenario.ts";
import { explainIssues } from "./schema-errors.ts";
import { FORMAT_VERSION, scenarioSchema } from "./schema.ts";
import { stillHolds } from "./warnings.ts";

/**
 * Checks a scenario, fills in its defaults and drops the warnings whose cause has gone. Throws a
 * ScenarioError that names the fault.
 */
export function parseScenario(input: unknown): Scenario {
  const scenario = parseShape(input);
  checkRates(scenario);
  checkMachine(scenario);
  if (scenario.classes.every((item) => item.weight === 0)) {
    throw new ScenarioError("classes[0].weight", "Every weight is zero. Give one item a weight.");
  }
  checkPolicy(scenario);
  if (scenario.goal) checkGoal(scenario.goal);
  const warnings = scenario.warnings?.filter((warning) => stillHolds(warning, scenario));
  return warnings ? { ...scenario, warnings } : scenario;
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
