/** The states 0 ≤ nᵢ ≤ tops[i], laid out in one flat array with the first class running fastest. */
export interface Lattice {
  tops: readonly number[];
  /** How far the index moves for one more order of each class. */
  strides: readonly number[];
  size: number;
}

export function createLattice(tops: readonly number[]): Lattice {
  const strides: number[] = [];
  let size = 1;
  for (const top of tops) {
    strides.push(size);
    size *= top + 1;
  }
  return { tops, strides, size };
}

/** The index of a state, or of the nearest state on the lattice if it lies outside. */
export function indexOf({ tops, strides }: Lattice, orders: ArrayLike<number>): number {
  let index = 0;
  for (let i = 0; i < tops.length; i++) index += Math.min(orders[i], tops[i]) * strides[i];
  return index;
}

/** The orders of one class in the state at `index`. */
export function ordersAt({ tops, strides }: Lattice, index: number, axis: number): number {
  return Math.floor(index / strides[axis]) % (tops[axis] + 1);
}

/** Visits every state in index order. `orders` is reused between visits. */
export function forEachState(
  { tops, size }: Lattice,
  visit: (index: number, orders: Int32Array) => void,
): void {
  const orders = new Int32Array(tops.length);
  for (let index = 0; index < size; index++) {
    visit(index, orders);
    for (let i = 0; i < tops.length && ++orders[i] > tops[i]; i++) orders[i] = 0;
  }
}

/** One number a state. */
export function tabulate(
  lattice: Lattice,
  valueAt: (orders: Int32Array, index: number) => number,
): Float64Array {
  const values = new Float64Array(lattice.size);
  forEachState(lattice, (index, orders) => {
    values[index] = valueAt(orders, index);
  });
  return values;
}

/** One zeroed array for each class. */
export function perItem({ tops, size }: Lattice): Float64Array[] {
  return tops.map(() => new Float64Array(size));
}

/** The part of `values` that lies on a smaller lattice. */
export function crop(values: Float64Array, from: Lattice, to: Lattice): Float64Array {
  return tabulate(to, (orders) => values[indexOf(from, orders)]);
}
