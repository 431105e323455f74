/** The sparse linear equations of a Markov chain on a lattice. */
import type { System } from "../model/system.ts";
import { perItem, type Lattice } from "./lattice.ts";

/** A coefficient outside the nearest-neighbour pattern. */
export interface Link {
  row: number;
  column: number;
  value: number;
}

/**
 * Row n reads: diagonal·x(n) − Σ up[i]·x(n + eᵢ) − Σ down[i]·x(n − eᵢ) + links + duration·x(0).
 * The last term lets x(0) stand for the long-run average cost, so one solve finds it too.
 */
export interface Equations {
  lattice: Lattice;
  diagonal: Float64Array;
  up: Float64Array[];
  down: Float64Array[];
  links: Link[];
  duration: Float64Array;
  transposed: boolean;
}

/** Equations with no services yet. A demand that would leave the lattice is left out. */
export function demandEquations({ items }: System, lattice: Lattice): Equations {
  const { tops, strides, size } = lattice;
  const up = perItem(lattice);
  up.forEach((rates, i) => {
    const block = strides[i] * (tops[i] + 1);
    for (let start = 0; start < size; start += block) {
      rates.fill(items[i].demandRate, start, start + block - strides[i]);
    }
  });
  const [diagonal, duration] = [new Float64Array(size), new Float64Array(size)];
  return { lattice, diagonal, up, down: perItem(lattice), links: [], duration, transposed: false };
}

/** Sets the services to those of a policy, given as each class's share of the machine by state. */
export function setServices(
  equations: Equations,
  serviceRate: number,
  shares: readonly Float64Array[],
): void {
  const { diagonal, up, down } = equations;
  diagonal.fill(0);
  shares.forEach((share, i) => {
    const [demand, service] = [up[i], down[i]];
    for (let n = 0; n < share.length; n++) {
      service[n] = serviceRate * share[n];
      diagonal[n] += demand[n] + service[n];
    }
  });
}

/** Transposes equations that have no duration term, reusing their arrays. */
export function transpose(equations: Equations): Equations {
  const { lattice, up, down, links } = equations;
  const { strides, size } = lattice;
  return {
    ...equations,
    transposed: true,
    up: down.map((rates, i) => rates.copyWithin(0, strides[i]).fill(0, size - strides[i])),
    down: up.map((rates, i) => rates.copyWithin(strides[i], 0).fill(0, 0, strides[i])),
    links: links.map(({ row, column, value }) => ({ row: column, column: row, value })),
  };
}

/** Writes rhs − A·x into `residual`. */
export function computeResidual(
  { lattice, diagonal, up, down, links, duration }: Equations,
  rhs: Float64Array,
  x: Float64Array,
  residual: Float64Array,
): void {
  const { strides, size } = lattice;
  const gain = x[0];
  for (let n = 0; n < size; n++) residual[n] = rhs[n] - diagonal[n] * x[n] - duration[n] * gain;
  strides.forEach((stride, i) => {
    const [above, below] = [up[i], down[i]];
    for (let n = stride; n < size; n++) {
      residual[n - stride] += above[n - stride] * x[n];
      residual[n] += below[n] * x[n - stride];
    }
  });
  for (const { row, column, value } of links) residual[row] -= value * x[column];
}
