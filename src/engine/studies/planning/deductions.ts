/** What stocks that were measured say for certain about stocks that were not. */
import { sum } from "../../common/index.ts";
import { aggregate, combinedTrust, transferGain } from "../../objectives/index.ts";
import { isOptimumOf, isPlain, POLICIES } from "../../policies/index.ts";
import { hasPlainDemand, withStocks } from "../../process/index.ts";
import {
  areInterchangeable,
  fillRateCeilingAt,
  isStockBlind,
  spendFloor,
  stockPointOf,
  type StockPoint,
  type StockSpace,
} from "./stock-space.ts";

/** Items measured no better than this would add up to a worse fill rate than a rough solve gives. */
const LARGEST_ITEM_ERROR = 5e-5;

/**
 * Whether it is proved that more stock never lowers the fill rate. A searched Δ changes with the
 * stocks, painted cells can break what holds for their rule, and on any machine but the ideal one
 * the optimum is only a rule.
 */
export function isMonotone({ policy, system }: StockSpace): boolean {
  const { name, painted = [], delta } = policy;
  return (
    POLICIES[name].monotone === true &&
    painted.length === 0 &&
    (hasPlainDemand(system) || isOptimumOf(system, policy)) &&
    (name !== "delta" || delta !== undefined) &&
    (name !== "optimal" || !system.machine)
  );
}

/** Under a monotone policy, the most by which the fill rate can rise from some stocks to others. */
export function largestGain(
  space: StockSpace,
  from: readonly number[],
  to: readonly number[],
): number {
  const raised = to.findIndex((stock, i) => stock > from[i]);
  if (raised < 0) return 0;
  const { system, policy } = space;
  const isTransfer = to.length === 2 && sum(to) <= sum(from);
  return isTransfer && isPlain(policy, "optimal")
    ? transferGain(system, raised, from[raised])
    : Infinity;
}

/** The policy's fill rate with these stocks is no higher than this. */
export function knownCeiling(
  space: StockSpace,
  known: readonly StockPoint[],
  stocks: readonly number[],
): number {
  let ceiling = 1;
  if (isMonotone(space)) {
    for (const point of known) {
      // A fill rate that has converged is taken as it is, or ties could never be settled.
      const error =
        point.final && point.trust.basis === "exact" && point.trust.reliable ? 0 : point.error;
      ceiling = Math.min(
        ceiling,
        point.fillRate + error + largestGain(space, point.stocks, stocks),
      );
    }
  }
  if (isStockBlind(space)) {
    const itemCeiling = (i: number): number =>
      known.reduce(
        (least, { classes, itemError }) =>
          classes[i].baseStock < stocks[i]
            ? least
            : Math.min(least, classes[i].fillRate + 2 * itemError),
        1,
      );
    ceiling = Math.min(
      ceiling,
      sum(space.system.items.map((item, i) => item.weight * itemCeiling(i))),
    );
  }
  return Math.min(ceiling, fillRateCeilingAt(space, stocks));
}

/**
 * The policy's holding cost with these stocks is no lower than this. Under a stock-blind policy
 * an item's mean stock is convex in its base stock, with its fill rate as the slope, so every
 * measured point gives a tangent that lies below it.
 */
export function knownHoldingFloor(
  space: StockSpace,
  known: readonly StockPoint[],
  stocks: readonly number[],
): number {
  const floor = spendFloor(space, stocks, "holding");
  if (!isStockBlind(space)) return floor;
  const itemFloor = (i: number): number =>
    known.reduce((most, { classes, itemError }) => {
      const { baseStock, inventory, fillRate } = classes[i];
      const step = stocks[i] - baseStock;
      const error = itemError * (1 + inventory + 2 * Math.abs(step));
      return Math.max(most, inventory + step * fillRate - error);
    }, 0);
  return Math.max(floor, sum(space.holdingCosts.map((cost, i) => cost * itemFloor(i))));
}

/**
 * The measures of these stocks, if they follow from known points with no solve: they are known
 * themselves, or mirror a known point, or each item's stock was measured under a stock-blind policy.
 */
export function deducePoint(
  space: StockSpace,
  known: readonly StockPoint[],
  stocks: readonly number[],
): StockPoint | undefined {
  const find = (wanted: readonly number[]): StockPoint | undefined =>
    known.find((point) => point.stocks.every((stock, i) => stock === wanted[i]));
  const same = find(stocks);
  if (same) return same;

  const system = withStocks(space.system, stocks);
  const mirror =
    stocks.length === 2 && areInterchangeable(space, 0, 1) && find(stocks.toReversed());
  if (mirror) {
    const measures = aggregate(system, mirror.classes.toReversed());
    return stockPointOf(space, { ...mirror, ...measures }, mirror.final);
  }

  if (!isStockBlind(space)) return undefined;
  const exact = known.filter(
    (point) => point.trust.basis === "exact" && point.itemError <= LARGEST_ITEM_ERROR,
  );
  const sources = stocks.map((stock, i) => exact.find((point) => point.stocks[i] === stock));
  if (!sources.every((source) => source !== undefined)) return undefined;
  const classErrorEstimate = Math.max(...sources.map((source) => source.itemError));
  const items = sources.map((source, i) => source.classes[i]);
  const trust = combinedTrust(sources.map((source) => source.trust));
  trust.error = Math.max(trust.error, 2 * classErrorEstimate);
  return stockPointOf(space, { ...aggregate(system, items), trust, classErrorEstimate }, false);
}
