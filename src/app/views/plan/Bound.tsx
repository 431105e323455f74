import type { ReactNode } from "react";
import { OPTIMAL } from "../../../engine/policies/index.ts";
import { isThesisModel } from "../../../engine/process/index.ts";
import type { PlanResult } from "../../../engine/results.ts";
import { unstockedSystemOf, type Scenario } from "../../../engine/scenario/index.ts";
import { formatPercent } from "../../../engine/text/index.ts";
import { forSearch, type PlanRequest } from "../../figures/plans.ts";
import { Warnings } from "../../ui/Warnings.tsx";
import { Work } from "../../ui/Work.tsx";
import { explainFillRate } from "../../words/fill-rate.ts";
import { significant } from "../../words/format.ts";
import type { Task } from "../../workers/channel.ts";
import { useTask } from "../../workers/use-task.ts";

const boundTask: Task<PlanRequest, PlanResult> = ({ scenario, goal }, { ask }) =>
  ask("plan", forSearch(scenario, OPTIMAL, { ...goal, anyPolicy: true }));

export function hasBound(scenario: Scenario): boolean {
  return scenario.classes.length <= 2 && isThesisModel(unstockedSystemOf(scenario));
}

/** How much lower the holding cost could be under any policy at all. */
export function Bound({ request }: { request: PlanRequest }): ReactNode {
  const task = useTask(boundTask, request);
  const plan = task.shown?.output;
  return (
    <Work task={task} className="bound">
      <h2>Over all policies</h2>
      {plan?.bound && (
        <p className="result">
          No policy of any kind meets this target for a holding cost below{" "}
          {significant(plan.bound.lowerBound, 4)}. The best one found costs{" "}
          {significant(plan.holdingCost, 4)}
          {plan.policy
            ? ""
            : ` (a policy of the cost model, with a fill rate of ${formatPercent(plan.fillRate, plan.errorEstimate)})`}
          , a gap of {significant(plan.bound.gap, 2)}. The bound prices a fill rate of zero at ψ ={" "}
          {significant(plan.bound.multiplier)} per unit time.{" "}
          {explainFillRate(task.shown!.input.scenario, plan)}
        </p>
      )}
      {plan && <Warnings answers={[plan]} />}
    </Work>
  );
}
