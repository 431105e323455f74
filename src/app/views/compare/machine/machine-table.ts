/** Each rule on the ideal machine and on another. */
import { canSolve, POLICIES } from "../../../../engine/model/index.ts";
import type { SimulatedMeasures } from "../../../../engine/simulation/index.ts";
import { idealOf } from "../../../state/scenarios.ts";
import type { Task } from "../../../workers/channel.ts";
import type { Performance } from "../../../workers/jobs.ts";
import { forPerformance, gather, type Slot } from "../../../workers/tasks.ts";
import { askRun, type Entrant, type MachineRequest } from "./entrants.ts";

/** Solved, or with many items simulated. */
export type IdealRun = Performance | SimulatedMeasures;

export interface MachineRow extends Entrant, Slot<SimulatedMeasures> {
  /** Absent for a rule that has no meaning on the ideal machine. */
  ideal?: Slot<IdealRun>;
}

interface TableRequest extends MachineRequest {
  /** Whether the machine was made up for a user who has given none. */
  isTrial: boolean;
}

export const machineTableTask: Task<TableRequest, MachineRow[]> = async (
  { scenario, entrants },
  { ask, publish },
) => {
  const ideal = idealOf(scenario);
  const onIdeal = entrants.filter(
    ({ policy, switching }) => !switching && !POLICIES[policy.name].needsWholeUnits,
  );
  const askIdeal = (entrant: Entrant): Promise<IdealRun> =>
    canSolve(ideal, entrant.policy)
      ? ask("performance", { scenario: forPerformance(ideal, entrant.policy) })
      : askRun(ask, ideal, entrant);
  const rows = (slots: Slot<IdealRun>[]): MachineRow[] =>
    entrants.map((entrant, k) => ({
      ...entrant,
      ...(slots[onIdeal.length + k] as Slot<SimulatedMeasures>),
      ideal: slots[onIdeal.indexOf(entrant)],
    }));
  const asked = [
    ...onIdeal.map(askIdeal),
    ...entrants.map((entrant) => askRun(ask, scenario, entrant)),
  ];
  return rows(await gather(asked, (slots, progress) => publish(rows(slots), progress)));
};
