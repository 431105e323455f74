import type { ReactNode } from "react";
import type { Point } from "../../../../engine/policies/index.ts";
import { regionOf } from "../../../../engine/process/index.ts";
import type { Plane } from "../../../charts/plane.ts";
import { ShopChart } from "../../../charts/ShopChart.tsx";
import { describeShelves } from "../../../words/state-sentences.ts";

/** One cell of a map as shelves and orders, with the `choice` that is made there if that is to be told. */
export function StateAside({
  plane: { names, baseStocks },
  cell,
  choice,
}: {
  plane: Plane;
  cell: Point;
  choice?: string;
}): ReactNode {
  const [firstOut, secondOut] = cell.map((orders, i) => orders >= baseStocks[i]);
  return (
    <section className="group" aria-label="Picked state">
      <h2>
        Orders ({cell.join(", ")}), region {regionOf(firstOut, secondOut)}
      </h2>
      <div className="still-shop" aria-hidden>
        <ShopChart {...{ names, baseStocks }} orders={cell} activity={{ kind: "idle" }} beat={0} />
      </div>
      <p className="state-words" aria-live="polite">
        {describeShelves({ orders: cell, names, baseStocks })} <strong>{choice}</strong>
      </p>
    </section>
  );
}
