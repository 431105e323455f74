import { useMemo } from "react";
import type { Curve } from "../../../engine/policies/index.ts";
import { parseScenario, type Scenario } from "../../../engine/scenario/index.ts";
import { curvesOn, type Plane } from "../../charts/plane.ts";
import { optimumTask, type MapRequest, type Optimum } from "../../figures/optimum.ts";
import { mappedOf, stocksOf } from "../../state/scenarios.ts";
import type { View } from "../../state/view.ts";
import { customerTraits, describeMachine, describeScenario } from "../../words/describe.ts";
import { listed } from "../../words/format.ts";
import type { Task } from "../../workers/channel.ts";
import { useTask } from "../../workers/use-task.ts";

const pinTask: Task<MapRequest | null, Optimum | undefined> = async (request, context) =>
  request ? optimumTask(request, context) : undefined;

/** The pinned scenario's curves, for any plane of the map that is showing. */
export function useGhost(
  { pin, axes }: View,
  { scenario, window }: MapRequest,
): { label: string; curvesOn(plane: Plane): Curve[] } | undefined {
  const pinned = useMemo(
    () => pin && mappedOf(parseScenario(pin), pin.horizon !== undefined),
    [pin],
  );
  const fits = pinned?.classes.length === scenario.classes.length;
  const { shown } = useTask(
    pinTask,
    pinned && fits ? { scenario: pinned, window, horizon: pinned.horizon } : null,
  );
  return useMemo(() => {
    if (!fits || !shown?.input || !shown.output) return undefined;
    const [before, { map }] = [shown.input.scenario, shown.output];
    return {
      label: differences(before, scenario),
      curvesOn(plane) {
        // On axes of net stock the two maps share their zero, and not their first cell.
        const [right, up] = plane.axes.map((i) =>
          axes === "stock" ? plane.baseStocks[i] - stocksOf(before)[i] : 0,
        );
        return (curvesOn(plane, map) ?? []).map((curve) => ({
          ...curve,
          points: curve.points.map(([x, y]) => [x + right, y + up] as const),
        }));
      },
    };
  }, [fits, shown, axes, scenario]);
}

function differences(before: Scenario, now: Scenario): string {
  const parts = (scenario: Scenario): string[] => [
    ...describeScenario(scenario, { machine: false }).split(/, (?=\S = )/),
    describeMachine(scenario) || "ideal machine",
    listed(customerTraits(scenario)) || "single units that wait",
  ];
  const changed = parts(before).filter((part) => !parts(now).includes(part));
  return (
    [...changed.slice(0, 2), ...(before.horizon ? [`m = ${before.horizon}`] : [])].join(", ") ||
    "now change something"
  );
}
