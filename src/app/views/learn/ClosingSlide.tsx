import type { ReactNode } from "react";
import { HOUR } from "./course.ts";
import { LessonFigure } from "./figures/LessonFigure.tsx";
import { HEAVY } from "./lessons/settings.ts";
import { Prose } from "./Prose.tsx";
import { describeSetting } from "./setting.ts";
import { SKETCH_TABLE } from "./sketch.ts";

export const CLOSING_TITLE = "What to remember";

/** The end of the plan's class: the points that describe the map, beside that map. */
export function ClosingSlide(): ReactNode {
  return (
    <div className="slide" data-square>
      <div className="slide-text">
        <article className="group">
          <h2>{CLOSING_TITLE}</h2>
          <p className="hint">For items that are alike:</p>
          {HOUR.filter(({ step }) => step.inClass!.isRepeated).map(({ key, step }) => (
            <p key={key}>
              <Prose text={step.line} />
            </p>
          ))}
          <p className="hint">Where their demands differ, sketch the lines:</p>
          <Prose text={SKETCH_TABLE} />
        </article>
      </div>
      <div className="lesson-figure">
        <LessonFigure place="closing" setting={HEAVY} figure={{ kind: "sketch" }} />
      </div>
      <p className="slide-setting hint">The system: {describeSetting(HEAVY)}.</p>
    </div>
  );
}
