/** The efficient frontier and the plane of stocks under one policy, from one set of solves. */
import {
  canSolve,
  combinedTrust,
  integers,
  isPlain,
  ScenarioError,
  warned,
  warningOf,
  type Scenario,
  type Trust,
} from "../model/index.ts";
import { Effort, type Progress } from "../solver/index.ts";
import { deducePoint } from "./deductions.ts";
import { efficient, neighbours, pathSamples } from "./frontier.ts";
import { stockMeasure } from "./measure.ts";
import { isStockBlind, stockSpaceOf, type Objective, type StockPoint } from "./stock-space.ts";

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
  const path = pathSamples(space, objective, topFillRate, canSolve(scenario));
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
      if (measured.collapses) throw new ScenarioError("machine", warningOf(measured.trust)!);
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
  const { policy } = scenario;
  if (path.complete && canSolve(scenario) && isStockBlind(policy) && !isPlain(policy, "fcfs"))
    for (const stocks of diagonalThrough([...path.stocks, ...cells])) visit(stocks, false);
  for (const stocks of path.stocks) {
    const point = visit(stocks);
    // More stock can mend a rule that collapses. Any other refusal only gets surer along the path.
    const mayMend = refusal?.field === "machine" && !isStockBlind(policy);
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
