import { memo, type ReactNode } from "react";
import type { Scenario, ScenarioInput } from "../../../engine/scenario/index.ts";
import { compact, hasPlainCustomers, mappedOf } from "../../state/scenarios.ts";
import { setView, useStore, useView } from "../../state/store.ts";
import { Segments, Select } from "../../ui/Choice.tsx";
import { Zoom } from "../../ui/Zoom.tsx";
import { forEvaluation } from "../../workers/tasks.ts";

export const MapToolbar = memo(function MapToolbar(): ReactNode {
  const { layer, family, axes, pin, horizon } = useView();
  return (
    <div className="toolbar">
      <Segments
        label="Layer"
        value={family ? "family" : layer}
        options={{
          decision: "Decision",
          advantage: "Advantage",
          time: "Time spent",
          value: "Value",
          family: "Family",
        }}
        onChange={(layer) =>
          setView(
            layer === "family"
              ? { family: "load" }
              : { layer, family: undefined, familyValues: undefined },
          )
        }
      />
      <div className="row">
        <Select
          bare
          label="Axes"
          value={axes}
          options={{ orders: "Orders", stock: "Net stock" }}
          onChange={(axes) => setView({ axes })}
        />
        <button
          disabled={family !== undefined}
          title="Keep these curves on the map while you change the scenario"
          onClick={() =>
            setView({
              pin: pin ? undefined : pinned(useStore.getState().scenario, horizon),
            })
          }
        >
          {pin ? "Unpin" : "Pin curves"}
        </button>
        <Zoom />
      </div>
    </div>
  );
});

function pinned(scenario: Scenario, periods?: number): ScenarioInput {
  const horizon = hasPlainCustomers(scenario) ? periods : undefined;
  return compact({ ...forEvaluation(mappedOf(scenario, horizon !== undefined)), horizon });
}
