/** The two-dimensional piece of a state space that a map shows. */
import { clamp, LIMITS } from "../../engine/common/index.ts";
import type { Curve, Point, PolicyMap } from "../../engine/policies/index.ts";
import { indexOf } from "../../engine/process/index.ts";
import type { Scenario } from "../../engine/scenario/index.ts";

export interface Plane {
  /** Tells the planes of one map apart. */
  id: string;
  /** Each axis runs from 0 to this many orders. */
  window: number;
  /** The items that run across and up. */
  axes: readonly [number, number];
  /** Of every item. */
  baseStocks: readonly number[];
  names: readonly string[];
  /** The orders of every item in a cell. */
  ordersAt(cell: Point): number[];
}

/** With three items, one is `held` at `depth` orders. */
export interface Slice {
  held: number;
  depth: number;
}

export function planeOf(
  baseStocks: readonly number[],
  names: readonly string[],
  window: number,
  slice?: Slice,
): Plane {
  const held = baseStocks.length === 3 ? (slice?.held ?? 2) : 2;
  const [across, up] = [0, 1, 2].filter((i) => i !== held);
  const depth = Math.min(window, slice?.depth ?? 0);
  return {
    id: baseStocks.length === 3 ? `${held} at ${depth}` : "whole",
    window,
    axes: [across, up],
    baseStocks,
    names,
    ordersAt: ([x, y]) => baseStocks.map((_, i) => (i === across ? x : i === up ? y : depth)),
  };
}

/** A cursor can be left outside by a zoom. */
export function isOnPlane({ window }: Plane, cell: Point): boolean {
  return Math.max(...cell) <= window;
}

/** Finds a cell's state in the arrays of a map. */
export function locator(
  { axes, ordersAt }: Plane,
  { lattice }: Pick<PolicyMap, "lattice">,
): (x: number, y: number) => number {
  const origin = indexOf(lattice, ordersAt([0, 0]));
  const [across, up] = axes.map((i) => lattice.strides[i]);
  return (x, y) => origin + x * across + y * up;
}

export interface TracedMap extends PolicyMap {
  /** The switching curves on each plane, by the plane's `id`. */
  curves?: Record<string, Curve[]>;
}

export function curvesOn(plane: Plane, map: TracedMap | undefined): Curve[] | undefined {
  return map?.curves?.[plane.id];
}

export function largestWindow({ classes }: Scenario): number {
  return classes.length > 2 ? LIMITS.windowOfThree : LIMITS.window;
}

/**
 * The `chosen` window, or one that holds curve B at heavy load, where it ends about two rival
 * shelves past the base stock. It depends on the stocks alone, so that it is still during a drag.
 * If every sale can be lost, the map ends at the base stocks.
 */
export function windowFor(scenario: Scenario, chosen?: number): number {
  const deepest = Math.max(...scenario.classes.map((item) => item.baseStock ?? 0));
  const isClosed = scenario.classes.every((item) => item.shortage === "lost");
  if (isClosed) return clamp(Math.min(chosen ?? deepest, deepest), 1, largestWindow(scenario));
  const margin =
    scenario.classes.length > 2
      ? Math.min(deepest + 2, 10)
      : Math.min(2 * deepest + 1, deepest + 12, 60);
  return clamp(chosen ?? Math.max(10, deepest + margin), 1, largestWindow(scenario));
}
