/** Adds the switching curves to a solved map, so that the page has only to draw them. */
import { advantageAt, integers, type PolicyMap, type System } from "../../engine/model/index.ts";
import { traceCurves, type Curve, type Point } from "../../engine/solver/index.ts";
import { locator, planeOf, type Plane, type TracedMap } from "../charts/plane.ts";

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
