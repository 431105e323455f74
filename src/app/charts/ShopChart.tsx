/** Orders queue on the left, the machine is in the middle, and shelves and backorders are on the right. */
import { easeCubicOut, range, select } from "d3";
import type { ReactNode } from "react";
import { clamp } from "../../engine/common/index.ts";
import type { Activity } from "../../engine/methods/simulation/index.ts";
import { personShape } from "./floor/shapes.ts";
import { itemColor } from "./palette.ts";
import {
  fitToBox,
  hasChanged,
  many,
  mayMove,
  one,
  startChart,
  translate,
  type Box,
  type Draw,
  type Group,
} from "./svg.ts";
import { fitName, fitNames, textWidth } from "./text.ts";
import { useChart } from "./use-chart.ts";

export interface ShopState {
  orders: readonly number[];
  activity: Activity;
  /** The last event, if events are slow enough to follow. A customer wants `size` units, and gets `met`. */
  last?: {
    index: number;
    kind: "met" | "backordered" | "lost" | "made";
    size?: number;
    met?: number;
  };
}

export interface ShopData extends ShopState {
  names: readonly string[];
  baseStocks: readonly number[];
  /** Counts events, so that each one is animated afresh. */
  beat: number;
}

interface Layout {
  width: number;
  machine: Box;
  shelfLeft: number;
  /** The height of the middle of an item's units. */
  levelOf(item: number): number;
}

const MOST_ROWS = 6;
const PITCH = 11;
const UNIT = 9;
const MACHINE_WIDTH = 60;
/** The drawing is made for about this width, and enlarged in more room. */
const NATURAL_WIDTH = 380;
/** Between a name and the machine, for the number of orders. */
const COUNT_ROOM = 36;
const DELIVERY_MS = 300;
const LEAVING_MS = 600;

function describeEvent({ kind, size = 1, met = 0 }: NonNullable<ShopState["last"]>): string {
  if (kind === "made") return "";
  if (size === 1) return kind;
  return kind === "met" || met === 0 ? `${size} ${kind}` : `${size - met} of ${size} ${kind}`;
}

/** A sentence, if some of so many items are left out of the drawing. */
export function describeItemsDrawn(count: number): string {
  return count > MOST_ROWS ? `Only the first ${MOST_ROWS} of ${count} items are drawn.` : "";
}

const drawShop: Draw<ShopData> = (svg, shop, room) => {
  const { names, activity } = shop;
  const rows = Math.min(names.length, MOST_ROWS);
  const [rowHeight, largestZoom] = rows > 3 ? [36, 1.1] : [46, 1.6];
  const zoom = clamp(room.width / NATURAL_WIDTH, 1, largestZoom);
  const width = room.width / zoom;
  const hidden = names.length - rows;
  const height = 22 + rows * rowHeight + (hidden > 0 ? 16 : 0);
  const shown = names.slice(0, rows);
  const longest = Math.max(...shown.map((name) => textWidth(name, 12)));
  const left = Math.round(clamp(longest + COUNT_ROOM + 1, width / 3, 0.46 * width));
  const labels = fitNames(shown, 12, left - COUNT_ROOM);
  const machine = { left, top: 20, right: left + MACHINE_WIDTH, bottom: 16 + rows * rowHeight };
  const shelfLeft = machine.right + 12;
  const layout = { width, machine, shelfLeft, levelOf: (i: number) => 6 + (i + 1) * rowHeight };
  const centre = left + MACHINE_WIDTH / 2;

  startChart(svg, { width, height }, summarize(shop, rows), zoom);
  many(one(svg, "g.titles"), "text.axis-title", [
    { text: "Orders", x: left - 8, anchor: "end" },
    { text: "Machine", x: centre, anchor: "middle" },
    { text: "Shelves", x: shelfLeft, anchor: "start" },
  ])
    .attr("transform", ({ x }) => translate(x, 12))
    .attr("text-anchor", ({ anchor }) => anchor)
    .text(({ text }) => text);
  drawMachine(one(svg, "g.station"), activity, names, machine);
  many(one(svg, "g.rows"), "g", range(rows))
    .attr("transform", (i) => translate(0, layout.levelOf(i)))
    .each(function (i) {
      drawRow(select(this) as Group, shop, i, labels[i], layout);
    });
  many(one(svg, "g.rest"), "text.tick", hidden > 0 ? [hidden] : [])
    .attr("y", height - 3)
    .text(describeItemsDrawn(names.length));
};

function drawRow(row: Group, shop: ShopData, i: number, label: string, layout: Layout): void {
  const { width, machine, shelfLeft } = layout;
  const [orders, baseStock, color] = [shop.orders[i], shop.baseStocks[i], itemColor(i)];
  const [net, queueRight] = [baseStock - orders, machine.left - 8];
  const shelfRoom = Math.floor((width - shelfLeft) / PITCH);
  const slots = Math.min(baseStock, shelfRoom);
  // A shelf too long to draw is drawn to scale.
  const filled = Math.ceil((Math.max(0, net) * slots) / (baseStock || 1));
  const event = shop.last?.index === i ? shop.last.kind : undefined;
  const squares = (places: number[]): string =>
    places.map((x) => `M${x},${-UNIT / 2}h${UNIT}v${UNIT}h${-UNIT}Z`).join("");
  const onShelf = (k: number): number => shelfLeft + k * PITCH;

  many(one(row, "g.words"), "text", [
    { kind: "key", x: 0, text: label },
    { kind: "tick", x: queueRight, text: orders, anchor: "end" },
    { kind: "tick", x: shelfLeft, text: net < 0 ? `${-net} waiting` : `${net} in stock` },
    {
      kind: `event event-${event}`,
      x: width - 2,
      text: event ? describeEvent(shop.last!) : "",
      anchor: "end",
    },
  ])
    .attr("class", ({ kind }) => kind)
    .attr("transform", ({ x }) => translate(x, -10))
    .attr("text-anchor", ({ anchor = "start" }) => anchor)
    .text(({ text }) => text);
  const queue = range(Math.min(orders, Math.floor(queueRight / PITCH)));
  one(row, "path.order")
    .attr("d", squares(queue.map((k) => queueRight - UNIT - k * PITCH)))
    .attr("stroke", color);
  one(row, "path.axis").attr("d", slots > 0 ? `M${shelfLeft - 1},7h${slots * PITCH}` : null);
  one(row, "path.empty-slots").attr("d", squares(range(filled, slots).map(onShelf)));
  one(row, "path.in-stock")
    .attr("d", squares(range(filled).map(onShelf)))
    .attr("fill", color);
  many(one(row, "g.waiting"), "circle.backorder", range(Math.min(-net, shelfRoom)))
    .attr("cx", (k) => onShelf(k) + UNIT / 2)
    .attr("r", 4);

  const delivery = one(row, "path.delivery").attr("data-export", "no");
  // The units of one order share an outline, where they stood on the shelf or would have.
  const { size = 1 } = shop.last ?? {};
  many(row, "rect.one-order", event && size > 1 ? [Math.min(size, shelfRoom)] : [])
    .attr("x", (units) => onShelf(Math.min(filled, shelfRoom - units)) - 2)
    .attr("y", -UNIT / 2 - 2)
    .attr("width", (units) => units * PITCH + 2)
    .attr("height", UNIT + 4)
    .attr("rx", 3);
  const leaver = many(row, "path.leaver", event === "lost" ? [event] : []).attr(
    "d",
    personShape(16),
  );
  if (!hasChanged(delivery, [shop.beat])) return;
  leaver.interrupt().attr("transform", translate(mayMove() ? onShelf(1) : width - 12, 1));
  if (!mayMove()) return;
  leaver
    .transition()
    .duration(LEAVING_MS)
    .attr("transform", translate(width - 12, 1));
  if (event !== "made") return;
  const middle = (machine.top + machine.bottom) / 2 - layout.levelOf(i);
  delivery
    .attr("d", squares([0]))
    .attr("fill", color)
    .attr("transform", translate((machine.left + machine.right - UNIT) / 2, middle))
    .transition()
    .duration(DELIVERY_MS)
    .ease(easeCubicOut)
    .attr("transform", translate(onShelf(Math.max(0, filled - 1)), 0))
    .on("end", () => delivery.attr("d", null));
}

function summarize({ names, orders, baseStocks, activity }: ShopData, rows: number): string {
  const shelves = names
    .slice(0, rows)
    .map((name, i) => `${name}: ${orders[i]} on order, net stock ${baseStocks[i] - orders[i]}`);
  return `${shelves.join(". ")}. The machine ${describeActivity(activity, names)}. ${describeItemsDrawn(names.length)}`.trim();
}

export function ShopChart(props: ShopData): ReactNode {
  return <div ref={useChart(drawShop, props)} className="shop" />;
}

const UNIT_ON_MACHINE = 18;
const LINE = 12;
/** The bar that shows how much of a unit or a set-up is done. */
const BAR = { inset: 6, height: 4 };

function drawMachine(group: Group, activity: Activity, names: readonly string[], box: Box): void {
  const [centre, middle] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  const width = box.right - box.left;
  const task = activity.kind === "idle" ? undefined : activity;
  const settingUp = activity.kind === "setting-up";
  const color = task ? itemColor(task.item) : null;
  const lines = task
    ? [...(settingUp ? ["set-up for"] : []), fitName(names[task.item], 11, width - 4)]
    : ["rests"];
  const top = middle - UNIT_ON_MACHINE - (settingUp ? LINE / 2 : 0);

  group.attr("data-activity", activity.kind);
  fitToBox(one(group, "rect.machine"), box)
    .attr("rx", 6)
    .style("stroke", () => (settingUp ? color : null))
    .attr("stroke-width", settingUp ? 2 : null)
    .attr("stroke-dasharray", settingUp ? "5 3" : null);
  // During a set-up the unit is only an outline, as it has not been begun.
  one(group, "path.on-machine")
    .attr(
      "d",
      task
        ? `M${centre - UNIT_ON_MACHINE / 2},${top}h${UNIT_ON_MACHINE}v${UNIT_ON_MACHINE}h${-UNIT_ON_MACHINE}Z`
        : null,
    )
    .attr("fill", settingUp ? "none" : color)
    .attr("stroke", settingUp ? color : null)
    .attr("stroke-dasharray", settingUp ? "3 2" : null);
  many(one(group, "g.doing"), "text.tick", lines)
    .attr("transform", (_, k) =>
      translate(centre, task ? top + UNIT_ON_MACHINE + 15 + k * LINE : middle + 4),
    )
    .attr("text-anchor", "middle")
    .text((line) => line);
  many(one(group, "g.done"), "rect", task?.progress === undefined ? [] : [1, task.progress])
    .attr("x", box.left + BAR.inset)
    .attr("y", box.bottom - BAR.inset - BAR.height)
    .attr("width", (share) => share * (width - 2 * BAR.inset))
    .attr("height", BAR.height)
    .attr("fill", color)
    .attr("fill-opacity", (_, k) => (k === 0 ? 0.25 : 1));
}

/** The end of the sentence “The machine …”. */
function describeActivity(activity: Activity, names: readonly string[]): string {
  if (activity.kind === "idle") return "rests";
  return `${activity.kind === "making" ? "makes" : "is being set up for"} ${names[activity.item]}`;
}
