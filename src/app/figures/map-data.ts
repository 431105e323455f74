/** A map as numbers, for export, and as a sentence, for those who cannot see it. */
import { cross, range } from "d3";
import type { Curve } from "../../engine/solver/curves.ts";
import type { PolicyTable } from "../../engine/solver/decisions.ts";
import type { Cell } from "../../engine/text/csv.ts";
import type { Key } from "../charts/Legend.tsx";
import { locator, type Plane } from "../charts/plane.ts";

export const CURVE_KEYS: Key[] = [
  { label: "Switching curve", line: "curve" },
  { label: "Base stock", line: "base-stock" },
];

/** One row a state. `columns` adds values by heading; one that is not finite is left blank. */
export function mapRows(
  plane: Plane,
  map: PolicyTable,
  columns: Record<string, ((n: number) => number) | undefined>,
): Cell[][] {
  const at = locator(plane, map);
  const extra = Object.entries(columns).filter(([, read]) => read);
  const orders = range(plane.window + 1);
  return [
    [
      ...plane.names.map((name) => `orders of ${name}`),
      ...plane.names.map((name) => `makes ${name}`),
      ...extra.map(([title]) => title),
    ],
    ...cross(orders, orders).map(([x, y]) => [
      ...plane.ordersAt([x, y]),
      ...map.shares.map((share) => share[at(x, y)]),
      ...extra
        .map(([, read]) => read!(at(x, y)))
        .map((value) => (Number.isFinite(value) ? value : "")),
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
  const orders = range(plane.window + 1);
  const states = cross(orders, orders, at);
  const areas = plane.names.map((name, i) => {
    const share = states.reduce((total, n) => total + map.shares[i][n], 0) / states.length;
    return `${name} in ${Math.round(100 * share)} percent`;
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
