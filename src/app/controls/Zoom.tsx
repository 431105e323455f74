import type { ReactNode } from "react";
import { largestWindow, windowFor } from "../charts/plane.ts";
import { setView, useScenario, useStore } from "../state/store.ts";
import { IconButton } from "./Icon.tsx";

const FACTOR = 1.4;
const SMALLEST = 4;

export function Zoom(): ReactNode {
  const scenario = useScenario();
  const chosen = useStore((store) => store.view.window);
  const [window, largest] = [windowFor(scenario, chosen), largestWindow(scenario)];
  return (
    <div className="row tight" role="group" aria-label="Zoom">
      <IconButton
        icon="minus"
        label="Zoom out"
        disabled={window >= largest}
        onClick={() => setView({ window: Math.min(largest, Math.ceil(window * FACTOR)) })}
      />
      <button
        className="quiet"
        disabled={chosen === undefined}
        onClick={() => setView({ window: undefined })}
      >
        Fit
      </button>
      <IconButton
        icon="plus"
        label="Zoom in"
        disabled={window <= SMALLEST}
        onClick={() => setView({ window: Math.max(SMALLEST, Math.floor(window / FACTOR)) })}
      />
    </div>
  );
}
