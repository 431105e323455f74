/** A step as one reader sees it: the text, the figure, and then the way on. */
import { useLayoutEffect, useRef, type ReactNode } from "react";
import { Select } from "../../ui/Choice.tsx";
import { Work } from "../../ui/Work.tsx";
import { useVisitState } from "../../state/visit-state.ts";
import { setView } from "../../state/store.ts";
import { Answers } from "./Answers.tsx";
import { goTo, neighboursOf, placeOf, viewOf, type Place } from "./course.ts";
import { LessonFigure } from "./figures/LessonFigure.tsx";
import { rightAnswer } from "./lesson.ts";
import { LESSONS } from "./lessons/index.ts";
import { Prose } from "./Prose.tsx";
import { useGuesses } from "./saved-work.tsx";
import { Dials, SystemLine } from "./SettingControls.tsx";
import { useFacts } from "./use-facts.ts";
import { ViewLink } from "./ViewLink.tsx";

export function LessonPage({ place }: { place: Place }): ReactNode {
  const { previous, next } = neighboursOf(place, false);
  const [guesses, setGuesses] = useGuesses();
  const { question } = place.step;
  const saved = guesses[place.key];
  // An answer that was saved under another version of the question no longer counts.
  const guess = question && Object.keys(question.options).find((option) => option === saved);
  const page = useRef<HTMLDivElement>(null);
  // Where the page is one column, Next is at its foot, and the new step starts at its head.
  useLayoutEffect(() => {
    for (const scroller of [page.current!.parentElement!, document.documentElement])
      scroller.scrollTop = 0;
  }, [place]);
  return (
    <div ref={page} className="lesson">
      <Contents place={place} />
      <StepContent
        key={place.key}
        {...{ place, previous, guess }}
        onGuess={(option) => setGuesses({ ...guesses, [place.key]: option })}
      />
      <nav className="row lesson-nav" aria-label="Steps">
        <button onClick={() => goTo(previous)}>Back</button>
        <button
          className={!question || guess ? "primary" : undefined}
          onClick={() => (next ? goTo(next) : setView({ ...viewOf(), tab: "explore" }))}
        >
          {!next ? "Go and explore" : next.lesson === place.lesson ? "Next" : "Next lesson"}
        </button>
      </nav>
    </div>
  );
}

function Contents({ place: { lesson, number } }: { place: Place }): ReactNode {
  return (
    <div className="row lesson-contents">
      <ViewLink className="screen-only" to={viewOf()}>
        Learn
      </ViewLink>
      <Select
        bare
        label="Lesson"
        value={lesson.id}
        options={LESSONS.map(({ id, title }, k) => [id, `${k + 1}. ${title}`] as const)}
        onChange={(id) => goTo(placeOf({ lesson: id, step: 1 }))}
      />
      <span className="hint count">
        {number} of {lesson.steps.length}
      </span>
    </div>
  );
}

interface StepProps {
  place: Place;
  previous?: Place;
  guess?: string;
  onGuess(guess: string): void;
}

function StepContent({ place, previous, guess, onGuess }: StepProps): ReactNode {
  const { step } = place;
  const { question } = step;
  const [setting, setSetting] = useVisitState(`setting of ${place.key}`, step.setting);
  const { task, opening, live } = useFacts(place, setting);
  const asking = guess === undefined ? question : undefined;
  const right = question && opening && !asking ? rightAnswer(question, opening) : undefined;
  const shown = asking ? step.setting : setting;
  return (
    <>
      <Work task={task} className="lesson-text">
        <article className="group" tabIndex={0}>
          <h2>{step.title}</h2>
          {question && (
            <>
              <p>
                <strong>Predict. </strong>
                <Prose text={question.prompt} facts={opening} />
              </p>
              {step.board && <Prose text={step.board} />}
              <Answers {...{ question, guess, right, onGuess }} />
              <p className="ruling" role="status" data-right={guess === right}>
                {right && (guess === right ? "Right." : `Not quite. The answer is “${right}”.`)}
              </p>
            </>
          )}
          {!asking && (
            <>
              {step.text.map((text) => (
                <p key={text}>
                  <Prose text={text} facts={live} />
                </p>
              ))}
              <p className="try-this">
                <strong>Try this. </strong>
                <Prose text={step.tryThis} facts={live} />
              </p>
            </>
          )}
        </article>
      </Work>
      <div className="lesson-figure">
        {shown && <SystemLine step={step} setting={shown} before={previous?.step.setting} />}
        {shown && !asking && <Dials step={step} setting={shown} onChange={setSetting} />}
        <LessonFigure
          key={String(!asking)}
          place={place.key}
          setting={shown}
          figure={(asking ?? step).figure}
        />
      </div>
    </>
  );
}
