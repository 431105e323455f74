import { type ReactNode } from "react";
import { Select } from "../../controls/Choice.tsx";
import { Work } from "../../controls/Work.tsx";
import { useKept } from "../../state/kept.ts";
import { setView, useView } from "../../state/store.ts";
import type { Task } from "../../workers/channel.ts";
import { useTask } from "../../workers/use-task.ts";
import { findFacts, type Facts } from "./facts.ts";
import "./learn.css";
import type { Lesson, Question, Step } from "./lesson.ts";
import { LessonFigure } from "./LessonFigure.tsx";
import { LESSONS } from "./lessons/index.ts";
import { Prose } from "./Prose.tsx";

const factsTask: Task<string, Facts> = (id, { ask }) =>
  findFacts(LESSONS.find((lesson) => lesson.id === id)!.facts, ask);
/** Every step of every lesson, in order. */
const PLACES = LESSONS.flatMap(({ id, steps }) =>
  steps.map((_, k) => ({ lesson: id, step: k + 1 })),
);

export default function Learn(): ReactNode {
  const view = useView();
  const lesson = LESSONS.find(({ id }) => id === view.lesson) ?? LESSONS[0];
  const number = Math.min(view.step, lesson.steps.length);
  const place = PLACES.findIndex((other) => other.lesson === lesson.id && other.step === number);
  const [guesses, setGuesses] = useKept<Record<number, string | undefined>>("lesson guesses", {});
  const task = useTask(factsTask, lesson.id);
  const facts = task.shown?.input === lesson.id ? task.shown.output : undefined;
  const step = lesson.steps[number - 1];
  const revealed = !step.question || guesses[place] !== undefined;
  const next = PLACES[place + 1];

  return (
    <div className="lesson">
      <Work task={task} className="lesson-text">
        <Contents lesson={lesson} number={number} />
        <article key={place} className="group">
          <h2>{step.title}</h2>
          {step.question && (
            <Prediction
              question={step.question}
              facts={facts}
              guess={guesses[place]}
              onGuess={(guess) => setGuesses({ ...guesses, [place]: guess })}
            />
          )}
          <div className="group" aria-live={step.question ? "polite" : undefined}>
            {revealed && <Explanation step={step} facts={facts} />}
          </div>
        </article>
        <nav className="row lesson-nav" aria-label="Steps">
          <button disabled={place === 0} onClick={() => setView(PLACES[place - 1])}>
            Back
          </button>
          <button
            className={revealed ? "primary" : undefined}
            onClick={() => setView(next ?? { tab: "explore" })}
          >
            {!next ? "Go and explore" : next.step === 1 ? "Next lesson" : "Next"}
          </button>
        </nav>
      </Work>
      {revealed ? (
        <LessonFigure key={place} place={`${lesson.id} ${number}`} step={step} />
      ) : (
        <p className="lesson-figure veiled hint">
          Make your prediction, and the figure will appear.
        </p>
      )}
    </div>
  );
}

function Contents({ lesson, number }: { lesson: Lesson; number: number }): ReactNode {
  return (
    <div className="row">
      <Select
        bare
        label="Lesson"
        value={lesson.id}
        options={LESSONS.map(({ id, title }, k) => [id, `${k + 1}. ${title}`] as const)}
        onChange={(id) => setView({ lesson: id, step: 1 })}
      />
      <span className="hint count grow">
        Step {number} of {lesson.steps.length}
      </span>
    </div>
  );
}

function Prediction({
  question,
  facts,
  guess,
  onGuess,
}: {
  question: Question;
  facts?: Facts;
  guess?: string;
  onGuess(guess: string): void;
}): ReactNode {
  const right =
    facts && guess !== undefined
      ? Object.keys(question.options).find((option) => question.options[option](facts))
      : undefined;
  return (
    <>
      <p>
        <strong>Predict. </strong>
        <Prose text={question.prompt} facts={facts} />
      </p>
      <div className="row wrap" role="group" aria-label="Answers">
        {Object.keys(question.options).map((option) => (
          <button
            key={option}
            className="chip"
            aria-pressed={option === guess}
            onClick={() => guess ?? onGuess(option)}
          >
            {option}
          </button>
        ))}
      </div>
      <p className="ruling" role="status" data-right={guess === right}>
        {right && (guess === right ? "Right." : `Not quite. The answer is “${right}”.`)}
      </p>
    </>
  );
}

function Explanation({ step, facts }: { step: Step; facts?: Facts }): ReactNode {
  return (
    <>
      {step.text.map((text) => (
        <p key={text}>
          <Prose text={text} facts={facts} />
        </p>
      ))}
      <p className="try-this">
        <strong>Try this. </strong>
        {step.tryThis}
      </p>
    </>
  );
}
