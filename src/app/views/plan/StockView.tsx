import type { ReactNode } from "react";
import { isExact } from "../../../engine/model/scenario.ts";
import { PolicyPicker } from "../../controls/PolicyPicker.tsx";
import { Term } from "../../controls/Term.tsx";
import { AlreadyShown, Warnings } from "../../controls/Warnings.tsx";
import { Work } from "../../controls/Work.tsx";
import { planStocks, plansTask, type PlanEntry } from "../../figures/plans.ts";
import { PlansTable } from "../../figures/PlansTable.tsx";
import { withBaseStocks } from "../../state/edits.ts";
import { availablePolicies, chosenPolicies } from "../../state/policies.ts";
import { hasMap } from "../../state/scenarios.ts";
import { setScenario, setView, useOffers, useScenario, useView } from "../../state/store.ts";
import { warningLines } from "../../words/warnings.ts";
import { useTask } from "../../workers/use-task.ts";
import { Bound } from "./Bound.tsx";
import { Frontier } from "./Frontier.tsx";
import { goalOf } from "./goal.ts";
import { GoalControls } from "./GoalControls.tsx";
import { StockPlane } from "./StockPlane.tsx";
import { bestEntry, quotedPlans, verdict } from "./verdict.ts";

export function StockView({ kinds }: { kinds: ReactNode }): ReactNode {
  const scenario = useScenario();
  const view = useView();
  const hasOptions = useOffers()("options");
  // The verdict compares the best plan with these two rules, so they are always searched.
  const policies = chosenPolicies([...view.planned, "lq", "fcfs"], scenario, view);
  const task = useTask(plansTask, { scenario, goal: goalOf(scenario), policies });
  const { input: request, output: entries } = task.shown ?? {};
  const sentences = request && entries && verdict(request, entries);
  const best = request && entries && bestEntry(request, entries);
  const quoted = best ? quotedPlans(entries, best) : [];
  const open = ({ value }: PlanEntry): void => {
    setScenario(withBaseStocks(request!.scenario, planStocks(value!)));
    setView(
      hasMap(scenario)
        ? { tab: "explore", window: undefined, horizon: undefined }
        : { tab: "compare", compare: "maps" },
    );
  };

  return (
    <>
      {hasOptions && (
        <div className="toolbar">
          {kinds}
          <GoalControls />
        </div>
      )}
      <Work
        task={task}
        className="stack plans"
        announcement={[...(sentences ?? []), ...warningLines(quoted)].join(" ")}
      >
        {request && entries && sentences && (
          <>
            <p className="verdict result" data-testid="verdict">
              <strong>{sentences[0]}</strong> <span>{sentences[1]}</span>
            </p>
            <Warnings answers={quoted} />
            <div className="group">
              <AlreadyShown value={warningLines(quoted)}>
                <PlansTable request={request} entries={entries} onOpen={open} />
              </AlreadyShown>
              <p className="hint">
                Click a plan's stocks to open it. <Term of="investment">Investment</Term> counts the
                base stocks, and <Term of="holding cost" /> the stock really on the shelves.
                {!isExact(request.scenario) &&
                  " With more than three items the optimum is out of reach: rules are simulated, and each plan is checked on a fresh seed."}
              </p>
            </div>
          </>
        )}
        {request && entries && best && (
          <>
            {request.goal.minimize === "holding" && request.scenario.classes.length <= 2 && (
              <Bound request={request} />
            )}
            <div className="pair">
              <Frontier request={request} entries={entries} best={best} />
              {request.scenario.classes.length === 2 && (
                <StockPlane request={request} best={best} />
              )}
            </div>
          </>
        )}
      </Work>
      {hasOptions && (
        <div className="group">
          <h2>More policies to plan for</h2>
          <PolicyPicker
            available={availablePolicies(scenario).filter(
              (name) => name !== "lq" && name !== "fcfs",
            )}
            chosen={view.planned}
            onChange={(planned) => setView({ planned })}
          />
        </div>
      )}
    </>
  );
}
