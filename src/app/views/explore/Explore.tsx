import { useMemo, useState, type ReactNode } from "react";
import { LIMITS } from "../../../engine/common/index.ts";
import { hasIdealMachine } from "../../../engine/scenario/index.ts";
import { cellToInspect } from "../../figures/Inspector.tsx";
import { OptimalMap, type Spot } from "../../figures/OptimalMap.tsx";
import { optimumAndBeyondTask, usePlane } from "../../figures/optimum.ts";
import { IdealMachineNote } from "../../scenario/IdealMachineNote.tsx";
import { NeedsFewItems } from "../../scenario/NeedsFewItems.tsx";
import { ScenarioPanel } from "../../scenario/ScenarioPanel.tsx";
import { Workbench } from "../../scenario/Workbench.tsx";
import { hasMap, hasPlainCustomers } from "../../state/scenarios.ts";
import { setView, useMappedScenario, useOffers, useScenario, useView } from "../../state/store.ts";
import { useSharedZoom } from "../../state/zoom.ts";
import { HorizonControl } from "../../ui/HorizonControl.tsx";
import { onDemand } from "../../ui/on-demand.tsx";
import { SliceControl } from "../../ui/SliceControl.tsx";
import { Work } from "../../ui/Work.tsx";
import { fillRateText } from "../../words/fill-rate.ts";
import { useTask } from "../../workers/use-task.ts";
import { Aside } from "./Aside.tsx";
import { useGhost } from "./ghost.ts";
import { MapToolbar } from "./MapToolbar.tsx";
import { useStockLines } from "./stock-lines.ts";

const Family = onDemand(() => import("./Family.tsx"), <div className="hero" />);
const Today = onDemand(() => import("./today/Today.tsx"));

export default function Explore(): ReactNode {
  const scenario = useMappedScenario();
  if (scenario.classes.length > LIMITS.mappedItems) return <Today />;
  return (
    <Workbench mapFirst panel={<ScenarioPanel />}>
      {hasMap(scenario) ? <Explorer /> : <NeedsFewItems />}
    </Workbench>
  );
}

const pick = ({ cursor, ...slice }: Spot): void => setView({ ...slice, cursor: [...cursor] });
const setHorizon = (horizon?: number): void => setView({ horizon });

function Explorer(): ReactNode {
  const view = useView();
  const isPlain = hasPlainCustomers(useScenario());
  const horizon = isPlain && !view.family ? view.horizon : undefined;
  const scenario = useMappedScenario(horizon !== undefined || view.family === "horizon");
  const offers = useOffers();
  const [hovered, setHovered] = useState<Spot>();
  const zoom = useSharedZoom();
  const { stocks, window } = useStockLines();
  const { family, held, depth } = view;
  const asked = { scenario, window, horizon };
  const task = useTask(optimumAndBeyondTask, asked);
  const { input: request = asked, output: optimum } = task.shown ?? {};
  const plane = usePlane(request, hovered ?? view);
  const ghost = useGhost(view, request);
  const picked = hovered?.cursor ?? view.cursor;
  const limits = optimum?.map.limits;
  const cell = useMemo(() => cellToInspect(plane, picked, limits), [plane, picked, limits]);
  const linked = useMemo(
    () => optimum && { request, optimum, plane, cell },
    [request, optimum, plane, cell],
  );
  const fillRate = optimum && fillRateText(optimum.longRun);

  return (
    <Work
      task={task}
      className="explorer"
      announcement={
        fillRate ? [`The fill rate is ${fillRate}.`, ...optimum.trust.warnings].join(" ") : ""
      }
    >
      <div className="stage">
        {offers("options") && <MapToolbar />}
        <IdealMachineNote subject="This map" solved={scenario} />
        <p className="pocket-result result" aria-hidden>
          Fill rate <strong>{fillRate}</strong>
        </p>
        {family ? (
          <Family
            {...{ window, zoom }}
            parameter={family}
            netStock={view.axes === "stock"}
            cursor={picked && cell}
            onHover={(cursor) => setHovered(cursor && { held, depth, cursor })}
            onPick={(cursor) => pick({ held, depth, cursor })}
          />
        ) : optimum ? (
          <OptimalMap
            {...{ request, optimum, plane, ghost, zoom }}
            layer={view.layer}
            netStock={view.axes === "stock"}
            stocks={
              offers("stock") && request.scenario.classes.length === scenario.classes.length
                ? stocks
                : undefined
            }
            cursor={cell}
            onHover={setHovered}
            onPick={pick}
          />
        ) : (
          <div className="hero" />
        )}
      </div>
      <div className="under-stage">
        {offers("options") && family && (
          <SliceControl scenario={scenario} window={asked.window} slice={view} onChange={setView} />
        )}
        {offers("horizon") && !family && isPlain && hasIdealMachine(scenario) && (
          <HorizonControl
            horizon={view.horizon}
            settled={task.status === "done"}
            onChange={setHorizon}
          />
        )}
      </div>
      {linked && <Aside linked={linked} live={!hovered && view.cursor !== undefined} />}
    </Work>
  );
}
