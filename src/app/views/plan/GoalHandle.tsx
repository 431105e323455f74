import { pointer } from "d3";
import type { KeyboardEvent, PointerEvent, ReactNode } from "react";
import { clamp } from "../../../engine/model/arithmetic.ts";
import type { Plot } from "../../charts/LineChart.tsx";
import { useScenario } from "../../state/store.ts";
import { significant } from "../../words/describe.ts";
import { goalOf, setGoal } from "./goal.ts";

/** The target or the budget, as a line that can be dragged or moved with the arrow keys. */
export function GoalHandle({
  box,
  toX,
  toY,
  onHold,
}: Plot & { onHold(held: boolean): void }): ReactNode {
  const goal = goalOf(useScenario());
  const isBudget = goal.budget !== undefined;
  const value = goal.budget ?? 100 * goal.targetFillRate!;
  const [low, high] = isBudget ? toX.domain() : [Math.max(1, toY.domain()[0]), 99.9];
  const step = isBudget ? 10 ** Math.floor(Math.log10(high / 10)) : 0.1;
  const move = (to: number): void => {
    const rounded = Number((Math.round(clamp(to, low, high) / step) * step).toPrecision(8));
    setGoal(
      isBudget
        ? { budget: rounded }
        : { ...goal, targetFillRate: Number((rounded / 100).toFixed(4)) },
    );
  };
  const onPointerMove = (event: PointerEvent): void => {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const [x, y] = pointer(event.nativeEvent, event.currentTarget);
    move(isBudget ? toX.invert(x) : toY.invert(y));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!event.key.startsWith("Arrow")) return;
    event.preventDefault();
    move(
      value +
        (event.key === "ArrowUp" || event.key === "ArrowRight" ? 1 : -1) * (isBudget ? step : 0.5),
    );
  };
  const at = isBudget ? Math.min(toX(value), box.right) : Math.min(toY(value), box.bottom);
  const d = isBudget ? `M${at},${box.top}V${box.bottom}` : `M${box.left},${at}H${box.right}`;
  const [x, y] = isBudget ? [at, box.bottom - 16] : [box.left + 36, at];
  return (
    <g
      className="handle"
      tabIndex={0}
      role="slider"
      aria-label={isBudget ? "Budget line" : "Target line"}
      aria-valuenow={value}
      aria-valuemin={low}
      aria-valuemax={high}
      aria-orientation={isBudget ? "horizontal" : "vertical"}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onGotPointerCapture={() => onHold(true)}
      onLostPointerCapture={() => onHold(false)}
      {...{ onPointerMove, onKeyDown }}
    >
      <path className="grip" data-export="no" d={d} />
      <path className="goal" d={d} />
      <rect x={x - 28} y={y - 12} width={56} height={24} rx={12} />
      <text x={x} y={y + 4} textAnchor="middle">
        {significant(value, 4) + (isBudget ? "" : " %")}
      </text>
    </g>
  );
}
