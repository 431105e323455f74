/** Arrays by state in the kernel's memory, and the operators that a customer and a unit apply to them. */
import { integers, sum } from "../../common/index.ts";
import {
  createLattice,
  customerRateOf,
  type Item,
  type Lattice,
  type System,
} from "../../process/index.ts";
import { startKernel } from "../lattice/index.ts";
import { geometricMoves, listedMoves, type Move } from "./moves.ts";

/** What src/kernel/vectors.ts exports. */
interface VectorKernel {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  heapStart(): number;
  setScaled(to: number, from: number, factor: number, bytes: number): void;
  addScaled(to: number, from: number, factor: number, bytes: number): void;
  addProducts(to: number, a: number, b: number, factor: number, bytes: number): void;
  keepLeast(least: number, a: number, b: number, factor: number, bytes: number): void;
  innerProduct(a: number, b: number, bytes: number): number;
  setShifted(
    to: number,
    base: number,
    factor: number,
    from: number,
    across: number,
    up: number,
    width: number,
    height: number,
    planes: number,
    transposed: boolean,
  ): void;
  setSwept(
    to: number,
    from: number,
    factor: number,
    across: number,
    up: number,
    width: number,
    height: number,
    transposed: boolean,
  ): void;
  applyMoves(table: number, count: number, to: number, from: number, transposed: boolean): void;
}

/** The address of one number for each state, or of several such arrays end to end. */
export type Vector = number;

interface MoveTable {
  address: number;
  count: number;
}

const PAGE_BYTES = 65_536;
const MOVE_BYTES = 32;

export class Space {
  readonly lattice: Lattice;
  /** Of one array. */
  readonly bytes: number;
  readonly kernel = startKernel<VectorKernel>();
  readonly customerRate: number;
  /** Whether `setAfterExponential` applies: to one or two items, whose customers want one unit. */
  readonly canSweep: boolean;
  private end = this.kernel.heapStart();
  /** The chance that a customer wants one unit of the first item, and of the second. One pass takes both. */
  private readonly singles = [0, 0];
  /** All other moves of a customer whose sizes are listed. */
  private readonly listed: MoveTable;
  /** For each item with geometric sizes: into a spare array, along it, and out of it. */
  private readonly geometric: MoveTable[][];
  private readonly units: MoveTable[];
  /** What a customer for one unit adds to the values by passing an edge. */
  private readonly rises: MoveTable;
  private readonly spare: Vector[];
  /** The items whose values are carried on past the edge. */
  private readonly sloped: number[];

  /**
   * Far out along a queue, the relative values rise in a straight line. So past the edge they are
   * carried on in one, which is far closer than dropping the orders. They are held level for an item
   * that is lost, or that is among the `givenUp`.
   */
  constructor({ items }: System, tops: readonly number[], givenUp: readonly number[] = []) {
    this.lattice = createLattice(tops);
    this.bytes = 16 * Math.ceil(this.lattice.size / 2);
    this.customerRate = sum(items.map(customerRateOf));
    this.spare = [
      this.allocate(),
      this.allocate(items.some(({ sizes }) => sizes && !sizes.list) ? 1 : 0),
    ];
    const chanceOf = (i: number): number => customerRateOf(items[i]) / this.customerRate;
    const slopeOf = (i: number): number => (items[i].isLost || givenUp.includes(i) ? 0 : 1);
    this.sloped = integers(0, items.length - 1).filter(slopeOf);
    const isGeometric = ({ sizes }: Item): boolean => !!sizes && !sizes.list;
    this.listed = this.store(
      items.map((item, i) => {
        if (isGeometric(item)) return [];
        const moves = listedMoves(item.sizes?.list ?? [[1, 1]], tops[i], chanceOf(i), slopeOf(i));
        if (item.sizes || i >= this.singles.length || tops[i] === 0) return moves;
        this.singles[i] = chanceOf(i);
        return moves.slice(1);
      }),
    );
    const alone = (i: number, moves: Move[]): MoveTable =>
      this.store(items.map((_, j) => (j === i ? moves : [])));
    this.geometric = items.flatMap((item, i) =>
      isGeometric(item)
        ? [
            geometricMoves(item.sizes!.mean, tops[i], chanceOf(i), slopeOf(i)).map((moves) =>
              alone(i, moves),
            ),
          ]
        : [],
    );
    this.canSweep = items.length <= 2 && items.every(({ sizes }, i) => !sizes && tops[i] > 0);
    this.rises = this.store(
      tops.map((top, i): Move[] => [
        [top, top, slopeOf(i) * chanceOf(i)],
        [top, top - 1, -slopeOf(i) * chanceOf(i)],
      ]),
    );
    this.units = tops.map((top, i) => alone(i, [[1, 0, 1, top]]));
  }

  /** So many arrays of zeros. Earlier views are no longer valid after this. */
  allocate(count = 1): Vector {
    return this.reserve(count * this.bytes);
  }

  view(vector: Vector, count = 1): Float64Array {
    const length = count === 1 ? this.lattice.size : (count * this.bytes) / 8;
    return new Float64Array(this.kernel.memory.buffer, vector, length);
  }

  /** The k-th of several arrays. */
  part(vector: Vector, k: number): Vector {
    return vector + k * this.bytes;
  }

  set(to: Vector, from: Vector, factor = 1, count = 1): void {
    this.kernel.setScaled(to, from, factor, count * this.bytes);
  }

  add(to: Vector, from: Vector, factor = 1, count = 1): void {
    this.kernel.addScaled(to, from, factor, count * this.bytes);
  }

  clear(vector: Vector, count = 1): void {
    this.view(vector, count).fill(0);
  }

  /** True values do not fall toward an edge. Carried on past it, a fall would feed on itself. */
  keepRising(values: Vector): void {
    const { tops, strides, size } = this.lattice;
    const cells = this.view(values);
    for (const i of this.sloped)
      for (let edge = tops[i] * strides[i]; edge < size; edge += (tops[i] + 1) * strides[i])
        for (let n = edge; n < edge + strides[i]; n++)
          if (cells[n] < cells[n - strides[i]]) cells[n] = cells[n - strides[i]];
  }

  /** Adds the values after one more unit of item `i` is made. Transposed, it moves probability instead. */
  addAfterUnit(to: Vector, from: Vector, i: number, transposed = false): void {
    this.apply(this.units[i], to, from, transposed);
  }

  /** to = factor · base + the mean of the values after one more customer. */
  addAfterCustomer(to: Vector, from: Vector, transposed = false, base = to, factor = 1): void {
    const { tops, size } = this.lattice;
    const [width, height] = [tops[0] + 1, (tops[1] ?? 0) + 1];
    const { singles } = this;
    this.kernel.setShifted(
      to,
      base,
      factor,
      from,
      singles[0],
      singles[1],
      width,
      height,
      size / (width * height),
      transposed,
    );
    this.apply(this.listed, to, from, transposed);
    const between = this.spare[1];
    for (const [into, along, outOf] of this.geometric) {
      this.clear(between);
      this.apply(transposed ? outOf : into, between, from, transposed);
      this.apply(along, between, between, transposed);
      this.apply(transposed ? into : outOf, to, between, transposed);
    }
  }

  /** to = Σ weights[k] · (the values after k customers), by Horner's rule. */
  setAfterCustomers(
    to: Vector,
    from: Vector,
    weights: readonly number[],
    transposed = false,
  ): void {
    const turns = [to, this.spare[0]];
    const last = weights.length - 1;
    this.set(turns[last % 2], from, weights[last]);
    for (let k = last - 1; k >= 0; k--)
      this.addAfterCustomer(turns[k % 2], turns[1 - (k % 2)], transposed, from, weights[k]);
  }

  /**
   * The same for the weights factor · ratioᵏ, all of them, in one sweep. Past an edge the values
   * rise as `from` does.
   */
  setAfterExponential(
    to: Vector,
    from: Vector,
    factor: number,
    ratio: number,
    transposed = false,
  ): void {
    const [between] = this.spare;
    const customers = ratio / (1 - ratio);
    const [width, height = 1] = this.lattice.tops.map((top) => top + 1);
    const [across, up] = this.singles.map((chance) => ratio * chance);
    const sweep = (target: Vector, source: Vector): void =>
      this.kernel.setSwept(
        target,
        source,
        factor * customers,
        across,
        up,
        width,
        height,
        transposed,
      );
    const rise = (target: Vector, source: Vector): void => {
      this.set(target, source, 1 / customers);
      this.apply(this.rises, target, source, transposed);
    };
    (transposed ? sweep : rise)(between, from);
    (transposed ? rise : sweep)(to, between);
  }

  private apply(
    { address, count }: MoveTable,
    to: Vector,
    from: Vector,
    transposed: boolean,
  ): void {
    this.kernel.applyMoves(address, count, to, from, transposed);
  }

  /** Takes the moves along each item's axis. */
  private store(byItem: readonly Move[][]): MoveTable {
    const { tops, strides, size } = this.lattice;
    const moves = byItem.flatMap((own, i) =>
      own.filter(([, , weight, rows = 1]) => weight !== 0 && rows > 0).map((move) => ({ move, i })),
    );
    const address = this.reserve(moves.length * MOVE_BYTES);
    const table = new DataView(this.kernel.memory.buffer, address);
    moves.forEach(({ move: [to, from, weight, rows = 1], i }, k) => {
      const spacing = strides[i] * (tops[i] + 1);
      [to * strides[i], from * strides[i], rows * strides[i], size / spacing, spacing].forEach(
        (field, place) => table.setInt32(k * MOVE_BYTES + 4 * place, field, true),
      );
      table.setFloat64(k * MOVE_BYTES + 24, weight, true);
    });
    return { address, count: moves.length };
  }

  private reserve(bytes: number): number {
    const { memory } = this.kernel;
    const address = this.end;
    this.end += bytes;
    const missing = this.end - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    return address;
  }
}
