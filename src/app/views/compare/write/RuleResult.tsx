/** What the rule in the editor does on the present scenario. It follows each keystroke. */
import type { ReactNode } from "react";
import { hasExactOptimum, ScenarioError, type Policy } from "../../../../engine/model/index.ts";
import { windowFor } from "../../../charts/plane.ts";
import { Segments } from "../../../controls/Choice.tsx";
import { DataTable } from "../../../controls/DataTable.tsx";
import { POLICY_COLUMN } from "../../../controls/Names.tsx";
import { SliceControl } from "../../../controls/SliceControl.tsx";
import { Work } from "../../../controls/Work.tsx";
import {
  answersOf,
  comparisonTask,
  type Comparison,
  type ComparisonRequest,
  type Entry,
} from "../../../figures/comparison.ts";
import { MEASURES } from "../../../figures/measures.ts";
import { describeAccuracy } from "../../../figures/MeasuresTable.tsx";
import { PolicyMaps } from "../../../figures/PolicyMaps.tsx";
import { useVisitState } from "../../../state/visit-state.ts";
import { hasMap } from "../../../state/scenarios.ts";
import { setView, useScenario, useView } from "../../../state/store.ts";
import type { View } from "../../../state/view.ts";
import { useSharedZoom } from "../../../state/zoom.ts";
import { describeScenario } from "../../../words/describe.ts";
import { explainWeighting } from "../../../words/fill-rate.ts";
import { describeFormulas } from "../../../words/rule-words.ts";
import type { Task } from "../../../workers/channel.ts";
import { useTask } from "../../../workers/use-task.ts";

/** The best of the thesis's rules, and the usual practice. */
const YARDSTICKS: Policy[] = [{ name: "h2m" }, { name: "lq" }];

/** Shows nothing by halves, and fails if the rule does, so that its last good map stays up. */
const ruleTask: Task<ComparisonRequest, Comparison> = async (request, context) => {
  const comparison = await comparisonTask(request, { ...context, publish: () => {} });
  const { failure } = comparison.entries[0];
  if (failure) throw new ScenarioError(failure.field, failure.message);
  return comparison;
};

export function RuleResult({ rule }: { rule: Policy }): ReactNode {
  const scenario = useScenario();
  const view = useView();
  const zoom = useSharedZoom();
  const [shade, setShade] = useVisitState<View["shade"]>("shade of the rule's map", "decision");
  const window = hasMap(scenario) ? windowFor(scenario, view.window) : undefined;
  const task = useTask(ruleTask, { scenario, policies: [rule, ...YARDSTICKS], window });
  const { input: request, output: comparison } = task.shown ?? {};
  const run = comparison?.entries[0].value;
  const gap =
    run &&
    MEASURES.gap.text({ scenario: request!.scenario, run, reference: comparison.reference.value });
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
          <Standings request={request} comparison={comparison} />
        </>
      )}
    </Work>
  );
}

function Standings({
  request: { scenario, policies },
  comparison,
}: {
  request: ComparisonRequest;
  comparison: Comparison;
}): ReactNode {
  const { reference, entries } = comparison;
  const columns = [MEASURES.fillRate, MEASURES.gap].map((measure) => ({
    title: measure.title(scenario),
    value: ({ value }: Entry) =>
      measure.value({ scenario, run: value!, reference: reference.value }),
    text: ({ value }: Entry) => measure.text({ scenario, run: value!, reference: reference.value }),
  }));
  const weighting = explainWeighting(
    scenario,
    entries.flatMap(({ value }) => value ?? []),
  );
  return (
    <DataTable<Entry>
      title="Your rule on this system"
      caption={`${describeScenario(scenario)}. ${describeAccuracy(scenario, comparison)} ${describeFormulas(policies)} ${weighting}`.trim()}
      columns={[POLICY_COLUMN, ...columns]}
      rows={hasExactOptimum(scenario) ? [...entries, reference] : entries}
      answersOf={(entry) => answersOf({ reference, entries: [entry] })}
      whyEmpty={({ failure }) => failure?.message}
    />
  );
}
