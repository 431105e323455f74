/** The stationary distribution of a fixed policy, on a lattice that is closed rather than cut. */
import { sum } from "../../common/index.ts";
import { makes } from "../../policies/index.ts";
import { ordersAt, transfer, type Face, type Lattice } from "../../process/index.ts";
import type { SolveSettings } from "./accuracy.ts";
import { carryOver } from "./carry-over.ts";
import type { Equations, Overflow } from "./equations.ts";
import { FIELD } from "./kernel.ts";
import { solveEquations } from "./linear-solver.ts";

/** The foot is where the policy's services lead before it makes the face's item. */
export interface ClosedFace extends Overflow {
  /** The mean length of those services. */
  workToFoot: number;
  /** The item that waits for the face's item, or −1 if that is made last. */
  outranked: number;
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
/** On a longer side, the restarts that single precision needs cost more than its speed saves. */
const LONGEST_SIDE_IN_F32 = 70;

/**
 * One more order on a face is worth what the last one is worth at the foot a, where the policy
 * turns to that item: h(n + eᵢ) = h(n) + h(a) − h(a − eᵢ). The weights solve the transposed system.
 */
export function stationary(
  equations: Equations,
  choices: Uint8Array,
  { tolerance, effort }: SolveSettings,
  { resting = [0], start }: StationaryOptions = {},
): Stationary {
  const { system, lattice } = equations;
  equations.setServices(choices);
  const faces = equations.faces.map((face) => findFoot(equations, choices, face));
  equations.transpose(faces);

  equations.field(FIELD.rightSide).fill(0);
  if (start) carryWeights(equations, start);
  else equations.field(FIELD.unknowns).fill(0);

  // Under any policy the machine rests a share 1 − ρ of the time, which checks the solution.
  const idleShare = 1 - system.load;
  const aim = Math.max(ROUNDING, tolerance.balance * idleShare);
  const precise = Math.max(...lattice.tops) > LONGEST_SIDE_IN_F32;
  const { residual } = solveEquations(equations, { tolerance: aim, precise }, effort);
  const weights = equations.read(FIELD.unknowns);
  const idle = sum(resting.map((state) => weights[state]));
  const error = (ERROR_MARGIN * (Math.abs(idle - idleShare) + residual)) / idleShare;
  return { lattice, weights, faces, error: Number.isFinite(error) ? error : 1 };
}

/** The probabilities on a window, none of which rounding leaves below zero. */
export function probabilityOn(window: Lattice, { lattice, weights }: Stationary): Float64Array {
  const probability = transfer(weights, lattice, window);
  for (let n = 0; n < probability.length; n++) if (probability[n] < 0) probability[n] = 0;
  return probability;
}

function findFoot(
  { system, lattice }: Equations,
  choices: Uint8Array,
  { state, axis, arm }: Face,
): ClosedFace {
  let foot = state;
  let workToFoot = 0;
  while (!makes(choices[foot], axis)) {
    let made = 0;
    while (!makes(choices[foot], made)) made++;
    foot -= lattice.strides[made];
    workToFoot += 1 / system.items[made].serviceRate;
  }
  const outranked = foot === state && arm >= 0 ? arm : outrankedAt(lattice, choices, foot, axis);
  return { state, axis, arm, foot, workToFoot, outranked };
}

/** Of the items that would wait at a foot even with one more order, that with the most. */
function outrankedAt(lattice: Lattice, choices: Uint8Array, foot: number, axis: number): number {
  let outranked = -1;
  let most = -1;
  for (let i = 0; i < lattice.tops.length; i++) {
    const orders = ordersAt(lattice, foot, i);
    if (i === axis || orders <= most) continue;
    if (orders < lattice.corner[i] && choices[foot + lattice.strides[i]] !== 1 << axis) continue;
    outranked = i;
    most = orders;
  }
  return outranked;
}

/** Starts from the weights on another lattice, less those that stood for the tail. */
function carryWeights(equations: Equations, { lattice: from, weights, faces }: Stationary): void {
  const { strides } = equations.lattice;
  const unknowns = carryOver(equations, from, weights);
  for (const { state, axis } of faces) {
    let n = 0;
    for (let i = 0; i < strides.length; i++) n += strides[i] * ordersAt(from, state, i);
    unknowns[equations.cells[n]] = unknowns[equations.cells[n - strides[axis]]] = 0;
  }
}
