/** The machine of a shop: at rest, making a unit, or being set up for another item. */
import type { Activity } from "../../engine/simulation/index.ts";
import { itemColor } from "./palette.ts";
import { fitToBox, many, one, translate, type Box, type Group } from "./svg.ts";
import { fitName } from "./text.ts";

const UNIT = 18;
const LINE = 12;
/** The bar that shows how much of a unit or a set-up is done. */
const BAR = { inset: 6, height: 4 };

export function drawMachine(
  group: Group,
  activity: Activity,
  names: readonly string[],
  box: Box,
): void {
  const [centre, middle] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  const width = box.right - box.left;
  const task = activity.kind === "idle" ? undefined : activity;
  const settingUp = activity.kind === "setting-up";
  const color = task ? itemColor(task.item) : null;
  const lines = task
    ? [...(settingUp ? ["set-up for"] : []), fitName(names[task.item], 11, width - 4)]
    : ["rests"];
  const top = middle - UNIT - (settingUp ? LINE / 2 : 0);

  group.attr("data-activity", activity.kind);
  fitToBox(one(group, "rect.machine"), box)
    .attr("rx", 6)
    .style("stroke", () => (settingUp ? color : null))
    .attr("stroke-width", settingUp ? 2 : null)
    .attr("stroke-dasharray", settingUp ? "5 3" : null);
  // During a set-up the unit is only an outline, as it has not been begun.
  one(group, "path.on-machine")
    .attr("d", task ? `M${centre - UNIT / 2},${top}h${UNIT}v${UNIT}h${-UNIT}Z` : null)
    .attr("fill", settingUp ? "none" : color)
    .attr("stroke", settingUp ? color : null)
    .attr("stroke-dasharray", settingUp ? "3 2" : null);
  many(one(group, "g.doing"), "text.tick", lines)
    .attr("transform", (_, k) => translate(centre, task ? top + UNIT + 15 + k * LINE : middle + 4))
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
export function describeActivity(activity: Activity, names: readonly string[]): string {
  if (activity.kind === "idle") return "rests";
  return `${activity.kind === "making" ? "makes" : "is being set up for"} ${names[activity.item]}`;
}
