import { useMemo, type ReactNode } from "react";
import { decisionLayer } from "../../charts/layers.ts";
import { MapChart } from "../../charts/MapChart.tsx";
import { curvesOn, windowFor } from "../../charts/plane.ts";
import { closeDialog } from "../../ui/Dialog.tsx";
import { optimumTask, usePlane } from "../../figures/optimum.ts";
import { withPresentPainting } from "../../state/paintings.ts";
import { PRESETS, type Preset } from "../../state/presets.ts";
import { idealOf } from "../../state/scenarios.ts";
import { notify, openScenario, useStore } from "../../state/store.ts";
import { useTask } from "../../workers/use-task.ts";

function open({ scenario, view }: Preset): void {
  const { painted } = useStore.getState().scenario.policy;
  const next = withPresentPainting(scenario);
  openScenario(next, { rateGiven: false, ...view });
  if (painted?.length && !next.policy.painted)
    notify({
      text: "Your painting does not fit this preset. “Paint your own” keeps it for when it does.",
    });
}

export default function Presets(): ReactNode {
  return (
    <>
      <p className="hint">
        Systems like those in the figures of Bora Kat's 2005 thesis, and a few beyond it. Each
        thumbnail is solved here and now: with three items, for the ideal machine.
      </p>
      <div className="presets">
        {PRESETS.map((preset) => (
          <button
            key={preset.title}
            onClick={(event) => {
              open(preset);
              closeDialog(event.currentTarget);
            }}
          >
            <Thumbnail {...preset} />
            {preset.title}
            <small>{preset.figure}</small>
          </button>
        ))}
      </div>
    </>
  );
}

function Thumbnail({ scenario }: Preset): ReactNode {
  const request = {
    scenario: scenario.classes.length > 2 ? idealOf(scenario) : scenario,
    window: windowFor(scenario),
    horizon: scenario.horizon,
  };
  const map = useTask(optimumTask, request).shown?.output.map;
  const plane = usePlane(request);
  const curves = curvesOn(plane, map);
  const layer = useMemo(() => map && decisionLayer(plane, map), [plane, map]);
  return (
    <div aria-hidden>
      {layer ? (
        <MapChart detail="thumbnail" {...{ plane, layer, curves }} summary="Thumbnail" />
      ) : (
        <div className="map placeholder" />
      )}
    </div>
  );
}
