/** The stationary distribution of a fixed policy, on a lattice that is closed rather than cut. */
import { indexOf, ordersAt, sum, transfer, type Face, type Lattice } from "../model/index.ts";
import type { SolveSettings } from "./accuracy.ts";
import type { Equations, Link } from "./equations.ts";
import { FIELD } from "./kernel.ts";
import { solveEquations } from "./linear-solver.ts";

export interface ClosedFace extends Face {
  /** Where the policy's services lead before it makes the face's item, and their mean length. */
  foot: number;
  workToFoot: number;
}

export interface Stationary {
  lattice: Lattice;
  /** Probabilities; but a face and the row under it stand for the whole tail, and can be negative. */
  weights: Float64Array;
  faces: ClosedFace[];
  /** An estimate of the error that the linear solve leaves in any probability. */
  error: number;
}

export interface StationaryOptions {
  /** The states in which the machine rests. */
  resting?: readonly number[];
  /** A solution on another lattice, to start from. */
  start?: Stationary;
}

/** The least residual that rounding allows in the balance equations. */
const ROUNDING = 2e-15;
/** The error in any probability is taken to be at most this many times that of the time at rest. */
const ERROR_MARGIN = 10;

/**
 * One more order on a face is worth what the last one is worth at the foot a, where the policy
 * turns to that item: h(n + eᵢ) = h(n) + h(a) − h(a − eᵢ). The weights solve the transposed system.
 */
export function stationary(
  equations: Equations,
  shares: readonly Float64Array[],
  { tolerance, effort }: SolveSettings,
  { resting = [0], start }: StationaryOptions = {},
): Stationary {
  const { system, lattice } = equations;
  equations.setServices(shares);
  const faces = equations.faces.map((face) => findFoot(equations, shares, face));
  equations.transpose(closeFaces(equations, faces));

  equations.field(FIELD.rightSide).fill(0)[equations.cellOf(0)] = 1;
  if (start) equations.write(FIELD.unknowns, carryOver(start, lattice));
  else equations.field(FIELD.unknowns).fill(0);

  // Under any policy the machine rests a share 1 − ρ of the time, which checks the solution.
  const idleShare = 1 - system.load;
  const aim = Math.max(ROUNDING, tolerance.balance * idleShare);
  const { residual } = solveEquations(equations, { tolerance: aim, precise: true }, effort);
  const weights = equations.read(FIELD.unknowns);
  const idle = sum(resting.map((state) => weights[state]));
  const error = (ERROR_MARGIN * (Math.abs(idle - idleShare) + residual)) / idleShare;
  return { lattice, weights, faces, error: Number.isFinite(error) ? error : 1 };
}

function findFoot(
  { system, lattice }: Equations,
  shares: readonly Float64Array[],
  { state, axis, arm }: Face,
): ClosedFace {
  let [foot, workToFoot] = [state, 0];
  while (shares[axis][foot] === 0) {
    let made = 0;
    while (shares[made][foot] === 0) made++;
    foot -= lattice.strides[made];
    workToFoot += 1 / system.items[made].serviceRate;
  }
  return { state, axis, arm, foot, workToFoot };
}

/** Puts the closure into the equations where it fits their pattern, and returns the rest as links. */
function closeFaces(equations: Equations, faces: readonly ClosedFace[]): Link[] {
  const { system, lattice } = equations;
  const diagonal = equations.field(FIELD.diagonal);
  const down = system.items.map((_, i) => equations.field(FIELD.down + i));
  const links: Link[] = [];
  for (const { state, axis, foot } of faces) {
    const rate = system.items[axis].demandRate;
    if (foot === state) {
      diagonal[equations.cellOf(state)] -= rate;
      down[axis][equations.cellOf(state)] -= rate;
    } else {
      links.push(
        { row: state, column: foot, value: -rate },
        { row: state, column: foot - lattice.strides[axis], value: rate },
      );
    }
  }
  return links;
}

/** The weights on another lattice, less those that stood for the tail. */
function carryOver({ lattice: from, weights, faces }: Stationary, to: Lattice): Float64Array {
  const carried = transfer(weights, from, to);
  const orders = new Int32Array(from.tops.length);
  for (const { state, axis } of faces) {
    for (let i = 0; i < orders.length; i++) orders[i] = ordersAt(from, state, i);
    const n = indexOf(to, orders);
    carried[n] = carried[n - to.strides[axis]] = 0;
  }
  return carried;
}
