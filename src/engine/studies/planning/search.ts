/** The state of a search for stocks, and how it measures them. */
import { dot, Effort, sum } from "../../common/index.ts";
import { evaluate } from "../../methods/index.ts";
import {
  aggregate,
  CONVERGED_ERROR,
  fillRateCeiling,
  type Evaluation,
} from "../../objectives/index.ts";
import { withStocks } from "../../process/index.ts";
import type { Goal, Scenario } from "../../scenario/index.ts";
import { deducePoint, knownCeiling, knownHoldingFloor } from "./deductions.ts";
import {
  areInterchangeable,
  methodAt,
  spendOf,
  stockPointOf,
  stockSpaceOf,
  type Objective,
  type StockPoint,
  type StockSpace,
} from "./stock-space.ts";

/** The figures that other stocks have to beat: those of the best so far, or of another policy. */
export type Benchmark = Pick<StockPoint, "fillRate" | "investment" | "holdingCost">;

/** Spends that differ by less than this part of their size are equal. */
export const SAME_SPEND = 1e-9;
/** Fill rates closer than this are equal: it is a fifth of what a solve aims for. */
export const SAME_FILL_RATE = 1e-8;
/** A fill rate may miss a target by this much, as a closed form can meet one exactly. */
const ROUNDING = 1e-13;
/** The part of a holding cost by which a rough solve, which does not watch it, may be off. */
const ROUGH_HOLDING_ERROR = 0.01;

/** A search for one goal: what has been tried, what that rules out, and the best so far. */
export class Search {
  readonly space: StockSpace;
  readonly objective: Objective;
  readonly budget: number;
  readonly target: number | undefined;
  best: StockPoint | undefined;
  /** Set when the search stops early, because another policy's plan is out of its reach. */
  givenUp = false;
  /** In the order in which they were first tried. */
  readonly tried: StockPoint[] = [];
  private readonly places = new Map<string, number>();
  private readonly measure: MeasureStocks;
  /** Pairs of items that are alike in every way that matters to this goal. */
  private readonly twins: [number, number][];

  constructor(space: StockSpace, goal: Goal, measure: MeasureStocks) {
    this.space = space;
    this.objective = goal.minimize ?? "investment";
    this.budget = goal.budget ?? Infinity;
    this.target = goal.targetFillRate;
    this.measure = measure;
    const prices = this.objective === "holding" ? space.holdingCosts : space.unitCosts;
    this.twins = prices.flatMap((price, i) => {
      const j = prices.findIndex(
        (other, k) => k > i && other === price && areInterchangeable(space, i, k),
      );
      return j < 0 ? [] : [[i, j] as [number, number]];
    });
  }

  /** Whether some stocks were too hard to solve for it to be clear which side of the bar they are on. */
  get doubtful(): boolean {
    return this.tried.some((point) => this.straddles(point) && point.error > CONVERGED_ERROR.full);
  }

  /** The fill rate that stocks must reach to be of interest. */
  get bar(): number {
    return this.target ?? this.best?.fillRate ?? 0;
  }

  affords(stocks: readonly number[]): boolean {
    return dot(this.space.unitCosts, stocks) <= this.budget * (1 + SAME_SPEND);
  }

  /** Of stocks that differ only by an exchange of twins, one is searched: the first twin has no less. */
  isSearched(stocks: readonly number[]): boolean {
    return this.twins.every(([i, j]) => stocks[i] >= stocks[j]);
  }

  hasTried(stocks: readonly number[]): boolean {
    return this.places.has(stocks.join());
  }

  /** Measures the stocks, as finely as it takes to tell which side of the target they are on. */
  try(stocks: number[]): StockPoint {
    // Holding costs are compared too, and a solve that stops early does not watch them.
    const threshold =
      this.objective === "holding" ? undefined : (this.target ?? this.best?.fillRate);
    const point = this.record(
      deducePoint(this.space, this.tried, stocks) ?? this.measure(stocks, true, threshold),
    );
    const unclear = !point.final && this.target !== undefined && this.straddles(point);
    return unclear ? this.record(this.measure(stocks, false)) : point;
  }

  /** Measures finely the best stocks, and any whose rough measure leaves it open that they are better. */
  settle(): void {
    for (;;) {
      const next = [this.best ?? [], this.tried]
        .flat()
        .find((point) => !point.final && (point === this.best || this.contends(point)));
      if (!next) return;
      this.record(this.measure(next.stocks, false));
    }
  }

  /** Whether a bound shows that the stocks miss the target, or cannot pass this fill rate. */
  mustMiss(stocks: readonly number[], toPass?: number): boolean {
    if (this.unstockedItemsMissTarget(stocks)) return true;
    const ceiling = knownCeiling(this.space, this.tried, stocks);
    return toPass === undefined
      ? ceiling < this.bar - ROUNDING
      : ceiling <= toPass + SAME_FILL_RATE;
  }

  /** A lower bound on what is minimised, which needs no solve. */
  floor(stocks: readonly number[]): number {
    return this.objective === "holding"
      ? knownHoldingFloor(this.space, this.tried, stocks)
      : dot(this.space.unitCosts, stocks);
  }

  meetsGoal({ fillRate, stocks }: StockPoint): boolean {
    const reaches =
      fillRate >= (this.target ?? 0) - ROUNDING && !this.unstockedItemsMissTarget(stocks);
    return reaches && this.affords(stocks);
  }

  /** Whether the point meets the goal, and does better than the other: less spend, then more fill rate. */
  beats(point: StockPoint, other: Benchmark | undefined): boolean {
    if (!this.meetsGoal(point)) return false;
    if (!other) return true;
    const [spend, least] = [point, other].map((each) => spendOf(each, this.objective));
    if (this.target !== undefined && Math.abs(spend - least) > SAME_SPEND * least)
      return spend < least;
    return point.fillRate > other.fillRate + SAME_FILL_RATE;
  }

  /**
   * Whether the items with no stock weigh all that the target can spare. More stock of the others
   * then comes ever closer to the target, until rounding hides that it is never met.
   */
  private unstockedItemsMissTarget(stocks: readonly number[]): boolean {
    if (this.target === undefined || !stocks.includes(0)) return false;
    const stocked = this.space.system.items.filter((item, i) => stocks[i] > 0 && item.weight > 0);
    const reachable = sum(stocked.map((item) => item.weight));
    return reachable <= this.target + ROUNDING && stocked.some((item) => item.demandRate > 0);
  }

  private straddles({ fillRate, error, stocks }: StockPoint): boolean {
    return Math.abs(fillRate - this.bar) <= error && !this.unstockedItemsMissTarget(stocks);
  }

  /** A tie in investment is not worth a fine solve: either plan meets the goal as well. */
  private contends(rough: StockPoint): boolean {
    const fillRate = rough.fillRate + (this.target === undefined ? rough.error : 0);
    const error = Math.min(
      ROUGH_HOLDING_ERROR * rough.holdingCost,
      rough.itemError * (sum(this.space.holdingCosts) + rough.holdingCost),
    );
    return this.beats({ ...rough, fillRate, holdingCost: rough.holdingCost - error }, this.best);
  }

  private record(point: StockPoint): StockPoint {
    const key = point.stocks.join();
    if (!this.places.has(key)) this.places.set(key, this.tried.length);
    this.tried[this.places.get(key)!] = point;
    this.best = undefined;
    for (const each of this.tried) if (this.beats(each, this.best)) this.best = each;
    return point;
  }
}

/**
 * A `rough` answer is quicker, and has a larger error: with a `threshold`, as large as still tells
 * which side of that fill rate it is on.
 */
export type MeasureStocks = (stocks: number[], rough: boolean, threshold?: number) => StockPoint;

export function stockMeasure(
  scenario: Scenario,
  roughEffort = new Effort(),
  fineEffort = roughEffort,
): MeasureStocks {
  const space = stockSpaceOf(scenario);
  return (stocks, rough, threshold) => {
    const evaluation = evaluate(withStocks(space.system, stocks), scenario.policy, {
      ...(rough ? { accuracy: "rough", effort: roughEffort } : { effort: fineEffort }),
      threshold,
      run: scenario,
      methods: methodAt(space, stocks) === "simulation" ? ["simulation"] : undefined,
    });
    const isFinal = !rough || !!evaluation.run || evaluation.method === "closedForm";
    const point = stockPointOf(space, belowCeiling(space, evaluation), isFinal);
    // A search keeps many points, and needs the batches of none.
    return point.run ? { ...point, run: { ...point.run, withoutBatch: [] } } : point;
  };
}

/** A lucky run can pass what any policy can reach. Its fill rates are then lowered to that bound. */
export function belowCeiling(space: StockSpace, answer: Evaluation): Evaluation {
  if (!answer.run) return answer;
  const system = withStocks(
    space.system,
    answer.classes.map((item) => item.baseStock),
  );
  const ceiling = fillRateCeiling(system);
  if (answer.fillRate <= ceiling) return answer;
  const items = answer.classes.map((item) => ({
    ...item,
    fillRate: (item.fillRate * ceiling) / answer.fillRate,
  }));
  return { ...answer, ...aggregate(system, items), fillRate: ceiling };
}
