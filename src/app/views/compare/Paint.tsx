import type { ReactNode } from "react";
import { POLICIES, serviceRatesOf, type Policy } from "../../../engine/model/index.ts";
import { windowFor } from "../../charts/plane.ts";
import { Select } from "../../controls/Choice.tsx";
import { NeedsFewItems } from "../../controls/NeedsFewItems.tsx";
import { SliceControl } from "../../controls/SliceControl.tsx";
import { Zoom } from "../../controls/Zoom.tsx";
import { PaintBoard } from "../../figures/PaintBoard.tsx";
import { availablePolicies, configured } from "../../state/policies.ts";
import { hasMap } from "../../state/scenarios.ts";
import { setScenario, setView, undo, useScenario, useStore, useView } from "../../state/store.ts";
import { useSharedZoom } from "../../state/zoom.ts";

export function Paint(): ReactNode {
  const scenario = useScenario();
  const view = useView();
  const zoom = useSharedZoom();
  const { policy } = scenario;
  const canUndo = useStore(
    ({ past }) =>
      past.length > 0 && JSON.stringify(past.at(-1)!.scenario.policy) !== JSON.stringify(policy),
  );
  if (!hasMap(scenario)) return <NeedsFewItems />;
  const window = windowFor(scenario, view.window);
  // With unequal rates first come, first served has no map to paint over.
  const oneRate = new Set(serviceRatesOf(scenario)).size === 1;
  const starts = availablePolicies(scenario).filter((name) => oneRate || name !== "fcfs");
  const painting: Policy = starts.includes(policy.name)
    ? policy
    : { name: "lq", painted: policy.painted };
  const start = (
    <div className="row wrap">
      <Select
        label="Start from"
        value={painting.name}
        options={starts.map((name) => [name, POLICIES[name].label] as const)}
        onChange={(name) =>
          setScenario({
            ...scenario,
            policy: { ...configured(name, scenario, view), painted: policy.painted },
          })
        }
      />
      <Zoom />
    </div>
  );
  return (
    <>
      <SliceControl scenario={scenario} window={window} slice={view} onChange={setView} />
      <PaintBoard
        scenario={{ ...scenario, policy: painting }}
        {...{ window, zoom }}
        slice={view}
        before={start}
        onChange={(next, stroke) => setScenario({ ...scenario, policy: next }, stroke)}
        onUndo={canUndo ? undo : undefined}
      />
    </>
  );
}
