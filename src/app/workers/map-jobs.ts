/** The jobs that a map needs. A worker starts with these, and loads the others on demand. */
import { systemOf, type Scenario } from "../../engine/model/index.ts";
import {
  finiteHorizon,
  longRun,
  resolvePolicy,
  type Accuracy,
  type Horizon,
} from "../../engine/solver/index.ts";
import type { TracedMap } from "../charts/plane.ts";
import { withCurves } from "./curves.ts";
import type { JobProgressListener, Performance } from "./jobs.ts";

function performance(
  { scenario, window, accuracy }: { scenario: Scenario; window?: number; accuracy?: Accuracy },
  onProgress: JobProgressListener,
): Performance {
  const system = systemOf(scenario);
  const policy = resolvePolicy(system, scenario.policy, { onProgress });
  // The table of decisions is large, and only a simulation needs it: see `policyTable`.
  const solved = { ...longRun(system, policy, { window, accuracy, onProgress }), table: undefined };
  return { ...solved, policy, map: solved.map && withCurves(solved.map, system) };
}

function horizon(
  { scenario, window, periods }: { scenario: Scenario; window: number; periods: number },
  onProgress: JobProgressListener,
): Horizon & { map: TracedMap } {
  const system = systemOf(scenario);
  const solved = finiteHorizon(system, periods, window, { history: true, onProgress });
  return { ...solved, map: withCurves(solved.map, system) };
}

export const MAP_JOBS = { performance, horizon };
