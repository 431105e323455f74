/** Adds the switching curves to a solved map, so that the page has only to draw them. */
import { integers } from "../../engine/model/arithmetic.ts";
import type { System } from "../../engine/model/system.ts";
import { traceCurves, type Curve } from "../../engine/solver/curves.ts";
import { advantageAt, type PolicyMap } from "../../engine/solver/policy-map.ts";
import { locator, planeOf, type Plane, type TracedMap } from "../charts/plane.ts";

/** Only an optimal policy has curves. With three items every slice is traced. */
export function withCurves(map: PolicyMap, { items }: System): TracedMap {
  if (!map.excess) return map;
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

/** The curves between the plane's two items, where no third is better than both. */
function trace(plane: Plane, map: PolicyMap): Curve[] {
  const [i, j] = plane.axes;
  const excess = map.excess!;
  const at = locator(plane, map);
  const advantage = (x: number, y: number): number => {
    const n = at(x, y);
    return Math.min(excess[i][n], excess[j][n]) === 0 ? advantageAt(excess, n, i, j) : 0;
  };
  return traceCurves(advantage, plane.window, [plane.baseStocks[i], plane.baseStocks[j]]);
}
