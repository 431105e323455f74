/** A step in presenter mode: its figure, one line of text, and only its own controls. */
import { useState, type ReactNode } from "react";
import { setView, useView } from "../../state/store.ts";
import { Copyable } from "../../ui/Copyable.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { onDemand } from "../../ui/on-demand.tsx";
import { Work } from "../../ui/Work.tsx";
import { Answers } from "./Answers.tsx";
import { COURSE, goTo, HOUR, neighboursOf, viewOf, type Place } from "./course.ts";
import { isSquare, LessonFigure } from "./figures/LessonFigure.tsx";
import { Directions } from "./figures/SketchFigure.tsx";
import { rightAnswer } from "./lesson.ts";
import { HEAVY } from "./lessons/settings.ts";
import { Prose } from "./Prose.tsx";
import { describeSetting, scenarioOf } from "./setting.ts";
import { Dials, SystemLine } from "./SettingControls.tsx";
import { SKETCH_TABLE } from "./sketch.ts";
import "./slide.css";
import { useClicker } from "./use-clicker.ts";
import { useFacts } from "./use-facts.ts";
import { linkTo } from "./ViewLink.tsx";

const QrCode = onDemand(() => import("../../ui/QrCode.tsx"), null);

export function Slides({ place }: { place: Place }): ReactNode {
  const { hour } = useView();
  const { previous, next } = neighboursOf(place, hour);
  // The presenter's own saved answers do not count here, or a rehearsal would give them all away.
  const [answered, setAnswered] = useState<Place>();
  const asking = place.step.question !== undefined && answered !== place;
  const move = (to: Place | undefined, showsAnswer: boolean): void => {
    if (!to) return;
    setAnswered(showsAnswer ? to : undefined);
    goTo(to);
  };
  const canHideAnswer = place.step.question !== undefined && !asking;
  const [closedAt, setClosedAt] = useState<Place>();
  const isClosing = hour && closedAt === place;
  const canClose = hour && place === HOUR.at(-1) && !isClosing;
  const [showsCode, setShowsCode] = useState(false);
  // Phones get the step alone, with none of the presenter's mode, route or work.
  const link = linkTo(viewOf(place));
  const actions = {
    next(): void {
      if (asking) setAnswered(place);
      else if (canClose) setClosedAt(place);
      else move(next, false);
    },
    back(): void {
      if (isClosing) setClosedAt(undefined);
      else if (canHideAnswer) setAnswered(undefined);
      else move(previous, true);
    },
    leave: () => setView({ present: false }),
  };
  useClicker((click) => actions[click]());
  const route = hour && HOUR.includes(place) ? HOUR : COURSE;
  return (
    <div className="slides">
      <p className="unseen" role="status">
        {isClosing ? CLOSING_TITLE : place.step.title}
        {canHideAnswer && !isClosing && ": the answer"}
      </p>
      {isClosing ? (
        <ClosingSlide />
      ) : (
        <Slide
          key={`${place.key} ${asking}`}
          {...{ place, previous, asking }}
          onGuess={() => setAnswered(place)}
        />
      )}
      <nav className="row slide-nav" aria-label="Steps">
        <button className="quiet" onClick={actions.leave}>
          Stop presenting
        </button>
        <button className="quiet" onClick={() => setShowsCode(true)}>
          QR code
        </button>
        <span className="hint count grow">
          {isClosing
            ? "The end"
            : `Step ${place.label} (${route.indexOf(place) + 1} of ${route.length})`}
        </span>
        <button disabled={!previous && !canHideAnswer} onClick={actions.back}>
          Back
        </button>
        <button className="primary" disabled={!next && !asking && !canClose} onClick={actions.next}>
          {asking ? "Show the answer" : "Next"}
        </button>
      </nav>
      {showsCode && (
        <Dialog title={`Step ${place.label} on your phone`} onClose={() => setShowsCode(false)}>
          <QrCode link={link} />
          <Copyable label="Link" write={() => link} />
        </Dialog>
      )}
    </div>
  );
}

interface SlideProps {
  place: Place;
  previous?: Place;
  asking: boolean;
  onGuess(): void;
}

function Slide({ place, previous, asking, onGuess }: SlideProps): ReactNode {
  const { step } = place;
  const { question } = step;
  const [setting, setSetting] = useState(step.setting);
  const { task, opening, live } = useFacts(place, setting);
  const [shown, figure] = asking ? [step.setting, question!.figure] : [setting, step.figure];
  // The answer is to the question as it was put, and may not hold once a slider has moved.
  const isAsAsked = JSON.stringify(setting) === JSON.stringify(step.setting);
  return (
    <div className="slide" data-square={isSquare(figure)}>
      <Work task={task} className="slide-text">
        <article className="group">
          <h2>{step.title}</h2>
          {question && !asking && isAsAsked && (
            <p className="ruling" data-right>
              Answer: {opening ? rightAnswer(question, opening) : "…"}
            </p>
          )}
          <p>
            <Prose text={asking ? question!.prompt : step.line} facts={asking ? opening : live} />
          </p>
          {asking && <Answers question={question!} onGuess={onGuess} />}
          {step.board && <Prose text={step.board} />}
          {figure.kind === "sketch" && <Directions scenario={scenarioOf(shown!)} />}
          {!asking && step.captions && (
            <ul className="slide-captions">
              {step.captions.map((text) => (
                <li key={text}>
                  <Prose text={text} facts={live} />
                </li>
              ))}
            </ul>
          )}
        </article>
      </Work>
      <div className="lesson-figure">
        <LessonFigure place={place.key} setting={shown} figure={figure} />
      </div>
      {shown && (
        <div className="slide-setting">
          {!asking && <Dials step={step} setting={shown} onChange={setSetting} />}
          <SystemLine step={step} setting={shown} before={previous?.step.setting} />
        </div>
      )}
    </div>
  );
}

const CLOSING_TITLE = "What to remember";

/** The end of the plan's class: the points that describe the map, beside that map. */
function ClosingSlide(): ReactNode {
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
