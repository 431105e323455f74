/**
 * What holds under every policy that works whenever an order waits. Each bound here assumes that
 * all items are made at one exponential rate, so that the total of orders is an M/M/1 queue, and
 * the orders of any group of items are no fewer than if the group had the machine to itself.
 */
import { sum } from "./arithmetic.ts";
import { geometricMeasures } from "./measures.ts";
import type { System } from "./system.ts";

/**
 * No policy has a higher fill rate. Some item of a group is out whenever the group's orders
 * outnumber what its shelves can spare, and at best that is its lightest item. So the weights are
 * cut into layers, and each layer counts the stockouts of the items that are at least that heavy.
 */
export function fillRateCeiling({ items, serviceRate }: System): number {
  const heaviestFirst = items.toSorted((a, b) => b.weight - a.weight);
  // Of the items so far that have a shelf: their load, and the units they can spare with none out.
  let [load, spare] = [0, 0];
  // The least mean number of items that are out, among those with a shelf and those without.
  let [stockedOut, bare] = [0, 0];
  let lost = 0;
  heaviestFirst.forEach(({ demandRate, baseStock, weight }, k) => {
    if (baseStock === 0) bare++;
    else {
      load += demandRate / serviceRate;
      spare += baseStock - 1;
      const alone = (demandRate / serviceRate) ** baseStock;
      stockedOut = Math.max(stockedOut + alone, load ** (spare + 1));
    }
    lost += (weight - (heaviestFirst[k + 1]?.weight ?? 0)) * (stockedOut + bare);
  });
  return Math.max(0, sum(items.map((item) => item.weight)) - lost);
}

/** No policy has a lower fill rate, as an item's orders are never more than the total. */
export function fillRateFloor({ items, load }: System): number {
  return sum(items.map(({ weight, baseStock }) => weight * (1 - load ** baseStock)));
}

/**
 * No policy has a lower holding cost. It is least if the orders always empty the dearest shelves
 * first, and the k dearest then hold what the total of orders leaves of their joint stock.
 */
export function holdingCostFloor({ items, load }: System, holdingCosts: readonly number[]): number {
  const dearestFirst = items
    .map(({ baseStock }, i) => ({ baseStock, cost: holdingCosts[i] }))
    .sort((a, b) => b.cost - a.cost);
  let joint = 0;
  return sum(
    dearestFirst.map(({ cost, baseStock }, k) => {
      joint += baseStock;
      return (cost - (dearestFirst[k + 1]?.cost ?? 0)) * geometricMeasures(load, joint).inventory;
    }),
  );
}

/**
 * With two items, the most that the optimum's fill rate can gain when any number of units move to
 * item `i`, which has this base stock, from the other item. The system before the move can shadow
 * the one after it: both have the same total net stock, and it makes item `i` first whenever it
 * has less of it. So it is worse off only when item `i` runs out with the machine to itself.
 */
export function transferGain({ items, serviceRate }: System, i: number, baseStock: number): number {
  return items[i].weight * (items[i].demandRate / serviceRate) ** baseStock;
}

/**
 * The demands that a simulation needs before its interval can be trusted. The total of orders
 * forgets where it was in about 1/(1 − ρ)² demands, and the run should see that 500 times.
 */
export function demandsToSettle({ load }: System): number {
  return Number((500 / (1 - load) ** 2).toPrecision(2));
}
