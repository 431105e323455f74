/** The states to each side of a change that are solved again. A wider margin saves passes, but no work. */
const MARGIN = 5;
const FAR = 2 ** 30;

/** Where a pass over two items' states changed something, so that the next passes can go only there. */
export class Moves {
  any = false;
  /** Whether a change was too large to leave its state settled. */
  anyLarge = false;
  /** For each axis, and each line along it, the first and last place that changed. */
  private readonly first: Int32Array[];
  private readonly last: Int32Array[];

  constructor([top1, top2]: readonly number[]) {
    this.first = [top2, top1].map((top) => new Int32Array(top + 2));
    this.last = [top2, top1].map((top) => new Int32Array(top + 2));
  }

  /** Must come before each pass. */
  clear(): void {
    this.any = this.anyLarge = false;
    for (const places of this.first) places.fill(FAR);
    for (const places of this.last) places.fill(-FAR);
  }

  add(axis: number, line: number, place: number): void {
    this.any = true;
    this.widen(axis, line, place);
    this.widen(1 - axis, place, line);
  }

  /** The first place to solve again on a line from 1, which its neighbours' changes reach too. */
  firstAround(axis: number, line: number): number {
    const first = this.first[axis];
    return Math.min(first[line - 1], first[line], first[line + 1]) - MARGIN;
  }

  lastAround(axis: number, line: number): number {
    const last = this.last[axis];
    return Math.max(last[line - 1], last[line], last[line + 1]) + MARGIN;
  }

  private widen(axis: number, line: number, place: number): void {
    if (place < this.first[axis][line]) this.first[axis][line] = place;
    if (place > this.last[axis][line]) this.last[axis][line] = place;
  }
}
