import type { ReactNode } from "react";
import { hasIdealMachine, type Policy } from "../../../../engine/model/index.ts";
import { formatInterval } from "../../../../engine/text/index.ts";
import { Work } from "../../../controls/Work.tsx";
import { editScenario, useScenario } from "../../../state/store.ts";
import { describeMachine } from "../../../words/describe.ts";
import { useTask } from "../../../workers/use-task.ts";
import { entrantLabel, entrantsFor, machineToTry } from "./entrants.ts";
import { machineTableTask, type MachineRow } from "./machine-table.ts";
import { MachineChart } from "./MachineChart.tsx";
import { MachineTable } from "./MachineTable.tsx";
import { isClearlyAhead, leaderOf } from "./ranking.ts";

/** Whether the rules and their ranking survive set-ups and other unit times. */
export function RealMachine({ policies }: { policies: Policy[] }): ReactNode {
  const own = useScenario();
  const scenario = machineToTry(own);
  const entrants = entrantsFor(scenario, policies);
  const task = useTask(machineTableTask, { scenario, entrants, isTrial: hasIdealMachine(own) });
  const { input: request, output: rows } = task.shown ?? {};
  const verdict = rows && !task.partial ? describeLeader(rows) : "";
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

function describeLeader(rows: readonly MachineRow[]): string {
  const runs = rows.map(({ value }) => value);
  const leader = leaderOf(runs);
  if (leader === undefined) return "No rule has a fill rate that can be trusted on this machine.";
  const best = runs[leader]!;
  const close = rows.filter(({ value }) => value && value !== best && !isClearlyAhead(best, value));
  const rivals = close.length === 1 ? `“${entrantLabel(close[0])}”` : `${close.length} other rules`;
  return `“${entrantLabel(rows[leader])}” does best, with ${formatInterval(best.fillRate, best.halfWidth)}${close.length > 0 ? `, but ${rivals} may match it` : ""}.`;
}
