/** Puts one state of a policy map into plain words. */
import { regionOf } from "../../engine/model/system.ts";
import type { PolicyTable } from "../../engine/solver/decisions.ts";
import { indexOf } from "../../engine/solver/lattice.ts";
import type { PolicyMap } from "../../engine/solver/policy-map.ts";
import { significant } from "./describe.ts";

export interface StateFacts<Policy = PolicyMap> {
  map: Policy;
  orders: readonly number[];
  baseStocks: readonly number[];
  names: readonly string[];
}

const LIST = new Intl.ListFormat("en");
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
  return `${LIST.format(shelves)}.`;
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

/** Why the optimal choice is the best, and by how much. */
export function describeReason(facts: StateFacts): string {
  const { map, orders, baseStocks, names } = facts;
  const [choice, ...tied] = made(facts);
  if (choice === undefined) return "Every shelf is full, and no order is waiting.";
  if (tied.length > 0)
    return "It is a tie: either leads to the same fill rate, as far as the arithmetic can tell.";
  const n = indexOf(map.lattice, orders);
  const rivals = orders.flatMap((count, i) =>
    count > 0 && i !== choice ? [{ i, excess: map.excess![i][n] }] : [],
  );
  const [rival] = rivals.sort((a, b) => a.excess - b.excess);
  if (!rival) return "Nothing else is on order.";
  const other = names[rival.i];
  if (rival.excess === 0)
    return `${other} has no shelf or no weight, so making it cannot raise the fill rate.`;
  const reasons = {
    1: "Its shelf is the one more at risk, for its demand and weight.",
    2: `It is close enough to being back in stock, and ${other} can wait.`,
    3: "It can be back in stock sooner, for its weight.",
    4: `Keeping it in stock is worth more than a start on the backlog of ${other}.`,
  };
  const region = regionOf(
    orders[choice] >= baseStocks[choice],
    orders[rival.i] >= baseStocks[rival.i],
  );
  const amount = significant(
    rival.excess,
    rival.excess > 200 * map.errorEstimate * (1 + rival.excess) ? 2 : 1,
  );
  return `${reasons[region]} Making ${other} instead would add ${amount} periods of weighted stockout.`;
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
