import { dot } from "../model/arithmetic.ts";
import type { Goal } from "../model/scenario.ts";
import {
  fillRateCeiling,
  spendFloor,
  spendOf,
  type Objective,
  type StockPoint,
  type StockSpace,
} from "./stock-space.ts";

/** Measures base stocks. A `rough` answer is quicker, and has a larger `error`. */
export type Measure = (stocks: number[], rough: boolean) => StockPoint;

/** Spends and fill rates closer than this are equal. */
export const SAME = 1e-9;

/** A search for one goal: what has been tried, what that rules out, and the best so far. */
export class Search {
  readonly space: StockSpace;
  readonly objective: Objective;
  readonly budget: number;
  readonly target: number | undefined;
  best: StockPoint | undefined;
  private readonly measure: Measure;
  private readonly tried = new Map<string, StockPoint>();

  constructor(space: StockSpace, goal: Goal, measure: Measure) {
    this.space = space;
    this.objective = goal.minimize ?? "investment";
    this.budget = goal.budget ?? Infinity;
    this.target = goal.targetFillRate;
    this.measure = measure;
  }

  /** The fill rate that stocks must reach to be of interest. */
  get bar(): number {
    return this.target ?? this.best?.fillRate ?? 0;
  }

  affords(stocks: readonly number[]): boolean {
    return dot(this.space.unitCosts, stocks) <= this.budget * (1 + SAME);
  }

  /** Measures the stocks, as finely as it takes to tell them from the bar and from the best. */
  try(stocks: number[]): StockPoint {
    const known = this.tried.get(stocks.join());
    if (known) return known;
    const rough = this.measure(stocks, true);
    const contends =
      rough.fillRate + rough.error >= this.bar && this.spend(rough) <= 1.01 * this.spend(this.best);
    const close = Math.abs(rough.fillRate - this.bar) <= rough.error;
    const point = (contends || close) && !rough.final ? this.measure(stocks, false) : rough;
    this.tried.set(stocks.join(), point);
    if (this.improves(point)) this.best = point;
    return point;
  }

  /** Whether the stocks reach the bar. They are not measured if a bound or larger stocks say no. */
  reaches(stocks: number[]): boolean {
    const short = this.bar - 1e-13;
    if (fillRateCeiling(this.space, stocks) < short) return false;
    for (const point of this.tried.values()) {
      if (point.fillRate < short && point.stocks.every((stock, i) => stock >= stocks[i]))
        return false;
    }
    return this.try(stocks).fillRate >= short;
  }

  /** What is being minimised. Within a budget, spending does not count. */
  spend(point: StockPoint | undefined): number {
    if (this.target === undefined) return 0;
    return point ? spendOf(point, this.objective) : Infinity;
  }

  /** A lower bound on that, which needs no solve. */
  floor(stocks: readonly number[]): number {
    return this.target === undefined ? 0 : spendFloor(this.space, stocks, this.objective);
  }

  /** Less spend wins, then a higher fill rate, then the stocks that were tried first. */
  private improves(point: StockPoint): boolean {
    if (point.fillRate < this.bar - 1e-13 || !this.affords(point.stocks)) return false;
    if (!this.best) return true;
    const [spend, least] = [this.spend(point), this.spend(this.best)];
    if (Math.abs(spend - least) > SAME * least) return spend < least;
    return point.fillRate > this.best.fillRate + SAME;
  }
}
