/** The app's own figures, each joined to the task that it draws. */
import { useState, type ReactNode } from "react";
import type { PolicyName } from "../../../engine/model/policies.ts";
import type { Scenario } from "../../../engine/model/scenario.ts";
import type { Point } from "../../../engine/solver/curves.ts";
import { windowFor } from "../../charts/plane.ts";
import { HorizonControl } from "../../controls/HorizonControl.tsx";
import { Work } from "../../controls/Work.tsx";
import { comparisonTask } from "../../figures/comparison.ts";
import { costTask } from "../../figures/cost-comparison.ts";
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
  const answer = useTask(optimumTask, asked);
  const { input: request = asked, output: optimum } = answer.shown ?? {};
  const plane = usePlane(request);
  const cell = cellToInspect(plane, cursor);
  return (
    <Work answer={answer} className="lesson-map">
      {optimum && (
        <>
          <div className="stage">
            <OptimalMap
              {...{ request, optimum, plane, layer }}
              cursor={cell}
              onPick={setCursor}
              onHover={(over) => over && setCursor(over)}
            />
            {start.horizon && (
              <HorizonControl
                horizon={horizon}
                settled={answer.status === "done"}
                onChange={setHorizon}
              />
            )}
          </div>
          <div className="aside">
            <Inspector {...{ plane, optimum, cell }} live />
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
  const answer = useTask(comparisonTask, {
    scenario,
    policies: policies.map((name) => ({ name })),
    window: shade && windowFor(scenario),
  });
  const { input: request, output: comparison } = answer.shown ?? {};
  return (
    <Work answer={answer}>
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
  const answer = useTask(plansTask, {
    scenario,
    policies: policies.map((name) => ({ name })),
    goal: { minimize: "investment" as const, targetFillRate: target },
  });
  return (
    <Work answer={answer}>
      {answer.shown && <PlansTable request={answer.shown.input} entries={answer.shown.output} />}
    </Work>
  );
}

export function CostFigure({ scenario }: { scenario: Scenario }): ReactNode {
  const answer = useTask(costTask, scenario);
  return (
    <Work answer={answer}>{answer.shown && <CostMaps comparison={answer.shown.output} />}</Work>
  );
}
