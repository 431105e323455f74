/**
 * A browser compiles code well only once it has run for a while, so the first maps of a drag would
 * take twice as long to draw as the rest.
 */
import { create } from "d3";
import type { Draw, Group } from "./svg.ts";

/** The warm-up ends at either limit, so a large map or a slow device gets a short one. */
const MOST = { drawings: 30, milliseconds: 200 };

/** Repeats the first drawing off the page, a task at a time, while its chart is on the page. */
export function withWarmUp<Data>(draw: Draw<Data>): Draw<Data> {
  let drawings = 0;
  let milliseconds = 0;
  let spare: Group | undefined;
  return (svg, data, room) => {
    draw(svg, data, room);
    if (spare) return;
    spare = create("svg") as unknown as Group;
    setTimeout(function repeat(): void {
      if (!svg.node()!.isConnected) return;
      const began = performance.now();
      // A drawing skips most of its work if the room is the one that it last had.
      draw(spare!, data, { ...room });
      milliseconds += performance.now() - began;
      if (++drawings < MOST.drawings && milliseconds < MOST.milliseconds) setTimeout(repeat);
    });
  };
}
