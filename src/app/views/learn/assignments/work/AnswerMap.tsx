import { useMemo, useState, type ReactNode } from "react";
import {
  answeredScenario,
  mapWindow,
  type StudentAnswer,
} from "../../../../../engine/classroom/index.ts";
import {
  paintOver,
  POLICIES,
  tabulateChooser,
  windowLattice,
  type Point,
  type PolicyTable,
} from "../../../../../engine/policies/index.ts";
import { systemOf, type Scenario } from "../../../../../engine/scenario/index.ts";
import { decisionLayer } from "../../../../charts/layers.ts";
import { Legend } from "../../../../charts/Legend.tsx";
import { MapChart } from "../../../../charts/MapChart.tsx";
import { curvesOn, type Slice, type TracedMap } from "../../../../charts/plane.ts";
import { mapRows, readState, summarizeMap } from "../../../../figures/map-data.ts";
import { optimumTask, usePlane, type MapRequest } from "../../../../figures/optimum.ts";
import { Check } from "../../../../ui/Choice.tsx";
import { Figure } from "../../../../ui/Figure.tsx";
import { SliceControl } from "../../../../ui/SliceControl.tsx";
import { describeScenario } from "../../../../words/describe.ts";
import type { Task } from "../../../../workers/channel.ts";
import { useTask } from "../../../../workers/use-task.ts";
import { attempt } from "../attempt.ts";
import type { Student } from "./student.ts";

interface Props {
  student: Student;
  answer: StudentAnswer;
  /** Called with the states of a stroke as it goes. */
  onPaint?(states: number[][], begins: boolean): void;
}

/** The optimal map, which is not even solved until it is asked for. */
const guideTask: Task<MapRequest | null, TracedMap | undefined> = async (request, context) =>
  request
    ? (await optimumTask(request, { ask: context.ask, preview: async () => {}, publish() {} })).map
    : undefined;

/** The map of a painted policy or of a rule. It needs no solve, so it follows every edit at once. */
export function AnswerMap({ student, answer, onPaint }: Props): ReactNode {
  const { assignment, variant, scenario } = student;
  const window = mapWindow(assignment);
  const [slice, setSlice] = useState<Slice>({ held: 2, depth: 0 });
  const [cursor, setCursor] = useState<Point>();
  const [isGuided, setGuided] = useState(false);
  const guide = useTask(guideTask, isGuided ? { scenario, window } : null).shown?.output;
  const plane = usePlane({ scenario, window }, slice);
  const { value: map, problem } = useMemo(
    () => attempt(() => tableOf(answeredScenario(assignment, variant, answer), window)),
    [assignment, variant, answer, window],
  );
  const layer = useMemo(() => map && decisionLayer(plane, map), [plane, map]);
  if (!map || !layer) return <p className="empty problem">{problem}</p>;

  const painted = "painted" in answer ? answer.painted : [];
  const dots = painted
    .map((cell): [number[], Point] => [cell, [cell[plane.axes[0]], cell[plane.axes[1]]]])
    .filter(([cell, at]) => plane.ordersAt(at).every((orders, i) => orders === cell[i]))
    .map(([, at]) => at);
  return (
    <Figure
      className="hero"
      heading={false}
      title="Your policy"
      caption={`${describeScenario(scenario)}.`}
      answers={[]}
      rows={() => mapRows(plane, map, {})}
    >
      <MapChart
        {...{ plane, layer, cursor, dots }}
        curves={curvesOn(plane, guide)}
        summary={`${summarizeMap("Your policy", plane, map)}${onPaint ? " Arrow keys move, and Space paints." : ""}`}
        describe={onPaint ? undefined : (cell) => readState(plane, map, cell)}
        onHover={(cell) => cell && setCursor(cell)}
        onPick={setCursor}
        onPaint={onPaint && ((cells, begins) => onPaint(cells.map(plane.ordersAt), begins))}
      />
      <Legend keys={onPaint ? [...layer.keys, { label: "Painted", line: "dabs" }] : layer.keys} />
      <SliceControl
        {...{ scenario, window, slice }}
        onChange={(change) => setSlice({ ...slice, ...change })}
      />
      {!assignment.hidden.optimum && (
        <Check checked={isGuided} onChange={setGuided}>
          Show the optimal curves
        </Check>
      )}
      <p className="unseen" aria-live="polite">
        {cursor && readState(plane, map, cursor).join(". ")}
      </p>
    </Figure>
  );
}

function tableOf(scenario: Scenario, window: number): PolicyTable {
  const { policy } = scenario;
  const system = systemOf(scenario);
  const lattice = windowLattice(system, window);
  const choose = paintOver(POLICIES[policy.name].chooser!(system, policy), policy.painted);
  return { lattice, shares: tabulateChooser(lattice, choose) };
}
