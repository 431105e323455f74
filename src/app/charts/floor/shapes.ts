/** The outlines on the shop floor, each centred on the origin in a square of side `size`. */
import { line, pointRadial, range } from "d3";

/** The wares of the built-in rounds, within a square from −11 to 11. Holes run against their outlines. */
const WARES = new Map([
  [
    "Mugs",
    "M-8,-7L4,-7L4,-4C11,-5 11,6 4,5L4,7Q4,9 2,9L-6,9Q-8,9 -8,7ZM4,-2L4,3C8,3.5 8,-2.5 4,-2Z",
  ],
  ["Bowls", "M-9,-3L9,-3Q9,5 4,7.5L4,9L-4,9L-4,7.5Q-9,5 -9,-3Z"],
  ["Vases", "M-4,-9L4,-9Q1.5,-6 3,-4C9,0 7,6 4,9L-4,9C-7,6 -9,0 -3,-4Q-1.5,-6 -4,-9Z"],
  [
    "Cups",
    "M-7,-3L5,-3L5,-2C11,-3 10,5 3.5,4.5Q3,6 1.5,7L8,7L6,9L-7,9L-9,7L-3.5,7Q-7,4 -7,-3ZM5,-0.5L4.3,2.8C8,3 8.5,-1 5,-0.5Z",
  ],
  [
    "Teapots",
    "M-1,-7L1.6,-7L1.6,-5Q4,-4.5 5.3,-2.5C11.5,-4.5 11,6 6,5.5Q5.5,7.5 4,9L-3.5,9Q-5,7.5 -5.6,5.5C-9,5 -7.5,0 -10,-3L-8,-3Q-7,0 -5.8,1Q-5,-4.5 -1,-5ZM6,-0.8L6.3,3.7C9,3.5 9.3,-2 6,-0.8Z",
  ],
]);

/** One unit of an item, at rest on the bottom of its square. Any item but the known wares is a box. */
export function unitShape(name: string, size: number): string {
  const scale = size / 22;
  // Every ware stands on y = 9, which is moved down to just above the board.
  const drop = size / 2 - 1.5 - 9 * scale;
  const scaled = (_: string, x: string, y: string): string =>
    `${(Number(x) * scale).toFixed(1)},${(Number(y) * scale + drop).toFixed(1)}`;
  return WARES.get(name)?.replace(/(-?[\d.]+),(-?[\d.]+)/g, scaled) ?? boxShape(size);
}

const SCALLOPS = 8;

/** A shop's awning, which hangs from its top left corner. */
export function awningShape(width: number): string {
  const side = width / SCALLOPS;
  return `M0,6v6${`q${side / 2},12 ${side},0`.repeat(SCALLOPS)}v-6q0,-6 -6,-6H6q-6,0 -6,6Z`;
}

function boxShape(size: number): string {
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
