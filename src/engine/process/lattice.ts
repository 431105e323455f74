/**
 * The states of up to three items: 0 ≤ nᵢ ≤ tops[i], with at most one item past its `corner`. So a
 * lattice is a block up to the corner with an arm along each axis, or a box if the corner is the
 * tops. Arrays span the whole box, the first item running fastest, and are zero off the lattice.
 */
export interface Lattice {
  tops: readonly number[];
  corner: readonly number[];
  /** How far the index moves for one more order of each item. */
  strides: readonly number[];
  /** The length of an array by state. */
  size: number;
}

/** A state from which one more order of item `axis` would leave the lattice. */
export interface Face {
  state: number;
  axis: number;
  /** The other item along whose arm the state lies, or −1 if the face is the end of an arm. */
  arm: number;
}

export function createLattice(tops: readonly number[], corner: readonly number[] = tops): Lattice {
  const lattice = {
    tops: [] as number[],
    corner: [] as number[],
    strides: [] as number[],
    size: 1,
  };
  // A whole number that came from a division is still stored as a float, and slow as an index.
  tops.forEach((top, i) => {
    lattice.tops.push(top | 0);
    lattice.corner.push(Math.min(corner[i], top) | 0);
    lattice.strides.push(lattice.size);
    lattice.size *= (top | 0) + 1;
  });
  return lattice;
}

export function countStates({ tops, corner }: Lattice): number {
  const block = corner.reduce((product, orders) => product * (orders + 1), 1);
  return tops.reduce(
    (count, top, i) => count + ((top - corner[i]) * block) / (corner[i] + 1),
    block,
  );
}

/** The index of a state, or of the nearest state on the lattice if it lies outside. */
export function indexOf({ tops, corner, strides }: Lattice, orders: ArrayLike<number>): number {
  let [index, arm, furthest] = [0, 0, 0];
  for (let i = 0; i < tops.length; i++) {
    const past = orders[i] - corner[i];
    index += (past > 0 ? corner[i] : orders[i]) * strides[i];
    if (past > furthest) {
      arm = i;
      furthest = past;
    }
  }
  return index + Math.min(furthest, tops[arm] - corner[arm]) * strides[arm];
}

/** The orders of one item in the state at `index`. */
export function ordersAt({ tops, strides }: Lattice, index: number, axis: number): number {
  return ((index / strides[axis]) | 0) % (tops[axis] + 1);
}

/** The most orders of item `axis` beside these orders of the others, or −1 if there is no room. */
export function topBeside({ tops, corner }: Lattice, orders: Int32Array, axis: number): number {
  let arms = 0;
  for (let i = 0; i < tops.length; i++) {
    if (i === axis || orders[i] <= corner[i]) continue;
    if (orders[i] > tops[i] || ++arms > 1) return -1;
  }
  return arms === 0 ? tops[axis] : corner[axis];
}

/**
 * Visits every line of states along one axis, from its state with no order of that item. `orders`
 * is reused between visits, and the visitor may change its entry for that item.
 */
export function forEachLine(
  lattice: Lattice,
  axis: number,
  visit: (start: number, length: number, orders: Int32Array) => void,
): void {
  const { tops, corner, strides } = lattice;
  const orders = new Int32Array(tops.length);
  const [inner, outer] = [axis === 0 ? 1 : 0, axis === 2 ? 1 : 2];
  const [hasInner, hasOuter] = [inner < tops.length, outer < tops.length];
  for (let b = 0; b <= (hasOuter ? tops[outer] : 0); b++) {
    const inOuterArm = hasOuter && b > corner[outer];
    const last = !hasInner ? 0 : inOuterArm ? corner[inner] : tops[inner];
    let start = hasOuter ? b * strides[outer] : 0;
    if (hasOuter) orders[outer] = b;
    for (let a = 0; a <= last; a++) {
      const inArm = inOuterArm || (hasInner && a > corner[inner]);
      orders[axis] = 0;
      if (hasInner) orders[inner] = a;
      visit(start, (inArm ? corner[axis] : tops[axis]) + 1, orders);
      if (hasInner) start += strides[inner];
    }
  }
}

/** Visits every state in index order. `orders` is reused between visits. */
export function forEachState(
  lattice: Lattice,
  visit: (index: number, orders: Int32Array) => void,
): void {
  forEachLine(lattice, 0, (start, length, orders) => {
    for (let first = 0; first < length; first++) {
      orders[0] = first;
      visit(start + first, orders);
    }
  });
}

export function facesOf(lattice: Lattice): Face[] {
  const { corner, strides } = lattice;
  const faces: Face[] = [];
  strides.forEach((stride, axis) =>
    forEachLine(lattice, axis, (start, length, orders) => {
      let arm = corner.length - 1;
      while (arm >= 0 && orders[arm] <= corner[arm]) arm--;
      faces.push({ state: start + (length - 1) * stride, axis, arm });
    }),
  );
  return faces;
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

/** One zeroed array for each item. */
export function perItem({ tops, size }: Lattice): Float64Array[] {
  return tops.map(() => new Float64Array(size));
}

/**
 * Visits each line of `to` along the first axis. Its first `shared` states are in `from` too, from
 * `source` on.
 */
export function forEachSharedLine(
  from: Lattice,
  to: Lattice,
  visit: (start: number, source: number, shared: number) => void,
): void {
  forEachLine(to, 0, (start, length, orders) =>
    visit(start, indexOf(from, orders), Math.min(length, topBeside(from, orders, 0) + 1)),
  );
}

/** The same values as an array of another lattice, with zero in the states that are new to it. */
export function transfer(values: Float64Array, from: Lattice, to: Lattice): Float64Array {
  const moved = new Float64Array(to.size);
  forEachSharedLine(from, to, (start, source, shared) => {
    for (let first = 0; first < shared; first++) moved[start + first] = values[source + first];
  });
  return moved;
}

/**
 * Visits every state of a box with any number of items, in index order. `orders` is reused between
 * visits.
 */
export function forEachCell(
  { tops, size }: Lattice,
  visit: (index: number, orders: Int32Array) => void,
): void {
  const orders = new Int32Array(tops.length);
  for (let index = 0; index < size; index++) {
    visit(index, orders);
    for (let i = 0; i < tops.length && ++orders[i] > tops[i]; i++) orders[i] = 0;
  }
}
