/** Why a target cannot be met. */
import { leastBy, LIMITS, ScenarioError } from "../../common/index.ts";
import { methodFor } from "../../methods/choose.ts";
import { fcfsMeasures } from "../../methods/closed-form/index.ts";
import { isPlain } from "../../policies/index.ts";
import { needsSetups, withStocks } from "../../process/index.ts";
import { itemName, type Scenario } from "../../scenario/index.ts";
import { fillRateCeilingWithSetups, ordersPerRound } from "./setups.ts";
import { fillRateCeilingAt, type StockPoint, type StockSpace } from "./stock-space.ts";

/** No policy has a higher fill rate with any stocks within the limit. */
export function highestReach(space: StockSpace): number {
  const { system, caps } = space;
  return Math.min(
    fillRateCeilingAt(space, caps),
    fillRateCeilingWithSetups(withStocks(system, caps)),
  );
}

export function outOfReach(
  scenario: Scenario,
  space: StockSpace,
  tried: readonly StockPoint[] = [],
): ScenarioError {
  return new ScenarioError(
    "goal.targetFillRate",
    `This target cannot be met with up to ${LIMITS.baseStock} units an item. ` +
      `${whatIsReached(space, tried)} ${advice(scenario, space)}`,
  );
}

function whatIsReached(space: StockSpace, tried: readonly StockPoint[]): string {
  const { system, policy, caps } = space;
  const underFcfs =
    methodFor(system, { name: "fcfs" }) === "closedForm"
      ? fcfsMeasures(withStocks(system, caps)).fillRate
      : undefined;
  if (isPlain(policy, "fcfs") && underFcfs !== undefined)
    return `The best that can be reached is ${percent(underFcfs, Math.floor)}.`;
  const atCaps = tried.find((point) => point.stocks.join() === caps.join());
  if (atCaps?.trust.reliable) {
    const about = atCaps.final && atCaps.trust.basis === "exact" ? "" : "about ";
    return `The best that can be reached is ${about}${percent(atCaps.fillRate, Math.floor)}.`;
  }
  const ceiling = `No policy can pass ${percent(highestReach(space), Math.ceil)}`;
  return underFcfs === undefined
    ? `${ceiling}.`
    : `${ceiling}, and first come, first served reaches ${percent(underFcfs, Math.floor)}.`;
}

function advice({ classes: items }: Scenario, { system }: StockSpace): string {
  if (!needsSetups(system)) return "Lower the target or the load.";
  const orders = ordersPerRound(system);
  const deepest = leastBy([...orders.keys()], (i) => -orders[i]);
  if (orders[deepest] <= LIMITS.baseStock)
    return "Lower the target or the load, shorten the set-ups, or count in pallets or batches.";
  const units = orders[deepest].toLocaleString("en", { maximumSignificantDigits: 2 });
  return (
    `The set-ups call for long runs: if the items are made in turn, ${itemName(items, deepest)} ` +
    `needs about ${units} units to last from one run to the next. Count in pallets or batches.`
  );
}

function percent(fillRate: number, round: (value: number) => number): string {
  return `${(round(1e4 * fillRate) / 100).toFixed(2)} %`;
}
