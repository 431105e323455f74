import { range } from "d3";
import type { ReactNode } from "react";
import { BLANK, type Layer } from "./layers.ts";
import { swatchPaint } from "./Legend.tsx";
import type { Scale } from "./plot-scales.ts";

interface Props {
  columns: number;
  rows: number;
  layer: Pick<Layer, "swatches" | "swatchAt">;
  toX: Scale;
  toY: Scale;
  hatchId?: string;
}

export function Cells({ hatchId = "", ...grid }: Props): ReactNode {
  return [...cellPaths(grid)].map(([swatch, d]) => (
    <path
      key={swatch}
      className="cells"
      d={d}
      {...swatchPaint(grid.layer.swatches[swatch], hatchId)}
    />
  ));
}

/**
 * One SVG path for each swatch, with the like cells of a row run together. A map is then a few
 * elements, quick to redraw, and still a vector figure.
 */
function cellPaths({ columns, rows, layer: { swatchAt }, toX, toY }: Props): Map<number, string> {
  const [xs, ys] = [
    range(columns + 1).map((x) => toX(x - 0.5).toFixed(2)),
    range(rows + 1).map((y) => toY(y - 0.5).toFixed(2)),
  ];
  const paths = new Map<number, string>();
  for (let y = 0; y < rows; y++) {
    let [start, swatch] = [0, swatchAt(0, y)];
    for (let x = 1; x <= columns; x++) {
      const next = x < columns ? swatchAt(x, y) : NaN;
      if (next === swatch) continue;
      if (swatch !== BLANK)
        paths.set(
          swatch,
          `${paths.get(swatch) ?? ""}M${xs[start]},${ys[y]}H${xs[x]}V${ys[y + 1]}H${xs[start]}Z`,
        );
      [start, swatch] = [x, next];
    }
  }
  return paths;
}
