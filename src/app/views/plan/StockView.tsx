import { useEffect, useState, type ReactNode } from "react";
import { LIMITS } from "../../../engine/common/index.ts";
import { isExact } from "../../../engine/methods/choose.ts";
import { optimumFor, withoutStocks } from "../../../engine/scenario/index.ts";
import { PlanItemsTable } from "../../figures/PlanItemsTable.tsx";
import { plansTask, stopped, type PlanEntry } from "../../figures/plans.ts";
import { PlansTable } from "../../figures/PlansTable.tsx";
import { systemHash } from "../../state/planned-stocks.ts";
import { chosenPolicies, including, offeredPolicies, policyId } from "../../state/policies.ts";
import { hasMap } from "../../state/scenarios.ts";
import { notify, setView, takePlan, useOffers, useScenario, useView } from "../../state/store.ts";
import type { PlanRecord, View } from "../../state/view.ts";
import { PolicyPicker } from "../../ui/PolicyPicker.tsx";
import { Term } from "../../ui/Term.tsx";
import { AlreadyShown, Warnings } from "../../ui/Warnings.tsx";
import { Work } from "../../ui/Work.tsx";
import { whyNoOptimum, whyRulesAgree } from "../../words/describe.ts";
import { weightingName } from "../../words/fill-rate.ts";
import { warningLines } from "../../words/warnings.ts";
import { useTask } from "../../workers/use-task.ts";
import { Bound, hasBound } from "./Bound.tsx";
import { Frontier } from "./Frontier.tsx";
import { goalOf } from "./goal.ts";
import { GoalControls } from "./GoalControls.tsx";
import { StockPlane } from "./StockPlane.tsx";
import { surveysFor, surveysTask } from "./survey-task.ts";
import {
  bestEntry,
  finishedPlans,
  quotedPlans,
  recordOf,
  verdict,
  type FinishedPlans,
  type Found,
} from "./verdict.ts";

export function StockView({ kinds }: { kinds: ReactNode }): ReactNode {
  const scenario = useScenario();
  const view = useView();
  const hasOptions = useOffers()("options");
  // The verdict compares the best plan with these two rules, so they are always searched.
  const policies = chosenPolicies([...view.planned, "lq", "fcfs"], scenario, view);
  const task = useTask(plansTask, { scenario, goal: goalOf(scenario), policies });
  const { input: request, output } = task.shown ?? {};
  const entries = output && task.status !== "working" ? stopped(output) : output;
  const sentences = request && entries && verdict(request, entries);
  const best = request && entries && bestEntry(request, entries);
  const quoted = best ? quotedPlans(entries, best) : [];
  // The charts stay with the last finished plans, or each better plan so far would restart them.
  const [lastFinished, setLastFinished] = useState<typeof task.shown>();
  if (!task.partial && lastFinished !== task.shown) setLastFinished(task.shown);
  const finished = lastFinished && finishedPlans(lastFinished.input, lastFinished.output);
  const take = (entry: PlanEntry, tab: View["tab"]): void => {
    const plan = recordOf(request!, entry as Found);
    if (plan.system !== systemHash(scenario))
      return notify({ text: "That plan is for the scenario as it was. Wait for the new one." });
    const id = policyId(entry.policy);
    // A plan is for the long run.
    const isMapped = tab === "explore" && hasMap(scenario);
    takePlan(plan, { making: id, ...(isMapped && { window: undefined, horizon: undefined }) });
    setView({
      tab,
      ...(tab === "compare" && { compare: "maps" }),
      policies: including(view.policies, id),
      duel: view.duel.includes(id) ? view.duel : [id, view.duel[1]],
    });
  };
  // Explore maps the optimum alone.
  const open = (entry: PlanEntry): void =>
    take(
      entry,
      entry.policy.name === optimumFor(scenario).name && hasMap(scenario) ? "explore" : "compare",
    );
  const takeToShopFloor = (entry: PlanEntry): void => take(entry, "explore");
  // The verdict names the stocks of a few items. With more, their rows are the answer, and go first.
  const hasFewItems = scenario.classes.length <= LIMITS.mappedItems;
  // What to make now goes by this plan, even if the user goes there without taking it.
  const found =
    !hasFewItems && task.status === "done" && best && JSON.stringify(recordOf(request, best));
  useEffect(() => {
    if (found) setView({ planFound: JSON.parse(found) as PlanRecord });
  }, [found]);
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
                {!isExact(withoutStocks(request.scenario)) &&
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

/** The frontier and the plane of stocks, which are drawn from the same surveys. */
function StockCharts(plans: FinishedPlans): ReactNode {
  const wanted = surveysFor(plans);
  const task = useTask(surveysTask, wanted);
  const { input: surveyed = wanted, output: surveys = [] } = task.shown ?? {};
  return (
    <Work task={task} className="pair">
      <Frontier {...plans} {...{ surveyed, surveys }} />
      {surveyed.plane && wanted.plane && <StockPlane {...plans} {...{ surveyed, surveys }} />}
    </Work>
  );
}
