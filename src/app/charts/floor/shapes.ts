/** The outlines on the shop floor, each centred on the origin in a square of side `size`. */
import { line, pointRadial, range } from "d3";

/** A box that rests on the bottom of its square. */
export function boxShape(size: number): string {
  const [side, radius] = [0.82 * size, 0.08 * size];
  const edge = side - 2 * radius;
  const corner = (x: number, y: number): string => `a${radius},${radius} 0 0 1 ${x},${y}`;
  return [
    `M${-edge / 2},${size / 2 - side - 1.5}h${edge}${corner(radius, radius)}`,
    `v${edge}${corner(-radius, radius)}h${-edge}${corner(-radius, -radius)}`,
    `v${-edge}${corner(radius, -radius)}Z`,
  ].join("");
}

/** A head and shoulders. */
export function personShape(size: number): string {
  const [head, body] = [0.18 * size, 0.34 * size];
  const circle = `a${head},${head} 0 1 0 ${2 * head},0a${head},${head} 0 1 0 ${-2 * head},0`;
  return `M${-head},${-0.22 * size}${circle}M${-body},${0.42 * size}a${body},${1.2 * body} 0 0 1 ${2 * body},0Z`;
}

const TEETH = 8;

export function gearShape(size: number): string {
  const points = range(4 * TEETH).map((k) =>
    pointRadial((k * Math.PI) / (2 * TEETH), size * (k % 4 < 2 ? 0.5 : 0.37)),
  );
  const hub = 0.16 * size;
  return `${line()(points)}ZM${-hub},0a${hub},${hub} 0 1 0 ${2 * hub},0a${hub},${hub} 0 1 0 ${-2 * hub},0`;
}
