import { max, symbol, symbolCircle } from "d3";
import { useMemo, useState, type ReactNode } from "react";
import { sumLosses, type Loss } from "../../engine/classroom/index.ts";
import type { Point } from "../../engine/policies/index.ts";
import { BLANK, decisionLayer, type Layer } from "../charts/layers.ts";
import { Legend, type Key } from "../charts/Legend.tsx";
import { MapChart } from "../charts/MapChart.tsx";
import { curvesOn, type Plane, type TracedMap } from "../charts/plane.ts";
import { describePlace, readState } from "./map-data.ts";

interface Props {
  plane: Plane;
  /** The optimum's, to shade the cells. Without it they are blank. */
  map?: TracedMap;
  /** With three items, those in every slice are summed. */
  losses: readonly Loss[];
  lossLabel: string;
  lossText(cost: number): string;
  summary: string;
  /** A path of states, and one state to mark. */
  path?: readonly (readonly number[])[];
  focus?: readonly number[];
}

const NO_SHADING: Layer = { swatches: [], swatchAt: () => BLANK, keys: [] };
/** The side of the smallest map, in chart units. The dearest loss fills about one of its cells. */
const MAP_SIDE = 280;
const SMALLEST_AREA = 14;
const circle = (area: number): string => symbol(symbolCircle, area)()!;

/** A map with a disc in each state where something was lost. Its area is the loss. */
export function LossMap(props: Props): ReactNode {
  const { plane, map, losses, lossLabel, lossText, summary, path, focus } = props;
  const [pointed, setPointed] = useState<Point>();
  // The legend names the areas, as the discs would cover their labels.
  const layer = useMemo(
    () => (map ? { ...decisionLayer(plane, map), areas: [] } : NO_SHADING),
    [plane, map],
  );
  const cellOf = (orders: readonly number[]): Point => [
    orders[plane.axes[0]],
    orders[plane.axes[1]],
  ];
  const byCell = sumLosses(
    losses.map(({ orders, cost }) => ({ orders: [...cellOf(orders)], cost })),
  );
  const areaPerCost = (MAP_SIDE / (plane.window + 1)) ** 2 / (max(byCell, ({ cost }) => cost) ?? 1);
  const markers = byCell.map(({ orders: [x, y], cost }) => ({
    at: [x, y] as Point,
    color: "var(--loss)",
    marker: circle(Math.max(SMALLEST_AREA, cost * areaPerCost)),
  }));
  const describe = (cell: Point): string[] => {
    const loss = byCell.find(({ orders }) => orders.join() === cell.join());
    const state = map ? readState(plane, map, cell) : [describePlace(plane, cell)];
    return loss ? [...state, `Lost here: ${lossText(loss.cost)}`] : state;
  };
  const keys: Key[] = [...layer.keys];
  if (path) keys.push({ label: "Your path", line: "trail" });
  if (losses.length > 0)
    keys.push({ label: lossLabel, look: { color: "var(--loss)", marker: circle(70), bare: true } });
  return (
    <>
      <MapChart
        {...{ plane, layer, markers, summary, describe }}
        regions={false}
        curves={curvesOn(plane, map)}
        trail={path?.map(cellOf)}
        cursor={pointed ?? (focus && cellOf(focus))}
        onHover={setPointed}
        onPick={setPointed}
      />
      <Legend keys={keys} />
    </>
  );
}
