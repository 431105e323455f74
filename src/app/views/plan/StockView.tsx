import { useState, type ReactNode } from "react";
import { hasExactOptimum, LIMITS } from "../../../engine/model/index.ts";
import { PolicyPicker } from "../../controls/PolicyPicker.tsx";
import { Term } from "../../controls/Term.tsx";
import { AlreadyShown, Warnings } from "../../controls/Warnings.tsx";
import { Work } from "../../controls/Work.tsx";
import { planStocks, plansTask, type PlanEntry } from "../../figures/plans.ts";
import { PlanItemsTable } from "../../figures/PlanItemsTable.tsx";
import { PlansTable } from "../../figures/PlansTable.tsx";
import { withBaseStocks } from "../../state/edits.ts";
import { chosenPolicies, including, offeredPolicies, policyId } from "../../state/policies.ts";
import { hasMap } from "../../state/scenarios.ts";
import {
  notify,
  setScenario,
  setView,
  useOffers,
  useScenario,
  useStore,
  useView,
} from "../../state/store.ts";
import { whyNoOptimum, whyRulesAgree } from "../../words/describe.ts";
import { weightingName } from "../../words/fill-rate.ts";
import { warningLines } from "../../words/warnings.ts";
import { useTask } from "../../workers/use-task.ts";
import { Bound, hasBound } from "./Bound.tsx";
import { goalOf } from "./goal.ts";
import { GoalControls } from "./GoalControls.tsx";
import { StockCharts } from "./StockCharts.tsx";
import { bestEntry, finishedPlans, quotedPlans, verdict } from "./verdict.ts";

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
  // The charts stay with the last finished plans, or each better plan so far would restart them.
  const [lastFinished, setLastFinished] = useState<typeof task.shown>();
  if (!task.partial && lastFinished !== task.shown) setLastFinished(task.shown);
  const finished = lastFinished && finishedPlans(lastFinished.input, lastFinished.output);
  const open = ({ policy, value }: PlanEntry): void => {
    setScenario(withBaseStocks(request!.scenario, planStocks(value!)));
    // The notice of stand-in stocks is no longer true. One that offers a way back still is.
    const { notice } = useStore.getState();
    if (notice?.about && !notice.action) notify();
    const id = policyId(policy);
    setView({
      // Explore maps the optimum alone.
      ...(id === "optimal" && hasMap(scenario)
        ? { tab: "explore", window: undefined, horizon: undefined }
        : { tab: "compare", compare: "maps" }),
      policies: including(view.policies, id),
      making: id,
      duel: view.duel.includes(id) ? view.duel : [id, view.duel[1]],
    });
  };
  const takeToShopFloor = (entry: PlanEntry): void => {
    open(entry);
    setView({ tab: "explore" });
  };
  // The verdict names the stocks of a few items. With more, their rows are the answer, and go first.
  const hasFewItems = scenario.classes.length <= LIMITS.exactItems;
  const itemRows = best && (
    <AlreadyShown value={warningLines(quoted)}>
      <PlanItemsTable
        request={request}
        entries={entries}
        best={best}
        onUse={hasFewItems || view.embed ? undefined : takeToShopFloor}
      />
    </AlreadyShown>
  );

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
              <strong>{sentences[0]}</strong> <span>{sentences[1]}</span>{" "}
              <span>{sentences[2]}</span>
            </p>
            <Warnings answers={quoted} />
            <div className="group">
              <AlreadyShown value={warningLines(quoted)}>
                <PlansTable request={request} entries={entries} onOpen={open} />
              </AlreadyShown>
              <p className="hint">
                <span className="screen-only">Click a plan's stocks to open it.</span>{" "}
                <Term of="investment">Investment</Term> counts the base stocks, and{" "}
                <Term of="holding cost" /> the stock really on the shelves. Fill rates are means
                with {weightingName(request.scenario)}.
                {!hasExactOptimum(request.scenario) &&
                  ` ${whyNoOptimum(request.scenario)}: rules are simulated, and each plan is checked on a fresh seed. ${whyRulesAgree(request.scenario)}`}
              </p>
            </div>
          </>
        )}
        {!hasFewItems && itemRows}
        {finished && (
          <>
            {finished.request.goal.minimize === "holding" &&
              hasBound(finished.request.scenario) && <Bound request={finished.request} />}
            <StockCharts {...finished} />
          </>
        )}
        {hasFewItems && itemRows}
      </Work>
      {hasOptions && (
        <div className="group screen-only">
          <h2>More policies to plan for</h2>
          <PolicyPicker
            available={offeredPolicies(scenario, view).filter(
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
