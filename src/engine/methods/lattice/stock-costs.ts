/** Holding and backorder costs as a decision process. Net stock is x = ceiling − n. */
import { sum } from "../../common/index.ts";
import { costAt, type CostRates } from "../../objectives/index.ts";
import { POLICIES, type Chooser } from "../../policies/index.ts";
import { ordersAt, withoutItem, type System } from "../../process/index.ts";
import type { CostModel } from "./decision-process.ts";

/**
 * Deep in backorders, the item whose work waits most cheaply is made last: the one with the least
 * κ = bμ. Then κ is paid on the whole net shortage of work, and the other items run as if alone,
 * with κ/μ added to their holding rate and taken from their waiting rate. A dearer item is made
 * first. The system's base stocks are the ceilings.
 */
export function stockCostModel(
  system: System,
  rates: readonly CostRates[],
  leastCost: (rest: System, rates: readonly CostRates[]) => number,
): CostModel {
  const { items, load } = system;
  const workRates = rates.map((rate, i) => rate.waiting * items[i].serviceRate);
  const cheapest = Math.min(...workRates);
  const relative = rates.map((rate, i) => ({
    ...rate,
    holding: rate.holding + cheapest / items[i].serviceRate,
    waiting: (workRates[i] - cheapest) / items[i].serviceRate,
  }));
  const armRates = relative.map(({ stockout, waiting }, i) =>
    waiting > 0 ? 0 : stockout + leastCost(withoutItem(system, i), relative.toSpliced(i, 1)),
  );
  const meanWork = sum(items.map((item) => item.demandRate / item.serviceRate ** 2)) / (1 - load);
  return {
    itemCost: (i, orders) => costAt(rates[i], items[i].baseStock - orders),
    overflowRate({ state, axis }, lattice) {
      const { demandRate, serviceRate, baseStock } = items[axis];
      let workShort = 1 / serviceRate + meanWork;
      for (let i = 0; i < items.length; i++)
        workShort += (ordersAt(lattice, state, i) - items[i].baseStock) / items[i].serviceRate;
      const spare = 1 - demandRate / serviceRate;
      const ownShort = ((lattice.tops[axis] - baseStock + 1 / spare) * (1 - load)) / spare;
      return armRates[axis] + cheapest * workShort + relative[axis].waiting * ownShort;
    },
    atStake: (i) => rates[i].stockout > 0 || rates.some((rate) => rate.waiting > 0),
    restingTops: items.map((item) => (item.demandRate > 0 ? item.baseStock : 0)),
  };
}

/** The rule `h2m` at the guessed base stocks, idle above them. */
export function startingRule(
  system: System,
  rates: readonly CostRates[],
  guess: readonly number[],
): Chooser {
  const items = system.items.map((item, i) => ({
    ...item,
    baseStock: guess[i],
    weight: rates[i].stockout + rates[i].waiting,
  }));
  const rule = POLICIES.h2m.chooser!({ ...system, items }, {});
  const short = new Int32Array(items.length);
  return (orders, shares) => {
    for (let i = 0; i < short.length; i++)
      short[i] = Math.max(0, orders[i] - system.items[i].baseStock + guess[i]);
    rule(short, shares);
  };
}
