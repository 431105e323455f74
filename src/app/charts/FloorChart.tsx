/** The shop floor of a round: customers over shelves, and a machine that slides between them. */
import { range, select } from "d3";
import type { ReactNode } from "react";
import type { RoundEvent } from "../../engine/classroom/index.ts";
import { describeShelf } from "../words/round-sentences.ts";
import "./floor/floor.css";
import { floorLayout, type FloorLayout } from "./floor/layout.ts";
import { actOut, BEAT_MS, placed } from "./floor/motion.ts";
import { awningShape, gearShape, personShape, unitShape } from "./floor/shapes.ts";
import { itemColor } from "./palette.ts";
import {
  fitToBox,
  hasChanged,
  many,
  mayMove,
  one,
  startChart,
  translate,
  type Draw,
  type Group,
} from "./svg.ts";
import { fitName, fitText } from "./text.ts";
import { useChart } from "./use-chart.ts";

export interface FloorData {
  names: readonly string[];
  /** A few words on what sets each item apart. */
  traits: readonly string[];
  baseStocks: readonly number[];
  orders: readonly number[];
  /** How many turns have been played, the item that was on the machine in the last, and its event. */
  turn: number;
  making?: number;
  event?: RoundEvent;
  onPick?(item: number): void;
}

const drawFloor: Draw<FloorData> = (svg, floor, room) => {
  const { names, baseStocks, orders, turn, event } = floor;
  const layout = floorLayout(baseStocks, room);
  const netStocks = orders.map((count, i) => baseStocks[i] - count);
  startChart(
    svg,
    room,
    names.map((name, i) => `${name}: ${describeShelf(netStocks[i])}.`).join(" "),
  );

  many(one(svg, "g.bays"), "rect.bay", range(names.length))
    .attr("x", (i) => i * layout.columnWidth + 3)
    .attr("width", layout.columnWidth - 6)
    .attr("height", Math.max(0, layout.rail - layout.machineSize / 2 - 6))
    .attr("rx", 10)
    .classed("out", (i) => netStocks[i] <= 0)
    .classed("picks", floor.onPick !== undefined)
    .on("click", (_, i) => floor.onPick?.(i));
  const [machine, columns, stage] = ["g.carriage", "g.columns", "g.actors"].map((kind) =>
    one(svg, kind),
  );

  // Drawing the same turn again would cut its motion short.
  const isNewTurn = hasChanged(stage, [turn]);
  if (!hasChanged(columns, [turn, room.width, room.height, String([orders, names])])) return;
  const moves = isNewTurn && mayMove();
  drawMachine(machine, floor, layout, moves);
  stage.selectChildren().remove();
  many(columns, "g", range(names.length)).each(function (i) {
    const [units, queue] = drawColumn(select(this) as Group, floor, i, layout);
    if (!moves || event?.item !== i) return;
    const [lastUnit, lastInQueue] = [units, queue].map((marks) => marks.filter(":last-child"));
    actOut(event, {
      unitShape: unitShape(names[i], layout.unit),
      stage,
      lastUnit,
      lastInQueue,
      netStock: netStocks[i],
      layout,
    });
  });
};

/** Returns the units on the shelf and the customers in the queue. */
function drawColumn(column: Group, floor: FloorData, i: number, layout: FloorLayout): Group[] {
  const netStock = floor.baseStocks[i] - floor.orders[i];
  const width = layout.columnWidth - 14;
  many(one(column, "g.words"), "text", [
    { kind: "bay-name", y: 40, text: fitName(floor.names[i], 17, width) },
    { kind: "tick", y: 56, text: fitText(floor.traits[i], 11, width) },
    {
      kind: `bay-count${netStock > 0 ? "" : " out"}`,
      y: layout.status,
      text: describeShelf(netStock),
    },
  ])
    .attr("class", ({ kind }) => kind)
    .attr("transform", ({ y }) => translate(layout.centreOf(i), y))
    .attr("text-anchor", "middle")
    .text(({ text }) => text);
  one(column, "path.awning")
    .attr("d", awningShape(layout.columnWidth - 6))
    .attr("transform", translate(i * layout.columnWidth + 3, 0))
    .attr("fill", itemColor(i));
  one(column, "path.boards").attr("d", layout.boardsOf(i));
  const shelved = (kind: string, count: number): Group<number> =>
    many(one(column, kind), "path", range(count))
      .interrupt()
      .attr("d", unitShape(floor.names[i], layout.unit))
      .attr("transform", (k) => placed(layout.slotOf(i, k)));
  shelved("g.vacant", floor.baseStocks[i]);
  const units = shelved("g.units", netStock).attr("fill", itemColor(i));
  const queue = many(one(column, "g.queued"), "path", range(Math.min(-netStock, layout.queueRoom)))
    .interrupt()
    .attr("d", personShape(layout.person))
    .attr("transform", (k) => placed(layout.queuePlaceOf(i, k)));
  return [units, queue] as Group[];
}

function drawMachine(group: Group, floor: FloorData, layout: FloorLayout, moves: boolean): void {
  const { making, names, turn } = floor;
  const { machineSize: size, rail, columnWidth } = layout;
  const width = columnWidth * names.length;
  one(group, "path.boards").attr("d", `M3,${rail + size / 2 + 2}H${width - 3}`);
  const machine = one(group, "g.body").interrupt();
  const half = { across: 0.8 * size, up: size / 2 };
  fitToBox(one(machine, "rect.casing"), {
    left: -half.across,
    right: half.across,
    top: -half.up,
    bottom: half.up,
  }).attr("rx", size / 6);
  one(machine, "path.workpiece")
    .attr("d", making === undefined ? null : unitShape(names[making], 0.62 * size))
    .attr("transform", translate(0.36 * size, -0.03 * size))
    .attr("fill", itemColor(making ?? 0));
  const gear = one(
    one(machine, "g.axle").attr("transform", translate(-0.36 * size, 0)),
    "path.gear",
  )
    .interrupt()
    .attr("d", gearShape(0.66 * size));

  const place = translate(making === undefined ? width / 2 : layout.centreOf(making), rail);
  // A quarter turn is two teeth, which is enough to see.
  const angle = `rotate(${90 * turn})`;
  if (moves && machine.attr("transform")) {
    machine
      .transition()
      .duration(BEAT_MS / 2)
      .attr("transform", place);
    if (making !== undefined)
      gear
        .transition()
        .duration(2 * BEAT_MS)
        .attr("transform", angle);
  } else machine.attr("transform", place);
}

export function FloorChart(props: FloorData): ReactNode {
  return <div ref={useChart(drawFloor, props)} className="floor" />;
}
