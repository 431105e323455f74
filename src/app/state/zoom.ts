/** The part of the maps that is in view, which the tabs share and the link keeps. */
import { useMemo } from "react";
import { within, ZOOM_STEP, type Viewport, type Zoom } from "../charts/map/viewport.ts";
import { largestWindow, windowFor } from "../charts/plane.ts";
import { setFraming, useScenario, useStore } from "./store.ts";

/**
 * Also sets the window that is solved. It grows by steps from the one that fits the curves, so
 * that zooming in needs no solve, and zooming out only a few.
 */
function setViewport(viewport?: Viewport, gesture?: string): void {
  if (!viewport) return setFraming({});
  const { scenario } = useStore.getState();
  const largest = largestWindow(scenario);
  const zoom = within(viewport, largest + 1);
  let window = windowFor(scenario);
  while (window + 1 < zoom.size + Math.max(...zoom.from)) window = Math.ceil(window * ZOOM_STEP);
  setFraming({ zoom, window: Math.min(window, largest) }, gesture);
}

export function useSharedZoom(): Zoom {
  const scenario = useScenario();
  const chosen = useStore((store) => store.view.window);
  const zoom = useStore((store) => store.view.zoom);
  const [window, items] = [windowFor(scenario, chosen), scenario.classes.length];
  const reach = largestWindow(scenario) + 1;
  // A view from an edited link, or from before an item was added, may lie outside the window.
  const viewport = useMemo(() => zoom && within(zoom, window + 1, items), [zoom, window, items]);
  return useMemo(() => ({ viewport, reach, onChange: setViewport }), [viewport, reach]);
}
