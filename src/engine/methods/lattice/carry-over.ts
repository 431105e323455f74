/** Starts the unknowns from a solution on a smaller lattice. */
import { forEachLine, forEachSharedLine, topBeside, type Lattice } from "../../process/index.ts";
import type { Equations } from "./equations.ts";
import { FIELD } from "./kernel.ts";

/** Sets the unknowns to these values in the states that both lattices have, and to zero in the rest. */
export function carryOver(equations: Equations, from: Lattice, values: Float64Array): Float64Array {
  const { lattice, cells } = equations;
  const unknowns = equations.field(FIELD.unknowns).fill(0);
  forEachSharedLine(from, lattice, (start, source, shared) => {
    for (let first = 0; first < shared; first++)
      unknowns[cells[start + first]] = values[source + first];
  });
  return unknowns;
}

/** The same for relative values, which go on into the new states at the slopes with which they end. */
export function carryValues(equations: Equations, from: Lattice, values: Float64Array): void {
  const { lattice, cells } = equations;
  const h = carryOver(equations, from, values);
  forEachLine(lattice, 0, (start, length, orders) => {
    const shared = topBeside(from, orders, 0) + 1;
    if (shared >= length) return;
    const axis = shared > 0 ? 0 : axisPast(from, orders);
    const step = lattice.strides[axis];
    const hasSlope = (axis === 0 ? shared : orders[axis]) > 1;
    for (let n = start + shared; n < start + length; n++) {
      const last = h[cells[n - step]];
      h[cells[n]] = hasSlope ? 2 * last - h[cells[n - 2 * step]] : last;
    }
  });
}

/** For a line that a lattice lacks, the axis along which it is least far past the corner. */
function axisPast({ corner }: Lattice, orders: Int32Array): number {
  if (orders.length < 3 || orders[2] <= corner[2]) return 1;
  if (orders[1] <= corner[1]) return 2;
  return orders[1] - corner[1] < orders[2] - corner[2] ? 1 : 2;
}
