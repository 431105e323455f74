import type { Goal } from "../../../engine/model/index.ts";
import type { Setting } from "../../charts/handles.ts";
import { significant } from "../../words/format.ts";
import { setGoal } from "./goal.ts";

/** In per cent: a target is dragged in tenths of a point, and an arrow key moves it half a point. */
const TARGET = { least: 1, most: 99.9, precision: 0.1, step: 0.5 };

/** The target or the budget as a line on a chart of fill rates from `lowest` and spends to `widest`. */
export function goalLine(
  goal: Goal,
  { widest, lowest }: { widest: number; lowest: number },
): Setting {
  if (goal.budget !== undefined) {
    const step = 10 ** Math.floor(Math.log10(widest / 10));
    return {
      axis: "x",
      name: "Budget line",
      text: significant(goal.budget, 4),
      value: goal.budget,
      limits: [0, widest],
      step,
      onChange: (budget) => setGoal({ budget: roundTo(budget, step) }),
    };
  }
  const percent = 100 * goal.targetFillRate!;
  return {
    axis: "y",
    name: "Target line",
    text: `${significant(percent, 4)} %`,
    value: percent,
    limits: [Math.max(TARGET.least, lowest), TARGET.most],
    step: TARGET.step,
    onChange: (target) =>
      setGoal({ ...goal, targetFillRate: roundTo(target / 100, TARGET.precision / 100) }),
  };
}

function roundTo(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(8));
}
