/** How a machine differs from the thesis's: variable times, set-ups, and when it may change item. */
import { LIMITS, ScenarioError } from "../common/index.ts";
import { hasSetups, type Machine } from "../process/index.ts";
import { serviceRateOf, type RateFields } from "./rates.ts";

/** The fields of a scenario that describe its machine. */
export interface MachineFields {
  classes: readonly { setupTime?: number }[];
  machine?: Partial<Omit<Machine, "setupTimes">>;
}

export function machineOf({ classes, machine = {} }: MachineFields): Machine {
  const setupTimes = classes.map((item) => item.setupTime ?? 0);
  return {
    switching: machine.switching ?? (hasSetups({ setupTimes }) ? "after-run" : "any-time"),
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
  const first = setupTimes.findIndex((time) => time > 0);
  if (switching !== "any-time" || first < 0) return;
  throw new ScenarioError(
    "machine.switching",
    `machine.switching is any-time, which allows no set-ups, but classes[${first}].setupTime is ` +
      `${setupTimes[first]}. Use after-unit or after-run.`,
  );
}
