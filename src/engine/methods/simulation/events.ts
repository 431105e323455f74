import { sum } from "../../common/index.ts";
import { customerRateOf, type System } from "../../process/index.ts";

/** The event of a machine finishing something. Every other event is the index of an item demanded. */
export const COMPLETION = -1;

/** With this many cells an item, most cells of a `DemandPicker` lie within one item. */
const CELLS_PER_ITEM = 8;

/** Finds the item that a draw from 0 to the total demand rate falls on, in constant mean time. */
export class DemandPicker {
  readonly totalRate: number;
  private readonly cumulative: Float64Array;
  /** For each of some equal cells of the range, the first item that a draw in it can fall on. */
  private readonly firstItems: Int32Array;

  constructor({ items }: System) {
    const rates = items.map(customerRateOf);
    this.cumulative = Float64Array.from(rates, (_, i) => sum(rates.slice(0, i + 1)));
    this.totalRate = sum(rates);
    this.firstItems = new Int32Array(CELLS_PER_ITEM * items.length + 1);
    for (let i = items.length - 1; i >= 0; i--)
      this.firstItems.fill(i, 0, this.cellOf(this.cumulative[i]) + 1);
  }

  pick(draw: number): number {
    const { cumulative } = this;
    let item = this.firstItems[this.cellOf(draw)];
    while (draw >= cumulative[item] && item < cumulative.length - 1) item++;
    return item;
  }

  private cellOf(draw: number): number {
    return ((draw / this.totalRate) * (this.firstItems.length - 1)) | 0;
  }
}
