import type { ReactNode } from "react";
import { labelOf, needsSolving, type Policy } from "../../../engine/policies/index.ts";
import { isThesisModel } from "../../../engine/process/index.ts";
import {
  machineOf,
  optimumFor,
  serviceRatesOf,
  unstockedSystemOf,
} from "../../../engine/scenario/index.ts";
import { windowFor } from "../../charts/plane.ts";
import { PaintBoard } from "../../figures/PaintBoard.tsx";
import { IdealMachineNote } from "../../scenario/IdealMachineNote.tsx";
import { NeedsFewItems } from "../../scenario/NeedsFewItems.tsx";
import { useSetAside } from "../../state/paintings.ts";
import { configured, offeredPolicies, policyId, policyOptions } from "../../state/policies.ts";
import { isSameFormula } from "../../state/rules.ts";
import { hasMap } from "../../state/scenarios.ts";
import {
  replacePainting,
  setScenario,
  setView,
  undo,
  useMappedScenario,
  useScenario,
  useStore,
  useView,
} from "../../state/store.ts";
import { useSharedZoom } from "../../state/zoom.ts";
import { Select } from "../../ui/Choice.tsx";
import { SliceControl } from "../../ui/SliceControl.tsx";
import { Zoom } from "../../ui/Zoom.tsx";
import { counted } from "../../words/format.ts";
import { withoutSlot } from "../../workers/tasks.ts";

export function Paint(): ReactNode {
  const own = useScenario();
  const scenario = useMappedScenario();
  const view = useView();
  const zoom = useSharedZoom();
  const { policy } = scenario;
  const canUndo = useStore(
    ({ past }) =>
      past.length > 0 &&
      JSON.stringify(past.at(-1)!.scenario.policy) !== JSON.stringify(own.policy),
  );
  const setAside = useSetAside(own);
  if (!hasMap(scenario)) return <NeedsFewItems />;
  const window = windowFor(scenario, view.window);
  const optimum = optimumFor(scenario).name;
  // Within a run only the optimum is asked what to make, so no rule would heed a painted cell.
  const inRuns = machineOf(scenario).switching === "after-run";
  // First come, first served has a map only in the thesis's model, with one rate.
  const hasFcfsMap =
    isThesisModel(unstockedSystemOf(scenario)) && new Set(serviceRatesOf(scenario)).size === 1;
  const starts = offeredPolicies(scenario, view).filter((id) =>
    inRuns || id === "optimal" ? id === optimum : hasFcfsMap || id !== "fcfs",
  );
  const painting: Policy =
    (policy.name === "formula" && !inRuns) || starts.some((id) => id === policy.name)
      ? policy
      : { name: inRuns || needsSolving(policy) ? optimum : "lq", painted: policy.painted };
  // The painting keeps its own copy of a formula, which stays as it is if the rule is edited.
  const startId = policyId(view.rules.find((rule) => isSameFormula(rule, painting)) ?? painting);
  const options = policyOptions(starts, scenario, view);
  if (startId === "formula") options.push([startId, `${labelOf(painting)}, as it was`]);
  const start = (
    <div className="row wrap">
      <Select
        label="Start from"
        value={startId}
        options={options}
        onChange={(id) =>
          setScenario({
            ...own,
            policy: { ...withoutSlot(configured(id, scenario, view)), painted: policy.painted },
          })
        }
      />
      <Zoom />
      {setAside && !view.embed && (
        <button className="screen-only" onClick={() => replacePainting(setAside.policy)}>
          Bring back a painting of {counted(setAside.policy.painted?.length ?? 0, "cell")}
        </button>
      )}
    </div>
  );
  return (
    <>
      <IdealMachineNote subject="The score" solved={scenario} />
      <SliceControl scenario={scenario} window={window} slice={view} onChange={setView} />
      <PaintBoard
        scenario={{ ...scenario, policy: painting }}
        {...{ window, zoom }}
        slice={view}
        before={start}
        onChange={(next, stroke) => setScenario({ ...own, policy: next }, stroke)}
        onUndo={canUndo ? undo : undefined}
      />
    </>
  );
}
