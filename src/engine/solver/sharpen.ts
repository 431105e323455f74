/**
 * Far from the base stocks the advantage d is a tiny difference of large relative values, and
 * rounding hides its sign. With two classes d obeys a recursion of its own,
 *
 *   d(n) = c(n − e₁) − c(n − e₂) + λ₁d(n + e₁) + λ₂d(n + e₂) + μ·min(d(n − e₁), 0) + μ·max(d(n − e₂), 0),
 *
 * in which nothing large cancels, so solving it recovers small values to full relative accuracy.
 */
import { isSymmetric, type System } from "../model/system.ts";
import type { Effort } from "./effort.ts";
import { forEachState, perItem, tabulate, type Lattice } from "./lattice.ts";
import type { Optimum } from "./optimize.ts";

/** Advantages above this, and well above the residual, are taken from the relative values as they are. */
const TRUSTED = 3e-4;
/** A tie is an advantage this small beside the terms that make it up, and within the noise. */
const TIE = 1e-4;
const SETTLED = 1e-7;
const UNDERFLOW = 1e-280;

interface Field {
  system: System;
  lattice: Lattice;
  advantage: Float64Array;
  /** 1 where the advantage is being solved for, and 2 where it is also tied or still moving. */
  faint: Uint8Array;
  /** The most that the errors in the relative values can add up to. */
  noise: number;
}

/** The excess of each class over the best choice, as `excessOf` defines it, for two classes. */
export function sharpExcess(
  system: System,
  { lattice, value, residual }: Optimum,
  effort: Effort,
): Float64Array[] {
  const faint = new Uint8Array(lattice.size);
  const advantage = tabulate(lattice, (orders, n) => {
    if (orders[0] === 0 || orders[1] === 0) return 0;
    const difference = value[n - 1] - value[n - lattice.strides[1]];
    faint[n] = Math.abs(difference) < Math.max(TRUSTED, 1000 * residual) ? 1 : 0;
    return Math.abs(difference) < 10 * residual ? 0 : difference;
  });

  // In a symmetric system the ties are real, and nothing is lost by being generous with them.
  const noise = isSymmetric(system) ? Infinity : 100 * residual;
  const field = { system, lattice, advantage, faint, noise };
  for (let pass = 0; pass < 200 + 2 * Math.max(...lattice.tops); pass++) {
    effort.spend(lattice.size / 2);
    if (solveLines(field, pass % 2) === 0) break;
  }

  const excess = perItem(lattice);
  forEachState(lattice, (n, orders) => {
    const d = faint[n] === 2 ? 0 : advantage[n];
    excess[0][n] = orders[0] > 0 ? Math.max(0, d) : Infinity;
    excess[1][n] = orders[1] > 0 ? Math.max(0, -d) : Infinity;
  });
  return excess;
}

/**
 * Solves the recursion along every line of one class, with the signs held as they are, by
 * tridiagonal elimination. Returns how many states moved.
 */
function solveLines({ system, lattice, advantage: d, faint, noise }: Field, axis: number): number {
  const { serviceRate } = system;
  const [own, rival] = [system.items[axis], system.items[1 - axis]];
  const [top, lines] = [lattice.tops[axis], lattice.tops[1 - axis]];
  const [step, lineStep] = [lattice.strides[axis], lattice.strides[1 - axis]];
  // The sign of d where this class is the one to make.
  const sign = axis === 0 ? -1 : 1;
  // Along the line, d(k) = offset[k] + slope[k]·d(k − 1).
  const offset = new Float64Array(top + 1);
  const slope = new Float64Array(top + 1);
  let moved = 0;

  for (let line = lines; line > 0; line--) {
    const above = line < lines ? lineStep : 0;
    const rivalSaves = line === rival.baseStock ? rival.weight : 0;
    for (let k = top, n = line * lineStep + top * step; k > 0; k--, n -= step) {
      offset[k] = d[n];
      slope[k] = 0;
      if (faint[n] === 0) continue;
      const costStep = sign * ((k === own.baseStock ? own.weight : 0) - rivalSaves);
      const rivalMade = sign * d[n - lineStep] < 0 ? serviceRate * d[n - lineStep] : 0;
      const known = costStep + rival.demandRate * d[n + above] + rivalMade;
      const pivot = 1 - own.demandRate * (k < top ? slope[k + 1] : 1);
      offset[k] = (known + (k < top ? own.demandRate * offset[k + 1] : 0)) / pivot;
      slope[k] = sign * d[n - step] > 0 ? serviceRate / pivot : 0;
    }
    for (let k = 1, n = line * lineStep + step; k <= top; k++, n += step) {
      if (faint[n] === 0) continue;
      const next = offset[k] + (sign * d[n - step] > 0 ? slope[k] * d[n - step] : 0);
      const change = Math.abs(next - d[n]);
      const scale =
        own.demandRate * Math.abs(d[k < top ? n + step : n]) +
        rival.demandRate * Math.abs(d[n + above]);
      const rounding = 1e-14 * (Math.abs(d[n - step]) + Math.abs(d[n - lineStep])) + UNDERFLOW;
      if (change > SETTLED * (scale + Math.abs(next)) + rounding) moved++;
      faint[n] =
        Math.abs(next) <= Math.min(TIE * scale, noise) + 100 * change + 1e10 * UNDERFLOW ? 2 : 1;
      d[n] = Math.abs(next) < UNDERFLOW ? 0 : next;
    }
  }
  return moved;
}
