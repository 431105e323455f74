/** The app's own figures, each joined to the task that it draws. */
import { useState, type ReactNode } from "react";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import { windowFor } from "../../../charts/plane.ts";
import { comparisonTask } from "../../../figures/comparison.ts";
import { useCostComparison } from "../../../figures/cost-comparison.ts";
import { CostMaps } from "../../../figures/CostMaps.tsx";
import { cellToInspect, Inspector } from "../../../figures/Inspector.tsx";
import { ConvergenceChart } from "../../../figures/IterationCharts.tsx";
import { OptimalMap } from "../../../figures/OptimalMap.tsx";
import { optimumTask, usePlane, type MapRequest } from "../../../figures/optimum.ts";
import { PolicyMaps } from "../../../figures/PolicyMaps.tsx";
import { HorizonControl } from "../../../ui/HorizonControl.tsx";
import { Work } from "../../../ui/Work.tsx";
import { describeChoice } from "../../../words/state-sentences.ts";
import { useTask } from "../../../workers/use-task.ts";
import type { FigureProps } from "../lesson.ts";
import { StateAside } from "./StateAside.tsx";

export function MapFigure(props: FigureProps<"map">): ReactNode {
  const { scenario, layer, convergence, reasons } = props;
  const [horizon, setHorizon] = useState(props.horizon);
  const [cursor, setCursor] = useState(props.cursor);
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
            {props.horizon && (
              <HorizonControl
                horizon={horizon}
                settled={task.status === "done"}
                onChange={setHorizon}
              />
            )}
          </div>
          <div className="aside">
            {reasons ? (
              <Inspector {...{ request, plane, optimum, cell }} live />
            ) : (
              <StateAside
                {...{ plane, cell }}
                choice={describeChoice({ ...plane, map: optimum.map, orders: cell })}
              />
            )}
            {convergence && request.horizon && (
              <ConvergenceChart {...{ request, optimum, plane, cell }} />
            )}
          </div>
        </>
      )}
    </Work>
  );
}

export function PoliciesFigure({ scenario, policies, shade }: FigureProps<"maps">): ReactNode {
  const task = useTask(comparisonTask, { scenario, policies, window: windowFor(scenario) });
  const { input: request, output: comparison } = task.shown ?? {};
  return (
    <Work task={task} className="lesson-maps">
      {request && comparison && (
        <PolicyMaps request={request as typeof request & MapRequest} {...{ comparison, shade }} />
      )}
    </Work>
  );
}

export function CostFigure({ scenario }: { scenario: Scenario }): ReactNode {
  const { task, comparison } = useCostComparison(scenario);
  return (
    <Work task={task} className="lesson-maps">
      {comparison && <CostMaps comparison={comparison} />}
    </Work>
  );
}
