/** How a machine differs from the thesis's: variable times, set-ups, and when it may change item. */
import { LIMITS, ScenarioError } from "../common/index.ts";
import type { Machine } from "../process/index.ts";
import { serviceRateOf, type RateFields } from "./rates.ts";

/** The fields of a scenario that describe its machine. */
export interface MachineFields {
  classes: readonly { setupTime?: number; setupCost?: number; minRun?: number }[];
  machine?: Partial<Omit<Machine, "setupTimes">>;
}

/** The field, if any, by which a change to this item is not free. */
function whyInRuns({
  setupTime,
  setupCost,
  minRun = 1,
}: MachineFields["classes"][number]): "setupTime" | "setupCost" | "minRun" | undefined {
  return setupTime ? "setupTime" : setupCost ? "setupCost" : minRun > 1 ? "minRun" : undefined;
}

export function machineOf({ classes, machine = {} }: MachineFields): Machine {
  const setupTimes = classes.map((item) => item.setupTime ?? 0);
  return {
    switching: machine.switching ?? (classes.some(whyInRuns) ? "after-run" : "any-time"),
    serviceTimeCv: machine.serviceTimeCv ?? 1,
    setupTimeCv: machine.setupTimeCv ?? 0,
    setupTimes,
  };
}

/** Whether unit times are exponential, and the machine changes item at any moment for free. */
export function hasIdealMachine(scenario: MachineFields): boolean {
  const { switching, serviceTimeCv } = machineOf(scenario);
  return switching === "any-time" && serviceTimeCv === 1;
}

export function checkMachine(scenario: MachineFields & RateFields): void {
  const { switching, setupTimes } = machineOf(scenario);
  const endless = setupTimes.findIndex(
    (time, i) => time * serviceRateOf(scenario, i) > LIMITS.timeRatio,
  );
  if (endless >= 0) {
    const field = `classes[${endless}].setupTime`;
    throw new ScenarioError(
      field,
      `${field} is as long as making more than ${LIMITS.timeRatio.toLocaleString("en")} units. ` +
        "Check that times and rates are in one unit of time.",
    );
  }
  const first = scenario.classes.findIndex(whyInRuns);
  if (switching !== "any-time" || first < 0) return;
  const key = whyInRuns(scenario.classes[first])!;
  throw new ScenarioError(
    "machine.switching",
    `machine.switching is any-time, which allows no ${key === "minRun" ? "minimum runs" : "set-ups"}, but ` +
      `classes[${first}].${key} is ${scenario.classes[first][key]}. Use after-unit or after-run.`,
  );
}
