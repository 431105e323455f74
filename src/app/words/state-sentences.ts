/** Puts one state of a policy map into plain words. */
import {
  isOutOfReach,
  madeIn,
  type PolicyMap,
  type PolicyTable,
} from "../../engine/policies/index.ts";
import { indexOf } from "../../engine/process/index.ts";
import { serviceRateOf, type Scenario } from "../../engine/scenario/index.ts";
import { counted, listed, significant } from "./format.ts";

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

export function describeChoice(
  facts: StateFacts<PolicyTable & Pick<PolicyMap, "bySetup" | "limits">>,
): string {
  const { map, orders, names } = facts;
  if (isOutOfReach(map, orders)) return "Never reached, as these sales are lost.";
  const bySetup = map.bySetup?.map((own) => madeIn(own, indexOf(map.lattice, orders))) ?? [];
  if (new Set(bySetup).size > 1) {
    if (bySetup.every((item, k) => item === k)) return "Stay on the current item.";
    const doing = (item: number | undefined, k: number): string =>
      `On ${names[k]}, ${item === undefined ? "wait" : item === k ? "stay" : `change to ${names[item]}`}.`;
    return bySetup.map(doing).join(" ");
  }
  const choices = made(facts).map((i) => facts.names[i]);
  return choices.length === 0 ? "Rest." : `Make ${EITHER.format(choices)}.`;
}

export function ratedItems(scenario: Scenario): RatedItem[] {
  return scenario.classes.map((item, i) => ({ ...item, serviceRate: serviceRateOf(scenario, i) }));
}

/** Why the optimal choice is the best, and by how much. */
export function describeReason(facts: StateFacts, items: readonly RatedItem[]): string {
  const { map, orders, baseStocks, names } = facts;
  if (isOutOfReach(map, orders)) return "";
  if (orders.every((count) => count === 0)) return "Every shelf is full, and no order is waiting.";
  if (map.bySetup) return describeMargins(facts, map.bySetup);
  const [choice, ...tied] = made(facts);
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

/** With set-ups: how much worse the next best choice is, from each of them. */
function describeMargins(
  { map, orders, names }: StateFacts,
  bySetup: readonly PolicyMap[],
): string {
  const n = indexOf(map.lattice, orders);
  const margins = bySetup.map(({ excess, waitExcess }, k) => {
    const [, margin] = [...excess!, waitExcess!].map((own) => own[n]).sort((a, b) => a - b);
    const digits = margin > ERRORS_FOR_TWO_DIGITS * map.errorEstimate * (1 + margin) ? 2 : 1;
    return `${margin < 1e-6 ? "under a millionth" : significant(margin, digits)} from ${names[k]}`;
  });
  return `The next best choice would add this much time of weighted stockout: ${listed(margins)}.`;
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

export interface RatedItem {
  demandRate: number;
  /** Left out, the items are made at one rate. */
  serviceRate?: number;
  weight: number;
}

export interface Shelf extends RatedItem {
  name: string;
  /** Net stock: below zero, demands are waiting. */
  stock: number;
}

/** Values that differ by less than this share of their size differ only by rounding. */
const ROUNDING = 1e-9;

function isLess(a: number, b: number): boolean {
  return a < b * (1 - ROUNDING);
}

/** A sentence about `chosen`, which it calls “it”. */
function compareShelves(chosen: Shelf, rival: Shelf): string {
  const [needs, rivalNeeds] = [chosen, rival].map(({ stock }) => 1 - stock);
  const heavier = isLess(rival.weight, chosen.weight);
  const quicker = isLess(rival.serviceRate ?? 1, chosen.serviceRate ?? 1);

  if (chosen.stock > 0 && rival.stock > 0) {
    const [lasts, rivalLasts] = [chosen, rival].map(({ stock, demandRate }) => stock / demandRate);
    if (isLess(lasts, rivalLasts)) return "At its rate of demand, its stock will run out sooner.";
    if (heavier) return "Its stock will not run out sooner, but it has more weight.";
    if (quicker) return "Its stock will not run out sooner, but it is quicker to make.";
    if (chosen.stock < rival.stock)
      return "It has fewer units left, so a short run of demands would empty it.";
    if (isLess(rival.demandRate, chosen.demandRate))
      return "It has more demand, so its shelf is harder to refill once it falls behind.";
    return "The choice turns on what may follow, and not on which shelf is lower now.";
  }
  if (chosen.stock > 0)
    return `Keeping it in stock is worth more than a start on the ${counted(rivalNeeds, "unit")} that would put ${rival.name} back.`;
  if (rival.stock > 0 && quicker)
    return `It is ${counted(needs, "unit")} from being back in stock and is quicker to make, and ${rival.name} is not out yet.`;
  if (rival.stock > 0)
    return `It is ${counted(needs, "unit")} from being back in stock, and ${rival.name} is not out yet.`;

  const distance = `It is ${counted(needs, "unit")} from being back in stock, against ${rivalNeeds}`;
  if (needs < rivalNeeds) return `${distance}.`;
  if (heavier) return `${distance}, but it has more weight.`;
  if (quicker) return `${distance}, but it is quicker to make.`;
  if (isLess(chosen.demandRate, rival.demandRate))
    return `${distance}, but with less demand it is easier to keep there.`;
  return `${distance}, but the choice turns on what may follow.`;
}
