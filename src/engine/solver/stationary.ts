/** The stationary distribution of a fixed policy, on a box that is closed rather than cut. */
import { sum } from "../model/arithmetic.ts";
import type { System } from "../model/system.ts";
import type { Terms } from "./accuracy.ts";
import { demandEquations, setServices, transpose } from "./equations.ts";
import { forEachState, indexOf, tabulate, type Lattice } from "./lattice.ts";
import { LinearSolver } from "./linear-solver.ts";

/** A state on the face of the box, from which a demand for class `axis` would leave it. */
export interface FaceState {
  state: number;
  axis: number;
  /** Where the policy's services lead before it makes that class, and how many they are. */
  foot: number;
  services: number;
}

export interface Stationary {
  lattice: Lattice;
  /** Probabilities; but the two outer rows stand for the whole tail, and can be negative. */
  weights: Float64Array;
  faces: FaceState[];
  /** An estimate of the error that the linear solve leaves in any probability. */
  error: number;
}

export interface StationaryOptions {
  /** The state in which the machine rests. */
  home?: number;
  /** A solution on a smaller box, to start from. */
  start?: Stationary;
}

/**
 * One more order on a face is worth what the last one is worth at the foot a, where the policy
 * turns to that class: h(n + eᵢ) = h(n) + h(a) − h(a − eᵢ). The weights solve the transposed system.
 */
export function stationary(
  system: System,
  lattice: Lattice,
  shares: readonly Float64Array[],
  { tolerance, effort }: Terms,
  { home = 0, start }: StationaryOptions = {},
): Stationary {
  const equations = demandEquations(system, lattice);
  setServices(equations, system.serviceRate, shares);
  const faces = findFaces(lattice, shares);
  for (const { state, axis, foot } of faces) {
    const rate = system.items[axis].demandRate;
    if (foot === state) {
      equations.diagonal[state] -= rate;
      equations.down[axis][state] -= rate;
    } else {
      equations.links.push(
        { row: state, column: foot, value: -rate },
        { row: state, column: foot - lattice.strides[axis], value: rate },
      );
    }
  }
  // The machine rests a share 1 − ρ of the time. Saying so makes the balance equations regular.
  const resting = 1 - system.load;
  const rhs = new Float64Array(lattice.size);
  equations.diagonal[home] += 1;
  rhs[home] = resting;

  const weights = start ? carryOver(start, lattice) : new Float64Array(lattice.size);
  const solver = new LinearSolver(transpose(equations), effort);
  const residual = solver.solve(rhs, weights, Math.max(2e-15, tolerance.balance * resting));
  const total = sum(weights);
  for (let n = 0; n < weights.length; n++) weights[n] /= total;

  let idle = 0;
  for (let n = 0; n < weights.length; n++) {
    if (weights[n] !== 0 && shares.every((share) => share[n] === 0)) idle += weights[n];
  }
  const error = (10 * (Math.abs(idle - resting) + residual)) / resting;
  return { lattice, weights, faces, error: Number.isFinite(error) ? error : 1 };
}

function findFaces(lattice: Lattice, shares: readonly Float64Array[]): FaceState[] {
  const faces: FaceState[] = [];
  forEachState(lattice, (state, orders) => {
    for (let axis = 0; axis < orders.length; axis++) {
      if (orders[axis] < lattice.tops[axis]) continue;
      let foot = state;
      let services = 0;
      for (; shares[axis][foot] === 0; services++) {
        let made = 0;
        while (shares[made][foot] === 0) made++;
        foot -= lattice.strides[made];
      }
      faces.push({ state, axis, foot, services });
    }
  });
  return faces;
}

function carryOver({ lattice: from, weights }: Stationary, to: Lattice): Float64Array {
  return tabulate(to, (orders) => (isOuter(from, orders) ? 0 : weights[indexOf(from, orders)]));
}

/** Whether a state lies on the two outer rows, or beyond them. */
export function isOuter({ tops }: Lattice, orders: Int32Array): boolean {
  for (let i = 0; i < tops.length; i++) if (orders[i] >= tops[i] - 1) return true;
  return false;
}
