import type { ReactNode } from "react";
import { clamp } from "../../engine/common/index.ts";
import type { Point, PolicyMap } from "../../engine/policies/index.ts";
import { regionOf } from "../../engine/process/index.ts";
import type { Plane } from "../charts/plane.ts";
import { Term } from "../ui/Term.tsx";
import {
  describeChoice,
  describeReason,
  describeShelves,
  describeVisits,
  ratedItems,
} from "../words/state-sentences.ts";
import type { MapRequest, Optimum } from "./optimum.ts";

/** Says what to make in one state, why, and how often the system is there. */
export function Inspector({
  request,
  plane,
  optimum,
  cell,
  live,
}: {
  request: MapRequest;
  plane: Plane;
  optimum: Optimum;
  cell: Point;
  live: boolean;
}): ReactNode {
  const { baseStocks, names, axes } = plane;
  const orders = plane.ordersAt(cell);
  const facts = { map: optimum.map, orders, baseStocks, names };
  const [firstOut, secondOut] = axes.map((i) => orders[i] >= baseStocks[i]);
  return (
    <section className="inspector" aria-label="Picked state">
      <h2>
        <Term of="outstanding orders">Orders</Term> ({orders.join(", ")}), <Term of="region" />{" "}
        {regionOf(firstOut, secondOut)}
      </h2>
      <div aria-live={live ? "polite" : "off"} aria-atomic>
        <p>
          {describeShelves(facts)} <strong>{describeChoice(facts)}</strong>{" "}
          {describeReason(facts, ratedItems(request.scenario))}
        </p>
        <p className="hint">{describeVisits({ ...facts, map: optimum.longRun.map! })}</p>
      </div>
    </section>
  );
}

/**
 * The `picked` cell, moved onto the map. With none, a cell where the choice is hard: the first item
 * is about a shelf short, and the second has a quarter of its stock left.
 */
export function cellToInspect(
  { window, axes, baseStocks }: Plane,
  picked?: Point,
  limits?: PolicyMap["limits"],
): Point {
  const [first, second] = axes.map((i) => baseStocks[i]);
  const [x, y] = picked ?? [Math.max(3, 2 * first - 1), Math.max(1, Math.ceil(0.75 * second))];
  const [right, top] = axes.map((i) => Math.min(window, limits?.[i] ?? window));
  return [clamp(x, 0, right), clamp(y, 0, top)];
}
