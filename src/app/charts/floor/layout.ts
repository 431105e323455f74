/** Where things stand on the shop floor: a column for each item, over a machine on a rail. */
import { greatest, range } from "d3";
import type { Box, Size } from "../svg.ts";

export type Spot = [x: number, y: number];

export interface FloorLayout {
  columnWidth: number;
  centreOf(item: number): number;
  /** The side of the square that one unit of stock takes, and one customer. */
  unit: number;
  person: number;
  /** The middle of an item's k-th place on the shelf, from the bottom, and in the queue. */
  slotOf(item: number, k: number): Spot;
  queuePlaceOf(item: number, k: number): Spot;
  /** A longer queue is counted but not drawn. */
  queueRoom: number;
  /** Each board of an item's shelf, as a path. */
  boardsOf(item: number): string;
  /** Heights: where customers come in, the line that counts the stock, and the machine's middle. */
  door: number;
  status: number;
  rail: number;
  machineSize: number;
}

const HEADING = 60;
const STATUS = 30;
const GUTTER = 10;
/** The parts of the height that is left, for the queue and the machine. The shelves get the rest. */
const QUEUE_SHARE = 0.25;
const MACHINE_SHARE = 0.2;
const LARGEST = { unit: 84, machine: 104 };
/** Few rounds see a longer queue for one item. */
const QUEUE_PLACES = 8;

export function floorLayout(baseStocks: readonly number[], room: Size): FloorLayout {
  const columnWidth = room.width / baseStocks.length;
  const centreOf = (item: number): number => (item + 0.5) * columnWidth;
  const free = Math.max(1, room.height - HEADING - STATUS);
  const machineSize = Math.min(LARGEST.machine, MACHINE_SHARE * free, columnWidth * 0.56);
  const across = { left: GUTTER, right: columnWidth - GUTTER };
  const queue = { ...across, top: HEADING, bottom: HEADING + QUEUE_SHARE * free };
  const shelf = { ...across, top: queue.bottom + STATUS, bottom: room.height - machineSize - 24 };
  const people = gridIn(queue, QUEUE_PLACES);
  const units = gridIn(shelf, Math.max(1, ...baseStocks), LARGEST.unit);
  const placeIn =
    ({ bottom }: Box, { columns, side }: Grid) =>
    (item: number, k: number): Spot => [
      centreOf(item) + ((k % columns) - (columns - 1) / 2) * side,
      bottom - (Math.floor(k / columns) + 0.5) * side,
    ];
  const boardWidth = units.columns * units.side + 6;
  return {
    columnWidth,
    centreOf,
    unit: units.side,
    person: people.side,
    slotOf: placeIn(shelf, units),
    queuePlaceOf: placeIn(queue, people),
    queueRoom: QUEUE_PLACES,
    boardsOf: (item) =>
      range(Math.ceil(baseStocks[item] / units.columns))
        .map((row) => shelf.bottom - row * units.side)
        .map((y) => `M${centreOf(item) - boardWidth / 2},${y}h${boardWidth}`)
        .join(""),
    door: HEADING,
    status: queue.bottom + STATUS - 9,
    rail: room.height - machineSize / 2 - 6,
    machineSize,
  };
}

interface Grid {
  columns: number;
  side: number;
}

/** The largest squares of which so many fit in the box. */
function gridIn(box: Box, count: number, largest = Infinity): Grid {
  const grids = range(1, count + 1).map((columns) => ({
    columns,
    side: Math.min(
      largest,
      (box.right - box.left) / columns,
      (box.bottom - box.top) / Math.ceil(count / columns),
    ),
  }));
  return greatest(grids, ({ side }) => side)!;
}
