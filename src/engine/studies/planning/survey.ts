/** The efficient frontier and the plane of stocks under one policy, from one set of solves. */
import { Effort, integers, refuse, ScenarioError, type Progress } from "../../common/index.ts";
import { combinedTrust, warned, whyUnranked, type Trust } from "../../objectives/index.ts";
import type { Scenario } from "../../scenario/index.ts";
import { deducePoint } from "./deductions.ts";
import { marginalPath, stepReaching } from "./marginal-path.ts";
import { stockMeasure } from "./search.ts";
import {
  isSolved,
  isStockBlind,
  methodAt,
  spendOf,
  stockSpaceOf,
  type Objective,
  type StockPoint,
  type StockSpace,
} from "./stock-space.ts";

export interface SurveyRequest {
  objective: Objective;
  /** The frontier is traced until it reaches this. */
  topFillRate: number;
  /** With two items: the stocks of each at which to measure the plane. */
  axes?: number[][];
}

export interface Survey {
  /** The best points found, cheapest first. */
  frontier: StockPoint[];
  /** The point for `axes[0][x]` and `axes[1][y]` is at x · axes[1].length + y, once measured. */
  plane: (StockPoint | undefined)[];
  trust: Trust;
}

/** The solver's allowances of work for a whole survey. */
const ALLOWANCES = 3;
/** Often enough for a chart to grow smoothly, and seldom enough for its messages to cost little. */
const MILLISECONDS_PER_REPORT = 100;
/** About how many stocks are measured for each on the marginal path, in the search around it. */
const TRIALS_PER_PATH_STEP = 3;

export function surveyStocks(
  scenario: Scenario,
  { objective, topFillRate, axes }: SurveyRequest,
  onProgress?: (progress: Progress & { survey: Survey }) => void,
): Survey {
  const space = stockSpaceOf(scenario);
  const measure = stockMeasure(scenario, new Effort(ALLOWANCES));
  const cells = axes ? axes[0].flatMap((first) => axes[1].map((second) => [first, second])) : [];
  const path = pathSamples(space, objective, topFillRate, isSolved(space));
  const expected = cells.length + path.stocks.length * (path.complete ? TRIALS_PER_PATH_STEP : 1);
  const known: StockPoint[] = [];
  const points = new Map<string, StockPoint | undefined>();
  let refusal: ScenarioError | undefined;
  let reportedAt = performance.now();

  const frontier = (): StockPoint[] => efficient(known, objective, topFillRate);
  const survey = (): Survey => {
    const shown = { frontier: frontier(), plane: cells.map((stocks) => points.get(stocks.join())) };
    const records = [...shown.frontier, ...shown.plane].flatMap((point) => point?.trust ?? []);
    const gaps = refusal && `Some stocks are left out. ${refusal.message}`;
    return { ...shown, trust: warned(combinedTrust(records), gaps) };
  };
  const visit = (stocks: number[], rough = true): StockPoint | undefined => {
    const key = stocks.join();
    if (points.has(key)) return points.get(key);
    let point: StockPoint | undefined;
    try {
      const measured = deducePoint(space, known, stocks) ?? measure(stocks, rough);
      const unranked = whyUnranked(measured);
      if (unranked) refuse(unranked);
      known.push((point = measured));
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      refusal ??= error;
    }
    points.set(key, point);
    if (onProgress && performance.now() - reportedAt >= MILLISECONDS_PER_REPORT) {
      const fraction = points.size / Math.max(expected, points.size + 1);
      onProgress({ fraction, note: "Surveying the stocks", survey: survey() });
      reportedAt = performance.now();
    }
    return point;
  };

  // Under a stock-blind policy, a fine solve at each stock of each item gives every pair.
  if (path.complete && methodAt(space) === "lattice" && isStockBlind(space))
    for (const stocks of diagonalThrough([...path.stocks, ...cells])) visit(stocks, false);
  for (const stocks of path.stocks) {
    const point = visit(stocks);
    // More stock can mend a rule that collapses. Any other refusal only gets surer along the path.
    const mayMend = refusal?.field === "machine" && !isStockBlind(space);
    if (point ? point.fillRate >= topFillRate : !mayMend) break;
  }
  for (let before = 0; path.complete && points.size > before;) {
    before = points.size;
    for (const { stocks, fillRate } of frontier())
      if (fillRate < topFillRate) for (const next of neighbours(space, stocks)) visit(next);
  }
  for (const stocks of cells) visit(stocks);
  if (known.length === 0) throw refusal!;
  return survey();
}

/** As few stocks as give each item every stock that it has in the list. */
function diagonalThrough(list: number[][]): number[][] {
  const values = list[0].map((_, i) =>
    [...new Set(list.map((stocks) => stocks[i]))].sort((a, b) => a - b),
  );
  const longest = Math.max(...values.map((own) => own.length));
  return integers(0, longest - 1).map((k) => values.map((own) => own[k] ?? own.at(-1)));
}

/** On a longer frontier single units do not show, so it is only sampled, at this many stocks. */
const LONGEST_SEARCHED = 70;
const SAMPLES = 14;
/**
 * Further samples for a machine that is not ideal. They go to about nine times the forecast stock,
 * but a survey stops at the first that reaches its top fill rate.
 */
const BEYOND = { samples: 12, growth: 1.2 };
/** Spends that agree to this many digits, and fill rates this close, differ by a solve's error. */
const SPEND_DIGITS = 7;
const LEAST_GAIN = 1e-7;

/** The points that no other matches in fill rate for less, cheapest first, until one reaches the top. */
function efficient(
  points: readonly StockPoint[],
  objective: Objective,
  topFillRate: number,
): StockPoint[] {
  const cheapestFirst = points
    .map((point) => ({ point, spend: Number(spendOf(point, objective).toPrecision(SPEND_DIGITS)) }))
    .sort((a, b) => a.spend - b.spend || b.point.fillRate - a.point.fillRate);
  const frontier: StockPoint[] = [];
  for (const { point } of cheapestFirst) {
    const reached = frontier.at(-1)?.fillRate ?? -1;
    if (reached >= topFillRate) break;
    if (point.fillRate > reached + LEAST_GAIN) frontier.push(point);
  }
  return frontier;
}

/** Stocks along the marginal path: its every step if the frontier is short and quick to measure. */
function pathSamples(
  space: StockSpace,
  objective: Objective,
  topFillRate: number,
  solved: boolean,
): { stocks: number[][]; complete: boolean } {
  const path = marginalPath(space, objective);
  const length = stepReaching(path, topFillRate);
  const complete = solved && space.caps.length <= 2 && length <= LONGEST_SEARCHED;
  const count = complete ? length : Math.min(length, SAMPLES);
  const steps = integers(0, count).map((k) => Math.round((k * length) / Math.max(1, count)));
  const beyond = space.system.machine ? stepsBeyond(length) : [];
  return { stocks: [...steps, ...beyond].map(path.stocksAt), complete };
}

/** The path's length is forecast for the ideal machine, and another can need far more stock. */
function stepsBeyond(length: number): number[] {
  const steps = integers(1, BEYOND.samples).map((k) =>
    Math.ceil((length + 1) * BEYOND.growth ** k),
  );
  return [...new Set(steps)];
}

/** The stocks that have one unit more, or one unit moved to another item. */
function neighbours({ caps }: StockSpace, stocks: readonly number[]): number[][] {
  return stocks.flatMap((stock, i) => {
    if (stock >= caps[i]) return [];
    const raised = stocks.with(i, stock + 1);
    const moved = raised.flatMap((own, j) => (j !== i && own > 0 ? [raised.with(j, own - 1)] : []));
    return [raised, ...moved];
  });
}
