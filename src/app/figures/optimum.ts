/** The optimal policy as the figures need it: solved, and cut to a plane. */
import { useMemo } from "react";
import { LIMITS } from "../../engine/common/index.ts";
import type { Horizon } from "../../engine/methods/lattice/index.ts";
import { distrusted, type Trust } from "../../engine/objectives/index.ts";
import { isThesisModel } from "../../engine/process/index.ts";
import { systemOf, type Scenario } from "../../engine/scenario/index.ts";
import { planeOf, windowFor, type Plane, type Slice, type TracedMap } from "../charts/plane.ts";
import { stocksOf } from "../state/scenarios.ts";
import { namesOf } from "../words/describe.ts";
import type { Task } from "../workers/channel.ts";
import type { MappedEvaluation } from "../workers/map-jobs.ts";
import { forEvaluation, slotOf } from "../workers/tasks.ts";

export interface MapRequest {
  scenario: Scenario;
  window: number;
  horizon?: number;
}

export interface Optimum {
  longRun: MappedEvaluation;
  /** With m periods to go if a horizon was asked for, and otherwise the long run's. */
  map: TracedMap;
  /** Of the fill rate and the map together. */
  trust: Trust;
  increments?: Horizon["increments"];
  /** The same map on a larger window, if a curve is missing from this one. */
  wider?: { window: number; map: TracedMap };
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
  const request = { scenario: forEvaluation(scenario), window };
  if (horizon === undefined) {
    const draft = await ask("evaluate", { ...request, accuracy: "draft" });
    await preview({ longRun: draft, map: draft.map!, trust: draft.trust, draft: true });
  }
  const [longRun, finite] = await Promise.all([
    ask("evaluate", request),
    horizon === undefined ? undefined : ask("horizon", { ...request, periods: horizon }),
  ]);
  const map = finite?.map ?? longRun.map!;
  const trust = trustOfMap(longRun.trust, map);
  return { longRun, map, trust, increments: finite?.increments };
};

/** How many orders past the window a missing curve is looked for. */
const SEARCH_MARGIN = 60;

/** The optimum, and for two items a look past the window for any curve that is not in it. */
export const optimumAndBeyondTask: Task<MapRequest, Optimum> = async (request, context) => {
  const optimum = await optimumTask(request, context);
  const { scenario, horizon: periods } = request;
  const curves = optimum.map.curves?.whole;
  const window = Math.min(
    LIMITS.window,
    Math.max(request.window, windowFor(scenario)) + SEARCH_MARGIN,
  );
  // Only in the thesis's model are both curves sure to be somewhere.
  if (!isThesisModel(systemOf(scenario))) return optimum;
  if (!curves || new Set(curves.map(({ name }) => name)).size === 2 || window === request.window)
    return optimum;
  const wide = { scenario: forEvaluation(scenario), window };
  // If that is too large to solve, the notes speak of this window alone.
  const { value } = await slotOf<{ map?: TracedMap }>(
    periods === undefined
      ? context.ask("evaluate", { ...wide, accuracy: "draft" })
      : context.ask("horizon", { ...wide, periods }),
  );
  return { ...optimum, wider: value?.map && { window, map: value.map } };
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
