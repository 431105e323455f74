/** The states to each side of a change that are solved again. A wider margin saves passes, but no work. */
const MARGIN = 5;

/** Where a pass along one axis changed something, so that the pass across it can go only there. */
export class Moves {
  any = false;
  /** By place along the axis, the first and last line that changed there. */
  private readonly first: Int32Array;
  private readonly last: Int32Array;

  constructor(top: number) {
    this.first = new Int32Array(top + 2).fill(2 ** 30);
    this.last = new Int32Array(top + 2).fill(-(2 ** 30));
  }

  add(place: number, line: number): void {
    this.any = true;
    if (line < this.first[place]) this.first[place] = line;
    if (line > this.last[place]) this.last[place] = line;
  }

  /** The first line to solve again at a place from 1, which its neighbours' changes reach too. */
  firstAround(place: number): number {
    return Math.min(this.first[place - 1], this.first[place], this.first[place + 1]) - MARGIN;
  }

  lastAround(place: number): number {
    return Math.max(this.last[place - 1], this.last[place], this.last[place + 1]) + MARGIN;
  }
}
