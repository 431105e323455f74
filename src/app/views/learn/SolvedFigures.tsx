/** The app's own figures, each joined to the task that it draws. */
import { useState, type ReactNode } from "react";
import type { PolicyName, Scenario } from "../../../engine/model/index.ts";
import type { Point } from "../../../engine/solver/index.ts";
import { windowFor } from "../../charts/plane.ts";
import { HorizonControl } from "../../controls/HorizonControl.tsx";
import { Work } from "../../controls/Work.tsx";
import { comparisonTask } from "../../figures/comparison.ts";
import { useCostComparison } from "../../figures/cost-comparison.ts";
import { CostMaps } from "../../figures/CostMaps.tsx";
import { cellToInspect, Inspector } from "../../figures/Inspector.tsx";
import { ConvergenceChart } from "../../figures/IterationCharts.tsx";
import { MeasuresTable } from "../../figures/MeasuresTable.tsx";
import { OptimalMap } from "../../figures/OptimalMap.tsx";
import { optimumTask, usePlane, type MapRequest } from "../../figures/optimum.ts";
import { plansTask } from "../../figures/plans.ts";
import { PlansTable } from "../../figures/PlansTable.tsx";
import { PolicyMaps } from "../../figures/PolicyMaps.tsx";
import type { View } from "../../state/view.ts";
import { useTask } from "../../workers/use-task.ts";
import type { FigureSpec } from "./lesson.ts";

type Props<Kind> = Extract<FigureSpec, { kind: Kind }> & { scenario: Scenario };

export function MapFigure({ scenario, layer, convergence, ...start }: Props<"map">): ReactNode {
  const [horizon, setHorizon] = useState(start.horizon);
  const [cursor, setCursor] = useState<Point | undefined>(start.cursor);
  const asked = { scenario, window: windowFor(scenario), horizon };
  const task = useTask(optimumTask, asked);
  const { input: request = asked, output: optimum } = task.shown ?? {};
  const plane = usePlane(request);
  const cell = cellToInspect(plane, cursor);
  return (
    <Work task={task} className="lesson-map">
      {optimum && (
        <>
          <div className="stage">
            <OptimalMap
              {...{ request, optimum, plane, layer }}
              cursor={cell}
              onPick={(spot) => setCursor(spot.cursor)}
              onHover={(over) => over && setCursor(over.cursor)}
            />
            {start.horizon && (
              <HorizonControl
                horizon={horizon}
                settled={task.status === "done"}
                onChange={setHorizon}
              />
            )}
          </div>
          <div className="aside">
            <Inspector {...{ request, plane, optimum, cell }} live />
            {convergence && request.horizon && (
              <ConvergenceChart {...{ request, optimum, plane, cell }} />
            )}
          </div>
        </>
      )}
    </Work>
  );
}

export function PoliciesFigure({
  scenario,
  policies,
  shade,
}: {
  scenario: Scenario;
  policies: PolicyName[];
  shade?: View["shade"];
}): ReactNode {
  const task = useTask(comparisonTask, {
    scenario,
    policies: policies.map((name) => ({ name })),
    window: shade && windowFor(scenario),
  });
  const { input: request, output: comparison } = task.shown ?? {};
  return (
    <Work task={task}>
      {request &&
        comparison &&
        (shade ? (
          <PolicyMaps request={request as typeof request & MapRequest} {...{ comparison, shade }} />
        ) : (
          <MeasuresTable scenario={request.scenario} comparison={comparison} />
        ))}
    </Work>
  );
}

export function PlansFigure({ scenario, policies, target }: Props<"plans">): ReactNode {
  const task = useTask(plansTask, {
    scenario,
    policies: policies.map((name) => ({ name })),
    goal: { minimize: "investment" as const, targetFillRate: target },
  });
  return (
    <Work task={task}>
      {task.shown && <PlansTable request={task.shown.input} entries={task.shown.output} />}
    </Work>
  );
}

export function CostFigure({ scenario }: { scenario: Scenario }): ReactNode {
  const { task, comparison } = useCostComparison(scenario);
  return <Work task={task}>{comparison && <CostMaps comparison={comparison} />}</Work>;
}
