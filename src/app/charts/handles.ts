/** Lines that are dragged, or moved with the arrow keys: a base stock, a target or a budget. */
import { drag, select, type D3DragEvent } from "d3";
import { clamp } from "../../engine/common/index.ts";
import type { Point } from "../../engine/policies/index.ts";
import { one, setChanged, translate, type Box, type Group } from "./svg.ts";
import { textWidth } from "./text.ts";

export interface Setting {
  /** The axis along which the line moves. */
  axis: "x" | "y";
  /** What a screen reader calls it. */
  name: string;
  /** What is written on its tag. */
  text: string;
  value: number;
  limits: readonly [number, number];
  /** The change that an arrow key makes. */
  step: number;
  onChange(value: number): void;
  /** Called as a drag starts and ends. Hold the axes still between, or the line runs from the pointer. */
  onHold?(held: boolean): void;
}

export interface Handle extends Setting {
  /** The line's place along its axis, and the value that a place stands for. */
  at: number;
  valueAt(place: number): number;
  /** The middle of the tag. */
  tag: Point;
  upright?: boolean;
}

/** A drag is measured on the screen, because text above the chart can grow and move it in mid-drag. */
interface Grab {
  x: number;
  y: number;
  placeAt(event: MouseEvent | TouchEvent): number;
}

type DragEvent = D3DragEvent<SVGElement, Handle, Grab>;

const TAG_HEIGHT = 18;
/** The least size of a target for a finger, by WCAG 2.2. */
const TARGET = 24;
const STEPS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
};

export function tagWidth(text: string): number {
  return textWidth(text, 12) + 12;
}

export function drawHandles(group: Group, handles: readonly Handle[], box: Box): void {
  group
    .selectChildren<SVGElement, Handle>("g")
    .data(handles, ({ axis }) => axis)
    // A drag by touch ends if its listeners are replaced, so they are set once.
    .join((enter) => enter.append<SVGElement>("g").call(listen))
    .attr("aria-label", ({ name }) => name)
    .attr("aria-valuenow", ({ value }) => value)
    .attr("aria-valuemin", ({ limits }) => limits[0])
    .attr("aria-valuemax", ({ limits }) => limits[1])
    .attr("aria-orientation", ({ axis }) => (axis === "x" ? "horizontal" : "vertical"))
    .each(function (handle) {
      drawHandle(select(this) as Group, handle, box);
    });
}

function drawHandle(group: Group, { axis, at, tag, text, upright }: Handle, box: Box): void {
  setChanged(one(group, "path.grip"), {
    "data-export": "no",
    d: axis === "x" ? `M${at},${box.top}V${box.bottom}` : `M${box.left},${at}H${box.right}`,
  });
  const label = setChanged(one(group, "g.tag"), {
    transform: translate(...tag) + (upright ? " rotate(-90)" : ""),
  });
  const width = tagWidth(text);
  const centred = (kind: string, height: number): Group =>
    setChanged(one(label, kind), { x: -width / 2, y: -height / 2, width, height });
  centred("rect.target", TARGET).attr("data-export", "no");
  setChanged(centred("rect.pill", TAG_HEIGHT), { rx: TAG_HEIGHT / 2 });
  setChanged(one(label, "text"), { dy: "0.35em", "text-anchor": "middle" }).text(text);
}

function onScreen(event: MouseEvent | TouchEvent, axis: Handle["axis"]): number {
  const { clientX, clientY } = event instanceof MouseEvent ? event : event.changedTouches[0];
  return axis === "x" ? clientX : clientY;
}

function listen(handles: Group<Handle>): void {
  const move = ({ limits, onChange }: Handle, value: number): void =>
    onChange(clamp(value, ...limits));
  const dragging = drag<SVGElement, Handle, Grab>()
    .clickDistance(3)
    .subject(function ({ sourceEvent }: DragEvent, { at, axis }): Grab {
      const zoom = (this as SVGGraphicsElement).getScreenCTM()!.a;
      const start = onScreen(sourceEvent, axis);
      return { x: 0, y: 0, placeAt: (event) => at + (onScreen(event, axis) - start) / zoom };
    })
    .on("start", (_, { onHold }) => onHold?.(true))
    .on("drag", ({ subject, sourceEvent }: DragEvent, handle) =>
      move(handle, handle.valueAt(subject.placeAt(sourceEvent))),
    )
    .on("end", (_, { onHold }) => onHold?.(false));
  handles
    .attr("class", "handle")
    .attr("role", "slider")
    .attr("tabindex", 0)
    .call(dragging)
    .on("keydown", (event: KeyboardEvent, handle) => {
      const steps = STEPS[event.key];
      if (!steps) return;
      event.preventDefault();
      event.stopPropagation();
      move(handle, handle.value + steps * handle.step);
    });
}
