/** Maps with parts left out, so that they answer no question before it is asked. */
import { useMemo, useState, type ReactNode } from "react";
import type { Point, PolicyMap } from "../../../../engine/policies/index.ts";
import { regionOf } from "../../../../engine/process/index.ts";
import { onIdealMachine } from "../../../../engine/scenario/index.ts";
import { Heading } from "../../../charts/Heading.tsx";
import { decisionKeys, decisionLayer, timeLayer, type Layer } from "../../../charts/layers.ts";
import { Legend } from "../../../charts/Legend.tsx";
import { MapChart } from "../../../charts/MapChart.tsx";
import { curvesOn, windowFor, type Plane } from "../../../charts/plane.ts";
import { answersOf, comparisonTask } from "../../../figures/comparison.ts";
import { cellToInspect } from "../../../figures/Inspector.tsx";
import { describePlace, mapRows, STOCK_KEY, summarizeMap } from "../../../figures/map-data.ts";
import { usePlane } from "../../../figures/optimum.ts";
import { Figure } from "../../../ui/Figure.tsx";
import { Work } from "../../../ui/Work.tsx";
import { describeScenario, policyLabel } from "../../../words/describe.ts";
import { describeChoice } from "../../../words/state-sentences.ts";
import { useTask } from "../../../workers/use-task.ts";
import type { FigureProps } from "../lesson.ts";
import { StateAside } from "./StateAside.tsx";

/** The seams between faintly shaded cells show as a grid. */
const EMPTY_GRID: Layer = {
  swatches: [{ color: "var(--muted)", opacity: 0.14 }],
  swatchAt: () => 0,
  keys: [],
};

export function BlankFigure({ scenario, cursor }: FigureProps<"blank">): ReactNode {
  const plane = usePlane({ scenario, window: windowFor(scenario) });
  const marked = cursor ? `, with the state ${cursor.join(", ")} marked` : "";
  return (
    <div className="lesson-map">
      <figure className="figure hero" aria-label="An empty map">
        <MapChart
          plane={plane}
          layer={EMPTY_GRID}
          cursor={cursor}
          trail={cursor && [cursor]}
          summary={`An empty map${marked}.`}
        />
        <Legend keys={[STOCK_KEY]} />
      </figure>
      {cursor && (
        <div className="aside">
          <StateAside plane={plane} cell={cursor} />
        </div>
      )}
    </div>
  );
}

type Shown = FigureProps<"plain">["shows"];

function showsChoice(shows: Shown, { baseStocks }: Plane, [x, y]: Point): boolean {
  const region = regionOf(x >= baseStocks[0], y >= baseStocks[1]);
  return shows === "choices" || region === 1 || (shows === "curve A" && region === 3);
}

function layerOf(shows: Shown, plane: Plane, map: PolicyMap): Layer {
  if (shows === "time") return timeLayer(plane, map);
  const layer = decisionLayer(plane, map);
  if (shows === "choices") return layer;
  return {
    ...layer,
    swatches: [...layer.swatches, ...EMPTY_GRID.swatches],
    swatchAt: (x, y) =>
      showsChoice(shows, plane, [x, y]) ? layer.swatchAt(x, y) : layer.swatches.length,
    areas: [],
  };
}

export function PlainFigure({ scenario, policy, shows, cursor }: FigureProps<"plain">): ReactNode {
  const [picked, pick] = useState(cursor);
  const asked = { scenario, policies: [{ name: policy }], window: windowFor(scenario) };
  const task = useTask(comparisonTask, asked);
  const { input: request = asked, output: comparison } = task.shown ?? {};
  const map = comparison?.entries[0].value?.map;
  const plane = usePlane({ ...asked, ...request });
  const layer = useMemo(() => map && layerOf(shows, plane, map), [shows, plane, map]);
  if (!comparison || !map || !layer) return <Work task={task}>{null}</Work>;
  const cell = cellToInspect(plane, picked);
  const choiceAt = (orders: Point): string | undefined =>
    showsChoice(shows, plane, orders) ? describeChoice({ ...plane, map, orders }) : undefined;
  const curves =
    shows === "curve A" ? curvesOn(plane, map)?.filter(({ name }) => name === "A") : undefined;
  const title = shows === "time" ? "Where the time goes" : policyLabel({ name: policy });
  return (
    <Work task={task} className="lesson-map">
      <Figure
        className="hero"
        heading={false}
        title={title}
        caption={`${describeScenario(request.scenario)}.`}
        answers={answersOf(comparison)}
        rows={() => mapRows(plane, map, { "share of time": (n) => map.probability![n] })}
      >
        <MapChart
          {...{ plane, layer, curves }}
          cursor={cell}
          summary={`${title}, on a map of the orders of each item. Arrow keys pick a state.`}
          describe={(at) => [choiceAt(at) ?? [], describePlace(plane, at)].flat()}
          onPick={pick}
          onHover={(over) => over && pick(over)}
        />
        <Legend keys={[...layer.keys, STOCK_KEY]} />
      </Figure>
      <div className="aside">
        <StateAside {...{ plane, cell }} choice={choiceAt(cell)} />
      </div>
    </Work>
  );
}

/** A rule's choices do not depend on the machine, so they are drawn from the ideal one. */
export function RulesFigure({ scenario, rules }: FigureProps<"rules">): ReactNode {
  const request = { scenario: onIdealMachine(scenario), window: windowFor(scenario) };
  const task = useTask(comparisonTask, { ...request, policies: Object.values(rules) });
  const plane = usePlane(request);
  const comparison = task.shown?.output;
  const panels = Object.keys(rules).flatMap((title, k) => {
    const map = comparison?.entries[k].value?.map;
    return map ? { title, map } : [];
  });
  return (
    <Work task={task} className="lesson-maps">
      {comparison && (
        <Figure
          heading={false}
          title="The choices of the rules"
          caption={`${describeScenario(scenario)}.`}
          answers={answersOf(comparison)}
          rows={() =>
            panels.flatMap(({ title, map }, k) =>
              mapRows(plane, map, {})
                .map((row, line) => [line === 0 ? "rule" : title, ...row])
                .slice(k === 0 ? 0 : 1),
            )
          }
        >
          <div className="pair">
            {panels.map(({ title, map }) => (
              <div key={title}>
                <Heading title={title} />
                <MapChart
                  plane={plane}
                  layer={decisionLayer(plane, map)}
                  summary={summarizeMap(title, plane, map)}
                />
              </div>
            ))}
          </div>
          <Legend keys={[...decisionKeys(plane), STOCK_KEY]} />
        </Figure>
      )}
    </Work>
  );
}
