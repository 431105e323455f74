/** The optimal policy as the figures need it: solved, and cut to a plane. */
import { useMemo } from "react";
import { distrusted, type Scenario, type Trust } from "../../engine/model/index.ts";
import type { Horizon } from "../../engine/solver/index.ts";
import { planeOf, type Plane, type Slice, type TracedMap } from "../charts/plane.ts";
import { stocksOf } from "../state/scenarios.ts";
import { namesOf } from "../words/describe.ts";
import type { Task } from "../workers/channel.ts";
import type { Performance } from "../workers/jobs.ts";
import { forPerformance } from "../workers/tasks.ts";

export interface MapRequest {
  scenario: Scenario;
  window: number;
  horizon?: number;
}

export interface Optimum {
  longRun: Performance;
  /** With m periods to go if a horizon was asked for, and otherwise the long run's. */
  map: TracedMap;
  /** Of the fill rate and the map together. */
  trust: Trust;
  increments?: Horizon["increments"];
  /** A draft has the map and the fill rate, but its item measures are unchecked. */
  draft?: boolean;
}

/** With relative values off by a twentieth, a curve can be out of place by a cell or more. */
const UNSETTLED_MAP_ERROR = 0.05;
const UNSETTLED =
  "The map has not settled, so its curves may be out of place. Zoom in for a surer one.";

export const optimumTask: Task<MapRequest, Optimum> = async (
  { scenario, window, horizon },
  { ask, preview },
) => {
  const request = { scenario: forPerformance(scenario), window };
  if (horizon === undefined) {
    const draft = await ask("performance", { ...request, accuracy: "draft" });
    await preview({ longRun: draft, map: draft.map!, trust: draft.trust, draft: true });
  }
  const [longRun, finite] = await Promise.all([
    ask("performance", request),
    horizon === undefined ? undefined : ask("horizon", { ...request, periods: horizon }),
  ]);
  const map = finite?.map ?? longRun.map!;
  const trust = trustOfMap(longRun.trust, map);
  return { longRun, map, trust, increments: finite?.increments };
};

/** The trust in an answer, less if its map has not settled. */
export function trustOfMap(trust: Trust, { errorEstimate }: TracedMap): Trust {
  return distrusted(trust, errorEstimate > UNSETTLED_MAP_ERROR ? UNSETTLED : undefined);
}

export function usePlane({ scenario, window }: MapRequest, slice?: Slice): Plane {
  const { held = 2, depth = 0 } = slice ?? {};
  return useMemo(
    () => planeOf(stocksOf(scenario), namesOf(scenario), window, { held, depth }),
    [scenario, window, held, depth],
  );
}
