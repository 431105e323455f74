/** Acts out the last event over a floor that is already drawn as that event left it. */
import { easeBackOut, easeCubicInOut, type BaseType, type Transition } from "d3";
import type { RoundEvent } from "../../../engine/classroom/index.ts";
import { itemColor } from "../palette.ts";
import { translate, type Group } from "../svg.ts";
import type { FloorLayout, Spot } from "./layout.ts";
import { personShape } from "./shapes.ts";

/** Each event is acted in two beats. A tap in the meantime cuts them short. */
export const BEAT_MS = 260;
/** A unit in a customer's hands is this part of its size on the shelf. */
const CARRIED = 0.45;

export interface Scene {
  /** For what is there only while the event is acted. */
  stage: Group;
  /** The item's last unit on the shelf, and its last customer in the queue. */
  lastUnit: Group;
  lastInQueue: Group;
  /** The item's, after the event. */
  netStock: number;
  unitShape: string;
  layout: FloorLayout;
}

export function actOut({ kind, item }: RoundEvent, scene: Scene): void {
  const { stage, lastUnit, lastInQueue, netStock, layout } = scene;
  const door: Spot = [layout.centreOf(item), layout.door];
  const machine: Spot = [layout.centreOf(item), layout.rail];
  const queuePlace = (k: number): Spot =>
    layout.queuePlaceOf(item, Math.min(k, layout.queueRoom - 1));
  const extra = (shape: string, at: Spot): Group =>
    stage.append<SVGElement>("path").attr("d", shape).attr("transform", placed(at));
  const unitAt = (at: Spot): Group => extra(scene.unitShape, at).attr("fill", itemColor(item));
  const handOver = (unit: Group, customer: Group, at: Spot): void => {
    const hands: Spot = [at[0] + layout.person / 2, at[1]];
    leave(move(unit, placed(hands, CARRIED)), placed([hands[0], door[1]], CARRIED));
    leave(move(customer, placed(at)), placed([at[0], door[1]]));
  };

  if (kind === "backordered") arrive(lastInQueue, placed(door));
  else if (kind === "made" && netStock > 0) arrive(lastUnit, placed(machine, CARRIED));
  else if (kind === "made") {
    const place = queuePlace(-netStock);
    handOver(
      unitAt(machine),
      extra(personShape(layout.person), place).classed("queued", true),
      place,
    );
  } else {
    const customer = extra(personShape(layout.person), door).classed("served", true);
    handOver(unitAt(layout.slotOf(item, netStock)), customer, [door[0], queuePlace(0)[1]]);
  }
}

export function placed([x, y]: Spot, scale = 1): string {
  return `${translate(x, y)} scale(${scale})`;
}

type Motion = Transition<SVGElement, unknown, BaseType, unknown>;

/** Brings a mark in from somewhere to where it has been drawn. */
function arrive(mark: Group, from: string): void {
  const to = mark.attr("transform");
  mark
    .attr("transform", from)
    .transition()
    .duration(2 * BEAT_MS)
    .ease(easeBackOut.overshoot(1))
    .attr("transform", to);
}

function move(mark: Group, to: string): Motion {
  return mark.transition().duration(BEAT_MS).ease(easeCubicInOut).attr("transform", to);
}

function leave(after: Motion, to: string): void {
  after
    .transition()
    .delay(BEAT_MS / 2)
    .attr("transform", to)
    .attr("opacity", 0)
    .remove();
}
