/**
 * A diagonal incomplete LU factorisation, A ≈ P·(I − U)(I − L), where P holds the pivots and U and
 * L are the up and down coefficients over them.
 */
import type { Equations } from "./equations.ts";
import { perItem, type Lattice } from "./lattice.ts";

export class Factors {
  private readonly equations: Equations;
  private readonly inversePivot: Float64Array;
  private readonly upper: Float64Array[];
  private readonly lower: Float64Array[];
  /** What the two triangles leave of the scaled diagonal. */
  private readonly remainder: Float64Array;
  private readonly descent: Float64Array;
  private readonly ascent: Float64Array;

  constructor(equations: Equations) {
    const { lattice } = equations;
    this.equations = equations;
    this.upper = perItem(lattice);
    this.lower = perItem(lattice);
    this.inversePivot = new Float64Array(lattice.size);
    this.remainder = new Float64Array(lattice.size);
    this.descent = new Float64Array(lattice.size);
    this.ascent = new Float64Array(lattice.size);
  }

  /** Factors the equations as they now stand. */
  update(relaxation: number): void {
    const { diagonal, up, down } = this.equations;
    const { inversePivot, remainder } = this;
    findPivots(this.equations, relaxation, inversePivot, remainder);
    for (let n = 0; n < diagonal.length; n++) remainder[n] = diagonal[n] * inversePivot[n] - 2;
    up.forEach((_, i) => {
      scale(up[i], inversePivot, this.upper[i]);
      scale(down[i], inversePivot, this.lower[i]);
    });
  }

  /** Turns a residual into the right-hand side of the preconditioned system, in place. */
  enter(residual: Float64Array): void {
    scale(residual, this.inversePivot, this.descent);
    solveUpper(this.equations.lattice, this.upper, this.descent, this.ascent.fill(0), residual);
  }

  /** Turns a solution of the preconditioned system into a correction, in place. */
  leave(solution: Float64Array): void {
    solveLower(this.equations.lattice, this.lower, solution, solution);
  }

  /** out = (I − U)⁻¹·P⁻¹A·(I − L)⁻¹·y, by Eisenstat's trick: two sweeps and no matrix product. */
  multiply(y: Float64Array, out: Float64Array): void {
    const { remainder, inversePivot, ascent: x, descent: z } = this;
    const { lattice, links } = this.equations;
    solveLower(lattice, this.lower, y, x);
    for (let n = 0; n < x.length; n++) z[n] = y[n] + remainder[n] * x[n];
    const { duration } = this.equations;
    const gain = x[0];
    if (duration[0] !== 0)
      for (let n = 0; n < x.length; n++) z[n] += duration[n] * inversePivot[n] * gain;
    for (const { row, column, value } of links) z[row] += value * x[column] * inversePivot[row];
    solveUpper(lattice, this.upper, z, x, out);
  }
}

/**
 * A share `relaxation` of the fill that the factors drop goes onto the pivots, which keeps them
 * true to slow changes in the total of orders. That fill follows the chain's own direction, so
 * transposed equations get the pivots of the original ones.
 */
function findPivots(
  equations: Equations,
  relaxation: number,
  inverse: Float64Array,
  service: Float64Array,
): void {
  const { lattice, diagonal, up, down, transposed } = equations;
  const { strides, size } = lattice;
  service.fill(0);
  for (let n = size - 1; n >= 0; n--) {
    let pivot = diagonal[n];
    for (let i = 0; i < strides.length; i++) {
      const above = n + strides[i];
      const below = n - strides[i];
      if (below >= 0) service[n] += transposed ? up[i][below] : down[i][n];
      if (above >= size) continue;
      const demand = transposed ? down[i][above] : up[i][n];
      const back = transposed ? up[i][n] : down[i][above];
      pivot -= demand * (back + relaxation * (service[above] - back)) * inverse[above];
    }
    // The equations are singular but for one term, so the exact last pivot can be zero.
    inverse[n] = 1 / Math.max(pivot, 0.05);
  }
}

function scale(values: Float64Array, factors: Float64Array, out: Float64Array): void {
  for (let n = 0; n < values.length; n++) out[n] = values[n] * factors[n];
}

// Both sweeps go a line of the first class at a time. The second class rides along in the inner
// loop, where the time goes, and any further classes are added to the line beforehand.

/** x = (I − L)⁻¹·y. */
function solveLower(
  { tops, strides, size }: Lattice,
  lower: Float64Array[],
  y: Float64Array,
  x: Float64Array,
): void {
  const length = tops[0] + 1;
  const along = lower[0];
  for (let start = 0; start < size; start += length) {
    const end = start + length;
    let source = y;
    for (let i = 2; i < strides.length && start >= strides[i]; i++) {
      const stride = strides[i];
      const further = lower[i];
      for (let n = start; n < end; n++) x[n] = source[n] + further[n] * x[n - stride];
      source = x;
    }
    let carried = 0;
    if (start === 0) {
      for (let n = start; n < end; n++) x[n] = carried = source[n] + along[n] * carried;
    } else {
      const across = lower[1];
      for (let n = start; n < end; n++)
        x[n] = carried = source[n] + across[n] * x[n - length] + along[n] * carried;
    }
  }
}

/** Overwrites z with (I − U)⁻¹·z, and sets out = z + x. */
function solveUpper(
  { tops, strides, size }: Lattice,
  upper: Float64Array[],
  z: Float64Array,
  x: Float64Array,
  out: Float64Array,
): void {
  const length = tops[0] + 1;
  const along = upper[0];
  for (let end = size; end > 0; end -= length) {
    const start = end - length;
    for (let i = 2; i < strides.length && end + strides[i] <= size; i++) {
      const stride = strides[i];
      const further = upper[i];
      for (let n = start; n < end; n++) z[n] += further[n] * z[n + stride];
    }
    let carried = 0;
    if (end === size) {
      for (let n = end - 1; n >= start; n--)
        out[n] = x[n] + (z[n] = carried = z[n] + along[n] * carried);
    } else {
      const across = upper[1];
      for (let n = end - 1; n >= start; n--) {
        z[n] = carried = z[n] + across[n] * z[n + length] + along[n] * carried;
        out[n] = x[n] + carried;
      }
    }
  }
}
