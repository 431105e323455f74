/** Holding and backorder costs, and how they relate to fill-rate weights. */
import { leastBy, normalize, sum } from "./arithmetic.ts";
import { ScenarioError } from "./errors.ts";
import { LIMITS } from "./limits.ts";
import { geometricMeasures, type ItemMeasures } from "./measures.ts";
import { required, type BackorderCharge, type Scenario } from "./scenario.ts";

/** A relative charge for each unit of stock, just over rounding, which settles equal costs. */
const TIE_PENALTY = 1e-12;

/** What one item costs per unit of time. */
export interface CostRates {
  /** For each unit on the shelf. */
  holding: number;
  /** While the shelf is empty. */
  stockout: number;
  /** For each backorder that waits. */
  waiting: number;
}

export function costRatesOf(scenario: Scenario): CostRates[] {
  const { classes, backorderCharge } = scenario;
  return required(scenario, "backorderCost").map((cost, i) => {
    const charge = cost * chargeRate(backorderCharge, classes[i].demandRate);
    const holding = positiveCost(scenario, i, "holdingCost");
    return backorderCharge === "per-unit-time"
      ? { holding, stockout: 0, waiting: charge }
      : { holding, stockout: charge, waiting: 0 };
  });
}

/** A cost that is to be minimised: were it zero, more stock would always be better. */
export function positiveCost(
  { classes }: Scenario,
  i: number,
  key: "holdingCost" | "unitCost",
): number {
  if (classes[i][key] > 0) return classes[i][key];
  const field = `classes[${i}].${key}`;
  throw new ScenarioError(
    field,
    `${field} is 0. Free stock has no finite best level: give it a cost above zero.`,
  );
}

/** While an item is out, a charge per unit falls due as often as its demands arrive. */
function chargeRate(charge: BackorderCharge, demandRate: number): number {
  return charge === "per-unit" ? demandRate : 1;
}

export function costOf(
  rates: CostRates,
  { fillRate, inventory, backorders }: ItemMeasures,
): number {
  return rates.holding * inventory + rates.stockout * (1 - fillRate) + rates.waiting * backorders;
}

/** The cheapest base stock for an item whose orders are geometric. Ties go to less stock. */
export function cheapestGeometric(rates: CostRates, ratio: number): ItemMeasures {
  const options = Array.from({ length: LIMITS.baseStock + 2 }, (_, stock) =>
    geometricMeasures(ratio, stock),
  );
  return leastBy(options, (option) => costOf(rates, option) * (1 + TIE_PENALTY * option.baseStock));
}

/** The weights under which fill rate ranks stockouts as the backorder costs do. */
export function weightsFromCosts(scenario: Scenario): number[] {
  const charges = costRatesOf(scenario).map((rates) => rates.stockout + rates.waiting);
  return normalize(sum(charges) > 0 ? charges : charges.map(() => 1));
}

/** The backorder costs that match the weights, when a fill rate of zero would cost `multiplier`. */
export function costsFromWeights(
  { classes, backorderCharge }: Scenario,
  multiplier: number,
): number[] {
  return normalize(classes.map((item) => item.weight)).map((weight, i) => {
    const rate = chargeRate(backorderCharge, classes[i].demandRate);
    return rate > 0 ? (multiplier * weight) / rate : 0;
  });
}
