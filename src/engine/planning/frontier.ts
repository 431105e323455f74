/** The efficient frontier, and the stocks at which to look for it. */
import { integers } from "../model/index.ts";
import { marginalPath, stepReaching } from "./marginal-path.ts";
import { spendOf, type Objective, type StockPoint, type StockSpace } from "./stock-space.ts";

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
export function efficient(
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
export function pathSamples(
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
export function neighbours({ caps }: StockSpace, stocks: readonly number[]): number[][] {
  return stocks.flatMap((stock, i) => {
    if (stock >= caps[i]) return [];
    const raised = stocks.with(i, stock + 1);
    const moved = raised.flatMap((own, j) => (j !== i && own > 0 ? [raised.with(j, own - 1)] : []));
    return [raised, ...moved];
  });
}
