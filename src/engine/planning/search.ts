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

const DECISIVE = 2e-6;

/** A search for one goal: what has been tried, what that rules out, and the best so far. */
export class Search {
  readonly space: StockSpace;
  readonly objective: Objective;
  readonly budget: number;
  readonly target: number | undefined;
  best: StockPoint | undefined;
  /** Whether some stocks were too hard to solve for it to be clear which side of the bar they are on. */
  doubtful = false;
  private settled = false;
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
    const isClose = ({ fillRate, error }: StockPoint): boolean =>
      Math.abs(fillRate - this.bar) <= error;
    let point = this.measure(stocks, true);
    if (!point.final && (isClose(point) || (this.settled && this.contends(point))))
      point = this.measure(stocks, false);
    if (isClose(point) && point.error > DECISIVE) this.doubtful = true;
    this.tried.set(stocks.join(), point);
    if (this.improves(point)) this.best = point;
    return point;
  }

  /** Ends the rough stage: from here on the best stocks, and any rival to them, are measured finely. */
  settle(): void {
    this.settled = true;
    if (this.best && !this.best.final) this.best = this.measure(this.best.stocks, false);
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

  /** Whether a rough measure leaves it open that these stocks are the best. */
  private contends(rough: StockPoint): boolean {
    return this.improves({
      ...rough,
      fillRate: rough.fillRate + rough.error,
      holdingCost: 0.99 * rough.holdingCost,
    });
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
