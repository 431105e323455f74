/** Puts one state of a policy map into plain words. */
import {
  indexOf,
  serviceRateOf,
  type PolicyMap,
  type PolicyTable,
  type Scenario,
} from "../../engine/model/index.ts";
import { compareShelves, type RatedItem, type Shelf } from "./compare-shelves.ts";
import { listed, significant } from "./format.ts";

export interface StateFacts<Policy = PolicyMap> {
  map: Policy;
  orders: readonly number[];
  baseStocks: readonly number[];
  names: readonly string[];
}

/** The second digit of a value is right to half a unit if the value is this many times its error. */
const ERRORS_FOR_TWO_DIGITS = 200;

const EITHER = new Intl.ListFormat("en", { type: "disjunction" });

export function describeShelves({ orders, baseStocks, names }: Omit<StateFacts, "map">): string {
  const shelves = names.map((name, i) => {
    const stock = baseStocks[i] - orders[i];
    return stock > 0
      ? `${name} has ${stock} left`
      : stock === 0
        ? `${name} is just out`
        : `${name} is ${-stock} short`;
  });
  return `${listed(shelves)}.`;
}

/** The items that the policy may make in this state. */
function made({ map, orders }: StateFacts<PolicyTable>): number[] {
  const n = indexOf(map.lattice, orders);
  return map.shares.flatMap((share, i) => (share[n] > 0 ? [i] : []));
}

export function describeChoice(facts: StateFacts<PolicyTable>): string {
  const choices = made(facts).map((i) => facts.names[i]);
  return choices.length === 0 ? "Rest." : `Make ${EITHER.format(choices)}.`;
}

export function ratedItems(scenario: Scenario): RatedItem[] {
  return scenario.classes.map((item, i) => ({ ...item, serviceRate: serviceRateOf(scenario, i) }));
}

/** Why the optimal choice is the best, and by how much. */
export function describeReason(facts: StateFacts, items: readonly RatedItem[]): string {
  const { map, orders, baseStocks, names } = facts;
  const [choice, ...tied] = made(facts);
  if (choice === undefined) return "Every shelf is full, and no order is waiting.";
  if (tied.length > 0)
    return "It is a tie: each leads to as much weighted stockout, as far as the arithmetic can tell.";
  const n = indexOf(map.lattice, orders);
  const rivals = orders.flatMap((count, i) =>
    count > 0 && i !== choice ? [{ i, excess: map.excess![i][n] }] : [],
  );
  const [rival] = rivals.sort((a, b) => a.excess - b.excess);
  if (!rival) return "Nothing else is on order.";
  const other = names[rival.i];
  if (baseStocks[rival.i] === 0 || items[rival.i].weight === 0)
    return `${other} has no ${baseStocks[rival.i] === 0 ? "shelf" : "weight"}, so making it cannot raise the fill rate.`;
  const shelfOf = (i: number): Shelf => ({
    ...items[i],
    name: names[i],
    stock: baseStocks[i] - orders[i],
  });
  const error = map.errorEstimate * (1 + rival.excess);
  const digits = rival.excess > ERRORS_FOR_TWO_DIGITS * error ? 2 : 1;
  const amount =
    rival.excess < 1e-6
      ? "less than a millionth of a period"
      : `${significant(rival.excess, digits)} periods`;
  return `${compareShelves(shelfOf(choice), shelfOf(rival.i))} Making ${other} instead would add ${amount} of weighted stockout.`;
}

export function describeVisits({ map, orders }: StateFacts): string | undefined {
  const probability = map.probability?.[indexOf(map.lattice, orders)];
  if (probability === undefined) return undefined;
  if (probability < 1e-9) return "The system is here less than a billionth of the time.";
  if (probability > 0.995) return "The system is here nearly all the time.";
  if (probability >= 1e-4)
    return `The system is here ${significant(100 * probability, 2)}\u00a0% of the time.`;
  return `The system is here about 1 part in ${Number((1 / probability).toPrecision(1)).toLocaleString("en")} of the time.`;
}
