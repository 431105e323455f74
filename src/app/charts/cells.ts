import { range } from "d3";
import { BLANK } from "./layers.ts";

export type Scale = (value: number) => number;

/**
 * One SVG path for each swatch, with the like cells of a row run together. A map is then a few
 * elements, quick to redraw, and still a vector figure.
 */
export function cellPaths(
  columns: number,
  rows: number,
  swatchAt: (x: number, y: number) => number,
  toX: Scale,
  toY: Scale,
): Map<number, string> {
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
