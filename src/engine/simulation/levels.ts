/** Turns a ranking into whole numbers, so that the simulator compares no ranks as it runs. */
import { integers, tieLimit, type Item, type Ranking } from "../model/index.ts";

/** The level of a rank that is NaN. It is the lowest, so that it cannot go unnoticed. */
export const UNRANKED = 0;

export interface Levels {
  /** `byItem[i][n − 1]` is item i's level with n orders. Lower goes first, and equal is a tie. */
  byItem: Int32Array[];
  count: number;
}

/** The levels of one phase of a ranking, for each item `i` up to `depths[i]` orders. */
export function levelsOf(
  items: readonly Item[],
  { rank, tiesToStock = false }: Ranking,
  secondPhase: boolean,
  depths: readonly number[],
): Levels {
  const cells = items
    .flatMap((item, i) =>
      integers(1, depths[i]).map((orders) => ({
        i,
        orders,
        rank: rank(item, orders, secondPhase, i),
      })),
    )
    .filter((cell) => !Number.isNaN(cell.rank));
  cells.sort((a, b) => (a.rank === b.rank ? 0 : a.rank - b.rank));

  // Each group of tied ranks has two levels: first for the items that a tie favours, then the rest.
  const byItem = depths.map((depth) => new Int32Array(depth).fill(UNRANKED));
  let count = UNRANKED + 1;
  let limit = NaN;
  for (const cell of cells) {
    if (!(cell.rank <= limit)) {
      count += 2;
      limit = tieLimit(cell.rank);
    }
    const favoured = tiesToStock && cell.orders < items[cell.i].baseStock;
    byItem[cell.i][cell.orders - 1] = count - (favoured ? 2 : 1);
  }
  return { byItem, count };
}
