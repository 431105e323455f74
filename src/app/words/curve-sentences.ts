/** Says what the switching curves A and B mean in one system, from the choices on its map. */
import { least } from "d3";
import { integers } from "../../engine/common/index.ts";
import type { Curve } from "../../engine/policies/index.ts";
import { shortNames } from "./short-names.ts";

type Item = 0 | 1;
type Name = "A" | "B";

export interface TwoItemMap {
  window: number;
  baseStocks: readonly number[];
  names: readonly string[];
  curves: readonly Curve[];
  /** For each item, the most orders that it can have, if its sales are lost. */
  limits?: readonly (number | undefined)[];
  /** The item made with so many orders of each. A tie gives undefined. */
  madeAt(first: number, second: number): Item | undefined;
}

/** Whether each item is out of stock. */
type Region = readonly [boolean, boolean];

const [IN_STOCK, BOTH_OUT]: Region[] = [
  [false, false],
  [true, true],
];
const REGIONS: Record<Name, Region[]> = {
  A: [IN_STOCK, BOTH_OUT],
  B: [
    [true, false],
    [false, true],
  ],
};

/** What holds in every system. */
export const CURVE_MEANINGS = {
  A: "A: where the choice changes while both items are in stock, or both are out.",
  B: "B: where the choice changes while one item is out and the other in stock.",
};
const WHEN = { A: "with both in stock or both out", B: "with one item out" };
const NAME_LENGTH = 16;

/** `wider` is the same system on a larger window, for a curve that `map` does not show. */
export function describeCurve(name: Name, map: TwoItemMap, wider = map): string {
  if (!map.curves.some((curve) => curve.name === name)) return describeAbsence(name, map, wider);
  if (name === "A" && !map.limits?.some(Boolean) && followsNetStock(map))
    return "A: with both in stock, make the item that has less. With both out, the shorter backlog.";
  const [example] = REGIONS[name].flatMap((region) => exampleIn(region, map) ?? []);
  const meaning = example ?? plainRule(name, map);
  return meaning ? `${name}: ${meaning}` : CURVE_MEANINGS[name];
}

function describeAbsence(name: Name, map: TwoItemMap, wider: TwoItemMap): string {
  const points = wider.curves.flatMap((curve) => (curve.name === name ? curve.points : []));
  const outside = points.filter((point) => Math.max(...point) > map.window);
  const nearest = least(outside, (point) => Math.max(...point));
  if (nearest)
    return `${name} lies outside this window: its nearest part is at orders (${nearest.map(Math.round).join(", ")}). Zoom out to see it.`;
  return `No curve ${name} up to ${wider.window} orders: ${plainRule(name, wider) ?? `${WHEN[name]}, no line divides the choices.`}`;
}

/** The counts of orders at which an item is out, or in stock with something to make. */
function ordersWhen(
  out: boolean,
  item: Item,
  { baseStocks, window, limits }: TwoItemMap,
): number[] {
  const stock = baseStocks[item];
  return out
    ? integers(Math.max(1, stock), Math.min(window, limits?.[item] ?? window))
    : integers(1, Math.min(window, stock - 1));
}

/** Whether the map makes the `expected` item in every state of a region. Undefined expects any. */
function holdsIn(
  [firstOut, secondOut]: Region,
  map: TwoItemMap,
  expected: (first: number, second: number) => Item | undefined,
): boolean {
  const rows = ordersWhen(secondOut, 1, map);
  return ordersWhen(firstOut, 0, map).every((x) =>
    rows.every((y) => expected(x, y) === undefined || map.madeAt(x, y) === expected(x, y)),
  );
}

function hasStates([firstOut, secondOut]: Region, map: TwoItemMap): boolean {
  return ordersWhen(firstOut, 0, map).length * ordersWhen(secondOut, 1, map).length > 0;
}

function followsNetStock(map: TwoItemMap): boolean {
  const [first, second] = map.baseStocks;
  const makes = (lower: Item, higher: Item) => (x: number, y: number) =>
    first - x === second - y ? undefined : first - x < second - y ? lower : higher;
  return (
    REGIONS.A.every((region) => hasStates(region, map)) &&
    holdsIn(IN_STOCK, map, makes(0, 1)) &&
    holdsIn(BOTH_OUT, map, makes(1, 0))
  );
}

/** One point of the curve in words: the out item, or the first, is held while the other varies. */
function exampleIn(region: Region, map: TwoItemMap): string | undefined {
  const [held, other]: Item[] = region[1] && !region[0] ? [1, 0] : [0, 1];
  const [heldName, otherName] = [held, other].map((i) => shortNames(map.names, NAME_LENGTH)[i]);
  const stock = map.baseStocks[held];
  // Half a shelf left, or a whole shelf short, is a typical state.
  const typical = region[held] ? 2 * stock : stock / 2;
  const counts = ordersWhen(region[held], held, map).sort(
    (a, b) => Math.abs(a - typical) - Math.abs(b - typical),
  );
  const scanned = ordersWhen(region[other], other, map);
  for (const count of counts) {
    const choices = scanned.map((n) => (held === 0 ? map.madeAt(count, n) : map.madeAt(n, count)));
    const [first, last] = [choices.indexOf(other), choices.lastIndexOf(other)];
    const unbroken = first >= 0 && choices.slice(first, last + 1).every((item) => item === other);
    const [fromStart, toEnd] = [first === 0, last === choices.length - 1];
    if (!unbroken || fromStart === toEnd || !choices.includes(held)) continue;
    const net = map.baseStocks[other] - scanned[toEnd ? first : last];
    const limit = region[other]
      ? net === 0
        ? describeStock(0)
        : `is at ${toEnd ? "least" : "most"} ${-net} short`
      : `has at ${toEnd ? "most" : "least"} ${net} left`;
    return `when ${heldName} ${describeStock(stock - count)}, make ${otherName} if it ${limit}.`;
  }
}

function describeStock(net: number): string {
  return net > 0 ? `has ${net} left` : net === 0 ? "is just out" : `is ${-net} short`;
}

/** The one rule that a curve's regions follow, if the curve does not pass through them. */
function plainRule(name: Name, map: TwoItemMap): string | undefined {
  const regions = REGIONS[name].filter((region) => hasStates(region, map));
  if (regions.length === 0) return `the map has no choice ${WHEN[name]}.`;
  const always = ([0, 1] as const).find((item) =>
    regions.every((region) => holdsIn(region, map, () => item)),
  );
  if (always !== undefined)
    return `${WHEN[name]}, make ${shortNames(map.names, NAME_LENGTH)[always]}.`;
  if (name === "B" && regions.every((region) => holdsIn(region, map, () => (region[0] ? 0 : 1))))
    return `${WHEN.B}, make that item.`;
}
