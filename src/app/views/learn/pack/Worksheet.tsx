/** The worksheet, and its key. */
import type { ReactNode } from "react";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import { BLANK, decisionKeys, type Layer } from "../../../charts/layers.ts";
import { Legend } from "../../../charts/Legend.tsx";
import { MapChart } from "../../../charts/MapChart.tsx";
import { usePlane, type MapRequest } from "../../../figures/optimum.ts";
import { Warnings } from "../../../ui/Warnings.tsx";
import { namesOf } from "../../../words/describe.ts";
import { indexed, significant } from "../../../words/format.ts";
import { Directions, SKETCH_KEYS, SketchMap } from "../figures/SketchFigure.tsx";
import { rightAnswer } from "../lesson.ts";
import { Prose } from "../Prose.tsx";
import { relativeWeights, SKETCH_TABLE, SMALL_STOCKS, WEIGHTED_LINE } from "../sketch.ts";
import { PREDICTIONS, type PackData } from "./pack-task.ts";

const UNSHADED: Layer = { swatches: [], swatchAt: () => BLANK, keys: [] };

function ExerciseTitle({ scenario, index }: { scenario: Scenario; index: number }): ReactNode {
  const { classes } = scenario;
  const pair = (symbol: string, values: number[]): string[] =>
    values.map((value, i) => `${indexed(symbol, i)}\u00a0=\u00a0${significant(value)}`);
  const weights = relativeWeights(scenario);
  const given = [
    ...pair(
      "λ",
      classes.map((item) => item.demandRate),
    ),
    ...pair(
      "S",
      classes.map((item) => item.baseStock!),
    ),
    ...(weights[0] === weights[1] ? [] : pair("w", weights)),
  ];
  return (
    <h4>
      <strong>Grid {index + 1}.</strong> {given.join(", ")}
    </h4>
  );
}

function Grid({ request }: { request: MapRequest }): ReactNode {
  return <MapChart plane={usePlane(request)} layer={UNSHADED} summary="An empty map to draw on." />;
}

export function Worksheet({ facts, exercises }: PackData): ReactNode {
  return (
    <>
      <h2>Which item next? Worksheet</h2>
      <p className="name-line">Name</p>
      <p>
        <Prose text="One machine makes two items, one unit at a time, at rate $\mu = 1$. Item $i$ has Poisson demand at rate $\lambda_i$, and a full shelf holds $S_i$ units. Each demand places an order, so with $n_i$ orders there are $S_i - n_i$ units left. A demand that finds none waits. The fill rate is the share of demands that find a unit on the shelf. $S_i$ is called the base stock, and $\rho = (\lambda_1 + \lambda_2)/\mu$ the load." />
      </p>
      <h3>Part 1. Tick your prediction before each answer is shown</h3>
      <ol className="predictions">
        {PREDICTIONS.map(({ key, label, step: { question } }) => (
          <li key={key} className="keep-together">
            <span className="count">{label}</span>
            <div>
              <p>
                <Prose text={question!.prompt} facts={facts[key]} />
              </p>
              <ul className="ticks">
                {Object.keys(question!.options).map((option) => (
                  <li key={option}>{option}</li>
                ))}
              </ul>
            </div>
          </li>
        ))}
      </ol>
      <section className="new-page">
        <h3>Part 2. Sketch the curves</h3>
        <div className="method">
          <p>
            <Prose text="Draw four lines from where the dotted lines cross to the edge, A dashed and B solid. The table gives their directions, with $\mu = 1$: 0.6 left and 0.3 down is two cells left for each one down. Write “1” in the wedge below the crossing, and change item at every line." />
          </p>
          <Prose text={SKETCH_TABLE} />
        </div>
        <div className="method">
          <p>
            <Prose text="With weights, region 3's line goes as shown here. Where only the heavier item is out, multiply $\mu$ by its weight. If right or up is 0 or less, leave both lines out." />{" "}
            <Prose text={SMALL_STOCKS} />
          </p>
          <Prose text={WEIGHTED_LINE} />
        </div>
        <div className="grids blank-grids">
          {exercises.map(({ request }, index) => (
            <div key={index} className="keep-together">
              <ExerciseTitle scenario={request.scenario} index={index} />
              <Grid request={request} />
            </div>
          ))}
        </div>
      </section>
    </>
  );
}

export function Key({ facts, exercises }: PackData): ReactNode {
  const names = namesOf(exercises[0].request.scenario);
  return (
    <>
      <h2>Which item next? Key to the worksheet</h2>
      <h3>Part 1. Predictions</h3>
      <ol className="predictions">
        {PREDICTIONS.map(({ key, label, step: { question, line } }) => (
          <li key={key} className="keep-together">
            <span className="count">{label}</span>
            <p>
              <strong>{rightAnswer(question!, facts[key])}.</strong>{" "}
              <Prose text={line} facts={facts[key]} />
            </p>
          </li>
        ))}
      </ol>
      <h3>Part 2. The directions of the lines</h3>
      <p>
        Give full marks for four lines that start at the crossing and run about these ways, with the
        right item on each side. The optimum's own curves, on the maps, bend a little and need not
        meet.
      </p>
      <div className="grids">
        {exercises.map(({ request: { scenario }, facts: found }, index) => (
          <div key={index} className="keep-together">
            <ExerciseTitle {...{ scenario, index }} />
            <Directions scenario={scenario} />
            <p className="hint">
              <Prose
                text="The lines get {{right}} of the map right. Under the optimum, Item 1 has {{share}} of region 3, and the fill rate is {{optimal}} against {{fcfs}} for first come, first served."
                facts={found}
              />
            </p>
          </div>
        ))}
      </div>
      <section className="new-page sketch">
        <h3>Part 2. The maps</h3>
        <Legend keys={[...decisionKeys({ names }), ...SKETCH_KEYS]} />
        <div className="grids">
          {exercises.map(({ request, optimum }, index) => (
            <div key={index} className="keep-together">
              <ExerciseTitle scenario={request.scenario} index={index} />
              <SketchMap request={request} map={optimum.map!} />
              <Warnings answers={[optimum]} />
            </div>
          ))}
        </div>
      </section>
    </>
  );
}
