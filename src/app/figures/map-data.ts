/** A map as numbers, for export, and as a sentence, for those who cannot see it. */
import { cross, range } from "d3";
import {
  isOutOfReach,
  madeIn,
  type Curve,
  type Point,
  type PolicyTable,
} from "../../engine/policies/index.ts";
import type { Cell } from "../../engine/text/index.ts";
import type { DrawnMap } from "../charts/layers.ts";
import type { Key } from "../charts/Legend.tsx";
import { curveKind } from "../charts/map/curves.ts";
import { curvesOn, locator, type Plane, type TracedMap } from "../charts/plane.ts";
import { CURVE_MEANINGS, describeCurve, type TwoItemMap } from "../words/curve-sentences.ts";
import { counted } from "../words/format.ts";
import { shortNames } from "../words/short-names.ts";
import { describeChoice } from "../words/state-sentences.ts";
import type { Optimum } from "./optimum.ts";

const CURVE_NAMES = ["A", "B"] as const;

export const STOCK_KEY: Key = { label: "Base stock", line: "base-stock" };
const GENERAL_CURVE_NOTES: Key[] = CURVE_NAMES.map((name) => ({
  label: CURVE_MEANINGS[name],
  line: `curve curve-${name}`,
}));

/** What the curves of any map of this kind mean. */
export function generalCurveNotes({ names }: Plane, map?: TracedMap): Key[] {
  if (!map?.bySetup) return GENERAL_CURVE_NOTES;
  const short = shortNames(names, 16);
  return short.map((name, to) => ({
    label:
      names.length > 2
        ? `Change to ${name} from the other item on the axes.`
        : `Making ${short[1 - to]}? Change to ${name} at this line.`,
    line: curveKind(`to ${to + 1}`),
  }));
}

function factsOf(plane: Plane, map: TracedMap): TwoItemMap {
  const at = locator(plane, map);
  const madeAt = (x: number, y: number): 0 | 1 | undefined => {
    return ([0, 1] as const).find((i) => map.shares[i][at(x, y)] === 1);
  };
  return { ...plane, curves: curvesOn(plane, map) ?? [], limits: map.limits, madeAt };
}

/** A line for each curve. The slices of three items differ, so they get what is true of any. */
export function curveNotes(plane: Plane, map: TracedMap, wider?: Optimum["wider"]): Key[] {
  if (plane.names.length > 2 || map.bySetup) return generalCurveNotes(plane, map);
  const facts = factsOf(plane, map);
  const widerFacts = wider && factsOf({ ...plane, window: wider.window }, wider.map);
  return CURVE_NAMES.map((name) => ({
    label: describeCurve(name, facts, widerFacts),
    line: `curve curve-${name}`,
  }));
}

/** The item that a slice of three holds still. With two items there is none. */
export function heldItem({
  names,
  axes,
  ordersAt,
}: Plane): { name: string; orders: number } | undefined {
  const held = names.findIndex((_, i) => !axes.includes(i));
  return held < 0 ? undefined : { name: names[held], orders: ordersAt([0, 0])[held] };
}

/** To follow the scenario in a caption. */
export function describeSlice(plane: Plane): string {
  const held = heldItem(plane);
  return held ? `, in the slice with ${counted(held.orders, "order")} of ${held.name}` : "";
}

/** A state in the units of the map's axes. */
export function describePlace(plane: Plane, cell: Point, netStock = false): string {
  const orders = plane.ordersAt(cell);
  const stocks = orders.map((count, i) => plane.baseStocks[i] - count);
  return netStock
    ? `Net stock (${stocks.join(", ").replaceAll("-", "−")})`
    : `Orders (${orders.join(", ")})`;
}

/** What is shown beside the pointer: the choice, and then the state. */
export function readState(plane: Plane, map: DrawnMap, cell: Point, netStock = false): string[] {
  const choice = describeChoice({ ...plane, map, orders: plane.ordersAt(cell) });
  return [choice.replace(/\.$/, ""), describePlace(plane, cell, netStock)];
}

/** One row a state. `columns` adds values by heading; one that is not finite is left blank. */
export function mapRows(
  plane: Plane,
  map: DrawnMap,
  columns: Record<string, ((n: number) => number) | undefined>,
): Cell[][] {
  const at = locator(plane, map);
  const extra = Object.entries(columns).filter(([, read]) => read);
  const orders = range(plane.window + 1);
  const cells = cross(orders, orders).filter((cell) => !isOutOfReach(map, plane.ordersAt(cell)));
  const { bySetup = [] } = map;
  return [
    [
      ...plane.names.map((name) => `orders of ${name}`),
      ...plane.names.map((name) => `makes ${name}`),
      ...extra.map(([title]) => title),
      ...bySetup.map((_, k) => `makes if set up for ${plane.names[k]}`),
    ],
    ...cells.map(([x, y]) => [
      ...plane.ordersAt([x, y]),
      ...map.shares.map((share) => share[at(x, y)]),
      ...extra
        .map(([, read]) => read!(at(x, y)))
        .map((value) => (Number.isFinite(value) ? value : "")),
      ...bySetup.map((own) => plane.names[madeIn(own, at(x, y)) ?? NaN] ?? ""),
    ]),
  ];
}

export function summarizeMap(
  title: string,
  plane: Plane,
  map: PolicyTable,
  curves: readonly Curve[] = [],
): string {
  const at = locator(plane, map);
  const side = plane.window + 1;
  const areas = plane.names.map((name, i) => {
    let made = 0;
    for (let y = 0; y < side; y++) for (let x = 0; x < side; x++) made += map.shares[i][at(x, y)];
    return `${name} in ${Math.round((100 * made) / side ** 2)} percent`;
  });
  const runs = curves
    .filter(({ points }) => points.length > 3)
    .slice(0, 4)
    .map(
      ({ name, points }) =>
        `Curve ${name} runs from ${[points[0], points.at(-1)!].map((point) => point.map(Math.round).join(", ")).join(" to ")}.`,
    );
  const [across, up] = plane.axes.map((i) => plane.names[i]);
  return [
    `${title}, for up to ${plane.window} orders of ${across} across and of ${up} upward.`,
    `It makes ${areas.join(" and ")} of these states.`,
    ...runs,
  ].join(" ");
}
