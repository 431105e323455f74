/** Puts the cheapest policy and the fill-rate optimum on the same axes of net stock. */
import { cross, range } from "d3";
import {
  tableChooser,
  tabulateChooser,
  type Point,
  type PolicyTable,
} from "../../engine/policies/index.ts";
import { createLattice } from "../../engine/process/index.ts";
import { BLANK, decisionLayer, type Layer } from "../charts/layers.ts";
import { locator, planeOf, type Plane, type Slice } from "../charts/plane.ts";
import { namesOf } from "../words/describe.ts";
import type { CostComparison } from "./cost-comparison.ts";

/** Stippled, as in grey its colour is that of the second item. */
export const IDLE = { color: "var(--muted)", opacity: 0.2, texture: "stipple" } as const;

/** Cells shown past the hedging point, and left out at the lattice's far edge, which distorts them. */
const MARGIN = 3;
/** Leaves three cells on either side of the hedging point. */
const SMALLEST_WINDOW = 2 * MARGIN;

interface Layout {
  plane: Plane;
  tables: PolicyTable[];
  layers: Layer[];
  /** Absent on a slice that does not pass through it. */
  hedgingPoint?: Point;
  differences: Point[];
  /** The most orders at which a third item can be held. */
  deepest: number;
}

/** A slice counts the held item's orders from its hedging point. */
export const AT_REST: Slice = { held: 2, depth: 0 };

/** Both policies on one plane, whose first cell is the most stock that π* was allowed. */
export function layOutCosts(
  { cheapest: { table, classes }, matched, optimal }: CostComparison,
  { held, depth } = AT_REST,
): Layout | undefined {
  if (!table || !optimal.map) return undefined;
  const tops = table.ceilings.map((ceiling, i) => Math.min(ceiling, classes[i].baseStock + MARGIN));
  const above = tops.map((top, i) => top - classes[i].baseStock);
  // The lattice is narrow for an item with little demand, so the other item sets the window.
  const solved = table.lattice.tops.map((top, i) => top - MARGIN - table.ceilings[i] + tops[i]);
  const window = Math.min(optimal.map.lattice.tops[0], Math.max(SMALLEST_WINDOW, ...solved));
  const lattice = createLattice(tops.map(() => window));
  const heldAbove = above[held] ?? 0;
  const plane = planeOf(tops, namesOf(matched), window, { held, depth: heldAbove + depth });
  const corner: Point = [above[plane.axes[0]], above[plane.axes[1]]];
  const shifted = (source: PolicyTable, shift: readonly number[]): PolicyTable => {
    const choose = tableChooser(source);
    const shares = tabulateChooser(lattice, (orders, here) => {
      const moved = orders.map((count, i) => count + shift[i]);
      if (Math.min(...moved) < 0) here.fill(0);
      else choose(moved, here);
    });
    return { lattice, shares };
  };
  const tables = [
    shifted(
      table,
      tops.map((top, i) => table.ceilings[i] - top),
    ),
    shifted(
      optimal.map,
      above.map((units) => -units),
    ),
  ];
  const reached = (x: number, y: number): boolean => x >= corner[0] && y >= corner[1];
  const at = locator(plane, tables[0]);
  const agree = (n: number): boolean =>
    tops.some((_, i) => tables.every(({ shares }) => shares[i][n] > 0)) ||
    tables.every(({ shares }) => shares.every((share) => share[n] === 0));
  const differences = cross(range(window + 1), range(window + 1)).filter(
    ([x, y]) => reached(x, y) && !agree(at(x, y)),
  );
  const layers = tables.map((source, k): Layer => {
    const layer = decisionLayer(plane, source);
    const rests = (x: number, y: number): boolean =>
      layer.swatchAt(x, y) === BLANK && (k === 0 || reached(x, y));
    return {
      ...layer,
      areas: layer.areas?.map((area) => ({
        ...area,
        covers: (x, y) => area.covers(x, y) && (!reached(x, y) || agree(at(x, y))),
      })),
      swatches: [...layer.swatches, IDLE],
      swatchAt: (x, y) => (rests(x, y) ? layer.swatches.length : layer.swatchAt(x, y)),
    };
  });
  const hedgingPoint = tops.length === 2 || depth === 0 ? corner : undefined;
  return { plane, tables, layers, differences, hedgingPoint, deepest: window - heldAbove };
}
