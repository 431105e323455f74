/** What one customer does to an item's orders, as moves between the rows of a lattice. */
import { integers, sum } from "../../common/index.ts";
import type { OrderSizes } from "../../process/index.ts";

/** Adds one row of an item's orders, times a weight, to another. `rows` adjoining rows move together. */
export type Move = [to: number, from: number, weight: number, rows?: number];

export function listedMoves(
  list: NonNullable<OrderSizes["list"]>,
  top: number,
  chance: number,
  slope: number,
): Move[] {
  const inside = list.map(([units, own]): Move => [0, units, chance * own, top + 1 - units]);
  const pastEdge = integers(Math.max(0, top + 1 - list.at(-1)![0]), top).flatMap(
    (orders): Move[] => {
      const past = list.filter(([units]) => orders + units > top);
      const rise = slope * chance * sum(past.map(([units, own]) => own * (orders + units - top)));
      return [
        [orders, top, chance * sum(past.map(([, own]) => own)) + rise],
        [orders, top - 1, -rise],
      ];
    },
  );
  return [...inside, ...pastEdge];
}

/** After its first unit an order goes on with one chance, so the means follow from the edge inward. */
export function geometricMoves(mean: number, top: number, chance: number, slope: number): Move[][] {
  const goesOn = 1 - 1 / mean;
  return [
    [
      [0, 1, 1 - goesOn, top],
      [top, top, 1 + slope * mean],
      [top, top - 1, -slope * mean],
    ],
    integers(1, top).map((row): Move => [top - row, top - row + 1, goesOn]),
    [[0, 0, chance, top + 1]],
  ];
}
