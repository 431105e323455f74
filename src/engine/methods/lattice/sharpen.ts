/**
 * Far from the base stocks the advantage d is a tiny difference of large relative values, and
 * rounding hides its sign. With two items d obeys a recursion of its own. With d⁻ = min(d, 0),
 * d⁺ = max(d, 0), and Dc the advantage of the cost alone,
 *
 *   (λ₁ + λ₂)·d + μ₁d⁻ + μ₂d⁺ = Dc + λ₁d(n + e₁) + λ₂d(n + e₂) + μ₁d⁻(n − e₁) + μ₂d⁺(n − e₂).
 *
 * Nothing large cancels in it, so solving it recovers small values to full relative accuracy.
 */
import type { Effort } from "../../common/index.ts";
import {
  areTwins,
  canGain,
  forEachLine,
  isSymmetric,
  topBeside,
  type Lattice,
  type System,
} from "../../process/index.ts";
import { Moves } from "./moves.ts";
import type { Optimum } from "./optimize.ts";

/** Advantages above this, and well above the residual, are taken from the relative values as they are. */
const TRUSTED = 3e-4;
/**
 * In residuals of the optimality equations: an advantage is well above them from `trusted`, is a
 * usable start from `usable`, and can be wrong by at most `noise`.
 */
const RESIDUALS = { trusted: 1000, usable: 10, noise: 100 };
/**
 * A tie is an advantage this small beside the terms that make it up, and within the noise. Unless the
 * system is symmetric it is a chance, and splitting the state would move the stocks for no reason.
 */
const TIE = { symmetric: 1e-4, others: 1e-6 };
/** A state has settled when a pass changes it by less than this share of those terms. */
const SETTLED = 1e-7;
/** Smaller changes are followed up too. Left to add up, they would fail one whole pass after another. */
const FOLLOWED = SETTLED / 10;
/** The rounding in one step of the recursion, relative to its terms. */
const ROUNDING = 1e-14;
/** Smaller advantages become zero, before they are subnormal and slow. */
const UNDERFLOW = 1e-280;
/** A visit here takes about as long as this many in the kernel. */
const VISIT_COST = 8;
/** A state that is still moving is tied while it is within this many of its last change. */
const CHANGES_TO_COME = 100;
/** Below this, a value may rest on neighbours that became zero. */
const NEAR_UNDERFLOW = 1e10 * UNDERFLOW;
/** A limit on the passes. About one for each row is usual. */
const MOST_PASSES = { least: 400, perRow: 4 };

/** A state's advantage is kept, or is solved for, or is solved for and is tied or still moving. */
const STATUS = { kept: 0, solved: 1, tied: 2 } as const;

/** The stretch of one line that holds its states to be solved for. */
interface Line {
  start: number;
  first: number;
  last: number;
  /** The line's end, that of the next line, and the other item's orders along it. */
  top: number;
  nextTop: number;
  rivalOrders: number;
}

interface AdvantageField {
  system: System;
  lattice: Lattice;
  advantage: Float64Array;
  status: Uint8Array;
  /** The most that the errors in the relative values can add up to. */
  noise: number;
  tie: number;
  /** Room for one line's elimination, in which d(k) = offset[k] + slope[k]·d(k − 1). */
  offset: Float64Array;
  slope: Float64Array;
}

/** The advantage in every state, and zero at a tie. `guess` is that on an earlier lattice. */
export function sharpAdvantage(
  system: System,
  optimum: Optimum,
  effort: Effort,
  guess?: Float64Array,
): Float64Array {
  const field = startingField(system, optimum, guess);
  const { lattice, advantage, status } = field;
  settle(field, effort);
  forEachLine(lattice, 0, (start, length) => {
    for (let n = start; n < start + length; n++) if (status[n] === STATUS.tied) advantage[n] = 0;
  });
  if (areTwins(system) && !isSymmetric(system)) favourDeeperShelf(system, lattice, advantage);
  return advantage;
}

/**
 * At equal net stock, the twin with the deeper shelf is the one to make: from there the machine can
 * mirror whatever it would have done after making the other. The gain is often too small to compute.
 */
function favourDeeperShelf({ items }: System, lattice: Lattice, advantage: Float64Array): void {
  if (!items.some(canGain)) return;
  const lead = items[0].baseStock - items[1].baseStock;
  const sign = -Math.sign(lead);
  forEachLine(lattice, 0, (start, length, orders) => {
    const first = orders[1] + lead;
    if (orders[1] === 0 || first < 1 || first >= length) return;
    advantage[start + first] = sign * Math.max(sign * advantage[start + first], UNDERFLOW);
  });
}

/**
 * Solves lines along each axis in turn, from the far side and from the near one. A pass goes only
 * where states last moved, and a whole pass that finds them all settled ends the work.
 */
function settle(field: AdvantageField, effort: Effort): void {
  const { tops } = field.lattice;
  const lines = [0, 1].map((axis) => linesToSolve(field, axis));
  const records = [new Moves(tops), new Moves(tops)];
  let near: Moves | undefined;
  let quietPasses = 0;
  for (let pass = 0; pass < MOST_PASSES.least + MOST_PASSES.perRow * Math.max(...tops); pass++) {
    const axis = pass % 2;
    const moves = records.find((record) => record !== near)!;
    moves.clear();
    for (const line of pass % 4 < 2 ? lines[axis] : lines[axis].toReversed()) {
      const first = Math.max(line.first, near?.firstAround(axis, line.rivalOrders) ?? 0);
      const last = Math.min(line.last, near?.lastAround(axis, line.rivalOrders) ?? line.last);
      if (first > last) continue;
      effort.spend(VISIT_COST * (last - first + 1));
      solveLine(field, axis, line, first, last, moves);
    }
    if (!moves.anyLarge && !near) return;
    quietPasses = moves.any ? 0 : quietPasses + 1;
    if (moves.any) near = moves;
    else if (quietPasses === lines.length) near = undefined;
  }
}

function startingField(
  system: System,
  { lattice, value, residual }: Optimum,
  guess?: Float64Array,
): AdvantageField {
  const [advantage, status] = [new Float64Array(lattice.size), new Uint8Array(lattice.size)];
  const [speed1, speed2] = system.items.map((item) => item.serviceRate / system.serviceRate);
  const [trusted, stride] = [Math.max(TRUSTED, RESIDUALS.trusted * residual), lattice.strides[1]];
  forEachLine(lattice, 0, (start, length) => {
    if (start === 0) return;
    for (let n = start + 1; n < start + length; n++) {
      const d = speed1 * (value[n - 1] - value[n]) - speed2 * (value[n - stride] - value[n]);
      if (Math.abs(d) < trusted) status[n] = STATUS.solved;
      if (Math.abs(d) >= RESIDUALS.usable * residual) advantage[n] = d;
      if (
        guess &&
        guess[n] !== 0 &&
        Math.abs(d - guess[n]) < RESIDUALS.usable * residual &&
        status[n] === STATUS.solved
      )
        advantage[n] = guess[n];
    }
  });
  // In a symmetric system the ties are real, and nothing is lost by being generous with them.
  const noise = isSymmetric(system) ? Infinity : RESIDUALS.noise * residual;
  const [offset, slope] = [0, 1].map(() => new Float64Array(Math.max(...lattice.tops) + 2));
  const tie = isSymmetric(system) ? TIE.symmetric : TIE.others;
  return { system, lattice, advantage, status, noise, tie, offset, slope };
}

/** The lines along one axis that have a state to solve for, the furthest first. */
function linesToSolve({ lattice, status }: AdvantageField, axis: number): Line[] {
  const step = lattice.strides[axis];
  const lines: Line[] = [];
  const next = new Int32Array(2);
  forEachLine(lattice, axis, (start, length, orders) => {
    let [first, last] = [1, length - 1];
    while (last > 0 && status[start + last * step] === STATUS.kept) last--;
    if (last === 0) return;
    while (status[start + first * step] === STATUS.kept) first++;
    const rivalOrders = orders[1 - axis];
    next[1 - axis] = rivalOrders + 1;
    const nextTop = topBeside(lattice, next, axis);
    lines.push({ start, first, last, top: length - 1, nextTop, rivalOrders });
  });
  return lines.reverse();
}

/**
 * Solves the recursion along one line, with the signs held as they are, by tridiagonal elimination.
 * Past a face d is taken to stay as it is.
 */
function solveLine(
  field: AdvantageField,
  axis: number,
  line: Line,
  first: number,
  last: number,
  moves: Moves,
): void {
  const { system, lattice, advantage: d, status, noise, tie, offset, slope } = field;
  const { start, top, nextTop } = line;
  const own = system.items[axis];
  const rival = system.items[1 - axis];
  const step = lattice.strides[axis];
  const lineStep = lattice.strides[1 - axis];
  // The sign of d where this line's item is the one to make.
  const sign = axis === 0 ? -1 : 1;
  const ownSaves = (sign * own.weight * own.serviceRate) / system.serviceRate;
  const rivalWeight = line.rivalOrders === rival.baseStock ? rival.weight : 0;
  const rivalSaves = (sign * rivalWeight * rival.serviceRate) / system.serviceRate;
  const demand = own.demandRate + rival.demandRate;

  offset[last + 1] = last < top ? d[start + (last + 1) * step] : 0;
  slope[last + 1] = last < top ? 0 : 1;
  for (let k = last, n = start + last * step; k >= first; k--, n -= step) {
    offset[k] = d[n];
    slope[k] = 0;
    if (status[n] === STATUS.kept) continue;
    const costStep = (k === own.baseStock ? ownSaves : 0) - rivalSaves;
    const rivalMade = sign * d[n - lineStep] < 0 ? rival.serviceRate * d[n - lineStep] : 0;
    const known = costStep + rival.demandRate * d[k <= nextTop ? n + lineStep : n] + rivalMade;
    const service =
      sign * d[n] > 0 ? own.serviceRate : d[n] === 0 ? system.serviceRate : rival.serviceRate;
    const inverse = 1 / (demand + service - own.demandRate * slope[k + 1]);
    offset[k] = (known + own.demandRate * offset[k + 1]) * inverse;
    if (sign * d[n - step] > 0) slope[k] = own.serviceRate * inverse;
  }

  for (let k = first, n = start + first * step; k <= last; k++, n += step) {
    if (status[n] === STATUS.kept) continue;
    const next = offset[k] + (sign * d[n - step] > 0 ? slope[k] * d[n - step] : 0);
    const [size, change] = [Math.abs(next), Math.abs(next - d[n])];
    const scale =
      own.demandRate * Math.abs(d[k < top ? n + step : n]) +
      rival.demandRate * Math.abs(d[k <= nextTop ? n + lineStep : n]);
    const rounding = ROUNDING * (Math.abs(d[n - step]) + Math.abs(d[n - lineStep])) + UNDERFLOW;
    if (change > FOLLOWED * (scale + size) + rounding) {
      moves.add(axis, line.rivalOrders, k);
      moves.anyLarge ||= change > SETTLED * (scale + size) + rounding;
    }
    const unsure = Math.min(tie * scale, noise) + CHANGES_TO_COME * change + NEAR_UNDERFLOW;
    status[n] = size <= unsure ? STATUS.tied : STATUS.solved;
    d[n] = size < UNDERFLOW ? 0 : next;
  }
}
