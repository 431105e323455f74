import type { ReactNode } from "react";
import { labelOf, type Policy } from "../../../engine/policies/index.ts";
import { serviceRatesOf } from "../../../engine/scenario/index.ts";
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
  useIdealScenario,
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
  const scenario = useIdealScenario();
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
  // With unequal rates first come, first served has no map to paint over.
  const oneRate = new Set(serviceRatesOf(scenario)).size === 1;
  const starts = offeredPolicies(scenario, view).filter((id) => oneRate || id !== "fcfs");
  const painting: Policy =
    policy.name === "formula" || starts.includes(policy.name)
      ? policy
      : { name: "lq", painted: policy.painted };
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
      <IdealMachineNote subject="The score" />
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
