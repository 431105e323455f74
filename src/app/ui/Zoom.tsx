import type { ReactNode } from "react";
import { SMALLEST_VIEW, wholeView, ZOOM_STEP, zoomed } from "../charts/map/viewport.ts";
import { windowFor } from "../charts/plane.ts";
import { useScenario, useStore } from "../state/store.ts";
import { useSharedZoom } from "../state/zoom.ts";
import { IconButton } from "./Icon.tsx";

export function Zoom(): ReactNode {
  const scenario = useScenario();
  const chosen = useStore((store) => store.view.window);
  const { viewport, reach, onChange } = useSharedZoom();
  const shown = viewport ?? wholeView(windowFor(scenario, chosen), scenario.classes.length);
  // Whole cells look better than a cut one at the edge.
  const zoomBy = (factor: number): void =>
    onChange(zoomed(shown, shown.size / Math.round(shown.size / factor)));
  return (
    <div className="row tight" role="group" aria-label="Zoom">
      <IconButton
        icon="minus"
        label="Zoom out"
        disabled={shown.size >= reach!}
        onClick={() => zoomBy(1 / ZOOM_STEP)}
      />
      <button
        className="quiet"
        disabled={chosen === undefined && viewport === undefined}
        onClick={() => onChange(undefined)}
      >
        Fit
      </button>
      <IconButton
        icon="plus"
        label="Zoom in"
        disabled={shown.size <= SMALLEST_VIEW}
        onClick={() => zoomBy(ZOOM_STEP)}
      />
    </div>
  );
}
