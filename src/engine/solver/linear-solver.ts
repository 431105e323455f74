import { maxNorm } from "../model/arithmetic.ts";
import type { Effort } from "./effort.ts";
import { computeResidual, type Equations } from "./equations.ts";
import { Factors } from "./factors.ts";

const RELAXATION = 0.85;
const MAX_RESTARTS = 12;

/** BiCGSTAB, preconditioned and restarted from the true residual. Its arrays are made once. */
export class LinearSolver {
  private readonly equations: Equations;
  private readonly effort: Effort;
  private readonly factors: Factors;
  private readonly vectors: Float64Array[];

  constructor(equations: Equations, effort: Effort) {
    this.equations = equations;
    this.effort = effort;
    this.factors = new Factors(equations);
    this.vectors = Array.from({ length: 6 }, () => new Float64Array(equations.lattice.size));
  }

  /** The largest error that `x` leaves in any one equation. */
  residual(rhs: Float64Array, x: Float64Array): number {
    computeResidual(this.equations, rhs, x, this.vectors[0]);
    return maxNorm(this.vectors[0]);
  }

  /** Improves `x` until its residual is within `tolerance`, and returns the residual reached. */
  solve(rhs: Float64Array, x: Float64Array, tolerance: number): number {
    const [residual, correction] = this.vectors;
    let relaxation = RELAXATION;
    this.factors.update(relaxation);
    let reached = this.residual(rhs, x);
    for (let restart = 0; restart < MAX_RESTARTS && reached > tolerance; restart++) {
      this.factors.enter(residual);
      this.iterate(Math.max(1e-14, (0.3 * tolerance) / reached), restart);
      this.factors.leave(correction);
      for (let n = 0; n < x.length; n++) correction[n] += x[n];
      const next = this.residual(rhs, correction);
      if (next < reached) {
        x.set(correction);
        reached = next;
      } else {
        relaxation /= 2;
        this.factors.update(relaxation);
        this.residual(rhs, x);
      }
    }
    return reached;
  }

  /** One run of BiCGSTAB from zero, until the residual has shrunk by `reduction` or it breaks down. */
  private iterate(reduction: number, seed: number): void {
    const [r, y, shadow, p, v, t] = this.vectors;
    const { size, tops } = this.equations.lattice;
    let rho = 0;
    let squares = 0;
    for (let n = 0; n < size; n++) {
      // An irregular shadow vector, because a sparse or symmetric one leads to breakdown.
      shadow[n] = (Math.imul(n * n + seed + 1, 0x9e3779b1) >>> 8) / 2 ** 24;
      rho += shadow[n] * r[n];
      squares += r[n] * r[n];
    }
    y.fill(0);
    p.set(r);
    const target = squares * reduction ** 2;
    const limit = 100 + 10 * Math.max(...tops);

    for (let iteration = 0; iteration < limit && squares > target; iteration++) {
      this.effort.spend(2 * size);
      this.factors.multiply(p, v);
      let projection = 0;
      for (let n = 0; n < size; n++) projection += shadow[n] * v[n];
      const alpha = rho / projection;
      if (!Number.isFinite(alpha)) return;
      for (let n = 0; n < size; n++) r[n] -= alpha * v[n];

      this.factors.multiply(r, t);
      let tr = 0;
      let tt = 0;
      for (let n = 0; n < size; n++) {
        tr += t[n] * r[n];
        tt += t[n] * t[n];
      }
      const omega = tt > 0 ? tr / tt : 0;
      let nextRho = 0;
      squares = 0;
      for (let n = 0; n < size; n++) {
        y[n] += alpha * p[n] + omega * r[n];
        const next = r[n] - omega * t[n];
        r[n] = next;
        nextRho += shadow[n] * next;
        squares += next * next;
      }

      const beta = (nextRho / rho) * (alpha / omega);
      if (!Number.isFinite(beta)) return;
      rho = nextRho;
      for (let n = 0; n < size; n++) p[n] = r[n] + beta * (p[n] - omega * v[n]);
    }
  }
}
