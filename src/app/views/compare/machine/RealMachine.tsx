import type { ReactNode } from "react";
import { hasIdealMachine, type Policy } from "../../../../engine/model/index.ts";
import { Work } from "../../../controls/Work.tsx";
import { editScenario, useScenario } from "../../../state/store.ts";
import { describeMachine } from "../../../words/describe.ts";
import { useTask } from "../../../workers/use-task.ts";
import { entrantLabel, entrantsFor, machineToTry } from "./entrants.ts";
import { machineTableTask } from "./machine-table.ts";
import { MachineChart } from "./MachineChart.tsx";
import { MachineTable } from "./MachineTable.tsx";
import { describeLeader } from "./ranking.ts";

/** Whether the rules and their ranking survive set-ups and other unit times. */
export function RealMachine({ policies }: { policies: Policy[] }): ReactNode {
  const own = useScenario();
  const scenario = machineToTry(own);
  const entrants = entrantsFor(scenario, policies);
  const task = useTask(machineTableTask, { scenario, entrants, isTrial: hasIdealMachine(own) });
  const { input: request, output: rows } = task.shown ?? {};
  const verdict =
    rows && !task.partial
      ? describeLeader(
          rows.map(({ value }) => value),
          rows.map(entrantLabel),
        )
      : "";
  return (
    <>
      <Work task={task} className="stack" announcement={verdict}>
        {request && rows && (
          <>
            <p className="verdict result" data-testid="verdict">
              <strong>{verdict || "Simulating…"}</strong>{" "}
              <span>
                {request.isTrial
                  ? "Your machine is the ideal one, so this tries"
                  : "Your machine has"}{" "}
                {describeMachine(request.scenario)}.{" "}
                {request.isTrial && (
                  <button className="link" onClick={() => editScenario(scenario)}>
                    Make it mine
                  </button>
                )}
              </span>
            </p>
            <MachineTable scenario={request.scenario} rows={rows} isTrial={request.isTrial} />
          </>
        )}
      </Work>
      <div className="pair">
        <MachineChart {...{ scenario, entrants }} against="setup" />
        <MachineChart {...{ scenario, entrants }} against="variability" />
      </div>
    </>
  );
}
