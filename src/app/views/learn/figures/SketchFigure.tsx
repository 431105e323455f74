/** The optimal map under the four lines of the hand sketch. */
import { useMemo, type ReactNode } from "react";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import { decisionKeys, decisionLayer } from "../../../charts/layers.ts";
import { Legend, type Key } from "../../../charts/Legend.tsx";
import { MapChart } from "../../../charts/MapChart.tsx";
import { curvesOn, windowFor, type TracedMap } from "../../../charts/plane.ts";
import { mapRows, summarizeMap } from "../../../figures/map-data.ts";
import { optimumTask, usePlane, type MapRequest } from "../../../figures/optimum.ts";
import { Figure } from "../../../ui/Figure.tsx";
import { Work } from "../../../ui/Work.tsx";
import { describeScenario } from "../../../words/describe.ts";
import { significant } from "../../../words/format.ts";
import { useTask } from "../../../workers/use-task.ts";
import { sketchCurves, sketchLines } from "../sketch.ts";

export const SKETCH_KEYS: Key[] = [
  { label: "The optimum's curve A", line: "curve curve-A" },
  { label: "Its curve B", line: "curve curve-B" },
  { label: "The sketch", line: "ghost" },
];

export function SketchMap({ request, map }: { request: MapRequest; map: TracedMap }): ReactNode {
  const plane = usePlane(request);
  const layer = useMemo(() => decisionLayer(plane, map), [plane, map]);
  const ghost = useMemo(() => sketchCurves(request.scenario, plane.window), [request, plane]);
  const curves = curvesOn(plane, map);
  const summary = summarizeMap("The optimal policy", plane, map, curves);
  return <MapChart {...{ plane, layer, curves, ghost, summary }} />;
}

const WAYS = [
  ["left", "right"],
  ["down", "up"],
];

export function Directions({ scenario }: { scenario: Scenario }): ReactNode {
  return (
    <table className="directions" aria-label="The four lines, from the crossing">
      <tbody>
        {sketchLines(scenario).map(({ region, name, direction }) => (
          <tr key={region}>
            <th scope="row">
              Region {region}, {name}
            </th>
            {direction ? (
              direction.map((pace, axis) => (
                <td key={axis}>
                  {significant(Math.abs(pace))} {WAYS[axis][Number(pace > 0)]}
                </td>
              ))
            ) : (
              <td colSpan={2}>no line</td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function SketchFigure({ scenario }: { scenario: Scenario }): ReactNode {
  const asked = { scenario, window: windowFor(scenario) };
  const task = useTask(optimumTask, asked);
  const { input: request = asked, output: optimum } = task.shown ?? {};
  const plane = usePlane(request);
  return (
    <Work task={task} className="lesson-map sketch">
      {optimum && (
        <>
          <Figure
            className="hero"
            heading={false}
            title="The optimal policy and its sketch"
            caption={`${describeScenario(request.scenario)}.`}
            answers={[optimum]}
            rows={() => mapRows(plane, optimum.map, {})}
          >
            <SketchMap request={request} map={optimum.map} />
            <Legend keys={[...decisionKeys(plane), ...SKETCH_KEYS]} />
          </Figure>
          <div className="aside">
            <h2>From the crossing, go</h2>
            <Directions scenario={request.scenario} />
          </div>
        </>
      )}
    </Work>
  );
}
