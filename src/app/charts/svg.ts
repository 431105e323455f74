/** What every drawing is made with. Sizes are in chart units, of which 16 make one rem. */
import { select, type BaseType, type Selection } from "d3";

export type Group<Datum = unknown> = Selection<SVGElement, Datum, BaseType, unknown>;

/** Draws `data` into an SVG element, or brings what it drew there before up to date. */
export type Draw<Data> = (svg: Group, data: Data, room: Size) => void;

export interface Size {
  width: number;
  height: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The parent's one child of a kind, such as "g.labels". Children are stacked as first asked for. */
export function one<Datum>(parent: Group<Datum>, kind: string): Group {
  const [tag, name] = kind.split(".");
  const child = parent.node()!.querySelector<SVGElement>(`:scope > ${kind}`);
  return (
    child ? select(child) : parent.append<SVGElement>(tag).attr("class", name ?? null)
  ) as Group;
}

/** One child of a kind for each datum. They should have their parent to themselves, or be its last. */
export function many<Datum, Parent>(
  parent: Group<Parent>,
  kind: string,
  data: readonly Datum[],
  key?: (datum: Datum) => string | number,
): Group<Datum> {
  const [tag, name] = kind.split(".");
  return parent
    .selectChildren<SVGElement, Datum>(kind)
    .data(data, key)
    .join((enter) => enter.append<SVGElement>(tag).attr("class", name ?? null));
}

type Attribute = string | number | boolean | null;

/**
 * Like D3's `attr`, but it leaves alone what is already so. The browser lays out and paints an
 * element afresh after any write, and a drag leaves most of a chart as it was.
 */
export function setChanged<Datum>(
  group: Group<Datum>,
  attributes: Record<string, Attribute | ((datum: Datum, k: number) => Attribute)>,
): Group<Datum> {
  return group.each(function (datum, k) {
    for (const [name, given] of Object.entries(attributes)) {
      const value = typeof given === "function" ? given(datum, k) : given;
      if (value === null) this.removeAttribute(name);
      else if (this.getAttribute(name) !== `${value}`) this.setAttribute(name, `${value}`);
    }
  });
}

/** Sizes in rem make type and lines grow with the page's text. An export gathers every `.chart`. */
export function startChart(svg: Group, { width, height }: Size, summary: string, zoom = 1): void {
  setChanged(svg, { class: "chart", viewBox: `0 0 ${width} ${height}` })
    .style("width", `${(zoom * width) / 16}rem`)
    .attr("role", "img")
    .attr("aria-label", summary);
}

export function fitToBox(rect: Group, { left, top, right, bottom }: Box): Group {
  const [width, height] = [Math.max(0, right - left), Math.max(0, bottom - top)];
  return setChanged(rect, { x: left, y: top, width, height });
}

export function isInside({ left, top, right, bottom }: Box, x: number, y: number): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

export function translate(x: number, y: number): string {
  return `translate(${x},${y})`;
}

let definitions = 0;

/** A pattern or a clip path of this chart, and the `url(…)` that refers to it. */
export function define(svg: Group, kind: string): [definition: Group, url: string] {
  const definition = one(one(svg, "defs"), kind);
  if (!definition.attr("id")) definition.attr("id", `chart-${++definitions}`);
  return [definition, `url(#${definition.attr("id")})`];
}

export function clipTo(svg: Group, box: Box): string {
  const [clip, url] = define(svg, "clipPath");
  fitToBox(one(clip, "rect"), box);
  return url;
}

const lastInputs = new WeakMap<Element, readonly unknown[]>();

/** Whether a group was last drawn from other inputs than these. Costly marks are skipped if not. */
export function hasChanged(group: Group, inputs: readonly unknown[]): boolean {
  const node = group.node()!;
  const before = lastInputs.get(node);
  lastInputs.set(node, inputs);
  return before?.length !== inputs.length || inputs.some((input, k) => input !== before[k]);
}

export function mayMove(): boolean {
  return !matchMedia("(prefers-reduced-motion: reduce)").matches;
}

export function pixelsPerUnit(): number {
  return parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
}
