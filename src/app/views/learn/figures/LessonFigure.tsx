/** A step's live figure. */
import { useMemo, type ReactNode } from "react";
import { windowFor } from "../../../charts/plane.ts";
import { onDemand } from "../../../ui/on-demand.tsx";
import { Run } from "../../../figures/run/Run.tsx";
import type { FigureSpec } from "../lesson.ts";
import { scenarioOf, type Setting } from "../setting.ts";
import { BlankFigure, PlainFigure, RulesFigure } from "./BareMaps.tsx";
import { Challenge } from "./Challenge.tsx";
import "./figures.css";
import { Plots } from "./Plots.tsx";
import { SketchFigure } from "./SketchFigure.tsx";
import { CostFigure, MapFigure, PoliciesFigure } from "./SolvedFigures.tsx";

const LessonRound = onDemand(() => import("../play/LessonRound.tsx"));
const OwnRule = onDemand(() => import("./OwnRule.tsx"));

interface Props {
  /** Names the step, whose run is kept for the rest of the visit. */
  place: string;
  setting?: Setting;
  figure: FigureSpec;
}

/** Whether the figure is one map, which on a slide leaves room for the text beside it. */
export function isSquare(figure: FigureSpec): boolean {
  if (figure.kind === "rules") return Object.keys(figure.rules).length === 1;
  if (figure.kind === "map") return !figure.convergence;
  return ["blank", "plain", "sketch"].includes(figure.kind);
}

export function LessonFigure({ place, setting, figure }: Props): ReactNode {
  return setting ? (
    <SystemFigure {...{ place, setting, figure }} />
  ) : (
    <div className="lesson-round">
      <LessonRound round="alike" seed={1} />
    </div>
  );
}

function SystemFigure({ place, setting, figure }: Required<Props>): ReactNode {
  const scenario = useMemo(() => scenarioOf(setting), [setting]);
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
    case "blank":
      return <BlankFigure {...figure} scenario={scenario} />;
    case "plain":
      return <PlainFigure {...figure} scenario={scenario} />;
    case "rules":
      return <RulesFigure {...figure} scenario={scenario} />;
    case "map":
      return <MapFigure {...figure} scenario={scenario} />;
    case "sketch":
      return <SketchFigure scenario={scenario} />;
    case "maps":
      return <PoliciesFigure {...figure} scenario={scenario} />;
    case "plots":
      return <Plots plots={figure.plots} setting={setting} />;
    case "cost":
      return <CostFigure scenario={scenario} />;
    case "challenge":
      return <Challenge scenario={scenario} />;
    case "own rule":
      return <OwnRule scenario={scenario} />;
  }
}
