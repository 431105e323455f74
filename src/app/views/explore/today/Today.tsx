/** Explore with too many items for a map: what a rule would make now, from today's stock. */
import { useMemo, type ReactNode } from "react";
import { Select } from "../../../ui/Choice.tsx";
import { ScenarioPanel } from "../../../scenario/ScenarioPanel.tsx";
import { Work } from "../../../ui/Work.tsx";
import { Workbench } from "../../../scenario/Workbench.tsx";
import { standInWarning } from "../../../state/planned-stocks.ts";
import { offeredPolicies, policyOptions } from "../../../state/policies.ts";
import { setView, takePlan, useOffers, useScenario, useView } from "../../../state/store.ts";
import { useTableWarnings } from "../../../state/table-warnings.ts";
import { TIME_UNITS } from "../../../state/view.ts";
import { policyDefinition } from "../../../words/rule-words.ts";
import { useTask } from "../../../workers/use-task.ts";
import { KeepTable } from "./KeepTable.tsx";
import { headline, makeListOf, todayTask } from "./make-list.ts";
import { MakeTable } from "./MakeTable.tsx";
import { ShopSheet } from "./ShopSheet.tsx";
import { standingOf } from "./standing.ts";
import { StockEntry } from "./StockEntry.tsx";
import { StockSheet } from "./StockSheet.tsx";
import "./today.css";

const UNITS = TIME_UNITS.map((unit) => [unit, unit] as const);

export default function Today(): ReactNode {
  const scenario = useScenario();
  const view = useView();
  const hasOptions = useOffers()("options");
  const offered = offeredPolicies(scenario, view);
  const standing = standingOf({ scenario, view });
  const { id, policy, untaken } = standing;
  // These stand above every tab already.
  const aboveThePage = [...useTableWarnings(), standInWarning({ scenario, view })];
  const notes = standing.notes.filter((note) => !aboveThePage.includes(note)).join(" ");
  const caption = `${standing.mark ?? ""} ${notes}`.trim();
  const stocks =
    view.today?.length === scenario.classes.length ? view.today : scenario.classes.map(() => null);
  const task = useTask(todayTask, { scenario, policy, stocks });
  const { shown } = task;
  const list = useMemo(
    () => shown && makeListOf(shown.input, shown.output, view.per),
    [shown, view.per],
  );
  const isBlank = shown?.input.stocks.every((stock) => stock === null) ?? true;
  const canPrint = task.status === "done";
  return (
    <Workbench panel={<ScenarioPanel />}>
      <div className="group screen-only">
        <div className="toolbar">
          {hasOptions && (
            <div className="row wrap today-options">
              <Select
                label="What to make now, by"
                value={id}
                options={policyOptions(offered, scenario, view)}
                onChange={(making) => setView({ making })}
              />
              <Select
                label="Rates are per"
                value={view.per}
                options={UNITS}
                onChange={(per) => setView({ per })}
              />
            </div>
          )}
          <button className="primary" disabled={!canPrint} onClick={() => print()}>
            Print for the shop floor
          </button>
        </div>
        <p className="hint">{policyDefinition(policy)}</p>
        {(caption || untaken) && (
          <div className="row wrap" data-testid="standing">
            <p className={standing.mark ? "problem" : "hint"}>
              <strong>{standing.mark}</strong> {notes}
            </p>
            {untaken && !view.embed && (
              <button onClick={() => takePlan(untaken.plan, { making: untaken.id })}>
                Use the plan
              </button>
            )}
          </div>
        )}
      </div>
      <div className="today">
        <StockEntry scenario={scenario} stocks={stocks} onChange={(today) => setView({ today })} />
        <Work task={task} className="stack" announcement={list && !isBlank ? headline(list) : ""}>
          {isBlank ? (
            <>
              <div className="stack screen-only">
                <p className="verdict">
                  <strong>Type or paste today's stock.</strong>{" "}
                  <span>
                    {scenario.classes.length} items are too many for a map. Say what is on the
                    shelves, and the rule puts them in the order to make them. Until then, the
                    printed page is this list, with room for a count.
                  </span>
                </p>
                <div className="row">
                  <button onClick={() => setView({ tab: "compare", compare: "maps" })}>
                    Compare the rules
                  </button>
                  <button onClick={() => setView({ tab: "plan", plan: "stock" })}>
                    Plan the stock
                  </button>
                </div>
                <KeepTable scenario={scenario} per={view.per} standing={caption} />
              </div>
              {canPrint && (
                <StockSheet
                  scenario={shown!.input.scenario}
                  policy={shown!.input.policy}
                  standing={standing}
                />
              )}
            </>
          ) : (
            <>
              <div className="stack screen-only">
                <p className="verdict result" data-testid="verdict">
                  <strong>{headline(list!)}</strong>{" "}
                  {list!.notes.length > 0 && <span>{list!.notes.join(" ")}</span>}
                </p>
                {list!.lines.length > 0 && (
                  <MakeTable request={shown!.input} list={list!} standing={caption} />
                )}
              </div>
              {canPrint && (
                <ShopSheet policy={shown!.input.policy} list={list!} standing={standing} />
              )}
            </>
          )}
        </Work>
      </div>
    </Workbench>
  );
}
