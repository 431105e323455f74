import type { ReactNode } from "react";
import { isExact } from "../../../engine/methods/choose.ts";
import { asFormula, type Policy } from "../../../engine/policies/index.ts";
import type { MarkedPolicy } from "../../charts/palette.ts";
import { windowFor } from "../../charts/plane.ts";
import { comparisonTask, describeAccuracy } from "../../figures/comparison.ts";
import { MeasuresTable } from "../../figures/MeasuresTable.tsx";
import type { MapRequest } from "../../figures/optimum.ts";
import { PolicyMaps } from "../../figures/PolicyMaps.tsx";
import { hasMap } from "../../state/scenarios.ts";
import { setView, useOffers, useScenario, useView } from "../../state/store.ts";
import { useSharedZoom } from "../../state/zoom.ts";
import { Segments } from "../../ui/Choice.tsx";
import { SliceControl } from "../../ui/SliceControl.tsx";
import { Term } from "../../ui/Term.tsx";
import { Work } from "../../ui/Work.tsx";
import { Zoom } from "../../ui/Zoom.tsx";
import { policyLabel, whyNoOptimum, whyRulesAgree } from "../../words/describe.ts";
import { useTask } from "../../workers/use-task.ts";
import { ItemStrips } from "./ItemStrips.tsx";
import { editCopy, editRule } from "./write/rule-edits.ts";

function editButton(policy: MarkedPolicy): ReactNode {
  if (policy.painted || !asFormula(policy)) return null;
  const { slot } = policy;
  const action = slot ? "Edit" : "Edit a copy";
  return (
    <button
      className="quiet edit-rule"
      aria-label={`${action}: ${policyLabel(policy)}`}
      onClick={() => (slot ? editRule({ slot }) : editCopy(policy))}
    >
      {action}
    </button>
  );
}

export function SideBySide({ policies }: { policies: Policy[] }): ReactNode {
  const scenario = useScenario();
  const view = useView();
  const zoom = useSharedZoom();
  const hasOptions = useOffers()("options");
  const window =
    hasMap(scenario) && isExact(scenario) ? windowFor(scenario, view.window) : undefined;
  const task = useTask(comparisonTask, { scenario, policies, window });
  const { input: request, output: comparison } = task.shown ?? {};
  const tools = hasOptions && (
    <div className="row wrap">
      <Segments
        label="Shade the maps by"
        value={view.shade}
        options={{ decision: "Decisions", disagreement: "Disagreement", regret: "Regret" }}
        onChange={(shade) => setView({ shade })}
      />
      <Zoom />
    </div>
  );
  const headings = {
    decision: "What each policy makes",
    disagreement: "Where each differs from the optimum",
    regret: (
      <>
        Where each loses: its <Term of="regret" />
      </>
    ),
  };
  return (
    <Work task={task} className="stack" announcement={`Compared ${policies.length} policies.`}>
      {request && comparison && (
        <>
          {!comparison.fromOptimum && (
            <p>
              {whyNoOptimum(request.scenario)}, so gaps are from the best rule.{" "}
              {describeAccuracy(request.scenario, comparison)} {whyRulesAgree(request.scenario)}
            </p>
          )}
          {hasOptions && window !== undefined && (
            <SliceControl scenario={scenario} window={window} slice={view} onChange={setView} />
          )}
          {request.window !== undefined && comparison.fromOptimum && (
            <PolicyMaps
              request={request as typeof request & MapRequest}
              comparison={comparison}
              shade={view.shade}
              slice={view}
              zoom={zoom}
              heading={headings[view.shade]}
              tools={tools}
              actionFor={hasOptions ? editButton : undefined}
            />
          )}
          <MeasuresTable scenario={request.scenario} comparison={comparison} />
          {(request.window === undefined || !comparison.fromOptimum) && (
            <ItemStrips scenario={request.scenario} comparison={comparison} />
          )}
        </>
      )}
    </Work>
  );
}
