/** The student's formula, beside its map and its score. */
import { useState, type ReactNode } from "react";
import type { Policy } from "../../../../engine/policies/index.ts";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import { windowFor } from "../../../charts/plane.ts";
import { comparisonTask } from "../../../figures/comparison.ts";
import type { MapRequest } from "../../../figures/optimum.ts";
import { PolicyMaps } from "../../../figures/PolicyMaps.tsx";
import { FormulaEditor } from "../../../ui/formula/FormulaEditor.tsx";
import { Work } from "../../../ui/Work.tsx";
import { useTask } from "../../../workers/use-task.ts";
import { RUN_OUT } from "../lessons/own-rule.ts";
import { useWork } from "../saved-work.tsx";
import { GoalList, RULE_GOALS } from "./GoalList.tsx";

export default function OwnRule({ scenario }: { scenario: Scenario }): ReactNode {
  const [saved, save, otherWork] = useWork("lessonRule");
  const [isFaulty, setFaulty] = useState(false);
  const { index, parameters }: Policy = saved ?? RUN_OUT;
  const rule: Policy = { name: "formula", label: "Your rule", index, parameters };
  const task = useTask(comparisonTask, {
    scenario,
    policies: [rule, RUN_OUT],
    window: windowFor(scenario),
  });
  const { input: request, output: comparison } = task.shown ?? {};
  const [optimal, own, start] = (
    comparison ? [comparison.reference, ...comparison.entries] : []
  ).map(({ value }) => value?.fillRate);
  return (
    <Work task={{ ...task, stale: task.stale || isFaulty }} className="own-rule">
      <div className="aside">
        {optimal !== undefined && own !== undefined && start !== undefined && (
          <GoalList goals={RULE_GOALS} standing={{ optimal, own, start }} />
        )}
        {otherWork}
        <FormulaEditor
          keepAs="the lesson"
          value={{ index: index!, parameters }}
          onChange={(formula) => save({ name: "formula", ...formula })}
          onFault={setFaulty}
        />
      </div>
      <div className="lesson-maps">
        {request && comparison && (
          <PolicyMaps
            request={request as typeof request & MapRequest}
            comparison={{ ...comparison, entries: comparison.entries.slice(0, 1) }}
            shade="disagreement"
          />
        )}
      </div>
    </Work>
  );
}
