import { range } from "d3";
import { BLANK, type Layer } from "./layers.ts";
import type { Scale } from "./plot-scales.ts";
import { many, setChanged, type Group } from "./svg.ts";
import { paintSwatches } from "./swatches.ts";

export interface Grid {
  /** The first and last of the columns and of the rows to draw. */
  columns: readonly [number, number];
  rows: readonly [number, number];
  toX: Scale;
  toY: Scale;
}

type Shading = Pick<Layer, "swatches" | "swatchAt">;

/**
 * One path for each swatch, with the like cells of a row run together. A map is then a few
 * elements, quick to redraw, and still a vector figure.
 */
export function drawCells(svg: Group, group: Group, shading: Shading, grid: Grid): void {
  const areas = [...cellPaths(shading, grid)].map(([k, d]) => ({ ...shading.swatches[k], d }));
  paintSwatches(svg, group, areas, (layer, some) =>
    setChanged(many(layer, "path.cells", some), { d: ({ d }) => d }),
  );
}

function cellPaths({ swatchAt }: Shading, { columns, rows, toX, toY }: Grid): Map<number, string> {
  const [first, last] = columns;
  const edges = range(first, last + 2).map((x) => toX(x - 0.5).toFixed(1));
  const paths = new Map<number, string>();
  for (let y = rows[0]; y <= rows[1] && first <= last; y++) {
    const [below, above] = [toY(y - 0.5).toFixed(1), toY(y + 0.5).toFixed(1)];
    let [start, swatch] = [first, swatchAt(first, y)];
    for (let x = first + 1; x <= last + 1; x++) {
      const next = x <= last ? swatchAt(x, y) : NaN;
      if (next === swatch) continue;
      const [from, to] = [edges[start - first], edges[x - first]];
      if (swatch !== BLANK)
        paths.set(swatch, `${paths.get(swatch) ?? ""}M${from},${below}H${to}V${above}H${from}Z`);
      [start, swatch] = [x, next];
    }
  }
  return paths;
}
