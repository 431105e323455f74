/** Holding and backorder costs, and how they relate to fill-rate weights. */
import { normalize, ScenarioError, sum } from "../common/index.ts";
import { chargeRate, OBJECTIVES, type CostRates } from "../objectives/index.ts";
import { required, unstockedSystemOf, type Scenario } from "./scenario.ts";

export function costRatesOf(scenario: Scenario): CostRates[] {
  required(scenario, "backorderCost").forEach((_, i) => positiveCost(scenario, i, "holdingCost"));
  const { items } = unstockedSystemOf(scenario);
  return items.map((item) => OBJECTIVES.cost(item, scenario.backorderCharge));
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
