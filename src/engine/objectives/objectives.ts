/** What a policy minimises. Each objective is a rate of cost for each item in each state. */
import type { Item } from "../process/index.ts";
import type { ItemMeasures } from "./measures.ts";

/** What one item costs per unit of time. */
export interface CostRates {
  /** For each unit on the shelf. */
  holding: number;
  /** While the shelf is empty. */
  stockout: number;
  /** For each backorder that waits. */
  waiting: number;
}

export const BACKORDER_CHARGES = ["per-unit", "per-time-out-of-stock", "per-unit-time"] as const;
export type BackorderCharge = (typeof BACKORDER_CHARGES)[number];

/** For each objective, what an item costs under it. */
export const OBJECTIVES = {
  /** One less the fill rate is the mean weight of the items that are out. */
  fillRate: ({ weight }: Item): CostRates => ({ holding: 0, stockout: weight, waiting: 0 }),
  /** In the user's money and unit of time. */
  cost({ given }: Item, charge: BackorderCharge): CostRates {
    const rate = (given.backorderCost ?? 0) * chargeRate(charge, given.demandRate);
    const [stockout, waiting] = charge === "per-unit-time" ? [0, rate] : [rate, 0];
    return { holding: given.holdingCost, stockout, waiting };
  },
};

/** While an item is out, a charge per unit falls due as often as its demands arrive. */
export function chargeRate(charge: BackorderCharge, demandRate: number): number {
  return charge === "per-unit" ? demandRate : 1;
}

/** The rate of cost at one net stock. */
export function costAt({ holding, stockout, waiting }: CostRates, netStock: number): number {
  return netStock > 0 ? holding * netStock : stockout - waiting * netStock;
}

/** Its long-run mean. */
export function costOf(
  rates: CostRates,
  { fillRate, inventory, backorders }: ItemMeasures,
): number {
  return rates.holding * inventory + rates.stockout * (1 - fillRate) + rates.waiting * backorders;
}
