/** How the orders of two items would move if everything happened at its mean rate. */
import { madeIn, type Point, type PolicyMap } from "../../engine/policies/index.ts";
import type { System } from "../../engine/process/index.ts";
import { locator, type Plane } from "../charts/plane.ts";

/** In cells. */
const STEP = 0.05;
/** Two loops show the pattern, and more would hide the map. */
const MOST_CHANGES = 4;
const MOST_STEPS = 4000;

/**
 * The corners of a path that starts as both shelves run out. It rises during each set-up, and ends
 * when the machine first waits or the path leaves the map.
 */
export function meanPath(
  { items, machine }: System,
  plane: Plane,
  map: PolicyMap,
): Point[] | undefined {
  if (!map.bySetup || items.length !== 2) return undefined;
  const at = locator(plane, map);
  const tops = items.map((_, i) => Math.min(plane.window, map.limits?.[i] ?? Infinity));
  let orders = items.map(({ baseStock }, i) => Math.min(baseStock, tops[i]));
  const choice = (setup: number): number | undefined =>
    madeIn(map.bySetup![setup], at(Math.round(orders[0]), Math.round(orders[1])));
  const move = (time: number, making?: number): void => {
    orders = items.map(({ demandRate, serviceRate, isLost }, i) => {
      const count = orders[i] + time * (demandRate - (i === making ? serviceRate : 0));
      return Math.max(0, isLost ? Math.min(count, tops[i]) : count);
    });
  };
  const corners: Point[] = [];
  const mark = (): number => corners.push([orders[0], orders[1]]);
  mark();
  let [current, changes] = [choice(0) ?? 0, 0];
  for (let step = 0; step < MOST_STEPS && orders.every((count, i) => count <= tops[i]); step++) {
    const next = choice(current);
    if (next === undefined || (next !== current && ++changes > MOST_CHANGES)) break;
    if (next === current) move(STEP / items[next].serviceRate, next);
    else {
      mark();
      move(machine!.setupTimes[next]);
      mark();
      current = next;
    }
  }
  mark();
  return corners;
}
