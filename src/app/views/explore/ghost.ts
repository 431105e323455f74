import { useMemo } from "react";
import { parseScenario, type Scenario } from "../../../engine/model/scenario.ts";
import type { Curve } from "../../../engine/solver/curves.ts";
import { curvesOn, planeOf } from "../../charts/plane.ts";
import { optimumTask, type MapRequest, type Optimum } from "../../figures/optimum.ts";
import { stocksOf } from "../../state/scenarios.ts";
import type { View } from "../../state/view.ts";
import { describeScenario } from "../../words/describe.ts";
import type { Task } from "../../workers/channel.ts";
import { useTask } from "../../workers/use-task.ts";

const pinTask: Task<MapRequest | null, Optimum | undefined> = async (request, context) =>
  request ? optimumTask(request, context) : undefined;

/** The pinned scenario's curves, on the plane of the map that is showing. */
export function useGhost(
  { pin, held, depth, axes }: View,
  { scenario, window }: MapRequest,
): { curves: Curve[]; label: string } | undefined {
  const pinned = useMemo(() => pin && parseScenario(pin), [pin]);
  const fits = pinned?.classes.length === scenario.classes.length;
  const { shown } = useTask(
    pinTask,
    pinned && fits ? { scenario: pinned, window, horizon: pinned.horizon } : null,
  );
  return useMemo(() => {
    if (!fits || !shown?.input || !shown.output) return undefined;
    const before = shown.input.scenario;
    const plane = planeOf(stocksOf(before), [], shown.input.window, { held, depth });
    // On axes of net stock the two maps share their zero, and not their first cell.
    const [right, up] = plane.axes.map((i) =>
      axes === "stock" ? stocksOf(scenario)[i] - plane.baseStocks[i] : 0,
    );
    const curves = curvesOn(plane, shown.output.map)!.map((curve) => ({
      ...curve,
      points: curve.points.map(([x, y]) => [x + right, y + up] as const),
    }));
    return { curves, label: differences(before, scenario) };
  }, [fits, shown, held, depth, axes, scenario]);
}

function differences(before: Scenario, now: Scenario): string {
  const parts = (scenario: Scenario): string[] => describeScenario(scenario).split(/, (?=\S = )/);
  const changed = parts(before).filter((part) => !parts(now).includes(part));
  return (
    [...changed.slice(0, 2), ...(before.horizon ? [`m = ${before.horizon}`] : [])].join(", ") ||
    "now change something"
  );
}
