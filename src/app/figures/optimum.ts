/** The optimal policy as the figures need it: solved, and cut to a plane. */
import { useMemo } from "react";
import type { Scenario } from "../../engine/model/scenario.ts";
import type { Curve } from "../../engine/solver/curves.ts";
import type { Horizon } from "../../engine/solver/horizon.ts";
import type { PolicyMap } from "../../engine/solver/policy-map.ts";
import { curvesOn, planeOf, type Plane, type Slice } from "../charts/plane.ts";
import { stocksOf } from "../state/scenarios.ts";
import { namesOf } from "../words/describe.ts";
import type { Task } from "../workers/channel.ts";
import type { Performance } from "../workers/jobs.ts";
import { essentials } from "../workers/tasks.ts";

export interface MapRequest {
  scenario: Scenario;
  window: number;
  horizon?: number;
}

export interface Optimum {
  longRun: Performance;
  /** With m periods to go if a horizon was asked for, and otherwise the long run's. */
  map: PolicyMap;
  increments?: Horizon["increments"];
  /** A draft has the map and the fill rate, but its item measures are unchecked. */
  draft?: boolean;
}

export const optimumTask: Task<MapRequest, Optimum> = async (
  { scenario, window, horizon },
  { ask, preview },
) => {
  const request = { scenario: essentials(scenario), window };
  if (horizon === undefined) {
    const rough = await ask("performance", { ...request, accuracy: "rough" });
    await preview({ longRun: rough, map: rough.map!, draft: true });
  }
  const [longRun, finite] = await Promise.all([
    ask("performance", request),
    horizon === undefined ? undefined : ask("horizon", { ...request, periods: horizon }),
  ]);
  return { longRun, map: longRun.map!, ...finite };
};

export function usePlane({ scenario, window }: MapRequest, slice?: Slice): Plane {
  const { held = 2, depth = 0 } = slice ?? {};
  return useMemo(
    () => planeOf(stocksOf(scenario), namesOf(scenario), window, { held, depth }),
    [scenario, window, held, depth],
  );
}

export function useCurves(plane: Plane, map: PolicyMap | undefined): Curve[] | undefined {
  return useMemo(() => map && curvesOn(plane, map), [plane, map]);
}
