/** What the first map needs. A worker starts with this alone, and loads the other jobs on demand. */
import { integers, ScenarioError } from "../../engine/common/index.ts";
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
  isOutOfReach,
  isPlain,
  madeIn,
  OPTIMAL,
  traceBoundaries,
  traceCurves,
  type Curve,
  type Point,
  type PolicyMap,
} from "../../engine/policies/index.ts";
import { isThesisModel, type System } from "../../engine/process/index.ts";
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
  if (!isThesisModel(system))
    throw new ScenarioError(
      "horizon",
      "A horizon needs the ideal machine, and single units that wait.",
    );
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
  if (map.bySetup) return plane.axes.flatMap((to) => traceChange(plane, map, to));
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

/** Where the machine, set up for the plane's other item, changes `to` this one. It runs out to the axes. */
function traceChange(plane: Plane, map: PolicyMap, to: number): Curve[] {
  const own = map.bySetup![plane.axes.find((i) => i !== to)!];
  const { excess, waitExcess } = own;
  const at = locator(plane, map);
  const others = excess && [...excess.toSpliced(to, 1), waitExcess!];
  // Tracing begins at 1, which here stands for a row of cells just outside each axis.
  const MARGIN = 2;
  const lead = (column: number, row: number): number => {
    const cell: Point = [Math.max(0, column - MARGIN), Math.max(0, row - MARGIN)];
    if (map.limits && isOutOfReach(map, plane.ordersAt(cell))) return NaN;
    const n = at(...cell);
    const size = others ? Math.max(excess[to][n], Math.min(...others.map((other) => other[n]))) : 1;
    return (madeIn(own, n) === to ? 1 : -1) * (size || Number.EPSILON);
  };
  return traceBoundaries(lead, plane.window + MARGIN).map((points) => ({
    name: `to ${to + 1}`,
    points: points.map(([x, y]) => [Math.max(-0.5, x - MARGIN), Math.max(-0.5, y - MARGIN)]),
  }));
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
