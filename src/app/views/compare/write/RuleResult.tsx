/** What the rule in the editor does on the present scenario. It follows each keystroke. */
import type { ReactNode } from "react";
import { refuse } from "../../../../engine/common/index.ts";
import { isExact } from "../../../../engine/methods/choose.ts";
import type { Policy } from "../../../../engine/policies/index.ts";
import { windowFor } from "../../../charts/plane.ts";
import {
  comparisonTask,
  type Comparison,
  type ComparisonRequest,
} from "../../../figures/comparison.ts";
import { SHOWN_MEASURES } from "../../../figures/measures.ts";
import { MeasuresTable } from "../../../figures/MeasuresTable.tsx";
import { PolicyMaps } from "../../../figures/PolicyMaps.tsx";
import { hasMap } from "../../../state/scenarios.ts";
import { setView, useScenario, useView } from "../../../state/store.ts";
import type { View } from "../../../state/view.ts";
import { useVisitState } from "../../../state/visit-state.ts";
import { useSharedZoom } from "../../../state/zoom.ts";
import { Segments } from "../../../ui/Choice.tsx";
import { SliceControl } from "../../../ui/SliceControl.tsx";
import { Work } from "../../../ui/Work.tsx";
import type { Task } from "../../../workers/channel.ts";
import { useTask } from "../../../workers/use-task.ts";

/** The best of the thesis's rules, and the usual practice. */
const YARDSTICKS: Policy[] = [{ name: "h2m" }, { name: "lq" }];

/** Shows nothing by halves, and fails if the rule does, so that its last good map stays up. */
const ruleTask: Task<ComparisonRequest, Comparison> = async (request, context) => {
  const comparison = await comparisonTask(request, { ...context, publish: () => {} });
  const { failure } = comparison.entries[0];
  if (failure) refuse(failure);
  return comparison;
};

export function RuleResult({ rule }: { rule: Policy }): ReactNode {
  const scenario = useScenario();
  const view = useView();
  const zoom = useSharedZoom();
  const [shade, setShade] = useVisitState<View["shade"]>("shade of the rule's map", "decision");
  const window =
    hasMap(scenario) && isExact(scenario) ? windowFor(scenario, view.window) : undefined;
  const task = useTask(ruleTask, { scenario, policies: [rule, ...YARDSTICKS], window });
  const { input: request, output: comparison } = task.shown ?? {};
  const run = comparison?.entries[0].value;
  const gap =
    run &&
    SHOWN_MEASURES.gap.text({
      scenario: request!.scenario,
      run,
      reference: comparison.reference.value,
    });
  return (
    <Work
      task={task}
      className="stack rule-result"
      announcement={gap ? `The rule's gap is ${gap}.` : ""}
    >
      {request && comparison && (
        <>
          {request.window !== undefined && (
            <PolicyMaps
              request={{ ...request, window: request.window }}
              comparison={{ ...comparison, entries: comparison.entries.slice(0, 1) }}
              {...{ shade, zoom }}
              slice={view}
              heading={
                <Segments
                  label="Shade the map by"
                  value={shade}
                  options={{
                    decision: "Decisions",
                    disagreement: "Disagreement",
                    regret: "Regret",
                  }}
                  onChange={setShade}
                />
              }
            />
          )}
          {window !== undefined && (
            <SliceControl scenario={scenario} window={window} slice={view} onChange={setView} />
          )}
          <MeasuresTable
            title="Your rule on this system"
            scenario={request.scenario}
            comparison={
              comparison.fromOptimum
                ? { ...comparison, entries: [...comparison.entries, comparison.reference] }
                : comparison
            }
            columns={[]}
            hint=""
          />
        </>
      )}
    </Work>
  );
}
