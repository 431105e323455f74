/** What the first map needs. A worker starts with this alone, and loads the other jobs on demand. */
import { integers } from "../../engine/common/index.ts";
import { checkWindow, methodFor } from "../../engine/methods/choose.ts";
import {
  finiteHorizon,
  longRun,
  type Accuracy,
  type Horizon,
} from "../../engine/methods/lattice/index.ts";
import type { Evaluation } from "../../engine/objectives/index.ts";
import {
  advantageAt,
  isPlain,
  OPTIMAL,
  traceCurves,
  type Curve,
  type Point,
  type PolicyMap,
} from "../../engine/policies/index.ts";
import type { System } from "../../engine/process/index.ts";
import { systemOf, type Scenario } from "../../engine/scenario/index.ts";
import { locator, planeOf, type Plane, type TracedMap } from "../charts/plane.ts";
import type { JobProgressListener } from "./jobs.ts";

export interface EvaluationRequest {
  scenario: Scenario;
  window?: number;
  accuracy?: Accuracy;
  /** Whether a simulation with no map will do, if the policy cannot be solved on that window. */
  mapOptional?: boolean;
}

export interface MappedEvaluation extends Evaluation {
  map?: TracedMap;
}

/** The table of decisions is large, and only a simulation needs it: see `policyTable`. */
export function forPage(evaluation: Evaluation, system: System): MappedEvaluation {
  return {
    ...evaluation,
    table: undefined,
    map: evaluation.map && withCurves(evaluation.map, system),
  };
}

/** What `evaluate` gives for the optimum on the lattice, without the code of the other methods. */
export function latticeOptimum(
  { scenario, window, accuracy }: EvaluationRequest,
  onProgress?: JobProgressListener,
): MappedEvaluation | undefined {
  const system = systemOf(scenario);
  if (!isPlain(scenario.policy, "optimal") || methodFor(system, OPTIMAL) !== "lattice")
    return undefined;
  checkWindow(system, window);
  return forPage(longRun(system, OPTIMAL, { window, accuracy, onProgress }), system);
}

export function horizon(
  { scenario, window, periods }: { scenario: Scenario; window: number; periods: number },
  onProgress: JobProgressListener,
): Horizon & { map: TracedMap } {
  const system = systemOf(scenario);
  const solved = finiteHorizon(system, periods, window, { history: true, onProgress });
  return { ...solved, map: withCurves(solved.map, system) };
}

/** With three items every slice is traced. */
export function withCurves(map: PolicyMap, { items }: System): TracedMap {
  const baseStocks = items.map((item) => item.baseStock);
  const [window] = map.lattice.tops;
  const slices =
    items.length === 3
      ? [0, 1, 2].flatMap((held) => integers(0, window).map((depth) => ({ held, depth })))
      : [undefined];
  const planes = slices.map((slice) => planeOf(baseStocks, [], window, slice));
  return {
    ...map,
    curves: Object.fromEntries(planes.map((plane) => [plane.id, trace(plane, map)])),
  };
}

/**
 * The curves between the plane's two items, where no third is better than both. A rule has no
 * advantage, so its curves run halfway between the cells in which it chooses differently.
 */
function trace(plane: Plane, map: PolicyMap): Curve[] {
  const [i, j] = plane.axes;
  const { excess, shares } = map;
  const at = locator(plane, map);
  const advantage = (x: number, y: number): number => {
    const n = at(x, y);
    return excess ? advantageAt(excess, n, i, j) : shares[j][n] - shares[i][n];
  };
  const isContested = (point: Point): boolean =>
    [Math.floor, Math.ceil].every((round) => {
      const n = at(round(point[0]), round(point[1]));
      return shares[i][n] + shares[j][n] > 0;
    });
  return traceCurves(advantage, plane.window, [plane.baseStocks[i], plane.baseStocks[j]]).flatMap(
    (curve) => stretchesOf(curve, isContested),
  );
}

/** The unbroken parts of a curve whose points pass a test. */
function stretchesOf({ name, points }: Curve, passes: (point: Point) => boolean): Curve[] {
  const stretches: Point[][] = [[]];
  for (const point of points) {
    if (passes(point)) stretches.at(-1)!.push(point);
    else stretches.push([]);
  }
  return stretches.filter((some) => some.length > 1).map((some) => ({ name, points: some }));
}
