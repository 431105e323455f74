/** A step's live figure. It works on a copy of the step's scenario, and never on the user's own. */
import { type ReactNode } from "react";
import { parseScenario, type Scenario } from "../../../engine/model/index.ts";
import { windowFor } from "../../charts/plane.ts";
import {
  DemandRatioField,
  LoadField,
  StockFields,
  WeightRatioField,
  type FieldsProps,
} from "../../controls/ScenarioFields.tsx";
import { Slider } from "../../controls/Slider.tsx";
import { Run } from "../../figures/run/Run.tsx";
import { withItems } from "../../state/edits.ts";
import { useKept } from "../../state/kept.ts";
import { Challenge } from "./Challenge.tsx";
import type { FigureSpec, Step } from "./lesson.ts";
import { CostFigure, MapFigure, PlansFigure, PoliciesFigure } from "./SolvedFigures.tsx";

const CONTROLS: Record<NonNullable<Step["controls"]>[number], (props: FieldsProps) => ReactNode> = {
  load: LoadField,
  demand: DemandRatioField,
  weights: WeightRatioField,
  stock: (props) => <StockFields {...props} linked />,
  backorderCost: ({ scenario, onEdit }) => (
    <Slider
      label="Backorder cost b"
      stops={[2, 5, 10, 15, 20, 30, 50, 75, 100, 150, 200, 300, 500]}
      value={scenario.classes[0].backorderCost}
      onChange={(backorderCost) => onEdit(withItems(scenario, () => ({ backorderCost })))}
    />
  ),
};

/** `place` names the step, whose changes are kept for the rest of the visit. */
export function LessonFigure({ place, step }: { place: string; step: Step }): ReactNode {
  const [scenario, setScenario] = useKept(`scenario of ${place}`, step.scenario);
  return (
    <div className="lesson-figure">
      {step.controls && (
        <div className="lesson-controls">
          {step.controls.map((name) => {
            const Control = CONTROLS[name];
            return (
              <Control
                key={name}
                scenario={scenario}
                onEdit={(next) => setScenario(parseScenario(next))}
              />
            );
          })}
        </div>
      )}
      <LiveFigure place={place} scenario={scenario} figure={step.figure} />
    </div>
  );
}

function LiveFigure({
  place,
  scenario,
  figure,
}: {
  place: string;
  scenario: Scenario;
  figure: FigureSpec;
}): ReactNode {
  switch (figure.kind) {
    case "run":
      return (
        <Run
          place={place}
          chart={figure.chart}
          request={{
            scenario,
            policies: figure.policies.map((name) => ({ name })),
            window: figure.maps ? windowFor(scenario) : undefined,
          }}
        />
      );
    case "map":
      return <MapFigure {...figure} scenario={scenario} />;
    case "maps":
    case "measures":
      return <PoliciesFigure {...figure} scenario={scenario} />;
    case "plans":
      return <PlansFigure {...figure} scenario={scenario} />;
    case "cost":
      return <CostFigure scenario={scenario} />;
    case "challenge":
      return <Challenge scenario={scenario} />;
  }
}
