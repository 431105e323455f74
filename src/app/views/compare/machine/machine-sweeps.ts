/** The rules against set-up time and against variability. */
import { mean, nice, ticks } from "d3";
import { machineOf, type Scenario } from "../../../../engine/model/index.ts";
import type { SimulatedMeasures } from "../../../../engine/simulation/index.ts";
import { withMachine, withSetupTimes } from "../../../state/edits.ts";
import { tidy } from "../../../state/scenarios.ts";
import type { Task } from "../../../workers/channel.ts";
import { gather, type Slot } from "../../../workers/tasks.ts";
import { askRun, tellingSetupTime, type MachineRequest } from "./entrants.ts";

interface Trait {
  /** As in “Fill rate against …”, and in “at … of 0.2”. */
  name: string;
  quantity: string;
  axisTitle: string;
  of(scenario: Scenario): number;
  values(scenario: Scenario): number[];
  apply(scenario: Scenario, value: number): Scenario;
}

/** A sweep of set-up time goes to twice the machine's own, or twice one that tells if that is longer. */
const SETUP_SWEEP = { reach: 2, steps: 5 };
/** From fixed times to twice the spread of exponential ones, which few real machines pass. */
const VARIABILITIES = [0, 0.5, 1, 1.5, 2];
/** A chart takes some thirty runs, and needs fewer digits than the table. */
const SHARE_OF_DEMANDS = 1 / 5;

const meanSetupTime = (scenario: Scenario): number => tidy(mean(machineOf(scenario).setupTimes)!);

export const TRAITS = {
  setup: {
    name: "set-up time",
    quantity: "a set-up time",
    axisTitle: "Mean set-up time",
    of: meanSetupTime,
    values(scenario) {
      const { reach, steps } = SETUP_SWEEP;
      const top = reach * Math.max(meanSetupTime(scenario), tellingSetupTime(scenario));
      return ticks(...nice(0, top, steps), steps);
    },
    /** Keeps the items' set-up times in proportion, and changes item in one way at every point. */
    apply(scenario, time) {
      const { setupTimes, switching } = machineOf(scenario);
      const own = meanSetupTime(scenario);
      const whole = withMachine(scenario, {
        switching: switching === "any-time" ? "after-unit" : switching,
      });
      return withSetupTimes(whole, (i) => (own ? tidy((time * setupTimes[i]) / own) : time));
    },
  },
  variability: {
    name: "variability",
    quantity: "a variability",
    axisTitle: "Variability of unit times (0 fixed, 1 exponential)",
    of: (scenario) => machineOf(scenario).serviceTimeCv,
    values(scenario) {
      const own = machineOf(scenario).serviceTimeCv;
      return own > VARIABILITIES.at(-1)! ? [...VARIABILITIES, own] : VARIABILITIES;
    },
    apply: (scenario, serviceTimeCv) => withMachine(scenario, { serviceTimeCv }),
  },
} satisfies Record<string, Trait>;

export interface MachineSweepRequest extends MachineRequest {
  against: keyof typeof TRAITS;
}

export interface MachinePoint {
  at: number;
  /** One for each entrant. */
  slots: Slot<SimulatedMeasures>[];
}

export function demandsPerPoint({ demands }: Scenario): number {
  return Math.ceil(SHARE_OF_DEMANDS * demands);
}

export const machineSweepTask: Task<MachineSweepRequest, MachinePoint[]> = async (
  { scenario, entrants, against },
  { ask, publish },
) => {
  const { values, apply } = TRAITS[against];
  const stops = values(scenario);
  const shortened = { ...scenario, demands: demandsPerPoint(scenario) };
  const asked = stops.flatMap((at) =>
    entrants.map(async (entrant) => askRun(ask, apply(shortened, at), entrant)),
  );
  const size = entrants.length;
  const points = (slots: MachinePoint["slots"]): MachinePoint[] =>
    stops.map((at, k) => ({ at, slots: slots.slice(k * size, (k + 1) * size) }));
  return points(await gather(asked, (slots, progress) => publish(points(slots), progress)));
};
